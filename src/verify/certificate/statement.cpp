#include "verify/certificate/statement.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "verify/certificate/line.h"

namespace mec::certificate {
namespace {

void write_graph(std::ostream& out, const EdgeView& graph, const WholeWeights& whole, bool duplex,
                 Terminator& terminator) {
    Line("unit").add(whole.unit.numerator).add(whole.unit.denominator).write(out);
    if (whole.unit.exponent != 0) {
        Line(whole.unit.exponent > 0 ? "doubled" : "halved")
            .add(std::abs(whole.unit.exponent))
            .write(out);
    }
    Line("setup").add(whole.setup).write(out);
    if (duplex) Line("duplex").write(out);
    for (int e = 0; e < count(whole.weights); ++e) {
        auto [from, to] = graph.ends(e);
        if (!graph.directed() && from > to) std::swap(from, to);
        Line("edge").add(from + 1).add(to + 1).add(whole.weights[e]).write(out);
        terminator.spend(50);
    }
}

/// A value for all vertices, and then those that have another.
void write_by_vertex(std::ostream& out, const char* keyword, const std::vector<int>& values,
                     int usual) {
    if (!values.empty() && std::count(values.begin(), values.end(), values[0]) == count(values)) {
        usual = values[0];
    }
    Line line(keyword);
    line.add(usual);
    for (int v = 0; v < count(values); ++v) {
        if (values[v] != usual) line.add(v + 1).add(values[v]);
    }
    line.write(out);
}

void write_limits(std::ostream& out, const Rules& rules) {
    Line("distance").add(rules.distance).write(out);
    write_by_vertex(out, "ports", rules.ports, 1);
    for (const auto& [from, to] : rules.network)
        Line("network").add(from + 1).add(to + 1).write(out);
    if (rules.max_size) Line("max_size").add(*rules.max_size).write(out);
    for (const auto& group : rules.conflicts) Line("conflict").add_ids(group).write(out);
}

/// Each member as the conflict of its teams' edges.
void write_members(std::ostream& out, const EdgeView& graph, const Rules& rules) {
    std::map<int, std::vector<int>> edges;
    for (int e = 0; e < graph.edge_count() && !rules.members.empty(); ++e) {
        for (const Vertex team : {graph.ends(e).u, graph.ends(e).v}) {
            for (const int member : rules.members[team]) edges[member].push_back(e);
        }
    }
    for (const auto& of_member : edges) Line("conflict").add_ids(of_member.second).write(out);
}

void write_lists(std::ostream& out, const char* keyword,
                 const std::vector<std::optional<std::vector<int>>>& lists) {
    for (int owner = 0; owner < count(lists); ++owner) {
        if (const auto& list = lists[owner]) Line(keyword).add(owner + 1).add_ids(*list).write(out);
    }
}

/// Each number as its rank from 1, and NaN as 0.
void write_sequence(std::ostream& out, const std::vector<double>& numbers) {
    std::map<double, int> ranks;
    for (const double number : numbers) {
        if (!std::isnan(number)) ranks[number];
    }
    int rank = 0;
    for (auto& entry : ranks) entry.second = ++rank;
    Line line("sequence");
    for (const double number : numbers) line.add(std::isnan(number) ? 0 : ranks[number]);
    line.write(out);
}

void write_order(std::ostream& out, const Rules& rules) {
    write_lists(out, "allowed", rules.allowed);
    write_lists(out, "available", rules.available);
    for (const auto& [first, second, lag] : rules.before) {
        Line("before").add(first + 1).add(second + 1).add(lag).write(out);
    }
    if (!rules.sequence.empty()) write_sequence(out, rules.sequence);
    if (!rules.rest.empty()) write_by_vertex(out, "rest", rules.rest, 0);
    if (rules.spacing > 0) Line("spacing").add(rules.spacing).write(out);
    if (keeps_empty(rules)) Line("keep_empty").write(out);
}

}  // namespace

WholeWeights::WholeWeights(const Instance& instance, const Levels& levels)
    : unit(levels.unit()), setup(levels.setup()), weights(instance.edge_count()) {
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        weights[instance.origin(e)] = levels.price(levels.of(e)) - setup;
    }
}

void write_statement(std::ostream& out, const EdgeView& graph, const WholeWeights& whole,
                     const Options& options, const std::vector<int>& color,
                     Terminator& terminator) {
    Line("maxedgecolor_certificate").add(1).write(out);
    write_graph(out, graph, whole, options.rules.duplex, terminator);
    if (options.max_colors) Line("max_colors").add(*options.max_colors).write(out);
    Line coloring("coloring");
    for (const int number : color) coloring.add(number + 1);
    coloring.write(out);
    write_limits(out, options.rules);
    write_members(out, graph, options.rules);
    write_order(out, options.rules);
}

Ticks stated_cost(const WholeWeights& whole, const Rules& rules, const std::vector<int>& color) {
    if (color.empty()) return 0;
    std::map<int, Ticks> class_weights;
    for (int e = 0; e < count(color); ++e) {
        Ticks& weight = class_weights[color[e]];
        weight = std::max(weight, whole.weights[e]);
    }
    const int used = count(class_weights);
    const int empty = keeps_empty(rules) ? class_weights.rbegin()->first + 1 - used : 0;
    Ticks cost = whole.setup * (used + empty) +
                 empty * *std::min_element(whole.weights.begin(), whole.weights.end());
    for (const auto& entry : class_weights) cost += entry.second;
    return cost;
}

}  // namespace mec::certificate
