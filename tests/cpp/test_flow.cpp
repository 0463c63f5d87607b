// Flows and cut trees against every cut of small graphs. CMake builds this on both libraries.
#include <algorithm>
#include <limits>
#include <vector>

#include "adapters/flow.h"
#include "base/random.h"
#include "support/catch.h"

using namespace mec;

namespace {

/// With loops, parallel and opposite arcs, closed arcs and isolated nodes.
Network random_network(Random& random) {
    Network network{random.between(2, 8), {}, {}};
    const int most = random.one_in(2) ? 2 : 1000;
    for (int arcs = random.below(25); arcs > 0; --arcs) {
        const int from = random.below(network.node_count);
        const int to = random.below(network.node_count);
        network.add_arc(from, to, random.below(most + 1));
    }
    return network;
}

bool has(unsigned set, int node) {
    return ((set >> node) & 1U) != 0;
}

double cut_around(const Network& network, unsigned set, bool directed) {
    double value = 0.0;
    for (int a = 0; a < count(network.arcs); ++a) {
        const auto [u, v] = network.arcs[a];
        if (has(set, u) != has(set, v) && (has(set, u) || !directed)) {
            value += network.capacities[a];
        }
    }
    return value;
}

double least_cut(const Network& network, int source, int sink, bool directed) {
    double least = std::numeric_limits<double>::infinity();
    for (unsigned set = 0; set < 1U << network.node_count; ++set) {
        if (!has(set, source) || has(set, sink)) continue;
        least = std::min(least, cut_around(network, set, directed));
    }
    return least;
}

/// The vertices that stay with the first end of the tree's edge `cut` when that is taken out.
unsigned side_of(const CutTree& tree, int cut) {
    unsigned set = 1U << tree.edges[cut].u;
    for (int round = 0; round < count(tree.edges); ++round) {
        for (int e = 0; e < count(tree.edges); ++e) {
            const unsigned ends = (1U << tree.edges[e].u) | (1U << tree.edges[e].v);
            if (e != cut && (set & ends) != 0) set |= ends;
        }
    }
    return set;
}

}  // namespace

TEST_CASE("a maximum flow is a flow, and as large as the least cut") {
    for (int seed = 0; seed < 2000; ++seed) {
        Random random(seed);
        const Network network = random_network(random);
        const int source = random.below(network.node_count);
        const int sink = (source + random.between(1, network.node_count - 1)) % network.node_count;
        const Flow flow = maximum_flow(network, source, sink);
        CAPTURE(seed);
        REQUIRE(flow.value == least_cut(network, source, sink, true));

        std::vector<int> surplus(network.node_count);
        surplus[source] = flow.value;
        surplus[sink] = -flow.value;
        for (int a = 0; a < count(network.arcs); ++a) {
            REQUIRE(flow.on_arc[a] >= 0);
            REQUIRE(flow.on_arc[a] <= network.capacities[a]);
            surplus[network.arcs[a].u] -= flow.on_arc[a];
            surplus[network.arcs[a].v] += flow.on_arc[a];
        }
        REQUIRE(surplus == std::vector<int>(network.node_count));
    }
}

TEST_CASE("each edge of a cut tree splits the graph by a least cut between its ends") {
    for (int seed = 0; seed < 1000; ++seed) {
        Random random(seed);
        const Network graph = random_network(random);
        const CutTree tree = cut_tree(graph.node_count, graph.arcs, graph.capacities);
        CAPTURE(seed);
        REQUIRE(count(tree.edges) == graph.node_count - 1);
        for (int e = 0; e < count(tree.edges); ++e) {
            const unsigned side = side_of(tree, e);
            REQUIRE_FALSE(has(side, tree.edges[e].v));
            REQUIRE(tree.cut_values[e] == cut_around(graph, side, false));
            REQUIRE(tree.cut_values[e] ==
                    least_cut(graph, tree.edges[e].u, tree.edges[e].v, false));
        }
    }
}
