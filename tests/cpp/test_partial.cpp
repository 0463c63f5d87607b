// What fits: colorings that leave edges out, and split schedules within a window.
#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "adapters/glpk_program.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/ruled_problems.h"

using namespace mec;
using namespace mec::test;

namespace {

PartialResult what_fits(const Problem& problem, int max_colors, PartialOptions options = {}) {
    options.rules = problem.rules;
    options.max_colors = max_colors;
    return partial_edge_coloring(problem.graph(), problem.weights, options);
}

Problem problem_under_any_rules(Random& random, int edges) {
    Problem problem = awkward_problem(random, edges);
    problem.rules.setup = 0.0;
    if (!random.one_in(4)) add_random_rules(problem, random);
    if (random.one_in(2)) add_random_order(problem, random);
    return problem;
}

/// The linear program of the heaviest subgraph of degree at most k.
double subgraph_bound(const Problem& problem, int k) {
    LinearProgram program(LinearProgram::Goal::maximize);
    for (Vertex v = 0; v < problem.vertex_count; ++v) program.add_row(Range::at_most(k));
    for (int e = 0; e < count(problem.edges); ++e) {
        const auto [u, v] = problem.edges[e];
        program.add_column(problem.weights[e], {0.0, 1.0}, {{u, 1.0}, {v, 1.0}});
    }
    Terminator terminator;
    program.solve(terminator);
    return program.objective();
}

/// Over all sequences of rounds of whole lengths on one switch, and then on `others` that have a
/// `whole` window each. `left` has whole numbers.
double most_served(const Problem& problem, const std::vector<double>& left, int window, int setup,
                   int others = 0, int whole = 0) {
    double best = others > 0 ? most_served(problem, left, whole, setup, others - 1, whole) : 0.0;
    for (int set = 1; set < 1 << count(left) && window > setup; ++set) {
        std::vector<int> color(left.size());
        for (int e = 0; e < count(left); ++e) color[e] = (set >> e & 1) - 1;
        if (!is_valid(problem, color, true)) continue;
        for (int length = 1; length + setup <= window; ++length) {
            std::vector<double> rest = left;
            double served = 0.0;
            for (int e = 0; e < count(left); ++e) {
                const double amount = color[e] < 0 ? 0.0 : std::min<double>(length, left[e]);
                rest[e] -= amount;
                served += amount;
            }
            if (served == 0.0) break;
            best = std::max(best, served + most_served(problem, rest, window - length - setup,
                                                       setup, others, whole));
        }
    }
    return best;
}

}  // namespace

TEST_CASE("what fits is the optimum of brute force under any rules, and is proved") {
    for (int seed = 0; seed < case_count(700); ++seed) {
        Random random(seed);
        const Problem problem = problem_under_any_rules(random, 7);
        const int k = random.between(1, 4);
        INFO("seed " << seed << ", k " << k << ": " << problem);
        PartialResult result;
        if (const auto error = error_of([&] { result = what_fits(problem, k); })) {
            REQUIRE(*error == ErrorKind::infeasible);
            REQUIRE(!problem.rules.before.empty());
            continue;
        }
        const auto best = static_cast<double>(most_value(problem, k));
        REQUIRE((is_valid(problem, result.color, true) && has_predecessors(problem, result.color)));
        REQUIRE(std::abs(result.value - best) <= 1e-12 * best);
        REQUIRE(result.optimal);

        // The first bound and the relaxation's hold too, and a start loses nothing.
        PartialOptions options;
        options.gap = random.one_in(2) ? 0.3 : 0.05;
        REQUIRE(what_fits(problem, k, options).upper_bound >= best * (1.0 - 1e-12));
        options.control.time_limit = 0.0;
        options.start = result.color;
        REQUIRE(what_fits(problem, k, options).value >= result.value);
    }
}

TEST_CASE("the checker accepts just the partial colorings that keep every rule") {
    int accepted = 0;
    for (int seed = 0; seed < 10'000; ++seed) {
        Random random(seed);
        const Problem problem = problem_under_any_rules(random, 6);
        std::vector<int> color(problem.edges.size());
        for (int& c : color) c = std::max(left_out, random.between(-3, 4));
        const bool passes =
            !error_of([&] { partial_value(problem.graph(), {}, color, problem.rules); });
        accepted += passes ? 1 : 0;
        if (passes != (is_valid(problem, color, true) && has_predecessors(problem, color))) {
            FAIL("seed " << seed << ": " << problem);
        }
    }
    CHECK(accepted > 2000);
}

TEST_CASE("a bipartite graph meets the linear program, and any other comes near it") {
    for (int seed = 0; seed < case_count(60); ++seed) {
        Random random(seed);
        const int most = std::vector{1, 3, 50, 1'000'000}[seed % 4];
        const int k = random.between(1, 9);
        const Problem two_sided = random_bipartite(random, random.between(5, 150), 60, 450, most);
        const PartialResult result = what_fits(two_sided, k);
        INFO("seed " << seed);
        REQUIRE(result.optimal);
        REQUIRE(result.value == Approx(subgraph_bound(two_sided, k)).epsilon(1e-11));

        const Problem any = random_multigraph(random, 100, 450, most);
        PartialOptions options;
        options.gap = 0.01;
        const PartialResult near = what_fits(any, k, options);
        REQUIRE(near.gap <= 0.01);
        REQUIRE(near.value >= 0.98 * subgraph_bound(any, k));
    }
}

