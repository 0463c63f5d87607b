#include "coloring/lp/slot_dual.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mec {
namespace {

/// Prices with their limits' multipliers stay below 2^95, so a sum over 2^28 edges fits, and so
/// does the product with a lift.
constexpr int price_digits = 94;
constexpr int coarsest_shift = 24;
constexpr int shift_step = 10;

/// Negative numbers and NaN become 0.
double within(double value, double most) {
    return value > 0.0 ? std::min(value, most) : 0.0;
}

/// The least multiplier for one copy of `demand`. `sums` is room to work in.
Ticks least_dual_cost(const SlotModel& model, const SlotModel::Demand& demand,
                      const std::vector<Ticks>& multipliers, std::vector<Ticks>& sums) {
    sums.assign(demand.reach, 0);
    for (const int resource : model.resources_of(demand)) {
        const Ticks* row = &multipliers[resource * model.tier_count()];
        for (int tier = 0; tier < demand.reach; ++tier) sums[tier] += row[tier];
    }
    if (demand.lift > 0) {
        const int rest = (1 << SlotModel::lift_bits) - demand.lift;
        sums.back() =
            (sums.back() * rest + sums[demand.reach - 2] * demand.lift) >> SlotModel::lift_bits;
    }
    return *std::min_element(sums.begin(), sums.end());
}

/// The limits' multipliers, in ticks.
std::vector<double> extras_of(const SlotModel& model, const SlotSolution& solution) {
    const double most =
        std::ldexp(1.0, price_digits + coarsest_shift) / std::max(1, count(model.limits));
    std::vector<double> extras;
    extras.reserve(solution.limit_multipliers.size());
    for (const double multiplier : solution.limit_multipliers) {
        extras.push_back(within(multiplier * static_cast<double>(model.prices.front()), most));
    }
    return extras;
}

/// Counting in small parts of a tick makes the rounding of the multipliers negligible. Only a huge
/// limit's multiplier calls for a unit above a tick.
int finest_shift(const SlotModel& model, const SlotSolution& solution) {
    auto dearest = static_cast<double>(model.prices.front());
    for (const double extra : extras_of(model, solution)) dearest += extra;
    return price_digits - 1 - std::ilogb(dearest);
}

/// Takes what the limits' multipliers cost off `sum`.
std::vector<Ticks> whole_multipliers(const SlotModel& model, const SlotSolution& solution,
                                     int shift, Ticks& sum) {
    const int tiers = model.tier_count();
    std::vector<Ticks> unspent;
    unspent.reserve(tiers);
    for (const Ticks price : model.prices) {
        unspent.push_back(shift >= 0 ? price << shift : price >> -shift);
    }
    const std::vector<double> extras = extras_of(model, solution);
    for (int i = 0; i < count(extras); ++i) {
        const auto limit_multiplier = static_cast<Ticks>(std::ldexp(extras[i], shift));
        for (int tier = 0; tier <= model.limits[i].tier; ++tier) unspent[tier] += limit_multiplier;
        sum -= limit_multiplier * model.limits[i].most;
    }

    const double unit = std::ldexp(static_cast<double>(model.prices.front()), shift);
    const double most = std::ldexp(4.0, price_digits);
    std::vector<Ticks> multipliers(solution.multipliers.size());
    for (int resource = 0, i = 0; resource < model.resource_count(); ++resource) {
        const int capacity = model.capacities[resource];
        for (int tier = 0; tier < tiers; ++tier, ++i) {
            const double multiplier = within(solution.multipliers[i] * unit, most);
            if (multiplier == 0.0) continue;
            const Ticks affordable = capacity == 1 ? unspent[tier] : unspent[tier] / capacity;
            multipliers[i] = std::min(static_cast<Ticks>(multiplier), affordable);
            unspent[tier] -= multipliers[i] * capacity;
        }
    }
    return multipliers;
}

Ticks in_ticks(Ticks sum, int shift) {
    sum = std::max(sum, Ticks{0});
    return shift < 0 ? std::min(sum, Ticks{1} << (124 + shift)) << -shift
                     : (sum + (Ticks{1} << shift) - 1) >> shift;
}

WholeDual round_dual(const SlotModel& model, const SlotSolution& solution, int most_shift) {
    const int shift = std::min(most_shift, finest_shift(model, solution));
    Ticks sum = 0;
    std::vector<Ticks> multipliers = whole_multipliers(model, solution, shift, sum);
    std::vector<Ticks> sums;
    for (const auto& demand : model.demands) {
        sum += least_dual_cost(model, demand, multipliers, sums) * demand.copies;
    }
    return {model.offset + in_ticks(sum, shift), shift, std::move(multipliers)};
}

}  // namespace

Ticks certified_bound(const SlotModel& model, const SlotSolution& solution) {
    return round_dual(model, solution, price_digits).bound;
}

Ticks certified_bound(const KindsModel& model, const std::vector<SlotSolution>& solutions) {
    int shift = price_digits;
    for (int kind = 0; kind < count(model.kinds); ++kind) {
        shift = std::min(shift, finest_shift(model.kinds[kind], solutions[kind]));
    }
    Ticks sum = 0;
    std::vector<std::vector<Ticks>> multipliers(model.kinds.size());
    for (int kind = 0; kind < count(model.kinds); ++kind) {
        multipliers[kind] = whole_multipliers(model.kinds[kind], solutions[kind], shift, sum);
    }
    std::vector<Ticks> sums;
    for (int item = 0; item < model.item_count(); ++item) {
        Ticks least = Ticks{1} << 126;
        for (const KindsModel::Choice choice : model.choices_of(item)) {
            least = std::min(least, least_dual_cost(model.kinds[choice.kind], model.demand(choice),
                                                    multipliers[choice.kind], sums));
        }
        sum += least * model.copies(item);
    }
    return model.kinds.front().offset + in_ticks(sum, shift);
}

std::optional<WholeDual> whole_dual(const SlotModel& model, const SlotSolution& solution,
                                    Ticks enough) {
    WholeDual finest = round_dual(model, solution, price_digits);
    if (finest.shift < 0) return std::nullopt;
    // Rounding takes less than a unit from each use.
    const int first = std::ilogb(1.0 + count(model.uses)) + 2;
    for (int shift = first; shift < finest.shift; shift += shift_step) {
        WholeDual dual = round_dual(model, solution, shift);
        if (dual.bound >= std::min(finest.bound, enough)) return dual;
    }
    return finest;
}

}  // namespace mec
