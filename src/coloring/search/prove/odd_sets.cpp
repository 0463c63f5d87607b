#include "coloring/search/prove/odd_sets.h"

#include <algorithm>
#include <utility>

#include "coloring/bounds/overfull.h"

namespace mec {

OddSets::OddSets(Incumbent& incumbent, Terminator& terminator, bool simple)
    : incumbent_(incumbent),
      simple_(simple),
      terminator_(terminator),
      slot_(incumbent.instance().matchings() ? first_closed_slot() : none) {}

/// Or the last slot, if none is closed.
Color OddSets::first_closed_slot() const {
    const int open = reach_of(incumbent_.levels().closed() - 1, incumbent_.floor());
    return std::min(open, incumbent_.slots() - 1);
}

void OddSets::advance(Work budget) {
    const Work end = terminator_.work() + budget;
    while (!finished() && terminator_.work() < end && !incumbent_.done()) {
        Caps floor = incumbent_.floor();
        const Level before = floor[slot_];
        const EdgeId heavier = incumbent_.levels().first_edge(before);
        const Instance& instance = incumbent_.instance();
        std::vector<EdgeLoad> loads(heavier);
        for (EdgeId e = 0; e < heavier; ++e) loads[e].ends = instance.edge(e);
        const OverfullSets found =
            find_overfull_sets(instance.vertex_count(), std::move(loads), slot_, 0.25,
                               simple_ ? slot_ + 1 : 3, end - terminator_.work(), terminator_);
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
    const std::vector<EdgeId> within = edges_within(incumbent_.instance(), set, terminator_);
    const int per_class = count(set) / 2;
    for (int i = 0, slot = 0; i < count(within) && slot < count(floor); i += per_class, ++slot) {
        floor[slot] = std::min(floor[slot], incumbent_.levels().of(within[i]));
    }
}

}  // namespace mec