TEST_CASE("a matrix with an odd number of rows and columns together is solved exactly") {
    Random random(GENERATE(range(0, 4)));
    Problem problem;
    for (int cell = 0; cell < 150 * 151; ++cell)
        problem.add(cell / 151, 150 + cell % 151, random.between(1, 1000));
    CHECK(what_fits(problem, random.between(1, 20)).optimal);
}

TEST_CASE("a heavy edge that fits nowhere does not blur the light ones") {
    Problem problem;
    problem.add(0, 1, 1e200);
    problem.add(2, 3, 1.0);
    problem.add(3, 4, 3.0);
    problem.add(4, 5, 1.0);
    problem.rules.allowed = {std::vector{5}, std::nullopt, std::nullopt, std::nullopt};
    const PartialResult result = what_fits(problem, 1);
    CHECK(result.value == 3.0);
    CHECK(result.optimal);
}

TEST_CASE("a league fills its rounds, and an odd one has a bye in each") {
    for (const int teams : {11, 12, 20}) {
        const PartialResult result = what_fits(complete_graph(teams), teams - 1);
        const int games = (teams - 1) * (teams / 2);
        CHECK(result.value == games);
        CHECK(result.optimal);
    }
}

TEST_CASE("what fits refuses what it cannot honor") {
    Problem problem = petersen_graph();
    CHECK(error_of([&] { what_fits(problem, 0); }) == ErrorKind::invalid_argument);
    PartialOptions options;
    options.start = std::vector<int>(15, 0);
    CHECK(error_of([&] { what_fits(problem, 2, options); }) == ErrorKind::invalid_coloring);
    problem.rules.setup = 1.0;
    CHECK(error_of([&] { what_fits(problem, 2); }) == ErrorKind::invalid_argument);
}

TEST_CASE("a window's bound holds against brute force, and its schedule meets brute force") {
    for (int seed = 0; seed < case_count(60); ++seed) {
        Random random(seed);
        const Problem problem = random_multigraph(random, random.between(3, 5), 4, 5);
        const int setup = random.below(3);
        const int window = random.between(1, 3 + 3 * setup);
        PreemptiveOptions options;
        options.setup = setup;
        options.window = window;
        if (random.one_in(2)) options.step = 1.0;
        const PreemptiveResult result =
            preemptive_schedule(problem.graph(), problem.weights, options);
        const double best = most_served(problem, problem.weights, window, setup);
        INFO("seed " << seed << ", setup " << setup << ", window " << window << ": " << problem);
        REQUIRE(result.cost <= window * (1.0 + 1e-12));
        REQUIRE(result.served >= best * (1.0 - 1e-12));
        REQUIRE(result.upper_bound >= result.served);
        if (options.step) REQUIRE(result.served == best);
    }
}

TEST_CASE("a window's bound holds against brute force on several switches and uneven weights") {
    for (int seed = 0; seed < case_count(60); ++seed) {
        Random random(seed);
        const Problem problem = random_multigraph(random, random.between(4, 6), 5, 9);
        const int switches = random.between(1, 2);
        const int setup = random.between(1, 3);
        const int window = setup + random.between(1, switches == 1 ? 9 : 4);
        PreemptiveOptions options;
        options.setup = setup;
        options.window = window;
        options.switches = switches;
        options.gap = 1e9;  // A poor schedule cannot stand in for the bound.
        const PreemptiveResult result =
            preemptive_schedule(problem.graph(), problem.weights, options);
        INFO("seed " << seed << ", setup " << setup << ", window " << window << ": " << problem);
        const double best =
            most_served(problem, problem.weights, window, setup, switches - 1, window);
        REQUIRE(result.upper_bound >= best * (1.0 - 1e-12));
    }
}

TEST_CASE("a window on skewed traffic is filled to near its bound") {
    // Light ports want many short rounds and heavy ports few long ones, and they must share them.
    Random random(1);
    Problem problem;
    const int ports = 24;
    problem.vertex_count = 2 * ports;
    for (int i = 0; i < ports * ports; ++i) {
        problem.edges.push_back({i / ports, ports + i % ports});
        problem.weights.push_back(std::pow(0.85, i / ports + i % ports) * (0.5 + random.uniform()));
    }
    PreemptiveOptions options;
    options.setup = 0.05;
    options.window = 1.0;
    options.gap = 0.04;
    CHECK(preemptive_schedule(problem.graph(), problem.weights, options).gap <= 0.04);
}

TEST_CASE("a window keeps its accounts on awkward problems") {
    for (int seed = 0; seed < case_count(60); ++seed) {
        Random random(seed);
        const Problem problem = awkward_problem(random, 8);
        PreemptiveOptions options;
        options.duplex = problem.rules.duplex;
        options.setup = problem.rules.setup;
        options.switches = random.between(1, 3);
        options.gap = 0.2;
        const PreemptiveResult whole =
            preemptive_schedule(problem.graph(), problem.weights, options);
        if (whole.cost < 1e-250) continue;
        options.window =
            whole.cost * std::vector{1.0, 1.0, 1e-20, random.uniform(), random.uniform()}[seed % 5];
        if (random.one_in(4)) options.start = whole.pieces;
        INFO("seed " << seed << ", window " << *options.window << ": " << problem);
        const PreemptiveResult result =
            preemptive_schedule(problem.graph(), problem.weights, options);
        const double total = std::accumulate(problem.weights.begin(), problem.weights.end(), 0.0);
        const double left = std::accumulate(result.left.begin(), result.left.end(), 0.0);
        REQUIRE(result.served + left == Approx(total).epsilon(1e-12));
        if (options.setup == 0.0) REQUIRE(result.served >= *options.window / 2);
        if (options.window == whole.cost) REQUIRE(left == 0.0);
    }
}
