// The paper's building blocks and its ratio calculator, from the caller's terms and back.

#include <mec/mec.h>

#include <algorithm>
#include <numeric>
#include <string>
#include <unordered_map>
#include <utility>

#include "api/input.h"
#include "coloring/search/starts/feasibility.h"
#include "model/coloring.h"
#include "model/shape.h"
#include "paper/critical_set.h"
#include "paper/ratio/ratio.h"
#include "paper/trees/forest_optimum.h"
#include "paper/trees/list_coloring.h"
#include "paper/trees/trees.h"

namespace mec {
namespace {

void require_answer(const Terminator& terminator) {
    if (!terminator.stopped()) return;
    throw Error(ErrorKind::undecided, "The run was stopped before it had an answer.");
}

Instance make_forest(const EdgeView& graph, const WeightView& weights, Terminator& terminator) {
    Instance forest = make_instance(graph, weights, {}, terminator);
    const Shape shape = shape_of(forest, terminator);
    if (shape.forest) return forest;
    throw Error(ErrorKind::wrong_graph, std::string("The graph must be a forest, and it has ") +
                                            (shape.simple ? "a cycle." : "parallel edges."));
}

/// The caller's lists in the instance's order, with their colors renumbered from 0.
class DenseLists {
public:
    DenseLists(const Instance& instance, const std::vector<std::vector<int>>& given,
               Terminator& terminator) {
        std::size_t length = 0;
        for (const auto& list : given) length += list.size();
        if (length > static_cast<std::size_t>(size_limit)) {
            throw Error(ErrorKind::too_large, "The lists may have at most " +
                                                  std::to_string(size_limit) + " entries in all.");
        }
        entries_.reserve(length);
        std::unordered_map<int, Color> numbers;
        for (EdgeId e = 0; e < instance.edge_count(); ++e) {
            const Color* first = entries_.data() + entries_.size();
            for (const int name : given[instance.origin(e)]) {
                const auto [number, is_new] = numbers.try_emplace(name, count(names));
                if (is_new) names.push_back(name);
                entries_.push_back(number->second);
                if (terminator.spend(4)) require_answer(terminator);
            }
            lists.emplace_back(first, entries_.data() + entries_.size());
        }
    }

    ColorLists lists;
    std::vector<int> names;

private:
    std::vector<Color> entries_;
};

/// Nothing if there is no coloring, or if the terminator stops it.
std::optional<Coloring> search_lists(const EdgeView& graph, const Instance& instance,
                                     const DenseLists& dense, Terminator& terminator) {
    Rules rules;
    rules.allowed.resize(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        rules.allowed[instance.origin(e)].emplace(dense.lists[e].begin(), dense.lists[e].end());
    }
    if (count(dense.names) > class_number_limit) {
        throw Error(ErrorKind::too_large, "On a graph with cycles, the lists may name at most " +
                                              std::to_string(class_number_limit) + " colors.");
    }
    Feasibility found =
        find_coloring(make_instance(graph, {}, rules, terminator), {}, endless, terminator);
    if (found.answer == Answer::colorable) return std::move(found.coloring);
    if (found.answer == Answer::refuted || terminator.stopped()) return std::nullopt;
    throw Error(ErrorKind::too_large,
                "The lists were not met at once, and this graph is too large for branching.");
}

void validate_degree(int max_degree) {
    require_argument(max_degree >= 1, "`max_degree` must be at least 1.");
    if (max_degree > ratio_degree_limit) {
        throw Error(ErrorKind::too_large,
                    "`max_degree` may be at most " + std::to_string(ratio_degree_limit) + ".");
    }
}

}  // namespace

std::optional<std::vector<int>> list_edge_coloring(const EdgeView& graph,
                                                   const std::vector<std::vector<int>>& lists,
                                                   const Control& control) {
    Terminator terminator(control);
    const Instance instance = make_instance(graph, {}, {}, terminator);
    require_argument(lists.size() == static_cast<std::size_t>(instance.edge_count()),
                     "There are " + std::to_string(lists.size()) + " lists for " +
                         std::to_string(instance.edge_count()) + " edges. Each edge needs one.");
    const DenseLists dense(instance, lists, terminator);
    auto coloring = shape_of(instance, terminator).forest
                        ? color_from_lists(instance, root_forest(instance, terminator), dense.lists,
                                           count(dense.names), terminator)
                        : search_lists(graph, instance, dense, terminator);
    if (!coloring) {
        require_answer(terminator);
        return std::nullopt;
    }
    for (Color& color : *coloring) color = dense.names[color];
    return in_input_order(instance, *coloring, terminator);
}

std::optional<std::vector<int>> optimal_forest_coloring(const EdgeView& forest,
                                                        const WeightView& weights, int max_colors,
                                                        const Control& control) {
    Terminator terminator(control);
    validate_max_colors(max_colors);
    const Instance instance = make_forest(forest, weights, terminator);
    if (max_colors < instance.max_degree()) return std::nullopt;
    const Levels levels(instance, terminator);
    Coloring coloring = color_forest(instance, terminator);
    ForestOptimum optimum(instance, levels, max_colors, levels.total(class_leaders(coloring)),
                          terminator);
    while (optimum.step()) {
    }
    require_answer(terminator);
    coloring = optimum.best().value_or(coloring);
    normalize(coloring);
    return in_input_order(instance, coloring, terminator);
}

std::optional<std::vector<std::int64_t>> critical_set(const EdgeView& graph,
                                                      const WeightView& weights, std::int64_t p,
                                                      std::int64_t q, const Control& control) {
    Terminator terminator(control);
    const Instance instance = make_instance(graph, weights, {}, terminator);
    require_argument(
        p >= 0 && p < q && q <= instance.edge_count(),
        "`p` and `q` must satisfy 0 <= p < q <= " + std::to_string(instance.edge_count()) +
            ", the number of edges; they are " + std::to_string(p) + " and " + std::to_string(q) +
            ".");
    const auto first = static_cast<EdgeId>(p);
    const auto last = static_cast<EdgeId>(q);
    const auto critical =
        find_critical_set(instance, first, last, paper_budget(instance, first, last), terminator);
    if (!critical) {
        require_answer(terminator);
        return std::nullopt;
    }
    std::vector<std::int64_t> edges(critical->size());
    for (int i = 0; i < count(edges); ++i) edges[i] = instance.origin((*critical)[i]);
    std::sort(edges.begin(), edges.end());
    return edges;
}

Ratios ratios(int max_degree, GraphClass graph_class, const Control& control) {
    Terminator terminator(control);
    validate_degree(max_degree);
    const std::vector<double> x = ratio_multipliers(max_degree, graph_class);
    Ratios result;
    result.published = 1.0 / std::accumulate(x.begin(), x.end(), 0.0);
    if (max_degree > ratio_lp_degree_limit) return result;
    result.implied = implied_ratio(max_degree, graph_class, Greedy::without, terminator);
    result.with_greedy = implied_ratio(max_degree, graph_class, Greedy::with, terminator);
    if (!result.implied || !result.with_greedy) require_answer(terminator);
    return result;
}

RatioSystem ratio_system(int max_degree, GraphClass graph_class) {
    validate_degree(max_degree);
    return {ratio_coefficients(max_degree, graph_class),
            ratio_multipliers(max_degree, graph_class)};
}

}  // namespace mec
