// What fits, as an objective of the engine: a schedule is worth the edges that have a slot.
#ifndef MEC_PARTIAL_CHOICE_H
#define MEC_PARTIAL_CHOICE_H

#include "base/indexed_sets.h"
#include "engine/schedule.h"
#include "partial/search.h"

namespace mec::partial {

class Choice : public WorkingSchedule<Choice> {
public:
    Choice(const Packing& packing, Terminator& terminator)
        : WorkingSchedule(packing.instance, packing.slots, terminator), packing_(packing) {
        for (EdgeId e = 0; e < count(packing.values); ++e) left_out_.insert(0, e);
        if (instance().order().has_chains()) serve_in_turn(instance().order().sorted());
    }

    // For the engine.
    static constexpr bool asks_for_room = true;
    void entered(EdgeId e, Color /*slot*/) {
        value_ += packing_.values[e];
        left_out_.erase(0, e);
    }
    void left(EdgeId e, Color /*slot*/) {
        value_ -= packing_.values[e];
        left_out_.insert(0, e);
        unplaced.push_back(e);
    }
    [[nodiscard]] SlotRange range(EdgeId e) const { return {packing_.earliest[e], slots()}; }
    /// From 1 to 4 by value. With a wider spread, repair keeps evicting the same few edges.
    [[nodiscard]] int first_stake(EdgeId e) const { return 4 - 4 * e / count(packing_.values); }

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

    /// Opens a move: `e` waits, with all that must come before it and has no slot.
    Work call(EdgeId e) {
        unplaced.clear();
        const auto add = [&](EdgeId edge) {
            if (slot_of(edge) != none || is_called_[edge]) return;
            is_called_[unplaced.emplace_back(edge)] = true;
            wait(edge);
        };
        Work work = 0;
        add(e);
        for (int i = 0; i < count(unplaced); ++i) work += 4 + visit_chain(unplaced[i], true, add);
        for (const EdgeId edge : unplaced) is_called_[edge] = false;
        return work;
    }

    /// Closes it: lifts the edges that it has left without a predecessor.
    Work lift_orphans() {
        Work work = 0;
        // Each lift makes the list longer.
        for (int i = 0; i < count(unplaced); ++i) {
            if (slot_of(unplaced[i]) != none) continue;
            work += visit_chain(unplaced[i], false, [&](EdgeId later) {
                if (slot_of(later) != none) lift(later);
            });
        }
        return work;
    }

    /// The edges that the move has called or lifted.
    std::vector<EdgeId> unplaced;

private:
    const Packing& packing_;
    IndexedSets left_out_{1, count(packing_.values)};
    Ticks value_ = 0;
    std::vector<bool> is_called_ = std::vector<bool>(packing_.values.size());
};

}  // namespace mec::partial

#endif
