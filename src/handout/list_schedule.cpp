#include "handout/list_schedule.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace mec {
namespace {

/// Classes that run one after another from time 0.
struct ClassTimes {
    /// When each class's setup begins, and then when the last class ends.
    std::vector<double> begin{0.0};
    /// When its edges start.
    std::vector<double> start;

    /// How long the classes between `c` and `c + distance` take, of those that there are.
    [[nodiscard]] double between(Color c, int distance) const {
        return begin[std::min(c + distance, count(start))] - begin[c + 1];
    }
};

ClassTimes class_times(const Instance& instance, const Classes& classes, bool keep_empty) {
    ClassTimes times;
    for (const std::vector<EdgeId>& edges : classes) {
        const bool takes_time = keep_empty || !edges.empty();
        const EdgeId leader = edges.empty() ? instance.edge_count() - 1 : edges.front();
        times.start.push_back(times.begin.back() + (takes_time ? instance.setup() : 0.0));
        times.begin.push_back(times.start.back() + (takes_time ? instance.weight(leader) : 0.0));
    }
    return times;
}

/// What an edge of a list waits for: the earlier ones with which it shares a resource of capacity
/// 1, or from which the order keeps it apart.
class Waits {
public:
    explicit Waits(const Instance& instance)
        : instance_(instance),
          free_from_(instance.resource_count()),
          after_gap_(instance.order().size()),
          after_lag_(instance.order().size()) {}

    /// When `e` may begin its setup.
    [[nodiscard]] double ready(EdgeId e, bool takes_resources = true) const {
        double ready = 0.0;
        for (const Resource r : instance_.resources(e)) {
            if (takes_resources) ready = std::max(ready, free_from_[r]);
        }
        for (const auto t : instance_.order().of(e)) {
            ready = std::max(ready, after_gap_[t]);
            if (instance_.order().lag_into(t) > 0) ready = std::max(ready, after_lag_[t - 1]);
        }
        return ready;
    }

    /// `pause(distance)` is the time that must pass before an edge so many classes after `e`.
    template <class Pause>
    void run(EdgeId e, double end, Pause pause, bool takes_resources = true) {
        for (const Resource r : instance_.resources(e)) {
            if (takes_resources && instance_.capacity(r) == 1) free_from_[r] = end;
        }
        const Order& order = instance_.order();
        for (const auto t : order.of(e)) {
            if (order.gap(t) > 1) after_gap_[t] = end + pause(order.gap(t));
            if (order.lag(t) > 0)
                after_lag_[t] = std::max(after_lag_[t], end + pause(order.lag(t)));
        }
    }

private:
    const Instance& instance_;
    std::vector<double> free_from_;
    /// For each set of the order, when its next edge may begin, and when those of the next set may.
    std::vector<double> after_gap_;
    std::vector<double> after_lag_;
};

/// The first of the consecutive classes, up to `c`, that are on the edge's list.
Color first_of_run(const ClassLists& lists, EdgeId e, Color c) {
    if (!lists.has_list(e)) return 0;
    const Span<Color> list = lists.of(e);
    const Color* at = std::lower_bound(list.begin(), list.end(), lists.color(c));
    while (at != list.begin() && lists.number(*--at) == c - 1) --c;
    return c;
}

/// Edges, each with the time at which it is ready.
using Queue = std::vector<std::pair<double, EdgeId>>;

/// Edges choose their lanes in the order in which they are ready. A lane that is free for one is
/// then free for all later ones too, so an edge costs the others nothing by keeping its own.
void take_lanes(Queue& queue, Pool& pool, bool adds_lanes, std::vector<int>& lanes) {
    std::sort(queue.begin(), queue.end());
    for (auto& [ready, e] : queue) {
        int& lane = lanes[e];
        if (pool.free_from(lane) > ready) lane = pool.first_free();
        if (adds_lanes && pool.free_from(lane) > ready) lane = pool.grow();
        ready = std::max(ready, pool.hold(lane));
    }
}

}  // namespace

std::vector<double> list_schedule(const Instance& instance, const WeightView& weights,
                                  const Classes& classes, const Pace& pace, Ports* ports,
                                  std::vector<int>& lanes, Terminator& terminator) {
    std::vector<double> starts(instance.edge_count());
    const ClassTimes times = class_times(instance, classes, pace.keep_empty);
    Waits waits(instance);
    Pool lane_pool(pace.lanes);
    Queue queue;
    double all_done = 0.0;
    for (Color c = 0; c < count(classes); ++c) {
        queue.clear();
        const double not_before = c < pace.done ? 0.0 : all_done;
        for (const EdgeId e : classes[c]) {
            const double opens = times.begin[pace.asap ? first_of_run(instance.lists(), e, c) : c];
            queue.emplace_back(std::max({opens, waits.ready(e), not_before}), e);
            terminator.spend(100 + 4 * instance.resources(e).size());
        }
        if (ports != nullptr) {
            std::sort(queue.begin(), queue.end());
            ports->open(classes[c]);
            for (auto& [ready, e] : queue) ready = ports->take(e, ready);
        }
        if (pace.asap) take_lanes(queue, lane_pool, pace.adds_lanes, lanes);
        for (const auto& [ready, e] : queue) {
            // The time between two classes is a difference, which may have been rounded up.
            starts[e] = std::min(ready + instance.setup(), times.start[c]);
            const double end = starts[e] + weights[instance.origin(e)];
            if (ports != nullptr) ports->release(e, end);
            if (!pace.asap) continue;
            waits.run(e, end, [&](int distance) { return times.between(c, distance); });
            lane_pool.release(lanes[e], end);
            if (c < pace.done) all_done = std::max(all_done, end);
        }
    }
    return starts;
}

std::vector<double> list_schedule(const Instance& instance, const std::vector<EdgeId>& list,
                                  Terminator& terminator) {
    std::vector<double> starts(list.size());
    Waits waits(instance);
    // For each resource of a capacity above 1, the ends of so many of its last users.
    std::vector<std::priority_queue<double, std::vector<double>, std::greater<>>> ends(
        instance.plain() ? 0 : instance.resource_count());
    for (const EdgeId e : list) {
        const bool takes_time = instance.price(e) > 0.0;
        double ready = waits.ready(e, takes_time);
        for (const Resource r : instance.resources(e)) {
            if (!takes_time || instance.capacity(r) == 1 || count(ends[r]) < instance.capacity(r))
                continue;
            ready = std::max(ready, ends[r].top());
            ends[r].pop();
        }
        const double end =
            (starts[instance.origin(e)] = ready + instance.setup()) + instance.weight(e);
        waits.run(
            e, end, [](int /*distance*/) { return 0.0; }, takes_time);
        for (const Resource r : instance.resources(e)) {
            if (takes_time && instance.capacity(r) > 1) ends[r].push(end);
        }
        terminator.spend(20 + 4 * Work{instance.resources(e).size()});
    }
    return starts;
}

}  // namespace mec
