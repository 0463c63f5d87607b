#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "engine/tables/partial_coloring.h"
#include "model/levels.h"
#include "model/shape.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

Problem star_of(const std::vector<double>& weights, double setup = 0.0) {
    Problem star;
    star.rules.setup = setup;
    for (const double weight : weights) star.add(0, count(star.edges) + 1, weight);
    return star;
}

std::vector<long long> ticks_of(const Problem& problem) {
    Terminator terminator;
    const Levels levels(problem.instance(), terminator);
    std::vector<long long> ticks(levels.closed());
    for (Level level = 0; level < levels.closed(); ++level) {
        ticks[level] = static_cast<long long>(levels.price(level));
    }
    return ticks;
}

}  // namespace

TEST_CASE("edges are numbered heaviest first, ties in input order") {
    Random random(GENERATE(range(0, 20)));
    Problem problem = random_multigraph(random, 50, random.between(1, 2000), 40);
    for (double& weight : problem.weights) {
        if (random.one_in(3)) weight = std::ldexp(random.uniform(), random.between(-900, 900));
        if (random.one_in(20)) weight = random.one_in(2) ? 0.0 : -0.0;
    }
    std::vector<int> expected(problem.edges.size());
    std::iota(expected.begin(), expected.end(), 0);
    std::stable_sort(expected.begin(), expected.end(),
                     [&](int a, int b) { return problem.weights[a] > problem.weights[b]; });
    const Instance instance = problem.instance();
    std::vector<int> origins(expected.size());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) origins[e] = instance.origin(e);
    CHECK(origins == expected);
}

TEST_CASE("ticks are the largest unit that the weights and the setup share") {
    using Prices = std::vector<long long>;
    CHECK(ticks_of(star_of({30, 20, 20, 0})) == Prices{3, 2, 0});
    CHECK(ticks_of(star_of({30, 20}, 5)) == Prices{7, 5});
    CHECK(ticks_of(star_of({0.1 + 0.2, 0.3, 0.2})) == Prices{3, 2});
    CHECK(ticks_of(star_of({298.667e-9, 320e-9})) == Prices{320000, 298667});
    CHECK(ticks_of(star_of({10 / 7.3, 7 / 7.3, 4 / 7.3})) == Prices{10, 7, 4});
    CHECK(ticks_of(star_of({0x1p53, 0x1p53 - 1})) == Prices{1LL << 53, (1LL << 53) - 1});
    CHECK(ticks_of(star_of({0, 0})) == Prices{0});
    CHECK(ticks_of(star_of({0x3p-1074, 0x2p-1074})) == Prices{3, 2});
}

TEST_CASE("the shape tells forests, bipartite graphs and parallel edges") {
    const auto shape = [](const std::vector<Edge>& edges) {
        Problem problem;
        for (const Edge& edge : edges) problem.add(edge.u, edge.v);
        Terminator terminator;
        const Shape found = shape_of(problem.instance(), terminator);
        return std::vector<bool>{found.forest, found.bipartite, found.simple};
    };
    CHECK(shape({{0, 1}, {1, 2}, {4, 5}, {1, 1}}) == std::vector<bool>{true, true, true});
    CHECK(shape({{0, 1}, {1, 2}, {2, 3}, {3, 0}}) == std::vector<bool>{false, true, true});
    CHECK(shape({{0, 1}, {1, 0}}) == std::vector<bool>{false, true, false});
    CHECK(shape({{0, 1}, {2, 3}, {3, 4}, {4, 2}}) == std::vector<bool>{false, false, true});
}

TEST_CASE("a partial coloring keeps its tables right through flips, hashed or direct") {
    Random random(GENERATE(range(0, 20)));
    const Instance instance = random_multigraph(random, 12, 40, 9).instance();
    const int colors = random.one_in(2) ? 8 : 3000;
    const auto any_color = [&] { return random.below(8) * (colors / 8); };
    Terminator terminator;
    PartialColoring coloring(instance, colors, terminator);
    for (int step = 0; step < 600; ++step) {
        const EdgeId e = random.below(instance.edge_count());
        const auto [u, v] = instance.edge(e);
        const Color c = any_color();
        if (coloring.color(e) == none) {
            if (coloring.used().first_free(u, v, c, c + 1) == c) coloring.assign(e, c);
        } else if (coloring.used().contains(u, c)) {
            coloring.unassign(e);
        } else {
            coloring.flip_chain(u, coloring.color(e), c);
        }
        const Color probe = any_color();
        std::vector<EdgeId> holders;
        for (const EdgeId f : instance.incident(v)) {
            if (coloring.color(f) == probe) holders.push_back(f);
        }
        REQUIRE(holders.size() <= 1);
        REQUIRE(coloring.hop(v, probe).edge == (holders.empty() ? none : holders.front()));
        REQUIRE(coloring.used().contains(v, probe) == !holders.empty());
    }
}

TEST_CASE("the checker agrees with a comparison of every pair of edges") {
    int valid = 0;
    for (int seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        const Problem problem = awkward_problem(random, 6);
        const int spread = random.one_in(2) ? 1 : 200'000'000;
        std::vector<int> color(problem.edges.size());
        for (int& c : color) c = random.below(8) * spread;
        const auto clash = find_clash(problem.graph(), color, problem.rules);
        CAPTURE(seed, problem, color);
        REQUIRE(!clash == is_valid(problem, color));
        if (clash) {
            REQUIRE(color[clash->first] == color[clash->second]);
            continue;
        }
        ++valid;
        REQUIRE(coloring_cost(problem.graph(), problem.weights, color, problem.rules) ==
                Approx(static_cast<double>(cost_of(problem, color))).epsilon(1e-14));
    }
    CHECK(valid > 500);
    CHECK(valid < 2500);
}

TEST_CASE("bad input is an error of the right kind") {
    const auto solving = [](const Problem& problem, const Options& options = {}) {
        return error_of([&] { return problem.solve(options); });
    };
    for (const double bad : {-1.0, std::nan(""), std::numeric_limits<double>::infinity(), 1e308}) {
        CHECK(solving(star_of({1e308, bad})) == ErrorKind::invalid_weights);
    }
    CHECK(solving(star_of({1}, -1)) == ErrorKind::invalid_argument);

    Options greedy;
    greedy.method = Method::greedy;
    greedy.max_colors = 3;
    CHECK(solving(star_of({1}), greedy) == ErrorKind::invalid_argument);

    const EdgeView undirected(2, 1, false, [](int /*e*/) { return Edge{0, 1}; });
    CHECK(error_of([&] {
              return lower_bound(undirected, std::vector{1.0, 1.0});
          }) == ErrorKind::invalid_weights);
    CHECK(error_of([&] {
              return find_clash(undirected, {0}, {true, 0.0});
          }) == ErrorKind::wrong_graph);
    CHECK(error_of([&] { return find_clash(undirected, {0, 1}); }) == ErrorKind::invalid_coloring);
}
