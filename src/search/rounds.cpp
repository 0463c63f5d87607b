// No one technique is best on all graphs, and none knows in advance how long it needs. So they take
// turns, each going on from where it left off, and the turns grow by half each round. An instance
// that any of them can close costs only a constant factor more than that one alone.
#include "search/rounds.h"

#include <mec/error.h>

#include <algorithm>
#include <optional>

#include "lp/slot_lp.h"
#include "search/cap_tree.h"
#include "search/class_branching.h"
#include "search/local_search.h"
#include "search/odd_sets.h"

namespace mec {
namespace {

constexpr Work base_work = 250'000'000;
constexpr Work work_per_edge = 500;
constexpr Work first_turn_per_edge = 100;
constexpr Work least_turn = 20'000;
/// Most small instances close before this much work, and never set up a linear program or a table.
constexpr Work first_costly_turn = 500'000;
/// Branching starts once a turn pays for this many passes over the domains.
constexpr Work passes_per_tree_turn = 100;
constexpr Work most_domain_words = Work{1} << 26;
constexpr int most_node_bytes = 1 << 27;

class Rounds {
public:
    Rounds(Incumbent& incumbent, const Shape& shape, Work budget, Terminator& terminator)
        : incumbent_(incumbent),
          terminator_(terminator),
          budget_(budget),
          end_(terminator.work() + budget),
          local_search_(incumbent, terminator) {
        if (!shape.bipartite) odd_sets_.emplace(incumbent, shape.simple, terminator);
    }

    void run() {
        const Work edges = incumbent_.instance().edge_count();
        for (Work turn = least_turn + first_turn_per_edge * edges; allow(turn) > 0;
             turn = std::min(turn + turn / 2, endless / 8)) {
            if (odd_sets_) odd_sets_->advance(allow(turn / 8));
            if (allow(turn) == turn) {
                local_search_.rebuild(turn, terminator_.work() + allow(4 * turn));
            }
            branch_on_caps(turn);
            branch_on_classes(turn);
            solve_lp(turn);
            local_search_.improve(allow(turn * 3 / 2));
        }
    }

private:
    /// As much of `wanted` as the run has left.
    Work allow(Work wanted) {
        const Work left = end_ - terminator_.work();
        if (budget_ < endless) {
            terminator_.progress().fraction =
                std::min(1.0, 1.0 - static_cast<double>(left) / static_cast<double>(budget_));
        }
        return incumbent_.done() ? 0 : std::min(wanted, left);
    }

    void branch_on_caps(Work turn) {
        const Work words = CapTree::domain_words(incumbent_);
        if (allow(turn) <= 0 || turn < passes_per_tree_turn * std::min(words, most_domain_words)) {
            return;
        }
        if (words > most_domain_words) {
            if (budget_ < endless || terminator_.time_limit()) return;
            throw Error(ErrorKind::too_large,
                        "The bounds leave a gap, and this graph is too large to close it by "
                        "branching. Give a finite `time_limit`.");
        }
        const int node_bytes = 128 + 2 * incumbent_.slots() * static_cast<int>(sizeof(Level));
        if (!tree_) tree_.emplace(incumbent_, terminator_, most_node_bytes / node_bytes);
        tree_->advance(allow(turn), &local_search_);
    }

    void branch_on_classes(Work turn) {
        if (allow(turn) <= 0 || turn < first_costly_turn) return;
        if (!ClassBranching::applies_to(incumbent_.instance())) return;
        if (!classes_) classes_.emplace(incumbent_, terminator_);
        classes_->advance(allow(2 * turn));
    }

    void solve_lp(Work turn) {
        if (allow(turn) <= 0 || turn < first_costly_turn) return;
        // With one weight the program says no more than the degree bound.
        if (incumbent_.levels().closed() == 1) return;
        if (!lp_) {
            lp_.emplace(incumbent_.instance(), incumbent_.levels(), incumbent_.goal().max_colors,
                        terminator_);
        } else if (lp_->solved()) {
            return;
        }
        try {
            lp_->improve(allow(turn));
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::library_failure) throw;
        }
        incumbent_.raise_bound(lp_->bound(), Proof::lp);
        local_search_.set_guide(lp_->cumulative_slots());
    }

    Incumbent& incumbent_;
    Terminator& terminator_;
    Work budget_;
    Work end_;
    LocalSearch local_search_;
    std::optional<OddSets> odd_sets_;
    std::optional<CapTree> tree_;
    std::optional<ClassBranching> classes_;
    std::optional<SlotLp> lp_;
};

}  // namespace

Work default_work(const Instance& instance) {
    return base_work + work_per_edge * instance.edge_count();
}

void search_in_rounds(Incumbent& incumbent, const Shape& shape, Work budget,
                      Terminator& terminator) {
    if (terminator.poll() || incumbent.done()) return;
    Rounds(incumbent, shape, budget, terminator).run();
}

}  // namespace mec
