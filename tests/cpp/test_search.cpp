// What "auto" and "exact" promise beyond the optimum: limits, starts, stops and seeds.
#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>

#include "coloring/classic/greedy.h"
#include "coloring/search/starts/feasibility.h"
#include "coloring/search/techniques.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

/// The union of random perfect matchings, in random order: `degree` colors suffice.
Problem regular_multigraph(Random& random, int vertices, int degree) {
    std::vector<Vertex> order(vertices);
    for (Vertex v = 0; v < vertices; ++v) order[v] = v;
    Problem problem;
    for (int matching = 0; matching < degree; ++matching) {
        random.shuffle(order);
        for (int i = 0; i < vertices; i += 2) problem.add(order[i], order[i + 1]);
    }
    random.shuffle(problem.edges);
    return problem;
}

Options with_max_colors(int max_colors) {
    Options options;
    options.max_colors = max_colors;
    return options;
}

std::string message_of(const Problem& problem, const Options& options) {
    try {
        return "solved at " + std::to_string(problem.solve(options).cost);
    } catch (const Error& error) {
        return error.what();
    }
}

}  // namespace

TEST_CASE("complete graphs and the Petersen graph get the fewest colors, with proof") {
    const int vertices = GENERATE(2, 3, 4, 7, 12, 31, 64, 99, 100);
    const Result complete = edge_coloring(complete_graph(vertices).graph());
    CHECK(complete.cost == (vertices % 2 == 0 ? vertices - 1 : vertices));
    CHECK(complete.optimal);
    const Result petersen = edge_coloring(petersen_graph().graph());
    CHECK(petersen.cost == 4);
    CHECK(petersen.optimal);
}

TEST_CASE("regular multigraphs that max_degree colors suffice for get that many") {
    Random random(GENERATE(range(0, 40)));
    const int degree = random.between(3, 40);
    const Problem problem = regular_multigraph(random, 2 * random.between(2, 40), degree);
    const Result result = edge_coloring(problem.graph());
    CHECK(is_valid(problem, result.color));
    CHECK(color_count(result.color) == degree);
}

TEST_CASE("an odd set inside a larger graph is found") {
    // Two copies of K21 less an edge, joined where the edges are missing: 20-regular, even order.
    Problem problem;
    for (const Edge& edge : complete_graph(21).edges) {
        if (edge.u == 0 && edge.v == 1) continue;
        problem.add(edge.u, edge.v);
        problem.add(edge.u + 21, edge.v + 21);
    }
    problem.add(0, 21);
    problem.add(1, 22);
    const Result result = edge_coloring(problem.graph());
    CHECK(result.cost == 21);
    CHECK(result.optimal);
}

TEST_CASE("an impossible max_colors is an error that names the least number needed") {
    Problem star;
    for (Vertex leaf = 1; leaf <= 5; ++leaf) star.add(0, leaf, leaf);
    const auto needs = [](const Problem& problem, int max_colors) {
        const std::string message = message_of(problem, with_max_colors(max_colors));
        return message.substr(std::min(message.size(), message.find("needs")));
    };
    CHECK(needs(star, 0) == "needs at least 5 colors.");
    CHECK(needs(petersen_graph(), 3) == "needs at least 4 colors.");
    CHECK(needs(petersen_graph(), 1) == "needs at least 4 colors.");
    CHECK(needs(complete_graph(9), 8) == "needs at least 9 colors.");
}

TEST_CASE("a max_colors that is neither met nor refuted in time is another error") {
    Options options = with_max_colors(3);
    options.control.time_limit = 0.0;
    CHECK(error_of([&] { return petersen_graph().solve(options); }) == ErrorKind::undecided);
}

TEST_CASE("with no time at all, the result is no worse than greedy, TREES or the start") {
    Random random(GENERATE(range(0, 300)));
    const bool tree = random.one_in(2);
    const Problem problem = tree ? random_tree(random, 40, 50) : awkward_problem(random, 20);
    Options options;
    options.control.time_limit = 0.0;
    CHECK(problem.solve(options).cost <= problem.solve(tree ? Method::trees : Method::greedy).cost);

    const Result best = problem.solve(Method::exact);
    options.start = best.color;
    for (int& label : *options.start) label = 1000 - 7 * label;
    CHECK(problem.solve(options).cost <= best.cost);
}

TEST_CASE("a start with a clash is an error that names the two edges") {
    Problem path;
    for (Vertex v = 0; v < 4; ++v) path.add(v, v + 1);
    Options options;
    options.start = {5, 6, 6, 5};
    std::vector<std::int64_t> named;
    try {
        static_cast<void>(path.solve(options));
    } catch (const Error& error) {
        CHECK(error.kind() == ErrorKind::invalid_coloring);
        named = error.edges();
    }
    CHECK(named == std::vector<std::int64_t>{1, 2});
}

TEST_CASE("a seed fixes the coloring, and scaling the weights does not change it") {
    Random random(GENERATE(range(0, 10)));
    const Problem problem = random_bipartite(random, 10, 10, 90, 1000);
    const Result result = problem.solve(Method::automatic);
    CHECK(result.optimal);
    for (const double scale : {1.0, 1e-9, 1e9, 1.0 / 3.0, 1e-300, 1e300}) {
        Problem scaled = problem;
        for (double& weight : scaled.weights) weight *= scale;
        const Result again = scaled.solve(Method::automatic);
        CAPTURE(scale);
        CHECK(again.color == result.color);
        CHECK(again.optimal);
    }
}

