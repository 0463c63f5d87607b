// What fits, as an objective of the engine: a schedule is worth the edges that have a slot.
#ifndef MEC_PARTIAL_CHOICE_H
#define MEC_PARTIAL_CHOICE_H

#include <vector>

#include "base/indexed_sets.h"
#include "engine/schedule.h"
#include "partial/relaxation.h"

namespace mec::partial {

class Choice : public WorkingSchedule<Choice> {
public:
    Choice(const Packing& packing, Terminator& terminator)
        : WorkingSchedule(packing.instance, packing.slots, terminator),
          first_stakes(packing.values.size(), 1),
          packing_(packing),
          left_out_(1, count(packing.values)) {
        for (EdgeId e = 0; e < count(packing.values); ++e) left_out_.insert(0, e);
        if (instance().order().has_chains()) serve_in_turn(instance().order().sorted());
    }

    // For the engine.
    static constexpr bool asks_for_room = true;
    void entered(EdgeId e, Color /*slot*/) {
        value_ += packing_.values[e];
        left_out_.erase(0, e);
        touched.push_back(e);
    }
    void left(EdgeId e, Color /*slot*/) {
        value_ -= packing_.values[e];
        left_out_.insert(0, e);
        touched.push_back(e);
    }
    [[nodiscard]] SlotRange range(EdgeId e) const { return {packing_.earliest[e], slots()}; }
    [[nodiscard]] int first_stake(EdgeId e) const { return first_stakes[e]; }

    [[nodiscard]] Ticks value() const { return value_; }
    [[nodiscard]] const std::vector<EdgeId>& left_out() const { return left_out_[0]; }

    /// Calls `visit` for the edges that must come just before `e`, or just after it.
    template <class Visit>
    Work visit_chain(EdgeId e, bool earlier, Visit visit) const {
        if (!instance().order().has_chains()) return 0;
        return instance().order().visit_partners(e, [&](EdgeId partner, Distance least) {
            if ((earlier ? least.before : least.after) == Distance::never) visit(partner);
        });
    }

    /// Every edge that must come before `e` has a slot.
    [[nodiscard]] bool is_ready(EdgeId e) const {
        bool ready = true;
        visit_chain(e, true, [&](EdgeId earlier) { ready = ready && slot_of(earlier) != none; });
        return ready;
    }

    /// Lifts the edges that the changes in `touched` have left without a predecessor.
    Work lift_orphans() {
        Work work = 0;
        // Each lift makes the list longer.
        for (std::size_t next = 0; next < touched.size();) {
            const EdgeId e = touched[next++];
            if (slot_of(e) != none && !is_ready(e)) lift(e);
            work += 2 * visit_chain(e, false, [&](EdgeId later) {
                        if (slot_of(e) == none && slot_of(later) != none) lift(later);
                    });
        }
        return work;
    }

    std::vector<int> first_stakes;
    /// The edges that have entered or left since this was last cleared.
    std::vector<EdgeId> touched;

private:
    const Packing& packing_;
    IndexedSets left_out_;
    Ticks value_ = 0;
};

}  // namespace mec::partial

#endif
