// From a coloring to times, lanes and ports.

#include <mec/mec.h>

#include <algorithm>
#include <optional>
#include <string>

#include "api/input.h"
#include "handout/lanes.h"
#include "handout/list_schedule.h"
#include "model/coloring.h"
#include "model/shape.h"
#include "verify/checker/time_checker.h"

namespace mec {
namespace {

Classes classes_of(const Coloring& coloring) {
    Classes classes;
    for (EdgeId e = 0; e < count(coloring); ++e) {
        if (coloring[e] >= count(classes)) classes.resize(coloring[e] + 1);
        classes[coloring[e]].push_back(e);
    }
    return classes;
}

Pace pace_of(const TimetableOptions& options, const Classes& classes, int edge_count) {
    int largest = 0;
    for (const std::vector<EdgeId>& edges : classes) largest = std::max(largest, count(edges));
    if (options.lanes.value_or(largest) < largest) {
        throw Error(ErrorKind::invalid_argument,
                    "There are " + std::to_string(options.lanes.value_or(0)) +
                        " `lanes`, and a class has " + std::to_string(largest) + " edges.");
    }
    const bool limited = options.lanes || options.rules.max_size;
    const int limit = std::min({options.lanes.value_or(edge_count),
                                options.rules.max_size.value_or(edge_count), edge_count});
    return {options.asap, options.done, limited ? limit : largest, !limited,
            keeps_empty(options.rules)};
}

std::vector<int> kept_lanes(const Instance& instance, const std::vector<int>& given) {
    std::vector<int> kept(instance.edge_count(), none);
    if (given.empty()) return kept;
    if (given.size() != kept.size()) {
        throw Error(ErrorKind::invalid_argument, "`kept_lanes` must have a value for each edge.");
    }
    for (EdgeId e = 0; e < count(kept); ++e) kept[e] = given[instance.origin(e)];
    return kept;
}

/// The number of parallel switches, if the ports are such.
std::optional<int> switches_of(const EdgeView& graph, const Instance& instance,
                               const std::vector<int>& ports, Terminator& terminator) {
    if (instance.edge_count() == 0) return std::nullopt;
    const auto at = [&](Vertex v) { return ports[v % count(ports)]; };
    const int switches = at(graph.ends(0).u);
    for (int e = 0; e < instance.edge_count(); ++e) {
        if (at(graph.ends(e).u) != switches || at(graph.ends(e).v) != switches) return std::nullopt;
    }
    if (switches == 1 || !shape_of(instance, terminator).bipartite) return std::nullopt;
    return switches;
}

void report_ports(const EdgeView& graph, const Instance& instance, const Ports& ports, bool duplex,
                  TimetableColumns& columns) {
    columns.from_port.resize(instance.edge_count());
    columns.to_port.resize(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const int given = instance.origin(e);
        const auto [from, to] = graph.ends(given);
        // An undirected edge starts at its higher end in the instance, and a loop takes one port.
        const int first = !graph.directed() && from < to ? 1 : 0;
        columns.from_port[given] = ports.of(e)[first];
        columns.to_port[given] = ports.of(e)[from == to && !duplex ? first : 1 - first];
    }
}

}  // namespace

TimetableColumns timetable(const EdgeView& graph, const WeightView& weights,
                           const std::vector<int>& color, const TimetableOptions& options) {
    const Rules& rules = options.rules;
    coloring_cost(graph, weights, color, rules, options.control);
    Terminator terminator({std::nullopt, options.control.seed, options.control.should_stop, 1});
    const Instance instance = make_instance(graph, weights, rules, terminator);
    const Coloring coloring = read_class_numbers(instance, color, 0);
    const Classes classes = classes_of(coloring);
    const Pace pace = pace_of(options, classes, instance.edge_count());

    // A vertex sees a lane whether it sends or receives, so lanes are dealt on the plain graph. Its
    // edges get the same ids, since it raises the same weights.
    Rules plain;
    plain.keep_empty = pace.keep_empty;
    std::vector<int> lanes =
        deal_lanes(make_instance(graph, weights, plain, terminator), classes, pace.lanes,
                   kept_lanes(instance, options.kept_lanes), terminator);
    std::optional<Ports> ports;
    if (!rules.ports.empty()) {
        ports.emplace(instance, coloring, switches_of(graph, instance, rules.ports, terminator),
                      terminator);
    }
    const std::vector<double> starts = list_schedule(instance, weights, classes, pace,
                                                     ports ? &*ports : nullptr, lanes, terminator);

    TimetableColumns columns;
    columns.start.resize(starts.size());
    columns.end.resize(starts.size());
    for (EdgeId e = 0; e < count(starts); ++e) {
        columns.start[instance.origin(e)] = starts[e];
        columns.end[instance.origin(e)] = starts[e] + weights[instance.origin(e)];
    }
    columns.lane = in_input_order(instance, lanes, terminator);
    if (ports) report_ports(graph, instance, *ports, rules.duplex, columns);
    check_times(graph, rules, color, columns, terminator);
    return columns;
}

TimetableColumns asynchronous_timetable(const EdgeView& graph, const WeightView& weights,
                                        const std::vector<double>& start, const Rules& rules,
                                        const Control& control) {
    asynchronous_cost(graph, weights, start, rules, control);
    Terminator terminator(control);
    const Instance instance =
        make_instance(graph, weights, {rules.duplex, rules.setup, rules.ports}, terminator);
    TimetableColumns columns{start, start, std::vector<int>(start.size()), {}, {}};
    std::vector<std::pair<double, EdgeId>> queue;
    for (EdgeId e = 0; e < count(start); ++e) {
        columns.end[instance.origin(e)] += instance.weight(e);
        if (instance.price(e) > 0.0) queue.emplace_back(start[instance.origin(e)], e);
    }
    std::sort(queue.begin(), queue.end());
    Pool lanes(1);
    Ports ports(instance, {}, std::nullopt, terminator);
    for (const auto& [time, e] : queue) {
        const double end = columns.end[instance.origin(e)];
        int& lane = columns.lane[instance.origin(e)] = lanes.first_free();
        const bool may_grow = lanes.size() < rules.max_size.value_or(count(start));
        if (may_grow && lanes.free_from(lane) + rules.setup > time) lane = lanes.grow();
        lanes.release(lane, std::max(end, lanes.hold(lane)));
        ports.take(e, time);
        ports.release(e, end);
        terminator.spend(200);
    }
    if (!rules.ports.empty()) report_ports(graph, instance, ports, rules.duplex, columns);
    check_times(graph, rules, std::vector<int>(start.size()), columns, terminator);
    return columns;
}

}  // namespace mec
