#include "lp/slot_dual.h"

#include <algorithm>
#include <cmath>

namespace mec {
namespace {

/// Prices and the surcharge stay below 2^95, so the sum over 2^28 edges fits.
constexpr int price_digits = 94;

/// Negative numbers and NaN become 0.
double within(double value, double most) {
    return value > 0.0 ? std::min(value, most) : 0.0;
}

}  // namespace

Ticks certified_bound(const SlotModel& model, const SlotSolution& solution) {
    const int tiers = model.tier_count();
    const double most = std::ldexp(1.0, price_digits);
    const auto top = static_cast<double>(model.prices.front());
    const double extra = model.max_slots ? within(solution.surcharge * top, most) : 0.0;
    // Counting in small parts of a tick makes the rounding of the tolls negligible.
    const int shift = std::max(0, price_digits - 1 - std::ilogb(top + extra));
    const auto surcharge = static_cast<Ticks>(std::ldexp(extra, shift));
    const double unit = std::ldexp(top, shift);

    std::vector<Ticks> unspent;
    for (const Ticks price : model.prices) unspent.push_back((price << shift) + surcharge);
    std::vector<Ticks> tolls(solution.tolls.size());
    for (int v = 0, i = 0; v < model.vertex_count; ++v) {
        for (int tier = 0; tier < tiers; ++tier, ++i) {
            const double toll = within(solution.tolls[i] * unit, 4.0 * most);
            if (toll == 0.0) continue;
            tolls[i] = std::min(static_cast<Ticks>(toll), unspent[tier]);
            unspent[tier] -= tolls[i];
        }
    }

    Ticks sum = -surcharge * model.max_slots.value_or(0);
    for (const auto& demand : model.demands) {
        const Ticks* at_u = &tolls[demand.u * tiers];
        const Ticks* at_v = &tolls[demand.v * tiers];
        Ticks cheapest = at_u[0] + at_v[0];
        for (int tier = 1; tier < demand.reach; ++tier) {
            cheapest = std::min(cheapest, at_u[tier] + at_v[tier]);
        }
        sum += cheapest * demand.copies;
    }
    const Ticks one = Ticks{1} << shift;
    return model.offset + (std::max(sum, Ticks{0}) + one - 1) / one;
}

}  // namespace mec
