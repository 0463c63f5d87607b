#include "coloring/search/local/capped_schedule.h"

#include "model/coloring.h"

namespace mec {

CappedSchedule::CappedSchedule(const Instance& instance, const Levels& levels, int slots,
                               Terminator& terminator)
    : WorkingSchedule(instance, slots, terminator,
                      is_vertex_coloring(instance, Tuning::Repair::largest_mean_clique)),
      levels_(levels),
      sorted_(!instance.numbered()),
      windows_(instance.order().has_chains() ? windows_of(instance, slots) : Windows{}),
      caps_(slots, levels.closed()),
      first_edges_(slots, instance.edge_count()) {}

/// Of two slots with one cap, it prefers one that has room.
Color CappedSchedule::next_slot_on_list(EdgeId e) const {
    Color best = slots();
    visit_slots(e, window(e, std::min(slots(), open_limit() + 1)), [&](Color slot) {
        if (fits(e, slot)) return true;
        if (best == slots() || caps_[slot] < caps_[best] ||
            (caps_[slot] == caps_[best] && !has_room(e, best) && has_room(e, slot))) {
            best = slot;
        }
        return true;
    });
    return best;
}

/// The level of each slot's heaviest edge. No edge may be waiting.
Caps CappedSchedule::least_caps() const {
    Caps caps(slots(), levels_.closed());
    if (instance().keeps_empty()) {
        const Color last =
            *std::max_element(coloring().colors().begin(), coloring().colors().end());
        std::fill_n(caps.begin(), last, levels_.closed() - 1);
    }
    for (const EdgeId e : class_leaders(coloring().colors())) caps[slot_of(e)] = levels_.of(e);
    return caps;
}

void CappedSchedule::write_cap(Color slot, Level cap) {
    price_ += levels_.price(cap) - levels_.price(caps_[slot]);
    open_slots_ += (caps_[slot] == levels_.closed() ? 1 : 0) - (cap == levels_.closed() ? 1 : 0);
    caps_[slot] = cap;
    first_edges_[slot] = levels_.first_edge(cap);
}

Work CappedSchedule::set_cap(Color slot, Level cap) {
    if (cap == caps_[slot]) return 1;
    const EdgeId old_first = first_edges_[slot];
    old_caps_.emplace_back(slot, caps_[slot]);
    write_cap(slot, cap);
    // Look through the edges that stopped fitting, or through the slot, whichever is less.
    const int excluded = first_edges_[slot] - old_first;
    if (!instance().plain() || excluded <= 4 * instance().vertex_count()) {
        for (EdgeId e = old_first; e < first_edges_[slot]; ++e) {
            if (slot_of(e) == slot) evict(e);
        }
        return 1 + std::max(0, excluded) / 4;
    }
    for (Vertex v = 0; v < instance().vertex_count(); ++v) {
        const EdgeId e = coloring().hop(v, slot).edge;
        if (e != none && !fits(e, slot)) evict(e);
    }
    return instance().vertex_count();
}

Work CappedSchedule::set_caps(const Caps& caps) {
    Work work = 0;
    for (Color slot = 0; slot < count(caps); ++slot) work += set_cap(slot, caps[slot]);
    return work;
}

Work CappedSchedule::trim_caps() {
    if (!sorted_) return set_caps(least_caps()) + instance().edge_count() / 2;
    Work work = 0;
    EdgeId limit = instance().edge_count();
    for (Color slot = open_slots_ - 1; slot >= 0; --slot) {
        EdgeId leader = first_edges_[slot];
        while (leader < limit && slot_of(leader) != slot) ++leader;
        work += (leader - first_edges_[slot]) / 4 + set_cap(slot, levels_.of(leader));
        limit = first_edges_[slot];
    }
    return work;
}

bool CappedSchedule::load(const Coloring& coloring, Terminator& terminator) {
    if (!WorkingSchedule::load(coloring, terminator)) return false;
    const Caps caps = coloring.empty() ? Caps(slots(), levels_.closed()) : least_caps();
    for (Color slot = 0; slot < slots(); ++slot) write_cap(slot, caps[slot]);
    commit();
    return true;
}

void CappedSchedule::commit() {
    WorkingSchedule::commit();
    old_caps_.clear();
}

Work CappedSchedule::roll_back() {
    for (auto old = old_caps_.rbegin(); old != old_caps_.rend(); ++old) {
        write_cap(old->first, old->second);
    }
    const Work work = WorkingSchedule::roll_back() + count(old_caps_);
    commit();
    return work;
}

}  // namespace mec
