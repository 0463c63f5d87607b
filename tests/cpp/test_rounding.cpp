// The line, the branching and the whole method of docs/rounding.md.
#include <algorithm>
#include <cmath>

#include "coloring/classic/greedy.h"
#include "model/coloring.h"
#include "paper/rounding/line.h"
#include "paper/rounding/rounding.h"
#include "paper/rounding/rounding_guarantee.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/rounding.h"
#include "support/weights.h"

using namespace mec;
using namespace mec::test;

namespace {

constexpr long double slack = 1.0L + 1e-14L;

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

/// Small enough for brute force, and bipartite or simple.
Problem tiny_problem(Random& random, bool bipartite) {
    const int max_weight = random.one_in(2) ? 4 : 30;
    Problem problem = bipartite ? random_bipartite(random, random.between(3, 5), 5, 12, max_weight)
                                : random_simple_graph(random, random.between(5, 8), 11, max_weight);
    if (random.one_in(2)) return with_awkward_weights(random, problem);
    // Some of these share a tier, and some are negligible.
    for (double& weight : problem.weights) {
        weight *= random.one_in(5) ? 1e-5 * random.uniform() : 1 + 0.015 * random.uniform();
    }
    return problem;
}

/// Bipartite and full. Graphs that brute force can take seldom have a fractional line.
Problem tight_bipartite(Random& random) {
    return regular_multigraph(random, random.between(5, 9), random.between(3, 4), true, 8);
}

long double optimum_of(const Problem& problem) {
    return count(problem.edges) <= 12 ? brute_force(problem).cost
                                      : problem.solve(Method::exact).cost;
}

SlotLine settle(const Instance& instance, const Levels& levels, const EndLimits& limits) {
    Terminator terminator;
    const Ticks above_all = levels.price(0) * instance.edge_count() * 2;
    return settle_line(instance, levels, fine_slot_model(instance, levels, terminator), limits,
                       above_all, terminator);
}

/// The mean that the proof compares the cheapest recipe with, rounded down as costs are whole.
Ticks cost_by_profiles(const Levels& levels, const Deadlines& deadlines, bool bipartite,
                       int horizon) {
    Ticks sum = 0;
    for (EdgeId e = 0; e < count(deadlines); ++e) {
        const Ticks step = levels.price(levels.of(e)) - levels.price(levels.of(e + 1));
        sum += step * summed_profile(bipartite, horizon, deadlines[e]);
    }
    return sum / summed_multipliers(bipartite);
}

Ticks cheapest_recipe(const Instance& instance, const Levels& levels, const Deadlines& deadlines) {
    Terminator terminator;
    const Shape shape = shape_of(instance, terminator);
    std::vector<Ticks> costs;
    for (const Recipe& recipe : rounding_recipes(shape.bipartite)) {
        const auto coloring =
            color_by_recipe(instance, shape, deadlines, recipe, assign_to_blocks, terminator);
        costs.push_back(levels.total(class_leaders(coloring.value())));
    }
    return *std::min_element(costs.begin(), costs.end());
}

struct Branches {
    Ticks bound = 0;
    /// The lines that were colored, and those of them that had no matching.
    int lines = 0;
    int unmatched = 0;
};

/// Branches with no luck at all: every coloring costs all that its profile allows.
Branches check_unlucky_run(const Problem& problem, int horizon) {
    CAPTURE(problem, horizon);
    Terminator terminator;
    const Instance instance = problem.instance();
    if (instance.price(0) == 0.0) return {};
    const Levels levels(instance, terminator);
    const bool bipartite = shape_of(instance, terminator).bipartite;
    double ratio = bipartite ? bipartite_rounding_ratio : simple_rounding_ratio;
    if (horizon != rounding_horizon) {
        ratio = 1.0201 * (bipartite ? 118.0 / 73 * (1 + 1.0 / horizon)
                                    : 955.0 / 536 + 162.0 / (67 * horizon));
    }
    Ticks cost = levels.price(0) * instance.edge_count() * 4;
    Branches branches;
    const auto color = [&](const Deadlines& deadlines) {
        ++branches.lines;
        if (!split_by_matching(instance, deadlines, horizon, terminator)) {
            ++branches.unmatched;
            return cost;
        }
        const Ticks mean = cost_by_profiles(levels, deadlines, bipartite, horizon);
        if (horizon == rounding_horizon)
            CHECK(cheapest_recipe(instance, levels, deadlines) <= mean);
        cost = std::min(cost, mean);
        return cost;
    };
    branches.bound = branch_on_slots(instance, levels, cost, ratio, horizon, color, terminator);
    CHECK(static_cast<double>(cost) <= ratio * static_cast<double>(branches.bound));
    CHECK(levels.as_bound(branches.bound) <= optimum_of(problem) * slack);
    return branches;
}

}  // namespace

