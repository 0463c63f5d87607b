// The slot linear program, or a smaller relaxation of it, as plain data.
//
// Slots are bought in any fraction at each of a few prices, the tiers. Each edge is spread over
// the tiers that are at least as heavy as itself, and no vertex carries more on a tier than the
// slots bought there. A coloring is a solution, so the least price is a lower bound.
//
// Leaving edges out and rounding prices down both keep it a bound. To keep what the degree bound
// knows of the missing edges, its leaders join the model as parallel edges of two extra vertices.
#ifndef MEC_LP_SLOT_MODEL_H
#define MEC_LP_SLOT_MODEL_H

#include <cstdint>
#include <optional>
#include <vector>

#include "model/levels.h"

namespace mec {

struct SlotModel {
    /// `copies` parallel edges that fit the tiers 0..reach-1.
    struct Demand {
        Vertex u = none;
        Vertex v = none;
        int reach = 0;
        int copies = 1;
    };

    int vertex_count = 0;
    std::vector<Demand> demands;
    /// The lightest level of each tier, ascending.
    std::vector<Level> tiers;
    /// Of a slot on each tier, descending; the first is above 0.
    std::vector<Ticks> prices;
    /// What any coloring pays on top of the model's value.
    Ticks offset = 0;
    std::optional<int> max_slots;

    [[nodiscard]] int tier_count() const { return count(tiers); }
    /// The pairs of a demand and a tier that it fits.
    [[nodiscard]] std::int64_t share_count() const;
    /// The pairs of a vertex and a tier. Pair (v, t) has the index `v * tier_count() + t`.
    [[nodiscard]] std::int64_t load_count() const {
        return std::int64_t{vertex_count} * tier_count();
    }
    /// A price as a share of the first, the unit in which solvers count.
    [[nodiscard]] double relative_price(int tier) const {
        return static_cast<double>(prices[tier]) / static_cast<double>(prices.front());
    }
};

/// What a solver proposes. Nothing in it is trusted.
struct SlotSolution {
    /// Primal: the slots bought on each tier.
    std::vector<double> slots;
    /// Dual: what each vertex charges for a unit of load on each tier.
    std::vector<double> tolls;
    /// Dual: what `max_slots` adds to the price of every slot.
    double surcharge = 0.0;
};

/// The number of classes at `level` or heavier that the degree bound's `leaders` call for.
int slots_by_degree(const Levels& levels, const std::vector<EdgeId>& leaders, Level level);

/// The edges below `end`, less those that fit wherever the others go: an edge with fewer
/// neighbors than the slots that the degree bound gives it. The program's value stays the same.
std::vector<EdgeId> contested_edges(const Instance& instance, const Levels& levels,
                                    const std::vector<EdgeId>& leaders, EdgeId end,
                                    Terminator& terminator);

/// The model of `edges`, none of them lighter than the last of `tiers`. The part of each price
/// that lies below the price of `floor`, a level no heavier than the last tier and cheaper than
/// the first, is left to the degree bound.
SlotModel make_slot_model(const Instance& instance, const Levels& levels,
                          const std::vector<EdgeId>& leaders, const std::vector<EdgeId>& edges,
                          std::vector<Level> tiers, Level floor);

}  // namespace mec

#endif
