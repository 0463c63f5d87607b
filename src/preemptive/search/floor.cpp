// A lower bound that knows that rounds are few.
//
// Put the k rounds of a schedule in order, longest first, and take a vertex with edges
// a[1] >= ... >= a[d]. It has k - d rounds to spare, so any j of its edges lie in at most j + k - d
// rounds. The first i rounds touch at most i of its edges. The j heaviest of the others weigh at
// least a[i + 1] + ... + a[i + j], and so do the j + k - d rounds that follow the first i. Such
// stretches of rounds, each with its own vertex, add up; the best chain of them is a longest path.
// Besides, at most k - d of its edges are cut, so round i is at least as long as a[i + k - d].
#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "preemptive/search/search.h"

namespace mec::preemptive {
namespace {

/// Leaving a vertex out only weakens the bound.
constexpr int most_vertices = 512;

/// For some vertices, the sums of their 0, 1, 2, ... heaviest edges.
using Sums = std::vector<std::vector<Time>>;

/// Of the busiest vertices, but for those that another surpasses edge by edge.
Sums sums_of(const Task& task, const std::vector<Time>& loads, Terminator& terminator) {
    std::vector<Vertex> order(loads.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](Vertex a, Vertex b) { return loads[a] > loads[b]; });
    Sums kept;
    for (const Vertex v : order) {
        std::vector<Time> needs{0};
        for (const EdgeId e : task.instance.incident(v)) {
            if (e < task.demands.edge_count()) needs.push_back(task.demands.need[e]);
        }
        const auto surpasses = [&](const std::vector<Time>& other) {
            return other.size() >= needs.size() &&
                   std::equal(needs.begin(), needs.end(), other.begin(), std::less_equal<>());
        };
        if (std::none_of(kept.begin(), kept.end(), surpasses)) kept.push_back(needs);
        if (terminator.spend(4 * count(needs) + count(kept)) || count(kept) == most_vertices) break;
    }
    for (std::vector<Time>& sums : kept) std::partial_sum(sums.begin(), sums.end(), sums.begin());
    return kept;
}

/// No `rounds` rounds that serve the demands are shorter together. No degree may be higher.
Time least_length(const Sums& vertices, int rounds, Terminator& terminator) {
    // first[t] is what the t longest rounds take together.
    std::vector<Time> first(rounds + 1);
    // For each vertex, the most of first[i] - sums[i] over the starts i of its stretches so far.
    std::vector<Time> lead(vertices.size());
    for (int t = 1; t <= rounds; ++t) {
        first[t] = first[t - 1];
        for (int v = 0; v < count(vertices); ++v) {
            const std::vector<Time>& sums = vertices[v];
            const int degree = count(sums) - 1;
            const int spare = rounds - degree;
            if (const int whole = t + spare; whole <= degree) {
                first[t] = std::max(first[t], first[t - 1] + sums[whole] - sums[whole - 1]);
            }
            if (const int last = t - spare; last >= 1) {
                lead[v] = std::max(lead[v], first[last - 1] - sums[last - 1]);
                first[t] = std::max(first[t], lead[v] + sums[last]);
            }
        }
        terminator.spend(2 * Work{count(vertices)});
    }
    return first[rounds];
}

/// The largest degree, or the edges over the most that a matching holds.
int fewest_rounds(const Task& task) {
    const int edges = task.demands.edge_count();
    int degree = 0;
    int busy = 0;
    for (Vertex v = 0; v < task.instance.vertex_count(); ++v) {
        const Span<EdgeId> all = task.instance.incident(v);
        const auto own = std::lower_bound(all.begin(), all.end(), edges) - all.begin();
        degree = std::max(degree, static_cast<int>(own));
        busy += own > 0 ? 1 : 0;
    }
    return std::max(degree, 1 + (edges - 1) / std::max(1, busy / 2));
}

}  // namespace

Floor floor_of(const Task& task, double shortest, Work budget, Terminator& terminator) {
    const Fabric& fabric = task.fabric;
    const bool stepped = task.clock.stepped();
    const auto cost = [&](int rounds, double length) {
        const double mean = (length + fabric.setup * rounds) / fabric.switches;
        const int most = (rounds + fabric.switches - 1) / fabric.switches;
        const double longest = stepped ? std::ceil(length / fabric.switches) + fabric.setup : 0.0;
        return std::max({mean, longest, (fabric.setup + (stepped ? 1.0 : 0.0)) * most});
    };
    const std::vector<Time> loads = task.demands.loads();
    const Time load = *std::max_element(loads.begin(), loads.end());
    // In a double, the largest load may have been rounded.
    const Time length = shortest <= real(load) ? load : static_cast<Time>(std::ceil(shortest));
    shortest = stepped ? real(length) : std::max(shortest, real(load));
    Floor floor{std::numeric_limits<double>::infinity(), length, fewest_rounds(task)};
    // A switch that is not used can be given a round of length 0, at no cost.
    int rounds = std::max(floor.rounds, fabric.switches);
    if (fabric.setup > 0.0 && budget > 0 && !terminator.poll()) {
        const Sums sums = sums_of(task, loads, terminator);
        const Work end = terminator.work() + budget;
        for (; cost(rounds, shortest) < floor.cost && terminator.work() < end &&
               !terminator.stopped();
             ++rounds) {
            const double least = std::max(shortest, real(least_length(sums, rounds, terminator)));
            floor.cost = std::min(floor.cost, cost(rounds, least));
        }
    }
    floor.cost = std::min(floor.cost, cost(rounds, shortest));
    return floor;
}

}  // namespace mec::preemptive
