// The promise that matters most: bounds are bounds, and `optimal` is never wrong.
// MEC_CASES=1000000 runs each test that calls case_count() on a million problems.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "coloring/search/prove/cap_tree.h"
#include "coloring/search/prove/clause_learning.h"
#include "coloring/search/prove/odd_sets.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

/// A double cannot hold every sum of whole numbers, so a reported figure may be rounded.
constexpr long double reported = 4e-15L;

void check_against_optimum(const Problem& problem, const Result& result, long double optimum) {
    const long double cost = cost_of(problem, result.color);
    REQUIRE(is_valid(problem, result.color));
    REQUIRE(std::abs(result.cost - cost) <= reported * cost);
    REQUIRE(result.lower_bound <= optimum * (1 + reported));
    if (result.optimal) REQUIRE(cost <= optimum * (1 + tolerance_of(problem)));
    if (result.guarantee) REQUIRE(cost <= optimum * *result.guarantee * (1 + reported));
    const auto [degree, odd_sets, lp, search] = result.bound_sources;
    REQUIRE(std::min({degree, odd_sets, lp, search}) >= 0.0);
    REQUIRE(std::abs(degree + odd_sets + lp + search - result.lower_bound) <= reported * cost);
    for (const TracePoint& point : result.trace) {
        REQUIRE(point.lower_bound <= optimum * (1 + reported));
        REQUIRE(point.cost >= optimum * (1 - reported));
    }
}

/// One part of the search on its own, from a poor coloring, so that no other part can cover for it.
struct Alone {
    Alone(const Problem& problem, std::optional<int> max_colors, const Coloring& first)
        : instance(problem.instance()),
          levels(instance, terminator),
          incumbent(instance, levels, Goal{max_colors}, terminator) {
        Coloring coloring(first.size());
        for (EdgeId e = 0; e < count(first); ++e) coloring[e] = first[instance.origin(e)];
        incumbent.offer(coloring);
    }

    [[nodiscard]] long double cost() const {
        return cost_of(as_problem(instance), incumbent.coloring());
    }

    Terminator terminator;
    Instance instance;
    Levels levels;
    Incumbent incumbent;
};

/// It has the fewest colors and ignores the weights.
Result fewest_colors(const Problem& problem) {
    Options options;
    options.rules.duplex = problem.rules.duplex;
    return edge_coloring(problem.graph(), options);
}

}  // namespace

TEST_CASE("auto and exact find the optimum of small problems and prove it") {
    for (int seed = 0; seed < case_count(6000); ++seed) {
        Random random(seed);
        const Problem problem = awkward_problem(random, 14);
        Options options;
        options.method = random.one_in(2) ? Method::exact : Method::automatic;
        options.control.seed = random.next();
        if (random.one_in(3)) {
            options.max_colors =
                std::max(0, problem.instance().max_degree() + random.between(-1, 2));
        }
        CAPTURE(seed, problem, options.max_colors.value_or(-1));
        const auto optimum =
            brute_force(problem, options.max_colors.value_or(count(problem.edges)));
        if (!optimum) {
            REQUIRE(error_of([&] { return problem.solve(options); }) == ErrorKind::infeasible);
            continue;
        }
        const Result result = problem.solve(options);
        check_against_optimum(problem, result, optimum->cost);
        REQUIRE(result.optimal);
        REQUIRE(color_count(result.color) <= options.max_colors.value_or(count(problem.edges)));
    }
}

TEST_CASE("under any mix of rules, they prove the optimum or that there is no coloring") {
    const bool ordered = GENERATE(false, true);
    int refuted = 0;
    for (int seed = 0; seed < case_count(6000); ++seed) {
        Random random(seed);
        Problem problem = awkward_problem(random, ordered ? 7 : 11);
        if (!ordered || random.one_in(2)) add_random_rules(problem, random);
        Options options;
        options.method = random.one_in(2) ? Method::exact : Method::automatic;
        options.control.seed = random.next();
        if (random.one_in(3)) {
            options.max_colors = std::max(
                0, problem.instance().least_classes() + random.between(-1, ordered ? 7 : 3));
        }
        if (ordered) add_random_order(problem, random);
        CAPTURE(seed, problem, options.max_colors.value_or(-1));
        const auto optimum = brute_force(problem, options.max_colors.value_or(unlimited));
        if (!optimum) {
            REQUIRE(error_of([&] { return problem.solve(options); }) == ErrorKind::infeasible);
            ++refuted;
            continue;
        }
        const Result result = problem.solve(options);
        check_against_optimum(problem, result, optimum->cost);
        REQUIRE(result.optimal);
        REQUIRE(count(result.class_weights) <= options.max_colors.value_or(unlimited));
        if (options.max_colors) continue;
        check_against_optimum(problem, problem.solve(Method::greedy), optimum->cost);
        REQUIRE(lower_bound(problem.graph(), problem.weights, BoundMethod::lp, problem.rules) <=
                optimum->cost * (1 + reported));
    }
    CHECK(refuted > 300);
}

