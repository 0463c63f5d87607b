// The loop of a depth-first search: the slots that it has given to edges, and how it takes one
// back.
#ifndef MEC_COLORING_SEARCH_PROPAGATE_CHOICES_H
#define MEC_COLORING_SEARCH_PROPAGATE_CHOICES_H

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "coloring/search/propagate/propagator.h"

namespace mec {

/// Slots of one kind that no choice has named are interchangeable, so an edge that fails in one of
/// them fails in all.
class Choices {
public:
    /// `kinds` has a label for each slot. `consistent` is what the propagator said last.
    Choices(Propagator& propagator, std::vector<int> kinds, bool consistent)
        : propagator_(propagator),
          kinds_(std::move(kinds)),
          times_chosen_(kinds_.size()),
          consistent_(consistent) {}

    /// Calls `extend()`, and takes a choice back where that is false, until `pauses()`. True once
    /// everything has been tried. It must pause when the terminator stops, since propagation that
    /// was cut short may have missed a clash.
    template <class Pauses, class Extend>
    bool search(Pauses pauses, Extend extend) {
        while (consistent_ || !empty()) {
            if (pauses()) return false;
            consistent_ = consistent_ ? extend() : take_back();
        }
        return true;
    }

    [[nodiscard]] bool empty() const { return choices_.empty(); }
    /// The choices taken back since the last `clear`.
    [[nodiscard]] Work failures() const { return failures_; }

    /// False on a contradiction.
    bool make(EdgeId e, Color slot) {
        choices_.push_back({e, slot, propagator_.mark()});
        ++times_chosen_[slot];
        return propagator_.assign(e, slot);
    }

    /// Undoes them all, and forbids none.
    void clear() {
        if (!empty()) propagator_.undo_to(choices_.front().mark);
        choices_.clear();
        failures_ = 0;
        std::fill(times_chosen_.begin(), times_chosen_.end(), 0);
    }

private:
    struct Choice {
        EdgeId edge;
        Color slot;
        std::size_t mark;
    };

    /// Undoes the last choice, and forbids it.
    bool take_back() {
        const Choice failed = choices_.back();
        choices_.pop_back();
        ++failures_;
        propagator_.undo_to(failed.mark);
        if (--times_chosen_[failed.slot] > 0) return propagator_.forbid(failed.edge, failed.slot);
        for (Color slot = 0; slot < count(kinds_); ++slot) {
            const bool twin = kinds_[slot] == kinds_[failed.slot] && times_chosen_[slot] == 0;
            if (twin && !propagator_.forbid(failed.edge, slot)) return false;
        }
        return true;
    }

    Propagator& propagator_;
    std::vector<int> kinds_;
    std::vector<int> times_chosen_;
    std::vector<Choice> choices_;
    bool consistent_;
    Work failures_ = 0;
};

}  // namespace mec

#endif
