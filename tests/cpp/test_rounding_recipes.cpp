// From deadlines to colorings: the splits, blocks and sums of docs/rounding.md.
#include <algorithm>
#include <map>
#include <set>

#include "paper/rounding/line.h"
#include "paper/rounding/rounding_guarantee.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/rounding.h"
#include "support/weights.h"

using namespace mec;
using namespace mec::test;

namespace {

struct Planted {
    Instance instance;
    Deadlines deadlines;
};

/// One matching for each slot, so that some coloring keeps the deadlines. Most edges have no slot
/// to spare. `pairs` of vertices; a graph that is not bipartite is simple.
Planted planted(Random& random, int pairs, int slots, bool bipartite) {
    const Problem full = regular_multigraph(random, pairs, slots, bipartite, 1);
    const int latest = 2 * slots;
    const int most_delay = random.below(slots + 1);
    Problem problem;
    std::set<std::pair<Vertex, Vertex>> joined;
    for (int i = 0; i < count(full.edges); ++i) {
        const auto [u, v] = full.edges[i];
        if (!bipartite && !joined.insert(std::minmax(u, v)).second) continue;
        const int own = 1 + i / pairs;
        const int deadline = std::max(own, std::min(slots, own + random.between(0, most_delay)));
        problem.add(u, v, latest - (random.one_in(3) ? own : deadline));
    }
    Planted result{problem.instance(), {}};
    for (EdgeId e = 0; e < result.instance.edge_count(); ++e) {
        result.deadlines.push_back(latest - static_cast<int>(result.instance.weight(e)));
    }
    return result;
}

/// For k = 0, 1, ..., the classes that the edges with a deadline up to k meet.
std::vector<int> profile_of(const Coloring& coloring, const Deadlines& deadlines) {
    std::vector<int> profile(deadlines.back() + 1);
    std::set<Color> met;
    for (int e = 0; e < count(coloring); ++e) {
        met.insert(coloring[e]);
        std::fill(profile.begin() + deadlines[e], profile.end(), count(met));
    }
    return profile;
}

/// The most edges with a deadline up to k that any vertex has inside `split`, or outside it.
int degree_of_part(const Planted& graph, const std::vector<EdgeId>& split, bool inside, int k) {
    int most = 0;
    for (Vertex v = 0; v < graph.instance.vertex_count(); ++v) {
        int degree = 0;
        for (const EdgeId e : graph.instance.incident(v)) {
            const bool chosen = std::binary_search(split.begin(), split.end(), e);
            if (chosen == inside && graph.deadlines[e] <= k) ++degree;
        }
        most = std::max(most, degree);
    }
    return most;
}

void check_profile(const Instance& instance, const Deadlines& deadlines, const Coloring& coloring,
                   const Recipe& recipe, bool bipartite, int horizon) {
    CAPTURE(recipe.split, recipe.prefix, recipe.first_block);
    REQUIRE(is_valid(as_problem(instance), coloring));
    const std::vector<int> profile = profile_of(coloring, deadlines);
    for (int k = 1; k < count(profile); ++k) {
        CAPTURE(k);
        REQUIRE(profile[k] <= claimed_profile(recipe, bipartite, horizon, k));
    }
}

/// Returns the recipes that gave no coloring.
int check_recipes(const Instance& instance, const Deadlines& deadlines, FillBlocks* method) {
    Terminator terminator;
    const Shape shape = shape_of(instance, terminator);
    int failed = 0;
    for (const Recipe& recipe : rounding_recipes(shape.bipartite)) {
        const auto colors = color_by_recipe(instance, shape, deadlines, recipe, method, terminator);
        if (colors) {
            check_profile(instance, deadlines, *colors, recipe, shape.bipartite, rounding_horizon);
        } else {
            ++failed;
        }
    }
    return failed;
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

}  // namespace

TEST_CASE("the multipliers add up, in integers, to the ratios that are reported") {
    constexpr int horizon = rounding_horizon;
    CHECK(summed_multipliers(true) == 73);
    CHECK(summed_multipliers(false) == 1608);
    for (int k = 1; k <= 3 * horizon; ++k) {
        REQUIRE(summed_profile(true, horizon, k) == 118 * k);
        REQUIRE(summed_profile(false, horizon, k) == 2865 * k + (k >= horizon ? 1023 : 0));
    }
    // The worst end lies just past the horizon.
    for (const bool bipartite : {true, false}) {
        const double ratio = (1.0 + rounding_epsilon) *
                             summed_profile(bipartite, horizon, horizon + 1) /
                             (summed_multipliers(bipartite) * horizon);
        const double reported = bipartite ? bipartite_rounding_ratio : simple_rounding_ratio;
        CHECK(reported > ratio + 1e-4);
        CHECK(reported < ratio + 1e-3);
    }
}

TEST_CASE("a split by flow takes a edges at a vertex, and leaves k - a that are due by k") {
    Random random(GENERATE(range(0, 300)));
    const int last = random.between(1, 12);
    const Planted graph = planted(random, random.between(1, 12), last, true);
    Terminator terminator;
    const Shape shape = shape_of(graph.instance, terminator);
    for (int slots = 1; slots <= 4; ++slots) {
        const auto split =
            split_by_flow(graph.instance, shape.side, graph.deadlines, slots, terminator).value();
        REQUIRE(degree_of_part(graph, split, true, last) <= slots);
        for (int k = slots; k <= last; ++k) {
            REQUIRE(degree_of_part(graph, split, false, k) <= k - slots);
        }
        const Coloring coloring = color_after_split(graph.instance, split, terminator).value();
        check_profile(graph.instance, graph.deadlines, coloring, {0, slots}, true, 0);
    }
}

TEST_CASE("a split by matching leaves k - 1 edges that are due by k, up to the horizon") {
    Random random(GENERATE(range(0, 300)));
    const int last = random.between(1, 10);
    const int horizon = random.between(2, 11);
    const Planted graph = planted(random, random.between(2, 20), last, random.one_in(4));
    Terminator terminator;
    const auto split =
        split_by_matching(graph.instance, graph.deadlines, horizon, terminator).value();
    CHECK(degree_of_part(graph, split, true, last) <= 1);
    for (const EdgeId e : split) REQUIRE(graph.deadlines[e] < horizon);
    for (int k = 1; k < horizon; ++k) REQUIRE(degree_of_part(graph, split, false, k) <= k - 1);
    const Coloring coloring = color_after_split(graph.instance, split, terminator).value();
    check_profile(graph.instance, graph.deadlines, coloring, {0, 1}, false, horizon);
}

TEST_CASE("a split is refused where none exists") {
    Terminator terminator;
    // Half of each edge in each of two slots is feasible, but no matching covers a triangle.
    const Instance triangle = complete_graph(3).instance();
    CHECK_FALSE(split_by_matching(triangle, {2, 2, 2}, 3, terminator));
    CHECK(split_by_matching(triangle, {2, 2, 3}, 4, terminator));
    // Both outer edges need the first slot, which leaves none for one of the inner edges.
    Problem path;
    path.add(0, 1, 2);
    path.add(3, 4, 2);
    path.add(1, 2, 1);
    path.add(2, 3, 1);
    const Instance instance = path.instance();
    const Shape shape = shape_of(instance, terminator);
    CHECK_FALSE(split_by_flow(instance, shape.side, {1, 1, 2, 2}, 1, terminator));
    CHECK_FALSE(split_by_flow(instance, shape.side, {1, 1, 1, 1}, 1, terminator));
    CHECK(split_by_flow(instance, shape.side, {1, 1, 3, 3}, 1, terminator));
}

TEST_CASE("every recipe has its profile where a coloring keeps the deadlines") {
    Random random(GENERATE(range(0, 80)));
    const Planted graph =
        planted(random, random.between(2, 9), random.between(1, 14), random.one_in(2));
    CHECK(check_recipes(graph.instance, graph.deadlines, assign_to_blocks) == 0);
    CHECK(check_recipes(graph.instance, graph.deadlines, pack_into_blocks) == 0);
}

TEST_CASE("every recipe has its profile on the deadlines of the slot program") {
    Random random(GENERATE(range(0, 120)));
    const int pairs = random.between(2, 7);
    const int kind = random.below(3);
    Problem problem = random_simple_graph(random, random.between(5, 12), 45, 30);
    if (kind == 1) problem = regular_multigraph(random, pairs, random.between(3, 9), true, 5);
    if (kind == 2) problem = random_bipartite(random, pairs, 6, random.between(10, 40), 100);
    problem = with_awkward_weights(random, problem);
    CAPTURE(problem);
    Terminator terminator;
    const Instance instance = problem.instance();
    const Levels levels(instance, terminator);
    const Deadlines deadlines = sketch_line(instance, levels, terminator).deadlines;
    const int failed = check_recipes(instance, deadlines, assign_to_blocks);
    if (split_by_matching(instance, deadlines, rounding_horizon, terminator)) CHECK(failed == 0);
    if (kind > 0) CHECK(failed == 0);
}

TEST_CASE("full blocks overflow by one edge at most, however many iterations that takes") {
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
        Terminator terminator;
        const int excess =
            overflow(instance, blocks, assign_to_blocks(instance, blocks, terminator).value());
        REQUIRE(excess <= 1);
        overflows += excess;
    }
    CHECK(overflows > 0);
}

TEST_CASE("blocks that cannot hold the edges are refused") {
    const Instance instance = complete_graph(6).instance();
    const Blocks blocks{{2, 2}, std::vector<int>(15, 2)};
    Terminator terminator;
    CHECK_FALSE(pack_into_blocks(instance, {{1, 1}, blocks.reach}, terminator));
    CHECK_FALSE(assign_to_blocks(instance, blocks, terminator));
}

TEST_CASE("packing fills full blocks, and overflows by one edge at most") {
    Random random(GENERATE(range(0, 60)));
    const Planted graph =
        planted(random, random.between(3, 30), random.between(4, 20), random.one_in(2));
    const Blocks blocks = cut_into_blocks(graph.deadlines, random.between(3, 7), 3);
    Terminator terminator;
    const auto block_of = pack_into_blocks(graph.instance, blocks, terminator).value();
    CHECK(overflow(graph.instance, blocks, block_of) <= 1);
}
