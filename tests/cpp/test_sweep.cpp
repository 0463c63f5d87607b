#include <algorithm>
#include <set>

#include "base/bits.h"
#include "coloring/bounds/degree_bound.h"
#include "coloring/search/state/caps.h"
#include "coloring/sweep/auction.h"
#include "coloring/sweep/sweep.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/weights.h"

using namespace mec;
using namespace mec::test;

namespace {

/// Under the degree bound's caps, which are often too tight.
Coloring swept(const Instance& instance, Work budget, Random& random) {
    Terminator terminator;
    const Levels levels(instance, terminator);
    const std::vector<EdgeId> leaders = degree_leaders(instance);
    const Caps caps = caps_of(leaders, levels, count(leaders));
    Sweep sweep(instance, levels, caps, budget, random, terminator);
    while (!sweep.advance(budget / 10)) REQUIRE_FALSE(sweep.coloring());
    return sweep.coloring().value();
}

float heaviest_matching(const std::vector<Offer>& offers, int first = 0, Word taken = 0) {
    if (first == count(offers)) return 0.0F;
    const float without = heaviest_matching(offers, first + 1, taken);
    const Word ends = mask_of(offers[first].ends.u) | mask_of(offers[first].ends.v);
    if ((taken & ends) != 0) return without;
    return std::max(without,
                    offers[first].value + heaviest_matching(offers, first + 1, taken | ends));
}

Problem uniform_matrix(Random& random, int ports) {
    Problem problem = gravity_matrix(random, ports);
    for (double& weight : problem.weights) weight = random.between(1, 1000);
    return problem;
}

}  // namespace

TEST_CASE("the auction gives a matching, and on a bipartite graph about the heaviest") {
    Random random(GENERATE(range(0, 300)));
    const bool bipartite = random.one_in(2);
    const Problem problem =
        bipartite ? random_bipartite(random, 4, 5, 14, 100) : random_multigraph(random, 8, 14, 100);
    std::vector<Offer> offers;
    offers.reserve(problem.edges.size());
    for (int i = 0; i < count(problem.edges); ++i) {
        offers.push_back({problem.edges[i], static_cast<float>(problem.weights[i])});
    }
    Terminator terminator;
    std::set<Vertex> covered;
    float value = 0.0F;
    const std::vector<float> prices(problem.vertex_count);
    for (const int i : match_by_auction(offers, prices, 0.02F, terminator)) {
        REQUIRE(covered.insert(offers[i].ends.u).second);
        REQUIRE(covered.insert(offers[i].ends.v).second);
        value += offers[i].value;
    }
    CHECK(value >= (bipartite ? 0.95F : 0.6F) * heaviest_matching(offers));
}

TEST_CASE("a sweep colors any multigraph, whatever its weights and its budget") {
    Random random(GENERATE(range(0, 300)));
    const Problem problem = with_awkward_weights(
        random, random_multigraph(random, random.between(2, 12), random.between(1, 80), 50));
    const Instance instance = problem.instance();
    CHECK(is_valid(as_problem(instance), swept(instance, 1 << random.between(12, 20), random)));
}

TEST_CASE("a sweep keeps the rules that it takes") {
    int ruled = 0;
    for (int seed = 0; seed < 600; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, random.between(4, 16), 60, 50);
        add_random_rules(problem, random);
        problem.rules.allowed.clear();
        CAPTURE(seed, problem);
        const Instance instance = problem.instance();
        if (instance.plain() || !can_sweep(instance)) continue;
        ++ruled;
        const Coloring coloring = swept(instance, 1 << random.between(14, 20), random);
        std::vector<int> color(coloring.size());
        for (EdgeId e = 0; e < count(color); ++e) color[instance.origin(e)] = coloring[e];
        REQUIRE(is_valid(problem, color));
    }
    CHECK(ruled > 100);
}

TEST_CASE("a sweep colors a bipartite graph with its maximum degree") {
    Random random(GENERATE(range(0, 200)));
    const int side = random.between(1, 12);
    const Instance instance = (random.one_in(2) ? gravity_matrix(random, side)
                                                : random_bipartite(random, side, 7, 90, 1000))
                                  .instance();
    const Coloring coloring = swept(instance, 1 << random.between(14, 20), random);
    REQUIRE(is_valid(as_problem(instance), coloring));
    CHECK(color_count(coloring) == instance.max_degree());
}

TEST_CASE("a full matrix in the fewest classes comes within half a percent of the bound") {
    Random random(GENERATE(range(0, 3)));
    Options options;
    options.max_colors = 80;
    options.gap = 0.005;
    const Result result = uniform_matrix(random, 80).solve(options);
    CHECK(count(result.class_weights) == 80);
    CHECK(result.gap <= 0.005);
}

TEST_CASE("a gravity matrix comes within two percent of the bound") {
    Random random(GENERATE(range(0, 2)));
    Options options;
    options.gap = 0.02;
    CHECK(gravity_matrix(random, 48).solve(options).gap <= 0.02);
}

TEST_CASE("on a bipartite graph, a limit of the maximum degree is met with no time at all") {
    Random random(GENERATE(range(0, 10)));
    Problem problem = uniform_matrix(random, 40);
    if (random.one_in(3)) std::fill(problem.weights.begin(), problem.weights.end(), 1.0);
    Options options;
    options.max_colors = 40;
    options.control.time_limit = 0.0;
    const Result result = problem.solve(options);
    REQUIRE(is_valid(problem, result.color));
    CHECK(color_count(result.color) == 40);
}

TEST_CASE("a sweep often colors a complete graph of odd order with no spare class") {
    int tight = 0;
    for (int seed = 0; seed < 40; ++seed) {
        Random random(seed);
        Problem problem = complete_graph(31);
        std::vector<int> masses(31);
        for (int& mass : masses) mass = random.between(5, 100);
        for (int e = 0; e < count(problem.edges); ++e) {
            problem.weights[e] = masses[problem.edges[e].u] * masses[problem.edges[e].v];
        }
        Terminator terminator;
        const Instance instance = problem.instance();
        const Levels levels(instance, terminator);
        Sweep sweep(instance, levels, std::vector<Level>(31, 0), 1'000'000, random, terminator);
        sweep.advance(endless);
        const Coloring coloring = sweep.coloring().value();
        REQUIRE(is_valid(as_problem(instance), coloring));
        tight += color_count(coloring) == 31 ? 1 : 0;
    }
    CHECK(tight >= 10);
}
