// Each step of the proof in docs/rounding.md, on the code that carries it out.
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "bounds/degree_bound.h"
#include "classic/greedy.h"
#include "model/coloring.h"
#include "partition/block_assignment.h"
#include "partition/rounding.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/weights.h"

using namespace mec;
using namespace mec::test;

namespace {

/// The union of `degree` random perfect matchings, so that every vertex is full.
Problem regular_multigraph(Random& random, int pairs, int degree, bool bipartite, int max_weight) {
    Problem problem;
    problem.vertex_count = 2 * pairs;
    std::vector<Vertex> ends(bipartite ? pairs : 2 * pairs);
    std::iota(ends.begin(), ends.end(), 0);
    for (int round = 0; round < degree; ++round) {
        random.shuffle(ends);
        for (int i = 0; i < pairs; ++i) {
            problem.add(ends[i], bipartite ? pairs + i : ends[pairs + i],
                        random.between(1, max_weight));
        }
    }
    return problem;
}

/// A root with `degree` children, each with `degree` - 1 leaves, whose edges come first.
Problem greedy_trap(int degree) {
    Problem problem;
    problem.vertex_count = 1 + degree;
    for (int child = 1; child <= degree; ++child) {
        for (int leaf = 1; leaf < degree; ++leaf) problem.add(child, problem.vertex_count++);
    }
    for (int child = 1; child <= degree; ++child) problem.add(0, child);
    return problem;
}

/// The most by which the degree of a block exceeds its length.
int overflow(const Instance& instance, const Blocks& blocks, const std::vector<int>& block_of) {
    std::map<std::pair<Vertex, int>, int> degree;
    int most = 0;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const int block = block_of[e];
        REQUIRE((block >= 0 && block < blocks.reach[e]));
        for (const Vertex end : {instance.edge(e).u, instance.edge(e).v}) {
            most = std::max(most, ++degree[{end, block}] - blocks.lengths[block]);
        }
    }
    return most;
}

/// v_1, v_2, ...: the price of the slot just before each whole position.
std::vector<double> prices_along(const Instance& instance, const SlotLine& line) {
    std::vector<double> prices;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        while (count(prices) + 1 <= line.ends[e] + 1e-9) prices.push_back(instance.price(e));
    }
    return prices;
}

void check_the_proof(const Problem& problem) {
    CAPTURE(problem);
    Terminator terminator;
    const Instance instance = problem.instance();
    const Levels levels(instance, terminator);
    const Shape shape = shape_of(instance, terminator);
    const SlotLine line = lay_slots(instance, levels, terminator);
    const std::vector<double> v = prices_along(instance, line);
    const std::vector<EdgeId> leaders = degree_leaders(instance);
    REQUIRE(v.size() >= leaders.size());
    for (int k = 0; k < count(leaders); ++k) REQUIRE(v[k] >= instance.price(leaders[k]));
    const double rest = std::accumulate(v.begin() + 1, v.end(), 0.0);
    CHECK(v[0] + rest <= 1.02 * levels.as_bound(line.bound));

    const int length = shape.bipartite ? 3 : 6;
    double sum = 0.0;
    for (int first = 2; first < 2 + length; ++first) {
        const Blocks blocks = cut_into_blocks(line, first, length);
        const auto shares = spread_over_blocks(instance, blocks, terminator).value();
        const auto assignment = assign_to_blocks(instance, blocks, shares, terminator).value();
        CHECK(overflow(instance, blocks, assignment.block) <= 1);
        const Coloring coloring = color_in_blocks(instance, shape, blocks, terminator).value();
        CHECK(is_valid(as_problem(instance), coloring));
        sum += cost(instance, coloring);
    }
    const double slack = 1.0 + 1e-12;
    CHECK(sum <= slack * (shape.bipartite ? 12 * v[0] + 4 * rest : 39 * v[0] + 8 * rest));
    CHECK(cost(instance, color_greedily(instance, terminator)) <= slack * (v[0] + 2 * rest));
}

}  // namespace

TEST_CASE("the line, the blocks and the summed inequality hold on bipartite multigraphs") {
    Random random(GENERATE(range(0, 120)));
    const int pairs = random.between(2, 7);
    check_the_proof(with_awkward_weights(
        random, random.one_in(2)
                    ? regular_multigraph(random, pairs, random.between(3, 9), true, 5)
                    : random_bipartite(random, pairs, 6, random.between(10, 40), 100)));
}

TEST_CASE("they hold on simple graphs") {
    Random random(GENERATE(range(0, 60)));
    const int max_weight = random.one_in(2) ? 3 : 100;
    check_the_proof(with_awkward_weights(
        random, random_simple_graph(random, random.between(5, 12), 45, max_weight)));
}

TEST_CASE("they hold where prices share tiers, negligible ones among them") {
    Random random(GENERATE(range(0, 2)));
    Problem problem = regular_multigraph(random, 15, 18, true, 1);
    for (double& weight : problem.weights) {
        weight = random.one_in(3) ? std::pow(10.0, -30.0 * random.uniform()) : 1 + random.uniform();
    }
    check_the_proof(problem);
}

