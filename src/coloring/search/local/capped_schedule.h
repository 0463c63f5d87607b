// Max Edge-Coloring as an objective of the engine. Each slot has a cap on the weight that it takes,
// and the schedule is worth the sum of its caps. Under fixed caps, all slots that an edge fits are
// alike, and so repair is as quick as in plain edge coloring.
//
// In a numbered instance a slot is one of the caller's classes, so the caps are not sorted.
#ifndef MEC_COLORING_SEARCH_LOCAL_CAPPED_SCHEDULE_H
#define MEC_COLORING_SEARCH_LOCAL_CAPPED_SCHEDULE_H

#include <algorithm>
#include <utility>
#include <vector>

#include "coloring/search/state/caps.h"
#include "engine/schedule.h"
#include "model/windows.h"

namespace mec {

class CappedSchedule : public WorkingSchedule<CappedSchedule> {
public:
    /// All slots are closed, and no edge is placed or waits.
    CappedSchedule(const Instance& instance, const Levels& levels, int slots,
                   Terminator& terminator);

    // For the engine.
    [[nodiscard]] bool fits(EdgeId e, Color slot) const { return e >= first_edges_[slot]; }
    [[nodiscard]] bool is_open(Color slot) const { return caps_[slot] != levels_.closed(); }
    [[nodiscard]] int open_limit() const {
        return sorted_ || instance().keeps_empty() ? open_slots_ : slots();
    }
    [[nodiscard]] SlotRange range(EdgeId e) const {
        return sorted_ ? SlotRange{0, reach_of(levels_.of(e), caps_)} : window(e, open_limit());
    }

    [[nodiscard]] const Caps& caps() const { return caps_; }
    /// The sum of the caps.
    [[nodiscard]] Ticks price() const { return price_; }
    [[nodiscard]] int open_slots() const { return open_slots_; }
    /// The slot that is cheapest to raise so that it takes `e` too, or `slots()` if there is none.
    [[nodiscard]] Color next_slot(EdgeId e) const {
        return sorted_ ? range(e).limit : next_slot_on_list(e);
    }

    /// Evicts what no longer fits, and returns the work done. The caller keeps the caps sorted, and
    /// where empty classes count, the closed ones last.
    Work set_cap(Color slot, Level cap);
    /// For the first slots, or all.
    Work set_caps(const Caps& caps);
    /// Lowers each cap as far as its edges and the order allow. Returns the work done.
    Work trim_caps();

    // These take in the caps too.

    /// The coloring must be normalized, and gets its own least caps. Or it is empty, which closes
    /// all slots.
    bool load(const Coloring& coloring, Terminator& terminator);
    void commit();
    Work roll_back();

private:
    /// The slots below `limit` that the chains of `e` allow.
    [[nodiscard]] SlotRange window(EdgeId e, int limit) const {
        if (windows_.earliest.empty()) return {0, limit};
        return {windows_.earliest[e], std::min(limit, windows_.latest[e] + 1)};
    }
    void write_cap(Color slot, Level cap);
    [[nodiscard]] Color next_slot_on_list(EdgeId e) const;
    [[nodiscard]] Caps least_caps() const;

    const Levels& levels_;
    bool sorted_;
    /// Only under chains.
    Windows windows_;
    Caps caps_;
    /// For each slot, the heaviest edge that fits it.
    std::vector<EdgeId> first_edges_;
    int open_slots_ = 0;
    Ticks price_ = 0;
    std::vector<std::pair<Color, Level>> old_caps_;
};

}  // namespace mec

#endif