TEST_CASE("a search says why it stopped, and its trace leads to the result") {
    Random random(3);
    const Problem problem = gravity_matrix(random, 40);
    Options options;
    options.method = Method::exact;
    StopReason expected = StopReason::gap;
    SECTION("at the wanted gap") {
        options.gap = 0.98 * problem.solve(Method::greedy).gap;
    }
    SECTION("out of time") {
        options.control.time_limit = 0.0;
        expected = StopReason::time_limit;
    }
    SECTION("by the callback") {
        options.control.should_stop = [](const Progress& progress) { return progress.cost > 0; };
        expected = StopReason::cancelled;
    }
    const Result result = problem.solve(options);
    CHECK(result.stop_reason == expected);
    CHECK(is_valid(problem, result.color));
    CHECK(result.trace.back().cost == result.cost);
    CHECK(result.trace.back().lower_bound == result.lower_bound);
    for (std::size_t i = 1; i < result.trace.size(); ++i) {
        const TracePoint before = result.trace[i - 1];
        const TracePoint after = result.trace[i];
        CHECK(after.cost <= before.cost);
        CHECK(after.lower_bound >= before.lower_bound);
        CHECK(after.cost - after.lower_bound < before.cost - before.lower_bound);
    }
}

TEST_CASE("an exception from the callback leaves the search") {
    Random random(3);
    Options options;
    options.method = Method::exact;
    options.control.should_stop = [](const Progress& progress) -> bool {
        if (progress.cost > 0) throw std::logic_error("stop");
        return false;
    };
    CHECK_THROWS_AS(gravity_matrix(random, 40).solve(options), std::logic_error);
}

TEST_CASE("a long trace is thinned, and still ends at the best bound") {
    Problem path;
    for (Vertex v = 0; v < 3; ++v) path.add(v, v + 1, 1'000'000 - v);
    const Instance instance = path.instance();
    Terminator terminator;
    const Levels levels(instance, terminator);
    Incumbent incumbent(instance, levels, {}, terminator);
    incumbent.offer({0, 1, 2});
    for (int rise = 0; rise < 200'000; ++rise) incumbent.raise_bound(incumbent.bound() + 1);
    CHECK(incumbent.trace().size() < 15'000);
    CHECK(incumbent.trace().back().lower_bound == 1'999'999 + 200'000);
}

TEST_CASE("the search goes on without the linear program when GLPK fails") {
    int failures = 0;
    for (int seed = 0; seed < 20 && failures < 2; ++seed) {
        Random random(seed);
        const Instance instance = random_multigraph(random, 5, 70, 15).instance();
        Terminator terminator;
        const Levels levels(instance, terminator);
        Incumbent incumbent(instance, levels, {}, terminator);
        incumbent.offer(color_greedily(instance, terminator));

        // Fills GLPK's allowance of a megabyte. Only a failure frees that block.
        glp_mem_limit(1);
        glp_alloc(1, (1 << 20) - 20'000);
        CHECK_NOTHROW(
            run_portfolio(incumbent, shape_of(instance, terminator), 10'000'000, terminator));
        int blocks = 0;
        glp_mem_usage(&blocks, nullptr, nullptr, nullptr);
        failures += blocks == 0 ? 1 : 0;
        glp_free_env();
        CHECK(is_valid(as_problem(instance), incumbent.coloring()));
    }
    CHECK(failures == 2);
}

TEST_CASE("a bound above the best cost is an internal error, whichever comes first") {
    Problem path;
    for (Vertex v = 0; v < 3; ++v) path.add(v, v + 1, 10 - v);
    const Instance instance = path.instance();
    Terminator terminator;
    const Levels levels(instance, terminator);
    Incumbent incumbent(instance, levels, {}, terminator);
    incumbent.offer({0, 1, 2});
    std::function<void()> fault = [&] { incumbent.offer({0, 1, 0}); };
    SECTION("the coloring") {
        fault = [&] { incumbent.raise_bound(28); };
    }
    SECTION("the bound") {
        incumbent.raise_bound(20);
    }
    SECTION("a floor that was to hold for all cheaper colorings") {
        incumbent.raise_floor({0, 0, levels.closed()});
    }
    SECTION("another technique's findings") {
        Incumbent other(incumbent, terminator);
        other.raise_bound(20);
        incumbent.offer({0, 1, 0});
        fault = [&, findings = other.findings()] { incumbent.merge(findings); };
    }
    CHECK(error_of(fault) == ErrorKind::internal);
}

TEST_CASE("the search for few colors does not report their number as the cost") {
    const Instance instance = complete_graph(8).instance();
    Terminator terminator;
    const Coloring coloring =
        color_within(instance, shape_of(instance, terminator), 7, endless, terminator);
    CHECK(color_count(coloring) == 7);
    CHECK(std::isnan(terminator.progress().cost));
    CHECK(std::isnan(terminator.progress().lower_bound));
}
