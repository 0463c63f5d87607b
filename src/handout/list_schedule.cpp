#include "handout/list_schedule.h"

#include <algorithm>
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

/// What an edge waits for, apart from a port and a lane: the edges of earlier classes with which it
/// shares a resource of capacity 1 or from which the order keeps it apart, and its list of classes.
class Waits {
public:
    Waits(const Instance& instance, const ClassTimes& times)
        : instance_(instance),
          times_(times),
          free_from_(instance.resource_count()),
          after_gap_(instance.order().size()),
          after_lag_(instance.order().size()) {}

    /// When `e` of class `c` may begin its setup. All edges of earlier classes must have run.
    [[nodiscard]] double ready(EdgeId e, Color c) const {
        double ready = times_.begin[first_of_run(e, c)];
        for (const Resource r : instance_.resources(e)) ready = std::max(ready, free_from_[r]);
        for (const auto t : instance_.order().of(e)) {
            ready = std::max(ready, after_gap_[t]);
            if (instance_.order().lag_into(t) > 0) ready = std::max(ready, after_lag_[t - 1]);
        }
        return ready;
    }

    void run(EdgeId e, Color c, double end) {
        for (const Resource r : instance_.resources(e)) {
            if (instance_.capacity(r) == 1) free_from_[r] = end;
        }
        const Order& order = instance_.order();
        for (const auto t : order.of(e)) {
            if (order.gap(t) > 1) after_gap_[t] = end + times_.between(c, order.gap(t));
            if (order.lag(t) > 0) {
                after_lag_[t] = std::max(after_lag_[t], end + times_.between(c, order.lag(t)));
            }
        }
    }

private:
    /// The first of the consecutive classes, up to `c`, that are on the edge's list.
    [[nodiscard]] Color first_of_run(EdgeId e, Color c) const {
        const ClassLists& lists = instance_.lists();
        if (!lists.has_list(e)) return 0;
        const Span<Color> list = lists.of(e);
        const Color* at = std::lower_bound(list.begin(), list.end(), lists.color(c));
        while (at != list.begin() && lists.number(*--at) == c - 1) --c;
        return c;
    }

    const Instance& instance_;
    const ClassTimes& times_;
    std::vector<double> free_from_;
    /// For each set of the order, when its next edge may begin, and when those of the next set may.
    std::vector<double> after_gap_;
    std::vector<double> after_lag_;
};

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
    Waits waits(instance, times);
    Pool lane_pool(pace.lanes);
    Queue queue;
    double all_done = 0.0;
    for (Color c = 0; c < count(classes); ++c) {
        queue.clear();
        const double not_before = c < pace.done ? 0.0 : all_done;
        for (const EdgeId e : classes[c]) {
            const double ready = pace.asap ? waits.ready(e, c) : times.begin[c];
            queue.emplace_back(std::max(ready, not_before), e);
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
            waits.run(e, c, end);
            lane_pool.release(lanes[e], end);
            if (c < pace.done) all_done = std::max(all_done, end);
        }
    }
    return starts;
}

}  // namespace mec
