#include "coloring/search/prove/relaxation.h"

#include <mec/error.h>

#include <utility>

#include "coloring/search/state/guide.h"

namespace mec {

/// It starts slowly and then gains fast, so on a plain instance it gets some time to take the lead.
/// Under rules the program is often no better than the cliques, and has to show its worth.
bool Relaxation::promising(const Incumbent& board) const {
    if (!board.gap_is_wide() || lp_.finishing()) return false;
    if (board.instance().plain() && terminator_.work() < Tuning::Table::lp_grace) return true;
    const Ticks gain = lp_.bound() - price_of(board.floor(), board.levels());
    return lp_.bound() >= board.bound_by(Proof::lp) && 10 * gain > board.price() - board.bound();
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

void SmoothedRelaxation::advance(Budget budget) {
    const Instance& instance = incumbent_.instance();
    too_short_ =
        lp_.dual() == nullptr && !instance.numbered() &&
        budget.later_for_all < Tuning::Table::smoothed_work_per_edge * instance.edge_count();
    if (too_short_) return;
    lp_.improve(budget.now, incumbent_.price());
    incumbent_.raise_bound(lp_.bound(), Proof::lp);
    if (incumbent_.instance().numbered() || lp_.bound() < incumbent_.bound_by(Proof::lp)) return;
    incumbent_.set_guide({lp_.bound(), lp_.cumulative_slots(), lp_.warming_up()});
    terminator_.spend(incumbent_.levels().closed());
}

}  // namespace mec
