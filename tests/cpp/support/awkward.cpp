#include "support/awkward.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <string>

#include "support/oracle.h"

namespace mec::test {
namespace {

Problem random_shape(Random& random, int edges, int max_weight) {
    switch (random.below(5)) {
        case 0:
            return random_tree(random, edges, max_weight);
        case 1:
            return random_bipartite(random, random.between(2, 5), random.between(2, 5), edges,
                                    max_weight);
        case 2:
            return random_simple_graph(random, random.between(4, 9), edges, max_weight);
        default:
            return random_multigraph(random, random.between(3, 8), edges, max_weight);
    }
}

void distort_weights(Random& random, Problem& problem) {
    const int kind = random.below(12);
    for (double& weight : problem.weights) {
        if (kind == 0) weight -= 1.0;
        if (kind == 1) weight /= 10.0;
        if (kind == 2) weight /= 7.0;
        if (kind == 3) weight *= random.uniform();
        if (kind == 4) weight = 0x1p53 - weight;
        if (kind == 5) weight = std::pow(10.0, random.between(-12, 12)) * weight;
    }
}

}  // namespace

Problem awkward_problem(Random& random, int most_edges) {
    constexpr std::array max_weights{1, 2, 3, 10, 30, 1000};
    const int max_weight = max_weights[random.below(count(max_weights))];
    const int edges = random.one_in(8) ? random.between(0, most_edges)
                                       : random.between(most_edges * 2 / 3, most_edges);
    Problem problem = random_shape(random, edges, max_weight);
    const bool loops = random.one_in(4);
    for (Edge& edge : problem.edges) {
        if (random.one_in(3)) std::swap(edge.u, edge.v);
        if (loops && random.one_in(5)) edge.v = edge.u;
    }
    problem.vertex_count += random.below(2);
    problem.rules.duplex = random.one_in(4);
    if (random.one_in(3)) problem.rules.setup = random.between(1, 2 * max_weight);
    if (random.one_in(10)) problem.rules.setup = random.uniform();
    distort_weights(random, problem);

    constexpr std::array scales{1.0, 1.0, 1.0, 1.0, 1e-9, 1e9};
    const double scale = scales[random.below(count(scales))];
    for (double& weight : problem.weights) weight *= scale;
    problem.rules.setup *= scale;
    return problem;
}

long double tolerance_of(const Problem& problem) {
    const auto whole = [](double x) { return x == std::floor(x) && x <= 0x1p53; };
    const bool exact = whole(problem.rules.setup) &&
                       std::all_of(problem.weights.begin(), problem.weights.end(), whole);
    return exact ? oracle_error : 3e-15L;
}

int case_count(int usual) {
    const char* cases = std::getenv("MEC_CASES");
    return cases == nullptr ? usual : std::stoi(cases);
}

void add_random_rules(Problem& problem, Random& random) {
    Rules& rules = problem.rules;
    const int edges = count(problem.edges);
    if (random.one_in(3)) {
        rules.ports.resize(random.one_in(2) ? 1 : problem.vertex_count);
        for (int& ports : rules.ports) ports = random.between(1, 3);
    }
    if (random.one_in(3)) rules.max_size = random.between(1, 4);
    if (random.one_in(4)) rules.distance = 2;
    if (edges > 0 && random.one_in(3)) {
        rules.conflicts.resize(random.between(1, edges));
        for (auto& group : rules.conflicts) {
            for (int e = 0; e < edges; ++e) {
                if (random.below(edges) < 2) group.push_back(e);
            }
            random.shuffle(group);
        }
    }
    // Brute force takes far longer when the classes have numbers.
    if (edges <= 9 && random.one_in(2)) {
        const int classes = random.between(2, 7);
        const int odds = random.between(1, 4);
        rules.allowed.resize(edges);
        for (auto& list : rules.allowed) {
            if (!random.one_in(odds)) continue;
            list.emplace(random.one_in(100) ? 0 : random.between(1, 2 * classes));
            for (int& number : *list) number = random.below(classes);
        }
    }
    rules.balance = random.one_in(4);
    if (random.one_in(5)) {
        rules.members.resize(problem.vertex_count);
        for (std::vector<int>& team : rules.members) {
            team.resize(random.below(3));
            for (int& member : team) member = 7 * random.below(2 * problem.vertex_count);
        }
    }
}

void add_random_order(Problem& problem, Random& random) {
    Rules& rules = problem.rules;
    const int edges = count(problem.edges);
    if (edges == 0) return;
    std::vector<int> ranks(edges);
    std::iota(ranks.begin(), ranks.end(), 0);
    random.shuffle(ranks);
    if (random.one_in(3)) {
        const int longest = random.one_in(2) ? 1 : 3;
        for (int pairs = random.between(1, edges); pairs > 0; --pairs) {
            const Precedence pair{random.below(edges), random.below(edges),
                                  random.between(1, longest)};
            if (ranks[pair.first] < ranks[pair.second] || random.one_in(30))
                rules.before.push_back(pair);
        }
    }
    if (random.one_in(3)) {
        const int ties = random.between(1, 3);
        for (const int rank : ranks)
            rules.sequence.push_back(random.one_in(6) ? std::nan("") : rank - rank % ties);
    }
    if (random.one_in(3)) {
        rules.rest.resize(random.one_in(2) ? 1 : problem.vertex_count);
        for (int& rest : rules.rest) rest = random.between(0, 3);
    }
    if (random.one_in(4)) rules.spacing = random.between(1, 4);
    if (random.one_in(4)) {
        rules.available.resize(problem.vertex_count);
        for (auto& list : rules.available) {
            if (random.one_in(2)) continue;
            list.emplace(random.between(4, 30));
            for (int& number : *list) number = random.below(14);
        }
    }
    for (int links = rules.distance == 2 ? random.below(4) : 0; links > 0; --links) {
        const Vertex from = random.below(problem.vertex_count);
        rules.network.emplace_back(
            from, (from + random.between(1, problem.vertex_count - 1)) % problem.vertex_count);
    }
    if (random.one_in(3)) rules.keep_empty = random.one_in(2);
}

}  // namespace mec::test