TEST_CASE("full blocks overflow by one edge at most, however many iterations that takes") {
    int iterated = 0;
    int overflows = 0;
    for (int seed = 0; seed < 60; ++seed) {
        Random random(seed);
        const int length = random.between(1, 3);
        const int block_count = random.between(2, 5);
        const Instance instance = regular_multigraph(random, random.between(3, 20),
                                                     length * block_count, random.one_in(2), 9)
                                      .instance();
        const Blocks blocks{std::vector<int>(block_count, length),
                            std::vector<int>(instance.edge_count(), block_count)};
        std::vector<Share> even(instance.edge_count() * block_count);
        for (int i = 0; i < count(even); ++i) {
            even[i] = {i / block_count, i % block_count, 1.0 / block_count};
        }
        Terminator terminator;
        for (const auto& shares :
             {even, spread_over_blocks(instance, blocks, terminator).value()}) {
            const auto assignment = assign_to_blocks(instance, blocks, shares, terminator).value();
            const int excess = overflow(instance, blocks, assignment.block);
            REQUIRE(excess <= 1);
            overflows += excess;
            if (assignment.iterations > 1) ++iterated;
        }
    }
    CHECK(iterated >= 5);
    CHECK(overflows > 0);
}

TEST_CASE("blocks that cannot hold the edges are refused") {
    const Instance instance = complete_graph(6).instance();
    const Blocks blocks{{2, 2}, std::vector<int>(15, 2)};
    Terminator terminator;
    CHECK_FALSE(spread_over_blocks(instance, blocks, terminator));
    std::vector<Share> crowded(15);
    for (EdgeId e = 0; e < 15; ++e) crowded[e] = {e, 0, 1.0};
    CHECK_FALSE(assign_to_blocks(instance, blocks, crowded, terminator));
}

TEST_CASE("the bound is below the optimum, and the cost within the guarantee of it") {
    Random random(GENERATE(range(0, 500)));
    const Problem problem = with_awkward_weights(
        random, random.one_in(2) ? random_bipartite(random, 3, 4, 11, 30)
                                 : random_multigraph(random, random.between(3, 8), 11, 30));
    CAPTURE(problem);
    const Result result = problem.solve(Method::rounding);
    const long double optimum = brute_force(problem).cost;
    CHECK(is_valid(problem, result.color));
    CHECK(result.lower_bound <= optimum * (1.0 + 1e-14));
    CHECK(result.cost <= result.guarantee.value() * optimum * (1.0 + 1e-14));
    CHECK(result.cost <= problem.solve(Method::greedy).cost * (1.0 + 1e-14));
    if (result.optimal) CHECK(cost_of(problem, result.color) <= optimum * (1.0 + 1e-14));
}

TEST_CASE("the guarantee is that of the kind of graph, and never above greedy's") {
    Random random(1);
    const auto guarantee = [](const Problem& problem) {
        const Result result = problem.solve(Method::rounding);
        CHECK(result.cost <= result.guarantee.value() * result.lower_bound);
        return result.guarantee.value();
    };
    CHECK(guarantee(regular_multigraph(random, 5, 7, true, 50)) == Approx(1.02 * 20 / 11));
    CHECK(guarantee(regular_multigraph(random, 5, 6, true, 50)) == Approx(2 - 1.0 / 6));
    CHECK(guarantee(complete_graph(17)) == Approx(1.02 * 70 / 37));
    CHECK(guarantee(complete_graph(15)) == Approx(2 - 1.0 / 14));
    CHECK(guarantee(regular_multigraph(random, 3, 20, false, 9)) == Approx(2 - 1.0 / 20));
    CHECK(guarantee(Problem{}) == 1.0);
}

TEST_CASE("where greedy nears twice the optimum, rounding finds it") {
    const int degree = GENERATE(4, 8, 16, 32);
    const Problem problem = greedy_trap(degree);
    CHECK(problem.solve(Method::greedy).cost == 2 * degree - 1);
    const Result result = problem.solve(Method::rounding);
    CHECK(result.lower_bound == degree);
    CHECK(result.cost == degree);
}

TEST_CASE("cut short, rounding returns a valid coloring and no guarantee") {
    const Problem problem = greedy_trap(10);
    Options options;
    options.method = Method::rounding;
    options.control.time_limit = 0.0;
    const Result result = problem.solve(options);
    CHECK(is_valid(problem, result.color));
    CHECK(result.stop_reason == StopReason::time_limit);
    CHECK_FALSE(result.guarantee);
}

TEST_CASE("rounding takes its limit of edges and refuses one more") {
    Problem path;
    path.vertex_count = rounding_size_limit + 2;
    for (Vertex v = 0; v < rounding_size_limit; ++v) path.add(v, v + 1);
    CHECK(path.solve(Method::rounding).cost == 2);
    path.add(rounding_size_limit, rounding_size_limit + 1);
    CHECK(error_of([&] { return path.solve(Method::rounding); }) == ErrorKind::too_large);
}
