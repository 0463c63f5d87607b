#include "model/levels.h"

#include "base/large_vectors.h"

namespace mec {

Levels::Levels(const Instance& instance, Terminator& terminator) {
    const int edge_count = instance.edge_count();
    const auto starts_value = [&](EdgeId e) {
        return e == 0 || instance.weight(e) != instance.weight(e - 1);
    };
    std::vector<double> values{instance.setup()};
    for (EdgeId e = 0; e < edge_count; ++e) {
        if (starts_value(e)) values.push_back(instance.weight(e));
    }
    const Multiples multiples = in_ticks(values);
    unit_ = multiples.unit;
    setup_ = multiples.ticks.front();

    reserve_large(level_of_, edge_count + 1);
    for (EdgeId e = 0, value = 0; e < edge_count; ++e) {
        if (starts_value(e)) ++value;
        const Ticks price = multiples.ticks[value] + setup_;
        if (prices_.empty() || price != prices_.back()) {
            prices_.push_back(price);
            first_edges_.push_back(e);
        }
        level_of_.push_back(count(prices_) - 1);
        terminator.spend();
    }
    level_of_.push_back(count(prices_));
    prices_.push_back(0);
    first_edges_.push_back(edge_count);
}

Levels::Levels(const Levels& whole, const std::vector<EdgeId>& edges)
    : unit_(whole.unit_), setup_(whole.setup_) {
    for (EdgeId e = 0; e <= count(edges); ++e) {
        const Level level = e < count(edges) ? whole.of(edges[e]) : whole.closed();
        if (e == 0 || level != whole.of(edges[e - 1])) {
            prices_.push_back(whole.price(level));
            first_edges_.push_back(e);
        }
        level_of_.push_back(count(prices_) - 1);
    }
}

Ticks Levels::total(const std::vector<EdgeId>& leaders) const {
    Ticks sum = 0;
    for (const EdgeId e : leaders) sum += price(of(e));
    return sum;
}

}  // namespace mec