TEST_CASE("a settled line costs at most 1 + epsilon times its bound, on any spread of prices") {
    Random random(GENERATE(range(0, 3)));
    Problem problem = regular_multigraph(random, 15, 18, true, 1);
    for (double& weight : problem.weights) {
        weight = random.one_in(3) ? std::pow(10.0, -30.0 * random.uniform()) : 1 + random.uniform();
    }
    Terminator terminator;
    const Instance instance = problem.instance();
    const Levels levels(instance, terminator);
    const SlotModel model = fine_slot_model(instance, levels, terminator);
    CHECK(model.tier_count() < levels.closed() / 2);
    const SlotLine line = settle(instance, levels, EndLimits(model.tier_count()));
    REQUIRE(count(line.ends) == model.tier_count());
    double price = 0.0;
    for (int tier = 0; tier < model.tier_count(); ++tier) {
        const EdgeId heaviest = tier == 0 ? 0 : levels.first_edge(model.tiers[tier - 1] + 1);
        price +=
            instance.price(heaviest) * (line.ends[tier] - (tier == 0 ? 0 : line.ends[tier - 1]));
    }
    CHECK(price <= 1.020001 * levels.as_bound(line.bound));
    CHECK(levels.as_bound(line.bound) <= cost(instance, color_greedily(instance, terminator)));
}

TEST_CASE("a settled line keeps its limits, or its bound passes the cutoff") {
    // Large enough for the first-order method, with prices of few digits and of many.
    Random random(GENERATE(range(0, 2)));
    const bool whole = GENERATE(true, false);
    Problem problem = regular_multigraph(random, 12, 6, true, 40);
    for (double& weight : problem.weights) weight += whole ? 0.0 : random.uniform();
    Terminator terminator;
    const Instance instance = problem.instance();
    const Levels levels(instance, terminator);
    const int tiers = fine_slot_model(instance, levels, terminator).tier_count();
    EndLimits limits(tiers);
    limits.least[0] = 3;
    limits.most[tiers - 1] = 6;
    const SlotLine line = settle(instance, levels, limits);
    REQUIRE(count(line.ends) == tiers);
    CHECK(line.ends.front() >= 3);
    CHECK(line.ends.back() == 6);

    limits.most[tiers - 1] = 5;
    const SlotLine impossible = settle(instance, levels, limits);
    CHECK(impossible.ends.empty());
    CHECK(levels.as_bound(impossible.bound) > instance.price(0) * instance.edge_count());
}

TEST_CASE("the fine rises until limits that nothing keeps pass any cutoff") {
    const Instance instance = complete_graph(4).instance();
    Terminator terminator;
    const Levels levels(instance, terminator);
    EndLimits limits(1);
    limits.most[0] = 2;
    const Ticks cutoff = GENERATE(as<std::int64_t>{}, 1'000, 10'000'000, 100'000'000'000);
    const SlotLine line =
        settle_line(instance, levels, fine_slot_model(instance, levels, terminator), limits, cutoff,
                    terminator);
    CHECK(line.ends.empty());
    CHECK(line.bound >= cutoff);
}

TEST_CASE("branching reaches the ratio even if every coloring is as dear as the proof allows") {
    const bool bipartite = GENERATE(true, false);
    int branched = 0;
    int unmatched = 0;
    for (int seed = 0; seed < case_count(600); ++seed) {
        Random random(seed);
        const int horizon = seed % 4 == 0 ? random.between(3, 5) : rounding_horizon;
        const Problem problem =
            bipartite && seed % 3 > 0 ? tight_bipartite(random) : tiny_problem(random, bipartite);
        const Branches branches = check_unlucky_run(problem, horizon);
        branched += branches.lines > 1 ? 1 : 0;
        unmatched += branches.unmatched;
    }
    CHECK(branched >= 10);
    CHECK((unmatched > 0) == !bipartite);
}

TEST_CASE("whole ends without the matching are branched on, too") {
    // The program holds a triangle in two slots, and no coloring does.
    const Branches branches = check_unlucky_run(complete_graph(3), rounding_horizon);
    CHECK(branches.unmatched == 2);
    CHECK(branches.bound == 3);
}

TEST_CASE("light tiers that play no part in a missing matching are not branched on") {
    Problem problem = complete_graph(3);
    for (int leaf = 0; leaf < 8; ++leaf) {
        problem.add(leaf % 3, problem.vertex_count++, 1e-3 * (1 + leaf));
    }
    const Branches branches = check_unlucky_run(problem, rounding_horizon);
    CHECK(branches.lines == 3);
    CHECK(branches.unmatched == 2);
}

