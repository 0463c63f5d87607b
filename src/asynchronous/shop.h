// Scheduling without rounds: each edge runs whole, from a time of its own, and at no moment has a
// resource more users than its capacity. On a matrix that is the open shop.
//
// The search counts time in whole ticks, so that its proofs are exact. An edge's length includes
// its setup. One of length 0 takes no resource, but still keeps its place in the order.
#ifndef MEC_ASYNCHRONOUS_SHOP_H
#define MEC_ASYNCHRONOUS_SHOP_H

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "model/instance.h"
#include "model/ticks.h"

namespace mec::asynchronous {

using Time = std::int64_t;

/// A schedule read from its end is a schedule too, with every precedence turned round.
enum Direction { forward, backward };

struct Plan {
    /// When each edge's setup begins.
    std::vector<Time> begin;
    Time makespan = 0;
    Direction direction = forward;
};

class Shop {
public:
    /// The instance must have an edge, and no rule that counts classes.
    Shop(const Instance& given, Terminator& terminator);

    [[nodiscard]] int size() const { return instance.edge_count(); }

    /// The largest of `values`, one for each group, among the groups that `e` waits for.
    template <class Value>
    [[nodiscard]] Value latest_before(EdgeId e, Direction direction,
                                      const std::vector<Value>& values, Value latest) const {
        for (const OrderGroup t : instance.order().of(e)) {
            const OrderGroup other = direction == forward ? t - 1 : t + 1;
            const bool waits = instance.order().lag_into(std::max(t, other)) > 0;
            if (waits) latest = std::max(latest, values[other]);
        }
        return latest;
    }
    /// Raises `values` to `value` for the groups of `e`.
    template <class Value>
    void note(EdgeId e, std::vector<Value>& values, Value value) const {
        for (const OrderGroup t : instance.order().of(e)) values[t] = std::max(values[t], value);
    }

    /// The edges by ascending key, but each after those that it waits for.
    template <class Key>
    [[nodiscard]] std::vector<EdgeId> list_by(const std::vector<Key>& keys, Direction direction,
                                              Terminator& terminator) const {
        const Key least = *std::min_element(keys.begin(), keys.end());
        std::vector<Key> group_keys(instance.order().size(), least);
        std::vector<std::pair<Key, int>> ranked(size());
        for (int rank = 0; rank < size(); ++rank) {
            const EdgeId e = in_order(rank, direction);
            ranked[rank] = {latest_before(e, direction, group_keys, keys[e]), rank};
            note(e, group_keys, ranked[rank].first);
        }
        std::sort(ranked.begin(), ranked.end());
        std::vector<EdgeId> list(size());
        for (int i = 0; i < size(); ++i) list[i] = in_order(ranked[i].second, direction);
        terminator.spend(16 * Work{size()});
        return list;
    }

    /// The same schedule, read in `direction`.
    [[nodiscard]] Plan turned(Plan plan, Direction direction) const;

    /// In the weights' unit, and rounded so that a bound on the makespan stays one.
    [[nodiscard]] double as_bound(Time bound) const;
    [[nodiscard]] double value_of(Time time) const { return unit_.value_of(Ticks{time} << shift_); }
    /// The weights share no unit that is large enough, so the lengths are rounded up.
    [[nodiscard]] bool is_rounded() const { return shift_ > 0; }

    const Instance& instance;
    /// They add up to less than 2^61, and never rise with the id.
    std::vector<Time> length;
    /// In each direction, the longest chain of the order that an edge waits for: its head and tail.
    std::array<std::vector<Time>, 2> head;

private:
    [[nodiscard]] EdgeId in_order(int rank, Direction direction) const {
        const std::vector<EdgeId>& sorted = instance.order().sorted();
        if (sorted.empty()) return rank;
        return sorted[direction == forward ? rank : size() - 1 - rank];
    }

    Unit unit_;
    /// A tick is 2^shift_ units.
    int shift_ = 0;
};

inline Direction opposite(Direction direction) {
    return direction == forward ? backward : forward;
}

}  // namespace mec::asynchronous

#endif
