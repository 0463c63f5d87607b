#include "verify/checker/partial_checker.h"

#include <cmath>

namespace mec {
namespace {

std::optional<Breach> find_missing_predecessor(const EdgeView& graph, const std::vector<int>& color,
                                               const Rules& rules) {
    for (const auto& [first, second, lag] : rules.before) {
        if (color[first] < 0 && color[second] >= 0) return Breach{{first, second}, Rule::before};
    }
    const std::vector<double>& numbers = rules.sequence;
    // At each vertex, the edge of the lowest number that is left out.
    std::vector<int> lowest(numbers.empty() ? 0 : graph.vertex_count(), -1);
    for (int e = 0; e < count(numbers); ++e) {
        if (color[e] >= 0 || std::isnan(numbers[e])) continue;
        for (const int v : {graph.ends(e).u, graph.ends(e).v}) {
            if (lowest[v] < 0 || numbers[e] < numbers[lowest[v]]) lowest[v] = e;
        }
    }
    for (int e = 0; e < count(numbers); ++e) {
        for (const int first : {lowest[graph.ends(e).u], lowest[graph.ends(e).v]}) {
            if (color[e] >= 0 && first >= 0 && numbers[first] < numbers[e]) {
                return Breach{{first, e}, Rule::sequence};
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<Breach> find_partial_breach(const EdgeView& graph, const std::vector<int>& color,
                                          const Rules& rules, Terminator& terminator) {
    if (const auto breach = find_missing_predecessor(graph, color, rules)) return breach;
    Rules own = rules;
    own.allowed.clear();
    own.sequence.clear();
    own.before.clear();
    std::vector<int> kept;
    std::vector<int> classes;
    std::vector<int> ids(color.size(), -1);
    for (int e = 0; e < count(color); ++e) {
        if (color[e] < 0) {
            if (rules.distance > 1) own.network.emplace_back(graph.ends(e).u, graph.ends(e).v);
            continue;
        }
        ids[e] = count(kept);
        kept.push_back(e);
        classes.push_back(color[e]);
        if (!rules.allowed.empty()) own.allowed.push_back(rules.allowed[e]);
        if (!rules.sequence.empty()) own.sequence.push_back(rules.sequence[e]);
    }
    for (const auto& [first, second, lag] : rules.before) {
        if (ids[second] >= 0) own.before.push_back({ids[first], ids[second], lag});
    }
    for (int group = 0; group < count(own.conflicts); ++group) {
        own.conflicts[group].clear();
        for (const std::int64_t e : rules.conflicts[group]) {
            if (ids[e] >= 0) own.conflicts[group].push_back(ids[e]);
        }
    }
    const EdgeView part(graph.vertex_count(), count(kept), graph.directed(),
                        [&](int e) { return graph.ends(kept[e]); });
    std::optional<Breach> breach = check_coloring(part, {}, classes, own, terminator).breach;
    if (!breach) return breach;
    const bool by_distance = breach->rule == Rule::network && rules.network.empty();
    return Breach{{kept[breach->edges.first], kept[breach->edges.second]},
                  by_distance ? Rule::distance : breach->rule};
}

}  // namespace mec
