#include <algorithm>
#include <map>

#include "coloring/bounds/degree_bound.h"
#include "coloring/classic/greedy.h"
#include "coloring/classic/kempe.h"
#include "coloring/classic/koenig.h"
#include "coloring/classic/vizing.h"
#include "model/coloring.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/rounding.h"

using namespace mec;
using namespace mec::test;

namespace {

int largest_multiplicity(const Problem& problem) {
    std::map<std::pair<int, int>, int> edges_between;
    int largest = 0;
    for (const Edge& edge : problem.edges) {
        largest = std::max(largest, ++edges_between[std::minmax(edge.u, edge.v)]);
    }
    return largest;
}

/// Two hubs of high degree among vertices of low degree, whose colors overflow their bitsets.
Problem bipartite_with_hubs(Random& random) {
    Problem problem = random_bipartite(random, 150, 150, 200, 50);
    for (int i = 0; i < 300; ++i) {
        problem.add(0, random.between(150, 299), random.between(1, 50));
        problem.add(random.below(150), 299, random.between(1, 50));
    }
    return problem;
}

Coloring plain_first_fit(const Problem& sorted) {
    Coloring coloring;
    for (const Edge& edge : sorted.edges) {
        std::vector<bool> taken(sorted.edges.size() + 1);
        for (int f = 0; f < count(coloring); ++f) {
            const Edge other = sorted.edges[f];
            if (edge.u == other.u || edge.u == other.v || edge.v == other.u || edge.v == other.v) {
                taken[coloring[f]] = true;
            }
        }
        coloring.push_back(
            static_cast<int>(std::find(taken.begin(), taken.end(), false) - taken.begin()));
    }
    return coloring;
}

}  // namespace

TEST_CASE("greedy is first fit, heaviest first") {
    Random random(GENERATE(range(0, 30)));
    const Problem problem = random.one_in(2)
                                ? bipartite_with_hubs(random)
                                : random_multigraph(random, random.between(2, 9), 600, 20);
    const Instance instance = problem.instance();
    Terminator terminator;
    CHECK(color_greedily(instance, terminator) == plain_first_fit(as_problem(instance)));
}

TEST_CASE("greedy is within 2 - 1/max_degree of the optimum, which the degree bound is below") {
    Random random(GENERATE(range(0, 500)));
    const Problem problem = random_multigraph(random, random.between(2, 8), 11, 30);
    const Instance instance = problem.instance();
    const auto optimum = static_cast<double>(brute_force(problem).cost);
    Terminator terminator;
    const double greedy = cost(instance, color_greedily(instance, terminator));
    CHECK(greedy * instance.max_degree() <= optimum * (2 * instance.max_degree() - 1));
    CHECK(degree_bound(instance) <= optimum);
}

TEST_CASE("Koenig takes exactly max_degree colors on a bipartite multigraph") {
    Random random(GENERATE(range(0, 300)));
    const Problem problem = random.one_in(10)
                                ? bipartite_with_hubs(random)
                                : random_bipartite(random, random.between(1, 12), 12, 150, 9);
    const Instance instance = problem.instance();
    Terminator terminator;
    const Coloring coloring = color_koenig(instance, terminator).value();
    CHECK(is_valid(as_problem(instance), coloring));
    CHECK(color_count(coloring) == instance.max_degree());
}

TEST_CASE("Vizing stays within the bounds of Vizing and Shannon") {
    Random random(GENERATE(range(0, 2000)));
    const int vertices = random.between(3, 14);
    const int edges = random.between(3, 100);
    const Problem problem = random.one_in(2)
                                ? random_simple_graph(random, vertices, edges, 99)
                                : random_multigraph(random, vertices / 2 + 2, edges, 9);
    const Instance instance = problem.instance();
    const int delta = instance.max_degree();
    Terminator terminator;
    const Coloring coloring = color_vizing(instance, terminator).value();
    CHECK(is_valid(as_problem(instance), coloring));
    const int bound = std::min(delta + largest_multiplicity(problem), 3 * delta / 2);
    CHECK(color_count(coloring) <= bound);
    CHECK(vizing_bound(instance, terminator) == bound);
}

TEST_CASE("squeezing finds the colors of a large union of perfect matchings") {
    Random random(GENERATE(range(0, 40)));
    const int degree = random.between(3, 12);
    const Instance instance = regular_multigraph(random, 500, degree, false, 9).instance();
    Terminator terminator;
    const Coloring start = color_greedily(instance, terminator);
    REQUIRE(color_count(start) > degree);
    CHECK_FALSE(squeeze_colors(instance, start, degree, 0, terminator));
    const Coloring coloring = squeeze_colors(instance, start, degree, endless, terminator).value();
    CHECK(is_valid(as_problem(instance), coloring));
    CHECK(color_count(coloring) == degree);
}

TEST_CASE("squeezing gives up where the colors are too few, however much work it may do") {
    const Instance instance =
        GENERATE(petersen_graph(), complete_graph(3), complete_graph(21)).instance();
    Terminator terminator;
    const Coloring start = color_greedily(instance, terminator);
    CHECK_FALSE(squeeze_colors(instance, start, instance.max_degree(), endless, terminator));
}

TEST_CASE("what squeezing returns is valid, on any multigraph") {
    int squeezed = 0;
    for (int seed = 0; seed < 2000; ++seed) {
        Random random(seed);
        const Instance instance = random_multigraph(random, random.between(3, 9), 40, 9).instance();
        const int colors = instance.max_degree() + random.below(2);
        Terminator terminator;
        const Coloring start = color_greedily(instance, terminator);
        const auto coloring = squeeze_colors(instance, start, colors, endless, terminator);
        if (!coloring) continue;
        CHECK(is_valid(as_problem(instance), *coloring));
        CHECK(*std::max_element(coloring->begin(), coloring->end()) < colors);
        if (color_count(start) > colors) ++squeezed;
    }
    CHECK(squeezed > 50);
}
