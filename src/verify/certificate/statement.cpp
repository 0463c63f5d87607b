#include "verify/certificate/statement.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <unordered_map>

#include "rules/lowering.h"
#include "verify/certificate/line.h"

namespace mec::certificate {
namespace {

void write_graph(std::string& out, const EdgeView& graph, const WholeWeights& whole, bool duplex,
                 Terminator& terminator) {
    add_line(out, "unit", whole.unit.numerator, whole.unit.denominator);
    if (whole.unit.exponent != 0) {
        add_line(out, whole.unit.exponent > 0 ? "doubled" : "halved",
                 std::abs(whole.unit.exponent));
    }
    add_line(out, "setup", whole.setup);
    if (duplex) add_line(out, "duplex");
    for (int e = 0; e < count(whole.weights); ++e) {
        auto [from, to] = graph.ends(e);
        if (!graph.directed() && from > to) std::swap(from, to);
        add_line(out, "edge", from + 1, to + 1, whole.weights[e]);
        terminator.spend(50);
    }
}

/// A value for all vertices, and then those that have another.
void write_by_vertex(std::string& out, const char* keyword, const std::vector<int>& values,
                     int usual) {
    if (!values.empty() && std::count(values.begin(), values.end(), values[0]) == count(values)) {
        usual = values[0];
    }
    add_line(out, keyword, usual);
    for (int v = 0; v < count(values); ++v) {
        if (values[v] == usual) continue;
        extend_line(out, v + 1);
        extend_line(out, values[v]);
    }
}

void write_limits(std::string& out, const Rules& rules) {
    add_line(out, "distance", rules.distance);
    write_by_vertex(out, "ports", rules.ports, 1);
    for (const auto& [from, to] : rules.network) add_line(out, "network", from + 1, to + 1);
    if (rules.max_size) add_line(out, "max_size", *rules.max_size);
    for (const auto& group : rules.conflicts) add_line(out, "conflict", group);
}

/// The edges of a member's teams, and the longest `rest` of those.
struct Member {
    std::vector<int> edges;
    int rest = 0;
};

std::map<int, Member> members_of(const EdgeView& graph, const Rules& rules) {
    std::map<int, Member> members;
    for (int e = 0; e < graph.edge_count() && !rules.members.empty(); ++e) {
        for (const Vertex team : {graph.ends(e).u, graph.ends(e).v}) {
            for (const int id : rules.members[team]) members[id].edges.push_back(e);
        }
    }
    for (Vertex team = 0; team < count(rules.members); ++team) {
        for (const int id : rules.members[team])
            members[id].rest = std::max(members[id].rest, value_at(rules.rest, team, 0));
    }
    return members;
}

void write_lists(std::string& out, const char* keyword,
                 const std::vector<std::optional<std::vector<int>>>& lists) {
    for (int owner = 0; owner < count(lists); ++owner) {
        if (const auto& list = lists[owner]) add_line(out, keyword, owner + 1, *list);
    }
}

/// Each number as its rank from 1, and NaN as 0.
void write_sequence(std::string& out, const std::vector<double>& numbers) {
    std::vector<std::pair<double, int>> sorted;
    for (int e = 0; e < count(numbers); ++e) {
        if (!std::isnan(numbers[e])) sorted.emplace_back(numbers[e], e);
    }
    std::sort(sorted.begin(), sorted.end());
    std::vector<int> ranks(numbers.size());
    for (int i = 0, rank = 0; i < count(sorted); ++i) {
        if (i == 0 || sorted[i - 1].first < sorted[i].first) ++rank;
        ranks[sorted[i].second] = rank;
    }
    add_line(out, "sequence");
    for (const int rank : ranks) extend_line(out, rank);
}

void write_order(std::string& out, const Rules& rules) {
    write_lists(out, "allowed", rules.allowed);
    write_lists(out, "available", rules.available);
    for (const auto& [first, second, lag] : rules.before) {
        add_line(out, "before", first + 1, second + 1, lag);
    }
    if (!rules.sequence.empty()) write_sequence(out, rules.sequence);
    if (!rules.rest.empty()) write_by_vertex(out, "rest", rules.rest, 0);
    if (rules.spacing > 0) add_line(out, "spacing", rules.spacing);
}

}  // namespace

WholeWeights::WholeWeights(const Instance& instance, const Levels& levels)
    : unit(levels.unit()), setup(levels.setup()), weights(instance.edge_count()) {
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        weights[instance.origin(e)] = levels.price(levels.of(e)) - setup;
    }
}

std::string statement_of(const EdgeView& graph, const WholeWeights& whole, const Options& options,
                         const std::vector<int>& color, Terminator& terminator) {
    std::string out;
    out.reserve(32 * whole.weights.size());
    add_line(out, "maxedgecolor_certificate", 1);
    write_graph(out, graph, whole, options.rules.duplex, terminator);
    if (options.max_colors) add_line(out, "max_colors", *options.max_colors);
    add_line(out, "coloring");
    for (const int number : color) extend_line(out, number + 1);
    write_limits(out, options.rules);
    const std::map<int, Member> members = members_of(graph, options.rules);
    for (const auto& [id, member] : members) {
        if (!member.edges.empty()) add_line(out, "conflict", member.edges);
    }
    write_order(out, options.rules);
    for (const auto& [id, member] : members) {
        if (member.rest > 0) add_line(out, "apart", member.rest, member.edges);
    }
    if (keeps_empty(options.rules)) add_line(out, "keep_empty");
    return out;
}

Ticks stated_cost(const WholeWeights& whole, const Rules& rules, const std::vector<int>& color) {
    if (color.empty()) return 0;
    std::unordered_map<int, Ticks> class_weights;
    for (int e = 0; e < count(color); ++e) {
        Ticks& weight = class_weights[color[e]];
        weight = std::max(weight, whole.weights[e]);
    }
    const int used = count(class_weights);
    const int empty =
        keeps_empty(rules) ? *std::max_element(color.begin(), color.end()) - used + 1 : 0;
    Ticks cost = whole.setup * (used + empty) +
                 empty * *std::min_element(whole.weights.begin(), whole.weights.end());
    for (const auto& entry : class_weights) cost += entry.second;
    return cost;
}

}  // namespace mec::certificate
