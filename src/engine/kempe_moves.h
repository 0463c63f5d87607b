// How repair makes room for an edge where classes are matchings, and all slots are alike.
//
// To free a slot at one end of the edge, flip the Kempe chain between that slot and a spare one,
// which is free there. Where the chain holds an edge that would not fit, cut the chain by evicting
// the edge of least stake up to that place.
#ifndef MEC_ENGINE_KEMPE_MOVES_H
#define MEC_ENGINE_KEMPE_MOVES_H

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include "engine/sampling.h"
#include "engine/stakes.h"

namespace mec {

template <class Objective>
class KempeMoves {
public:
    /// Keeps references to all four, and adds its steps to `work`. The instance must be plain.
    KempeMoves(Objective& schedule, Stakes<Objective>& stakes, Random& random, Work& work)
        : schedule_(schedule),
          coloring_(schedule.coloring()),
          stakes_(stakes),
          random_(random),
          work_(work) {}

    /// Places `e`, for which none of the first `reach` >= 1 slots has room.
    void force(EdgeId e, int reach) {
        auto [u, v] = schedule_.instance().edge(e);
        if (random_.one_in(2)) std::swap(u, v);
        spares_u_.clear();
        spares_v_.clear();
        work_ +=
            sample_spares(schedule_, u, reach, Tuning::Repair::spares_tried, random_, spares_u_);
        work_ +=
            sample_spares(schedule_, v, reach, Tuning::Repair::spares_tried, random_, spares_v_);
        candidates_ = spares_u_;
        candidates_.insert(candidates_.end(), spares_v_.begin(), spares_v_.end());
        sample_candidates(reach, random_, candidates_);

        Color best_slot = none;
        Clearing best_at_u;
        int least = std::numeric_limits<int>::max();
        for (const Color slot : candidates_) {
            work_ += 3 + coloring_.hop_work();
            const Clearing at_u = cheapest_clearing(u, v, slot, spares_u_);
            if (at_u.stake >= least) continue;
            const int stakes = at_u.stake + cheapest_clearing(v, u, slot, spares_v_).stake;
            if (stakes >= least) continue;
            best_slot = slot;
            best_at_u = at_u;
            least = stakes;
            if (least == 0) break;
        }
        stakes_.raise_to(e, std::max(best_at_u.stake, least - best_at_u.stake));

        clear(u, best_slot, best_at_u);
        // That flip may have taken a spare at the other end, and rerouted its chains.
        const auto taken = [this, end = v](Color c) { return coloring_.used().contains(end, c); };
        spares_v_.erase(std::remove_if(spares_v_.begin(), spares_v_.end(), taken), spares_v_.end());
        clear(v, best_slot, cheapest_clearing(v, u, best_slot, spares_v_));
        schedule_.place(e, best_slot);
    }

private:
    /// One way to free a slot at a vertex.
    struct Clearing {
        /// The chain's other slot; `none` if the slot is free or its edge is simply evicted.
        Color spare = none;
        EdgeId victim = none;
        /// The victim's, or 0.
        int stake = 0;
    };

    Clearing cheapest_clearing(Vertex v, Vertex partner, Color slot,
                               const std::vector<Color>& spares) {
        const auto first = coloring_.hop(v, slot);
        if (first.edge == none) return {};
        Clearing best{none, first.edge, stakes_[first.edge]};
        Work hops = 0;
        for (const Color spare : spares) {
            const Color narrower = std::max(slot, spare);
            auto hop = first;
            for (Color next = spare; hop.edge != none; next ^= slot ^ spare) {
                ++hops;
                if (stakes_[hop.edge] < best.stake) best = {spare, hop.edge, stakes_[hop.edge]};
                // Flipping an edge at the partner into `slot` would take the slot there.
                if (!schedule_.fits(hop.edge, narrower) || (hop.to == partner && next == slot))
                    break;
                hop = coloring_.hop(hop.to, next);
            }
            if (hop.edge == none) best = {spare, none, 0};
            if (hop.edge == none) break;
        }
        work_ += hops * coloring_.hop_work();
        return best;
    }

    void clear(Vertex v, Color slot, const Clearing& clearing) {
        if (clearing.victim != none) {
            schedule_.evict(clearing.victim);
            stakes_.raise(clearing.victim);
        }
        if (clearing.spare != none) {
            work_ += 2 * coloring_.hop_work() * schedule_.flip_chain(v, slot, clearing.spare);
        }
        work_ += 16;
    }

    Objective& schedule_;
    const PartialColoring& coloring_;
    Stakes<Objective>& stakes_;
    Random& random_;
    Work& work_;
    std::vector<Color> spares_u_;
    std::vector<Color> spares_v_;
    std::vector<Color> candidates_;
};

}  // namespace mec

#endif
