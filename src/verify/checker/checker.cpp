#include "verify/checker/checker.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <numeric>
#include <string>

#include "base/large_vectors.h"
#include "base/sum.h"

namespace mec {
namespace {

/// Numbers the classes from 0 in the order of their colors, and returns how many numbers it takes.
int number_classes(std::vector<int>& color, Terminator& terminator) {
    if (color.empty()) return 0;
    const auto [lowest, highest] = std::minmax_element(color.begin(), color.end());
    const int least = *lowest;
    if (const auto range = std::int64_t{*highest} - least + 1; range <= count(color)) {
        for (int& c : color) c -= least;
        return static_cast<int>(range);
    }
    std::vector<int> distinct = color;
    std::sort(distinct.begin(), distinct.end());
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (int& c : color) {
        c = static_cast<int>(std::lower_bound(distinct.begin(), distinct.end(), c) -
                             distinct.begin());
        terminator.spend(10);
    }
    return count(distinct);
}

ClassTable tabulate(const EdgeView& graph, const std::vector<int>& color, bool duplex,
                    bool is_partial, Terminator& terminator) {
    const auto vertices = static_cast<int>(graph.vertex_count());
    ClassTable table;
    table.first_receiver = duplex ? vertices : 0;
    table.port_count = table.first_receiver + vertices;
    table.of = large_copy(color.data(), color.size());
    for (int e = 0; is_partial && e < count(color); ++e) {
        table.left_out += color[e] < 0 ? 1 : 0;
        table.of[e] = std::max(color[e], none);
    }
    table.ends = large_vector<int>(number_classes(table.of, terminator) + 1);
    for (const int c : table.of) ++table.ends[c + 1];
    std::partial_sum(table.ends.begin(), table.ends.end(), table.ends.begin());
    table.ends.pop_back();
    resize_in_steps(table.uses, table.of.size(), terminator);
    for (int e = 0; e < count(table.of); ++e) {
        const auto [from, to] = graph.ends(e);
        table.uses[table.ends[table.of[e]]++] = {e, from, to + table.first_receiver};
        terminator.spend();
    }
    return table;
}

/// In a fixed order, so that renaming the colors cannot change how the sum rounds.
double sum_heaviest_first(const std::vector<double>& terms) {
    if (std::is_sorted(terms.begin(), terms.end(), std::greater<>())) {
        Sum sum;
        for (const double term : terms) sum.add(term);
        return sum.value();
    }
    std::vector<double> sorted = terms;
    std::sort(sorted.begin(), sorted.end(), std::greater<>());
    return sum_heaviest_first(sorted);
}

}  // namespace

Verdict check_coloring(const EdgeView& graph, const WeightView& weights,
                       const std::vector<int>& color, const Rules& rules, Terminator& terminator) {
    if (static_cast<std::int64_t>(color.size()) != graph.edge_count()) {
        throw Error(ErrorKind::invalid_coloring,
                    "There are " + std::to_string(color.size()) + " colors for " +
                        std::to_string(graph.edge_count()) + " edges.");
    }
    const bool counts_empty = keeps_empty(rules) && !color.empty();
    if (counts_empty && *std::min_element(color.begin(), color.end()) < 0) {
        throw Error(ErrorKind::invalid_coloring, "Under `keep_empty`, no color may be negative.");
    }
    ClassTable classes = tabulate(graph, color, rules.duplex, false, terminator);
    Verdict verdict;
    verdict.breach = find_breach(rules, color, classes, terminator);
    if (verdict.breach) return verdict;
    classes.uses = std::vector<PortUse>();

    constexpr double empty = -1.0;
    std::vector<double>& heaviest = verdict.class_weights;
    heaviest = large_vector(classes.ends.size(), empty);
    for (int e = 0; e < count(color); ++e) {
        heaviest[classes.of[e]] = std::max(heaviest[classes.of[e]], weights[e]);
    }
    heaviest.erase(std::remove(heaviest.begin(), heaviest.end(), empty), heaviest.end());

    if (counts_empty) {
        verdict.empty_classes =
            *std::max_element(color.begin(), color.end()) - (count(heaviest) - 1);
        double& least = verdict.empty_weight;
        for (int e = 0; e < count(color); ++e) {
            if (weights[e] > 0.0) least = least > 0.0 ? std::min(least, weights[e]) : weights[e];
        }
        for (double& weight : heaviest) weight = std::max(weight, least);
    }
    const double empty_classes = verdict.empty_classes;
    verdict.cost = sum_heaviest_first(heaviest) + empty_classes * verdict.empty_weight +
                   rules.setup * (count(heaviest) + empty_classes);
    if (!std::isfinite(verdict.cost)) {
        throw Error(ErrorKind::invalid_weights, "With the empty classes, the cost overflows.");
    }
    return verdict;
}

std::optional<Breach> find_partial_breach(const EdgeView& graph, const std::vector<int>& color,
                                          const Rules& rules, Terminator& terminator) {
    const ClassTable classes = tabulate(graph, color, rules.duplex, true, terminator);
    return find_breach(rules, color, classes, terminator);
}

}  // namespace mec