TEST_CASE("made to branch for a ratio of 1, the method keeps a true bound and a true guarantee") {
    int raised = 0;
    int unreached = 0;
    for (int seed = 0; seed < case_count(600); ++seed) {
        Random random(seed);
        const Problem problem =
            seed % 3 == 0 ? tight_bipartite(random) : tiny_problem(random, seed % 3 == 1);
        CAPTURE(problem);
        const Instance instance = problem.instance();
        Terminator terminator;
        const Outcome outcome = round_within(instance, 1.0, terminator);
        const long double optimum = optimum_of(problem);
        const long double cost = cost_of(as_problem(instance), outcome.coloring);
        REQUIRE(is_valid(as_problem(instance), outcome.coloring));
        CHECK(outcome.lower_bound <= optimum * slack);
        CHECK(cost <= outcome.guarantee.value() * optimum * slack);
        if (outcome.optimal) CHECK(cost <= optimum * slack);
        if (!outcome.optimal) CHECK(outcome.guarantee == greedy_guarantee(instance));
        raised += outcome.lower_bound > run_rounding(instance, terminator).lower_bound ? 1 : 0;
        unreached += outcome.optimal ? 0 : 1;
    }
    CHECK(raised >= 10);
    CHECK(unreached > 0);
}

TEST_CASE("branching that is stopped halfway keeps a true bound") {
    Random random(GENERATE(range(0, 100)));
    const Problem problem = random_simple_graph(random, 5, 9, 30);
    CAPTURE(problem);
    const Instance instance = problem.instance();
    Terminator terminator;
    const Levels levels(instance, terminator);
    const Ticks cost = levels.total(class_leaders(color_greedily(instance, terminator)));
    int lines_left = random.between(1, 3);
    const auto color = [&](const Deadlines&) {
        if (--lines_left == 0) {
            Control expired;
            expired.time_limit = 0.0;
            terminator = Terminator(expired);
            terminator.poll();
        }
        return cost;
    };
    const Ticks bound =
        branch_on_slots(instance, levels, cost, 1.0, rounding_horizon, color, terminator);
    CHECK(lines_left >= 0);
    CHECK(levels.as_bound(bound) <= brute_force(problem).cost);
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

TEST_CASE("what the program adds to the degree bound is credited to it") {
    // The outer edges of a path share the first slot, and the inner ones need one each.
    Problem path;
    path.add(0, 1, 3);
    path.add(1, 2, 1);
    path.add(2, 3, 1);
    path.add(3, 4, 3);
    const Result result = path.solve(Method::rounding);
    CHECK(result.cost == 5);
    CHECK(result.bound_sources.degree == 4);
    CHECK(result.bound_sources.lp == 1);
    CHECK(result.bound_sources.search == 0);
}

TEST_CASE("the guarantee is that of the kind of graph, and never above greedy's") {
    Random random(1);
    const auto guarantee = [](const Problem& problem) {
        const Result result = problem.solve(Method::rounding);
        CHECK(result.cost <= result.guarantee.value() * result.lower_bound);
        return result.guarantee.value();
    };
    CHECK(guarantee(regular_multigraph(random, 5, 3, true, 50)) == 1.666);
    CHECK(guarantee(regular_multigraph(random, 5, 2, true, 50)) == 1.5);
    CHECK(guarantee(complete_graph(8)) == 1.843);
    CHECK(guarantee(complete_graph(7)) == Approx(2 - 1.0 / 6));
    CHECK(guarantee(regular_multigraph(random, 3, 20, false, 9)) == Approx(2 - 1.0 / 20));
    CHECK(guarantee(Problem{}) == 1.0);
}

TEST_CASE("where greedy nears twice the optimum, rounding finds it") {
    const int degree = GENERATE(4, 8, 16, 32, 141);
    const Problem problem = greedy_trap(degree);
    CHECK(problem.solve(Method::greedy).cost == 2 * degree - 1);
    const Result result = problem.solve(Method::rounding);
    CHECK(result.lower_bound == degree);
    CHECK(result.cost == degree);
}

TEST_CASE("the ratio holds on such graphs with unequal weights, and with odd cycles") {
    Random random(GENERATE(range(0, 30)));
    const int degree = random.between(14, 24);
    Problem problem = greedy_trap(degree);
    for (int e = 0; e < count(problem.edges); ++e) {
        problem.weights[e] = (problem.edges[e].u == 0 ? 1000 : 1010) + random.below(10);
    }
    const bool bipartite = random.one_in(2);
    if (!bipartite) problem.add(degree + 1, degree + 2, 1000);
    const Result result = problem.solve(Method::rounding);
    CHECK(result.guarantee == (bipartite ? 1.666 : 1.843));
    CHECK(result.cost <= result.guarantee.value() * result.lower_bound);
    CHECK(problem.solve(Method::greedy).cost > 1.843 * result.lower_bound);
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
