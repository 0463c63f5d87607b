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

    /// Finds the best of the first `reach` slots. Returns it if it is free, and else `none`.
    Color survey(EdgeId e, int reach) {
        std::fill_n(penalties_.begin(), schedule_.open_limit() + 1, 0);
        Penalty* by_slot = penalties_.data() + 1;
        const Color* slots = schedule_.coloring().colors().data();
        for (const EdgeId other : excluded(e)) by_slot[slots[other]] += stakes_[other];
        work_ +=
            (count(excluded(e)) * schedule_.coloring().hop_work() + schedule_.open_limit()) / 3;
        best_ = none;
        Penalty least = forbidden;
        for (int slot = 0, ties = 0; slot < reach && least > 0; ++slot) {
            if (by_slot[slot] > least || !schedule_.fits(e, slot)) continue;
            const Penalty penalty = by_slot[slot] + schedule_.entry_penalty(e, slot);
            if (penalty > least) continue;
            ties = penalty < std::exchange(least, penalty) ? 1 : ties + 1;
            if (ties == 1 || random_.one_in(ties)) best_ = slot;
        }
        work_ += reach / 2;
        return has_slot() && by_slot[best_] == 0 ? best_ : none;
    }

    /// Whether the edge of the last `survey` fits any slot.
    [[nodiscard]] bool has_slot() const { return best_ != none; }

    /// Puts it into the best one.
    void force(EdgeId e) {
        for (const EdgeId other : excluded(e)) {
            if (schedule_.slot_of(other) != best_) continue;
            schedule_.evict(other);
            stakes_.raise_to(e, stakes_[other]);
            stakes_.raise(other);
            work_ += 10;
        }
        schedule_.place(e, best_);
        work_ += count(excluded(e)) / 4;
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
    Color best_ = none;
};

}  // namespace mec

#endif
