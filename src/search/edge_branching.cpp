// Depth first, on the most constrained edge. Slots with equal caps that no choice has named yet are
// interchangeable, so an edge that fails in one of them fails in all.
#include "search/edge_branching.h"

#include <vector>

namespace mec {
namespace {

class EdgeBranching {
public:
    EdgeBranching(const Caps& caps, Propagator& propagator, Incumbent& incumbent)
        : caps_(caps),
          propagator_(propagator),
          incumbent_(incumbent),
          edge_count_(incumbent.instance().edge_count()),
          times_chosen_(caps.size()) {}

    Answer run(Work budget, Terminator& terminator) {
        const Work end = terminator.work() + budget;
        bool consistent = propagator_.impose(caps_);
        while (consistent || !choices_.empty()) {
            // Propagation that the terminator has cut short may have missed a clash.
            if (terminator.stopped() || terminator.work() > end) return Answer::unknown;
            if (!consistent) {
                consistent = take_back();
                continue;
            }
            const EdgeId e = propagator_.most_constrained_edge();
            if (e == none) {
                incumbent_.offer(propagator_.coloring());
                return Answer::colorable;
            }
            terminator.spend(Work{edge_count_} * propagator_.domains().width());
            consistent = choose(e);
        }
        return Answer::refuted;
    }

private:
    struct Choice {
        EdgeId edge;
        Color slot;
        std::size_t mark;
    };

    bool choose(EdgeId e) {
        const Color slot = propagator_.domains().next(e, 0);
        choices_.push_back({e, slot, propagator_.mark()});
        ++times_chosen_[slot];
        return propagator_.assign(e, slot);
    }

    bool take_back() {
        const Choice failed = choices_.back();
        choices_.pop_back();
        propagator_.undo_to(failed.mark);
        if (--times_chosen_[failed.slot] > 0) return propagator_.forbid(failed.edge, failed.slot);
        for (Color slot = 0; slot < count(caps_); ++slot) {
            const bool twin = caps_[slot] == caps_[failed.slot] && times_chosen_[slot] == 0;
            if (twin && !propagator_.forbid(failed.edge, slot)) return false;
        }
        return true;
    }

    const Caps& caps_;
    Propagator& propagator_;
    Incumbent& incumbent_;
    int edge_count_;
    std::vector<Choice> choices_;
    std::vector<int> times_chosen_;
};

}  // namespace

Answer branch_on_edges(const Caps& caps, Propagator& propagator, Incumbent& incumbent, Work budget,
                       Terminator& terminator) {
    const std::size_t mark = propagator.mark();
    const Answer answer = EdgeBranching(caps, propagator, incumbent).run(budget, terminator);
    propagator.undo_to(mark);
    return answer;
}

}  // namespace mec
