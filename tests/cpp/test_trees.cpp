#include <algorithm>

#include "model/coloring.h"
#include "paper/trees/scheme.h"
#include "paper/trees/trees.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

/// A forest of up to 12 edges with ties, zeros and perhaps a setup, its edges in any direction.
Problem small_forest(int seed) {
    Random random(seed);
    const int reach = random.between(2, 6);
    Problem problem;
    for (Vertex v = 1, last = random.between(1, 12); v <= last; ++v) {
        if (random.one_in(12)) continue;
        const Vertex parent = std::max(0, v - random.between(1, reach));
        const double weight = seed % 2 == 0 ? random.below(6) : 1 << random.below(8);
        random.one_in(2) ? problem.add(parent, v, weight) : problem.add(v, parent, weight);
    }
    problem.rules.setup = seed % 5 == 0 ? 2.0 : 0.0;
    return problem;
}

Options scheme(int p) {
    Options options;
    options.method = Method::ptas;
    options.p = p;
    return options;
}

/// Scheme(p) as printed, with brute force for the heavy edges: the cost of each cut that has one.
std::vector<long double> cut_costs(const Problem& problem, int p) {
    const Instance forest = problem.instance();
    Terminator terminator;
    const Rooting rooting = root_forest(forest, terminator);
    std::vector<long double> costs;
    for (EdgeId j = 0; j <= forest.edge_count(); ++j) {
        if (j > 0 && j < forest.edge_count() && forest.weight(j) == forest.weight(j - 1)) continue;
        Problem heavy = as_problem(forest);
        Problem light = heavy;
        heavy.edges.resize(j);
        heavy.weights.resize(j);
        light.weights.erase(light.weights.begin(), light.weights.begin() + j);
        const auto optimum = brute_force(heavy, p - 1);
        if (!optimum) break;
        Coloring coloring(forest.edge_count());
        color_light_edges(forest, rooting, j, coloring, terminator);
        costs.push_back(optimum->cost + cost_of(light, {coloring.begin() + j, coloring.end()}));
    }
    return costs;
}

using Lists = std::vector<std::vector<int>>;

bool lists_can_be_met(const Problem& problem, const Lists& lists, std::vector<int>& color) {
    if (color.size() == lists.size()) return true;
    Problem so_far = problem;
    so_far.edges.resize(color.size() + 1);
    for (const int c : lists[color.size()]) {
        color.push_back(c);
        if (is_valid(so_far, color) && lists_can_be_met(problem, lists, color)) return true;
        color.pop_back();
    }
    return false;
}

bool respects(const Lists& lists, const std::vector<int>& color) {
    return std::equal(lists.begin(), lists.end(), color.begin(), color.end(),
                      [](const auto& list, int c) {
                          return std::find(list.begin(), list.end(), c) != list.end();
                      });
}

