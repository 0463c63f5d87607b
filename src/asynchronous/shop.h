// Scheduling without rounds: each edge runs whole, from a time of its own, and at no moment has a
// resource more users than its capacity. On a matrix that is the open shop.
//
// The search counts time in whole ticks, so that its proofs are exact. An edge's length includes
// its setup. One of length 0 takes no resource, but still keeps its place in the order.
#ifndef MEC_ASYNCHRONOUS_SHOP_H
#define MEC_ASYNCHRONOUS_SHOP_H

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

#include "handout/list_schedule.h"
#include "model/levels.h"

namespace mec::asynchronous {

using Time = std::int64_t;

/// Later than any schedule ends.
inline constexpr Time end_of_time = Time{1} << 62;

/// A schedule read from its end is a schedule too, with every precedence turned round.
enum Direction { forward, backward };

/// By default there is none yet, and any other is shorter.
struct Plan {
    /// When each edge's setup begins.
    std::vector<Time> begin;
    Time makespan = end_of_time;
};

class Shop {
public:
    /// The instance must have an edge, and no rule that counts classes.
    Shop(const Instance& given, Terminator& terminator) : instance(given), length(size()) {
        const Levels levels(instance, terminator);
        unit_ = levels.unit();
        sorted_[forward].resize(size());
        std::iota(sorted_[forward].begin(), sorted_[forward].end(), 0);
        const Ticks total = levels.total(sorted_[forward]);
        while (total >> shift_ >= Ticks{1} << 60) ++shift_;
        for (EdgeId e = 0; e < size() && instance.price(e) > 0.0; ++e) {
            const Ticks price = std::max(Ticks{1}, levels.price(levels.of(e)));
            length[e] = 1 + static_cast<Time>((price - 1) >> shift_);
        }
        if (instance.order().size() > 0) sorted_[forward] = instance.order().sorted();
        sorted_[backward].assign(sorted_[forward].rbegin(), sorted_[forward].rend());
        for (const Direction direction : {forward, backward}) {
            head[direction].resize(size());
            pass_along(sorted_[direction], direction, Time{0}, [&](EdgeId e, Time ready) {
                head[direction][e] = ready;
                return ready + length[e];
            });
        }
    }

    [[nodiscard]] int size() const { return instance.edge_count(); }

    /// Gives each edge of `list`, which must keep the order, the value `visit(e, latest)`. `latest`
    /// is the largest value among the edges that `e` waits for, or `least` if there is none.
    template <class Value, class Visit>
    void pass_along(const std::vector<EdgeId>& list, Direction direction, Value least,
                    Visit visit) const {
        const Order& order = instance.order();
        std::vector<Value> largest_in(order.size(), least);
        for (const EdgeId e : list) {
            Value latest = least;
            for (const OrderGroup t : order.of(e)) {
                const OrderGroup other = direction == forward ? t - 1 : t + 1;
                const bool waits = order.lag_into(std::max(t, other)) > 0;
                if (waits) latest = std::max(latest, largest_in[other]);
            }
            const Value own = visit(e, latest);
            for (const OrderGroup t : order.of(e)) largest_in[t] = std::max(largest_in[t], own);
        }
    }

    /// The edges by ascending key, but each after those that it waits for.
    template <class Key>
    [[nodiscard]] std::vector<EdgeId> list_by(const std::vector<Key>& keys, Direction direction,
                                              Terminator& terminator) const {
        std::vector<std::pair<Key, int>> ranked;
        ranked.reserve(size());
        const Key least = *std::min_element(keys.begin(), keys.end());
        pass_along(sorted_[direction], direction, least, [&](EdgeId e, Key latest) {
            return ranked.emplace_back(std::max(latest, keys[e]), count(ranked)).first;
        });
        if (!std::is_sorted(ranked.begin(), ranked.end())) std::sort(ranked.begin(), ranked.end());
        std::vector<EdgeId> list(size());
        for (int i = 0; i < size(); ++i) list[i] = sorted_[direction][ranked[i].second];
        terminator.spend(16 * Work{size()});
        return list;
    }

    /// The edges by a `start` for each of the caller's.
    std::vector<EdgeId> list_of(const std::vector<double>& start, Terminator& terminator) const {
        std::vector<double> keys(size());
        for (EdgeId e = 0; e < size(); ++e) keys[e] = start[instance.origin(e)];
        return list_by(keys, forward, terminator);
    }
    /// When each of the caller's edges starts: the plan's order, timed with the weights themselves.
    std::vector<double> starts_of(const Plan& plan, Terminator& terminator) const {
        return list_schedule(instance, list_by(plan.begin, forward, terminator), terminator);
    }

    /// In the weights' unit.
    [[nodiscard]] double value_of(Time time) const { return unit_.value_of(Ticks{time} << shift_); }
    /// The same for a bound on the makespan, which must stay one. Where lengths were rounded up,
    /// that has added less than a tick to each edge of a critical path.
    [[nodiscard]] double as_bound(Time bound) const {
        const Time exact = std::max(Time{0}, bound - (shift_ > 0 ? size() : 0));
        return unit_.as_bound(Ticks{exact} << shift_);
    }

    const Instance& instance;
    /// They add up to less than 2^61, and never rise with the id.
    std::vector<Time> length;
    /// In each direction, the longest chain of the order that an edge waits for: its head and tail.
    std::array<std::vector<Time>, 2> head;

private:
    /// In each direction, every edge after those that it waits for.
    std::array<std::vector<EdgeId>, 2> sorted_;
    Unit unit_;
    /// A tick is 2^shift_ units. Above 0, the lengths are rounded up.
    int shift_ = 0;
};

}  // namespace mec::asynchronous

#endif
