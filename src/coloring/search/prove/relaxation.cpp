#include "coloring/search/prove/relaxation.h"

#include <mec/error.h>

#include <utility>

#include "coloring/search/state/guide.h"

namespace mec {

/// It starts slowly and then gains fast, so on a plain instance it gets some time to take the lead.
/// Under rules the program is often no better than the cliques, and has to show its worth.
bool Relaxation::promising(const Incumbent& board) const {
    if (!board.gap_is_wide() || lp_.finishing() || lp_.bound() < board.bound_by(Proof::lp)) {
        return false;
    }
    if (board.instance().plain() && terminator_.work() < Tuning::Table::lp_grace) return true;
    return 10 * (lp_.bound() - price_of(board.floor(), board.levels())) >
           board.price() - board.bound();
}

void Relaxation::advance(Budget budget) {
    try {
        lp_.improve(budget.now);
    } catch (const Error& error) {
        // The search goes on without GLPK.
        if (error.kind() != ErrorKind::library_failure) throw;
    }
    incumbent_.raise_bound(lp_.bound(), Proof::lp);
    Guide guide{lp_.bound(), lp_.cumulative_slots(), !lp_.solved() && lp_.warming_up()};
    terminator_.spend(count(guide.cumulative_slots));
    incumbent_.set_guide(std::move(guide));
}

/// It needs some steps to pass the degree bound, and then stays promising while it may still close
/// a good part of the gap. It cannot close the last tenths of a percent.
bool SmoothedRelaxation::promising(const Incumbent& board) const {
    if (too_dear_ || board.relative_gap() < Tuning::Table::wide_gap / 2) return false;
    return lp_.warming_up() || 5 * (lp_.hope() - board.bound()) > board.price() - board.bound();
}

void SmoothedRelaxation::advance(Budget budget) {
    const Instance& instance = incumbent_.instance();
    const bool is_first = lp_.dual() == nullptr;
    too_short_ =
        is_first && !instance.numbered() &&
        budget.later_for_all < Tuning::Table::smoothed_work_per_edge * instance.edge_count();
    if (too_short_) return;
    lp_.improve(budget.now, SmoothedLp::Gap{incumbent_.bound(), incumbent_.price()});
    if (is_first && lp_.dual() != nullptr) {
        const Work steps = instance.lists().any() ? Tuning::Table::telling_steps_under_lists
                                                  : Tuning::Table::telling_steps;
        too_dear_ = steps * lp_.dual()->step_work() > budget.later_for_all;
    }
    incumbent_.raise_bound(lp_.bound(), Proof::lp);
    if (instance.lists().any()) return;
    incumbent_.set_guide({lp_.bound(), lp_.cumulative_slots(), lp_.warming_up()});
    terminator_.spend(incumbent_.levels().closed());
}

}  // namespace mec
