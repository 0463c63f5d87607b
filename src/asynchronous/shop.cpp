#include "asynchronous/shop.h"

namespace mec::asynchronous {

Shop::Shop(const Instance& given, Terminator& terminator) : instance(given), length(size()) {
    std::vector<double> values(size() + 1, instance.setup());
    for (EdgeId e = 0; e < size(); ++e) values[e] = instance.weight(e);
    const Multiples multiples = in_ticks(values);
    unit_ = multiples.unit;
    const auto price = [&](EdgeId e) { return multiples.ticks[e] + multiples.ticks.back(); };
    Ticks total = 0;
    for (EdgeId e = 0; e < size(); ++e) total += price(e);
    while (total >> shift_ >= Ticks{1} << 60) ++shift_;
    for (EdgeId e = 0; e < size(); ++e) {
        if (instance.price(e) == 0.0) continue;
        length[e] = 1 + static_cast<Time>(std::max(Ticks{0}, price(e) - 1) >> shift_);
    }
    for (const Direction direction : {forward, backward}) {
        head[direction].resize(size());
        std::vector<Time> group_ends(instance.order().size());
        for (int rank = 0; rank < size(); ++rank) {
            const EdgeId e = in_order(rank, direction);
            head[direction][e] = latest_before(e, direction, group_ends, Time{0});
            note(e, group_ends, head[direction][e] + length[e]);
            terminator.spend(10);
        }
    }
}

Plan Shop::turned(Plan plan, Direction direction) const {
    if (std::exchange(plan.direction, direction) == direction) return plan;
    for (EdgeId e = 0; e < size(); ++e) plan.begin[e] = plan.makespan - plan.begin[e] - length[e];
    return plan;
}

/// Rounding has added less than a tick to each edge of a critical path.
double Shop::as_bound(Time bound) const {
    return unit_.as_bound(Ticks{std::max(Time{0}, bound - (is_rounded() ? size() : 0))} << shift_);
}

}  // namespace mec::asynchronous
