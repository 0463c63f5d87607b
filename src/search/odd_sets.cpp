#include "search/odd_sets.h"

#include <algorithm>

#include "bounds/overfull.h"

namespace mec {

OddSets::OddSets(Incumbent& incumbent, bool simple, Terminator& terminator)
    : incumbent_(incumbent),
      simple_(simple),
      terminator_(terminator),
      slot_(incumbent.instance().matchings() ? first_closed_slot() : none),
      in_set_(incumbent.instance().vertex_count()) {}

/// Or the last slot, if none is closed.
Color OddSets::first_closed_slot() const {
    const int open = reach_of(incumbent_.levels().closed() - 1, incumbent_.floor());
    return std::min(open, incumbent_.slots() - 1);
}

void OddSets::advance(Work budget) {
    const Work end = terminator_.work() + budget;
    while (slot_ >= 2 && terminator_.work() < end && !incumbent_.done()) {
        Caps floor = incumbent_.floor();
        const Level before = floor[slot_];
        const EdgeId heavier = incumbent_.levels().first_edge(before);
        const OverfullSets found = find_overfull_sets(
            incumbent_.instance(), heavier, slot_, simple_, end - terminator_.work(), terminator_);
        for (const auto& set : found.sets) apply(set, floor);
        incumbent_.raise_floor(floor, Proof::odd_sets);
        terminator_.spend(count(floor));
        if (floor[slot_] == before) {
            if (found.out_of_budget) return;
            --slot_;
        } else if (before == incumbent_.levels().closed()) {
            slot_ = first_closed_slot();
        }
    }
}

void OddSets::apply(const std::vector<Vertex>& set, Caps& floor) {
    const Instance& instance = incumbent_.instance();
    for (const Vertex v : set) in_set_[v] = true;
    std::vector<EdgeId> within;
    for (const Vertex v : set) {
        for (const EdgeId e : instance.incident(v)) {
            if (instance.edge(e).u == v && in_set_[instance.edge(e).v]) within.push_back(e);
        }
        terminator_.spend(8 * Work{instance.degree(v)});
    }
    for (const Vertex v : set) in_set_[v] = false;

    std::sort(within.begin(), within.end());
    const int per_class = count(set) / 2;
    for (int i = 0, slot = 0; i < count(within) && slot < count(floor); i += per_class, ++slot) {
        floor[slot] = std::min(floor[slot], incumbent_.levels().of(within[i]));
    }
}

}  // namespace mec
