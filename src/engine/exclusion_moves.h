// How repair makes room for an edge that has many resources, all of capacity 1, as under `distance`
// or dense `conflicts`. That is vertex coloring, and the move is that of PartialCol (Bloechliger
// and Zufferey 2008).
//
// One pass over the edges that it excludes tells what each slot would cost in stakes. That is
// quicker than to ask each resource about a few slots, and the schedule then needs no table of
// loads.
#ifndef MEC_ENGINE_EXCLUSION_MOVES_H
#define MEC_ENGINE_EXCLUSION_MOVES_H

#include <algorithm>
#include <utility>
#include <vector>

#include "base/random.h"
#include "engine/schedule.h"
#include "engine/stakes.h"

namespace mec {

template <class Objective>
class ExclusionMoves {
public:
    /// Keeps references to the first four, and adds its steps to `work`. It is of no use if the
    /// terminator stops it.
    ExclusionMoves(Objective& schedule, Stakes<Objective>& stakes, Random& random, Work& work,
                   Terminator& terminator)
        : schedule_(schedule),
          stakes_(stakes),
          random_(random),
          work_(work),
          penalties_(schedule.slots() + 1) {
        const Instance& instance = schedule.instance();
        std::vector<EdgeId> listed_for(instance.edge_count(), none);
        for (EdgeId e = 0; e < instance.edge_count() && !terminator.stopped(); ++e) {
            listed_for[e] = e;
            for (const Resource r : instance.resources(e)) {
                if (instance.capacity(r) > 1) continue;
                for (const EdgeId other : instance.users(r)) {
                    if (std::exchange(listed_for[other], e) != e) excluded_.push_back(other);
                }
                terminator.spend(2 + count(instance.users(r)) / 2);
            }
            starts_.push_back(count(excluded_));
        }
    }

    /// The first free one of the first `reach` slots, or `none`.
    Color survey(EdgeId e, int reach) {
        std::fill_n(penalties_.begin(), schedule_.open_limit() + 1, 0);
        Penalty* by_slot = penalties_.data() + 1;
        const Color* slots = schedule_.coloring().colors().data();
        for (const EdgeId other : excluded(e)) by_slot[slots[other]] += stakes_[other];
        work_ +=
            (count(excluded(e)) * schedule_.coloring().hop_work() + schedule_.open_limit()) / 3;
        const auto free = static_cast<Color>(std::find(by_slot, by_slot + reach, 0) - by_slot);
        return free < reach ? free : none;
    }

    /// Places the edge of the last `survey`, which found no free slot among `reach` >= 1.
    void force(EdgeId e, int reach) {
        const Penalty* by_slot = penalties_.data() + 1;
        const Penalty least = *std::min_element(by_slot, by_slot + reach);
        Color best = none;
        for (int slot = 0, ties = 0; slot < reach; ++slot) {
            if (by_slot[slot] == least && random_.one_in(++ties)) best = slot;
        }
        for (const EdgeId other : excluded(e)) {
            if (schedule_.slot_of(other) != best) continue;
            schedule_.evict(other);
            stakes_.raise_to(e, stakes_[other]);
            stakes_.raise(other);
            work_ += 10;
        }
        schedule_.place(e, best);
        work_ += (count(excluded(e)) + reach) / 4;
    }

private:
    [[nodiscard]] Span<EdgeId> excluded(EdgeId e) const {
        return {excluded_.data() + starts_[e], excluded_.data() + starts_[e + 1]};
    }

    Objective& schedule_;
    Stakes<Objective>& stakes_;
    Random& random_;
    Work& work_;
    std::vector<int> starts_{0};
    std::vector<EdgeId> excluded_;
    /// For each slot, after one for the edges that have none.
    std::vector<Penalty> penalties_;
};

}  // namespace mec

#endif
