#include <algorithm>
#include <numeric>

#include "paper/factor.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

#if defined(__SANITIZE_ADDRESS__)
constexpr bool has_address_sanitizer = true;
#elif defined(__has_feature)
constexpr bool has_address_sanitizer = __has_feature(address_sanitizer);
#else
constexpr bool has_address_sanitizer = false;
#endif

/// The degrees of a set of edges, given as bits. A loop counts once.
std::vector<int> degrees(const Problem& problem, unsigned edges) {
    std::vector<int> degree(problem.vertex_count);
    for (int e = 0; e < count(problem.edges); ++e) {
        if ((edges >> e & 1U) == 0) continue;
        ++degree[problem.edges[e].u];
        if (problem.edges[e].v != problem.edges[e].u) ++degree[problem.edges[e].v];
    }
    return degree;
}

int max_degree(const Problem& problem, unsigned edges) {
    const std::vector<int> degree = degrees(problem, edges);
    return *std::max_element(degree.begin(), degree.end());
}

unsigned heaviest(const Problem& problem, int how_many) {
    std::vector<int> order(problem.edges.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return problem.weights[a] > problem.weights[b]; });
    unsigned edges = 0;
    for (int i = 0; i < how_many; ++i) edges |= 1U << order[i];
    return edges;
}

unsigned as_bits(const std::vector<bool>& has) {
    unsigned edges = 0;
    for (int e = 0; e < count(has); ++e) edges |= has[e] ? 1U << e : 0U;
    return edges;
}

/// Whether any subset of `edges` passes the test.
template <class Test>
bool any_subset(unsigned edges, Test test) {
    for (unsigned subset = edges; subset != 0; subset = (subset - 1) & edges) {
        if (test(subset)) return true;
    }
    return test(0U);
}

Problem small_graph(Random& random) {
    const int edges = random.between(2, 11);
    return random.one_in(2) ? random_bipartite(random, 3, 4, edges, 6)
                            : random_multigraph(random, random.between(3, 7), edges, 6);
}

Problem cycle(int length) {
    Problem problem;
    for (Vertex v = 0; v < length; ++v) problem.add(v, (v + 1) % length);
    return problem;
}

}  // namespace

TEST_CASE("a factor is found exactly when there is one") {
    int found = 0;
    const int trials = 10000;
    for (int seed = 0; seed < trials; ++seed) {
        Random random(seed);
        const Instance graph = small_graph(random).instance();
        const Problem problem = as_problem(graph);
        std::vector<DegreeRange> ranges;
        for (Vertex v = 0; v < graph.vertex_count(); ++v) {
            const int least = random.between(0, graph.degree(v));
            ranges.push_back({least, std::min(graph.degree(v), least + random.below(3))});
        }
        const auto keeps = [&](unsigned edges) {
            const std::vector<int> degree = degrees(problem, edges);
            return std::equal(degree.begin(), degree.end(), ranges.begin(), [&](int d, auto range) {
                return d <= range.most && d >= range.least;
            });
        };
        const bool exists = any_subset((1U << graph.edge_count()) - 1, keeps);
        found += exists ? 1 : 0;
        CAPTURE(seed, problem);
        Terminator terminator;
        const auto factor = find_factor(graph, ranges, terminator);
        REQUIRE(factor.has_value() == exists);
        if (factor) REQUIRE(keeps(as_bits(*factor)));
    }
    CHECK(found > trials / 4);
    CHECK(found < 3 * trials / 4);
}

TEST_CASE("Lemma 1: a critical set is found exactly when there is one") {
    int missing = 0;
    for (int seed = 0; seed < 500; ++seed) {
        Random random(seed);
        Problem problem = small_graph(random);
        if (random.one_in(4)) problem.add(1, 1, random.between(1, 6));
        const auto graph = problem.graph();
        const auto& weights = problem.weights;
        for (int q = 1; q <= count(problem.edges); ++q) {
            for (int p = 0; p < q; ++p) {
                CAPTURE(problem, p, q);
                const unsigned before_p = heaviest(problem, p);
                const unsigned before_q = heaviest(problem, q);
                const int low = max_degree(problem, before_p);
                const int high = max_degree(problem, before_q);
                const auto is_critical = [&](unsigned edges) {
                    return (edges & ~(before_q ^ before_p)) == 0 &&
                           max_degree(problem, before_q ^ edges) <= low &&
                           max_degree(problem, edges) <= high - low;
                };
                const auto found = critical_set(graph, weights, p, q);
                unsigned edges = 0;
                for (const auto e : found.value_or(std::vector<std::int64_t>{})) edges |= 1U << e;
                REQUIRE(
                    (found ? is_critical(edges) : !any_subset(before_q ^ before_p, is_critical)));
                missing += found ? 0 : 1;
            }
        }
    }
    CHECK(missing > 100);
}

TEST_CASE("the longest augmenting paths within the limits fit on the stack") {
    // A path whose matching must shift all along it, with a triangle at one end.
    // AddressSanitizer makes each of Boost's frames some seventeen times as large.
    const int length = has_address_sanitizer ? 2000 : matching_node_limit / 6 * 2;
    Problem problem = cycle(length);
    problem.edges.back() = {0, 2};
    // The lightest edges are taken first, and leave both ends of the path without one.
    for (EdgeId e = 1; e < length - 1; e += 2) problem.weights[e] = 0.5;
    Terminator terminator;
    const auto factor =
        find_factor(problem.instance(), std::vector<DegreeRange>(length, {1, 1}), terminator);
    REQUIRE(factor);
    CHECK(std::count(factor->begin(), factor->end(), true) == length / 2);
}

TEST_CASE("a critical set past the limits is refused, and so is a bad partition") {
    const auto error = [](const Problem& problem, std::int64_t p, std::int64_t q) {
        return error_of([&] { critical_set(problem.graph(), {}, p, q); });
    };
    Problem odd = cycle(40'001);
    odd.edges.insert(odd.edges.begin(), {odd.vertex_count, odd.vertex_count + 1});
    odd.vertex_count += 2;
    CHECK(error(odd, 1, 40'002) == ErrorKind::too_large);
    CHECK(error(cycle(5), -1, 2) == ErrorKind::invalid_argument);
    CHECK(error(cycle(5), 2, 2) == ErrorKind::invalid_argument);
    CHECK(error(cycle(5), 2, 6) == ErrorKind::invalid_argument);
}