/// A tree in which every inner vertex has `children` children, with weights that hardly tie.
Problem bushy_tree(int edges, int children) {
    Random random(edges);
    Problem problem;
    for (Vertex v = 1; v <= edges; ++v) {
        problem.add((v - 1) / children, v, random.between(1, 1'000'000'000));
    }
    return problem;
}

}  // namespace

TEST_CASE("TREES takes max_degree classes, each within the optimum's class before it") {
    const Problem problem = small_forest(GENERATE(range(0, 600)));
    CAPTURE(problem);
    const Instance forest = problem.instance();
    Terminator terminator;
    const Coloring coloring = color_forest(forest, terminator);
    REQUIRE(is_valid(as_problem(forest), coloring));
    const std::vector<EdgeId> leaders = class_leaders(coloring);
    REQUIRE(count(leaders) == forest.max_degree());
    const std::vector<double> optimal = brute_force(problem).class_weights;
    for (int i = 0; i < count(leaders); ++i) {
        CHECK(forest.weight(leaders[i]) <= optimal[std::max(0, i - 1)]);
    }
}

TEST_CASE("the better of TREES and greedy is within 3/2") {
    const Problem problem = small_forest(GENERATE(range(0, 600)));
    CAPTURE(problem);
    const Result result = problem.solve(Method::trees);
    CHECK(result.guarantee == 1.5);
    CHECK(result.cost <= 1.5L * brute_force(problem).cost);
    CHECK(result.cost <= problem.solve(Method::greedy).cost);
}

TEST_CASE("out of time, the method keeps its ratio, and needs TREES only where greedy may not") {
    Options options;
    options.method = Method::trees;
    options.control.time_limit = 0.0;
    // Greedy spends 3 colors on the leaves of each child, and then needs 4 new ones at the root.
    Problem trap;
    trap.vertex_count = 5;
    for (int leaf = 0; leaf < 12; ++leaf) trap.add(1 + leaf / 3, trap.vertex_count++);
    for (Vertex child = 1; child <= 4; ++child) trap.add(0, child);
    CHECK(trap.solve(options).cost == 4);

    Problem path;
    for (Vertex v = 0; v < 4; ++v) path.add(v, v + 1, v % 3 == 0 ? 3 : 1);
    const Result result = path.solve(options);
    CHECK(result.stop_reason == StopReason::time_limit);
    CHECK(result.guarantee == 1.5);
    CHECK(result.cost == 5);
    path.add(0, 4);
    CHECK(error_of([&] { return path.solve(options); }) == ErrorKind::wrong_graph);
}

TEST_CASE("a list coloring is found exactly when there is one") {
    int found = 0;
    const int trials = 4000;
    for (int seed = 0; seed < trials; ++seed) {
        const Problem problem = small_forest(seed);
        Random random(seed + trials);
        const int palette = problem.instance().max_degree() + random.below(2);
        Lists lists(problem.edges.size());
        for (auto& list : lists) {
            list.resize(random.between(1, palette + 1));
            for (int& color : list) color = 1000 * random.below(palette);
        }
        CAPTURE(problem, lists);
        std::vector<int> witness;
        const auto color = list_edge_coloring(problem.graph(), lists);
        REQUIRE(color.has_value() == lists_can_be_met(problem, lists, witness));
        if (!color) continue;
        ++found;
        REQUIRE(is_valid(problem, *color));
        REQUIRE(respects(lists, *color));
    }
    CHECK(found > trials / 4);
    CHECK(found < 3 * trials / 4);
}

TEST_CASE("lists that hide a coloring are met, at vertices of high degree too") {
    Random random(GENERATE(range(0, 60)));
    const Problem problem = bushy_tree(300, random.between(2, 25));
    const Result hidden = problem.solve(Method::trees);
    Lists lists;
    for (const int color : hidden.color) {
        const int palette = count(hidden.class_weights);
        lists.push_back({random.below(palette), random.below(palette), color});
    }
    const auto color = list_edge_coloring(problem.graph(), lists);
    REQUIRE(color);
    CHECK(is_valid(problem, *color));
    CHECK(respects(lists, *color));
}

TEST_CASE("the last list of a long path decides its first color") {
    const Problem path = bushy_tree(200'000, 1);
    Lists lists(path.edges.size(), {-7, 9});
    lists.back() = {-7};
    CHECK(list_edge_coloring(path.graph(), lists).value().front() == 9);
    lists.front() = {-7};
    CHECK_FALSE(list_edge_coloring(path.graph(), lists));
}

TEST_CASE("Proposition 2: the optimum with at most k colors") {
    Problem problem = small_forest(GENERATE(range(0, 1000)));
    problem.rules.setup = 0.0;
    for (const int k : {0, 1, 2, 3, 4, 5, 6, 1'000'000'000}) {
        CAPTURE(problem, k);
        const auto color = optimal_forest_coloring(problem.graph(), problem.weights, k);
        const auto optimum = brute_force(problem, k);
        REQUIRE(color.has_value() == optimum.has_value());
        if (!color) continue;
        CHECK(is_valid(problem, *color));
        CHECK(color_count(*color) <= k);
        CHECK(cost_of(problem, *color) == optimum->cost);
    }
}

TEST_CASE("Theorem 1: Scheme(p) meets each of its inequalities, and so 1 + 1/H_p") {
    const Problem problem = small_forest(GENERATE(range(0, 500)));
    const Optimum optimum = brute_force(problem);
    double harmonic = 0.0;
    for (int p = 1; p <= 5; ++p) {
        CAPTURE(problem, p);
        harmonic += 1.0 / p;
        const Result result = problem.solve(scheme(p));
        const bool has_class = p <= count(optimum.class_weights);
        const double price = has_class ? optimum.class_weights[p - 1] + problem.rules.setup : 0.0;
        CHECK(result.cost <= optimum.cost + p * price);
        CHECK(result.guarantee.value() == Approx(1.0 + 1.0 / harmonic));
        CHECK(result.cost <= result.guarantee.value() * optimum.cost);
        CHECK((!result.optimal || result.cost == optimum.cost));
    }
}

TEST_CASE("pruning never changes the cost of Scheme(p)") {
    const Problem problem = small_forest(GENERATE(range(0, 500)));
    for (int p = 1; p <= 6; ++p) {
        CAPTURE(problem, p);
        const std::vector<long double> costs = cut_costs(problem, p);
        CHECK(problem.solve(scheme(p)).cost == *std::min_element(costs.begin(), costs.end()));
    }
}

TEST_CASE("a huge p is the optimum, with a guarantee that follows the harmonic numbers") {
    const Problem problem = small_forest(GENERATE(range(0, 100)));
    const Result result = problem.solve(scheme(2'000'000'000));
    CHECK(result.optimal);
    CHECK(result.cost == brute_force(problem).cost);
    double harmonic = 0.0;
    for (int i = 5000; i >= 1; --i) harmonic += 1.0 / i;
    CHECK(scheme_guarantee(5000) == Approx(1.0 + 1.0 / harmonic).epsilon(1e-13));
}

TEST_CASE("a p that is out of reach is refused, unless there is a time limit") {
    const Problem problem = bushy_tree(20'000, 30);
    Options options = scheme(60);
    CHECK(error_of([&] { return problem.solve(options); }) == ErrorKind::too_large);
    options.control.time_limit = 0.0;
    const Result result = problem.solve(options);
    CHECK(result.stop_reason == StopReason::time_limit);
    CHECK_FALSE(result.guarantee);
    CHECK(result.cost <= problem.solve(Method::greedy).cost);
}

TEST_CASE("what needs a forest refuses a cycle and parallel edges") {
    Problem problem = complete_graph(GENERATE(2, 3));
    if (problem.edges.size() == 1) problem.add(1, 0);
    const auto graph = problem.graph();
    CHECK(error_of([&] { return problem.solve(Method::trees); }) == ErrorKind::wrong_graph);
    CHECK(error_of([&] { return problem.solve(Method::ptas); }) == ErrorKind::wrong_graph);
    CHECK(error_of([&] { optimal_forest_coloring(graph, {}, 3); }) == ErrorKind::wrong_graph);
}

TEST_CASE("a building block that is stopped never answers that there is no solution") {
    const Problem problem = bushy_tree(2000, 5);
    const auto graph = problem.graph();
    const Lists lists(problem.edges.size(), {1, 2, 3, 4, 5, 6});
    Control control;
    control.time_limit = 0.0;
    CHECK(error_of([&] { list_edge_coloring(graph, lists, control); }) == ErrorKind::undecided);
    CHECK(error_of([&] { optimal_forest_coloring(graph, {}, 7, control); }) ==
          ErrorKind::undecided);
    CHECK(error_of([&] { list_edge_coloring(graph, {{1}}); }) == ErrorKind::invalid_argument);
}

TEST_CASE("Proposition 2 agrees with the exact search on trees too large for brute force") {
    Random random(GENERATE(range(0, 40)));
    Problem problem = bushy_tree(random.between(30, 150), random.between(2, 5));
    for (double& weight : problem.weights) weight = random.between(1, 30) << random.below(4);
    Options options;
    options.method = Method::exact;
    options.max_colors = problem.instance().max_degree() + random.below(3);
    CAPTURE(problem, *options.max_colors);
    const auto color =
        optimal_forest_coloring(problem.graph(), problem.weights, *options.max_colors);
    CHECK(cost_of(problem, color.value()) == problem.solve(options).cost);
}