TEST_CASE("a run that stops early still reports true bounds") {
    int unproved = 0;
    for (int seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        const Problem problem = awkward_problem(random, 14);
        Options options;
        const int kind = random.below(3);
        if (kind == 0) options.method = Method::greedy;
        if (kind == 1) options.gap = random.uniform() / 5;
        if (kind == 2) options.control.time_limit = 0.0;
        CAPTURE(seed, problem);
        const Result result = problem.solve(options);
        check_against_optimum(problem, result, brute_force(problem).cost);
        if (kind == 1) REQUIRE(result.gap <= options.gap);
        unproved += result.optimal ? 0 : 1;
    }
    CHECK(unproved > 300);
}

TEST_CASE("the cap tree proves the optimum on its own, however its work is sliced") {
    const int most_nodes = GENERATE(1, 1000);  // Depth first; best first.
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const Problem problem = awkward_problem(random, 14);
        // Without the odd-set bound, a triangle of parallel edges takes factorial time.
        if (problem.instance().vertex_count() <= 3) continue;
        const Result first = fewest_colors(problem);
        std::optional<int> max_colors;
        if (random.one_in(3)) max_colors = color_count(first.color) + random.below(2);
        CAPTURE(seed, problem, most_nodes, max_colors.value_or(-1));
        const long double optimum = brute_force(problem, max_colors.value_or(14)).value().cost;

        Alone alone(problem, max_colors, first.color);
        CapTree tree(alone.incumbent, alone.terminator, most_nodes);
        for (Work slice = 50; !alone.incumbent.optimal(); slice += slice / 2) {
            tree.advance(slice, nullptr);
            REQUIRE(alone.incumbent.lower_bound() <= optimum * (1 + reported));
        }
        REQUIRE(alone.cost() <= optimum * (1 + tolerance_of(problem)));
    }
}

TEST_CASE("the two complete searches agree on problems too large for brute force") {
    for (int seed = 0; seed < 150; ++seed) {
        Random random(seed);
        const Problem problem = random_multigraph(random, random.between(10, 14), 22, 100);
        const Result first = fewest_colors(problem);
        CAPTURE(seed, problem);
        Alone by_caps(problem, {}, first.color);
        CapTree(by_caps.incumbent, by_caps.terminator, 1000).advance(endless, nullptr);
        Alone by_clauses(problem, {}, first.color);
        ClauseLearning learning(by_clauses.incumbent, by_clauses.terminator);
        by_clauses.incumbent.merge(learning.run(by_clauses.incumbent, {endless}));
        REQUIRE(by_caps.cost() == by_clauses.cost());
        REQUIRE(problem.solve(Method::exact).cost == by_clauses.cost());
    }
}

TEST_CASE("the odd-set bound is the best that any odd set gives") {
    int raised = 0;
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const bool simple = random.one_in(2);
        const int vertices = random.between(3, 9);
        const Problem problem = simple ? random_simple_graph(random, vertices, 30, 20)
                                       : random_multigraph(random, vertices, 30, 20);
        std::vector<int> one_class_each(problem.edges.size());
        std::iota(one_class_each.begin(), one_class_each.end(), 0);
        Alone alone(problem, {}, one_class_each);
        const Instance& instance = alone.instance;
        const Caps degree_floor = alone.incumbent.floor();

        Caps expected = degree_floor;
        for (Word set = 0; set < mask_of(instance.vertex_count()); ++set) {
            if (bit_count(set) < 3 || bit_count(set) % 2 == 0) continue;
            for (int e = 0, within = 0; e < instance.edge_count(); ++e) {
                if ((set >> instance.edge(e).u & set >> instance.edge(e).v & 1) == 0) continue;
                Level& cap = expected.at(within++ / (bit_count(set) / 2));
                cap = std::min(cap, alone.levels.of(e));
            }
        }
        OddSets(alone.incumbent, alone.terminator, simple).advance(endless);
        CAPTURE(seed, problem);
        REQUIRE(alone.incumbent.floor() == expected);
        raised += expected == degree_floor ? 0 : 1;
    }
    CHECK(raised > 200);
}
