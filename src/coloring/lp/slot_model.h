// The slot linear program, or a smaller relaxation of it, as plain data.
//
// Slots are bought in any fraction at each of a few prices, the tiers. Each demand is spread over
// the tiers that it fits, and uses some resources: its two vertices, the odd sets around it, what
// the rules add. On each tier, a resource carries at most its capacity times the slots bought
// there. A coloring is a solution, so the least price is a lower bound.
#ifndef MEC_COLORING_LP_SLOT_MODEL_H
#define MEC_COLORING_LP_SLOT_MODEL_H

#include <cstdint>
#include <optional>
#include <vector>

#include "model/levels.h"

namespace mec {

struct SlotModel {
    /// The binary digits of a lift.
    static constexpr int lift_bits = 28;

    /// `copies` edges that fit the tiers 0..reach-1.
    ///
    /// An edge that is heavier than the last of them lies `lift` of the way to the one before. Its
    /// last share stands for a slot at its own price, and loads both tiers in that proportion.
    struct Demand {
        int first_use = 0;
        int end_use = 0;
        int reach = 0;
        int copies = 1;
        int lift = 0;

        /// The part of a share on `tier` that loads the tier before.
        [[nodiscard]] double lift_on(int tier) const {
            return tier + 1 == reach ? lift * (1.0 / (1 << lift_bits)) : 0.0;
        }
    };

    /// At most `most` slots on the tiers 0..tier.
    struct Limit {
        int tier = 0;
        int most = 0;
    };

    /// A slot holds at most `capacity` of these demands.
    struct Group {
        std::vector<int> demands;
        int capacity = 1;
    };

    /// The lightest level of each tier, ascending.
    std::vector<Level> tiers;
    /// Of a slot on each tier, descending; the first is above 0.
    std::vector<Ticks> prices;
    /// What any coloring pays on top of the model's value.
    Ticks offset = 0;
    std::vector<int> capacities;
    std::vector<Demand> demands;
    /// The resources of all demands, end to end.
    std::vector<int> uses;
    /// By ascending tier, one at most for each.
    std::vector<Limit> limits;

    /// Returns its index.
    int add_resource(int capacity = 1);
    /// `resources` must not be empty. One that stands in it twice is loaded twice.
    void add_demand(const std::vector<int>& resources, int reach, int copies = 1, int lift = 0);
    /// One more resource for each group of demands.
    void add_groups(const std::vector<Group>& groups);
    /// At least so many slots on the tiers 0..tier.
    void require_slots(int tier, int least);
    /// At most so many. Where demands have a lift, that bounds the colorings on the last tier only.
    /// If the slots cannot meet it, the solvers' bound grows without end.
    void limit_slots(int tier, int most);

    [[nodiscard]] Span<int> resources_of(const Demand& demand) const {
        return {uses.data() + demand.first_use, uses.data() + demand.end_use};
    }
    [[nodiscard]] int resource_count() const { return count(capacities); }
    [[nodiscard]] int tier_count() const { return count(tiers); }
    /// The pairs of a demand and a tier that it fits.
    [[nodiscard]] std::int64_t share_count() const;
    /// The pairs of a resource and a tier. Pair (r, t) has the index `r * tier_count() + t`.
    [[nodiscard]] std::int64_t load_count() const {
        return std::int64_t{resource_count()} * tier_count();
    }
    /// What these loads need on each tier.
    [[nodiscard]] std::vector<double> slots_for(const std::vector<double>& loads) const;
    /// A price as a share of the first, the unit in which solvers count.
    [[nodiscard]] double relative_price(int tier) const {
        return static_cast<double>(prices[tier]) / static_cast<double>(prices.front());
    }
};

/// What a solver proposes. Nothing in it is trusted.
struct SlotSolution {
    struct Share {
        int demand = 0;
        int tier = 0;
        double amount = 0.0;
    };

    /// Primal: those above 0, by ascending demand.
    std::vector<Share> shares;
    /// Primal: the slots bought on each tier.
    std::vector<double> slots;
    /// Dual: what each resource charges for a unit of load on each tier.
    std::vector<double> multipliers;
    /// Dual: what each limit adds to the price of the slots that it counts.
    std::vector<double> limit_multipliers;
};

/// `to` differs from `from` only by other tiers or more resources.
bool same_demands(const SlotModel& from, const SlotModel& to);

/// Multipliers of `from` as a start for `to`, which has the same demands.
std::vector<double> carry_over(const std::vector<double>& multipliers, const SlotModel& from,
                               const SlotModel& to);
/// The same for a whole solution. Nothing unless both have the same demands.
std::optional<SlotSolution> carry_over(const SlotSolution& solution, const SlotModel& from,
                                       const SlotModel& to);

}  // namespace mec

#endif
