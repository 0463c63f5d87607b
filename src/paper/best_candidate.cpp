#include "paper/best_candidate.h"

#include <numeric>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "coloring/classic/few_colors.h"
#include "coloring/classic/greedy.h"
#include "model/coloring.h"

namespace mec {

std::vector<EdgeId> edge_range(EdgeId first, EdgeId last) {
    std::vector<EdgeId> edges(last - first);
    std::iota(edges.begin(), edges.end(), first);
    return edges;
}

Ticks cost_from(const Levels& levels, const Coloring& coloring, EdgeId first) {
    Ticks cost = 0;
    for (const EdgeId leader : class_leaders({coloring.begin() + first, coloring.end()})) {
        cost += levels.price(levels.of(first + leader));
    }
    return cost;
}

bool color_apart(const Instance& instance, const std::vector<EdgeId>& edges, bool bipartite,
                 Parts& parts, Terminator& terminator) {
    if (edges.empty()) return true;
    auto colors = color_with_few(subinstance(instance, edges, terminator), bipartite, terminator);
    if (!colors) return false;
    const int first = std::exchange(parts.classes, parts.classes + normalize(*colors));
    for (int i = 0; i < count(edges); ++i) parts.coloring[edges[i]] = first + (*colors)[i];
    return true;
}

BestCandidate::BestCandidate(const Instance& instance, const Levels& levels, Terminator& terminator)
    : instance_(instance),
      levels_(levels),
      terminator_(terminator),
      cost_(levels.price(0) * instance.edge_count() + 1) {
    terminator.progress().lower_bound = degree_bound(instance);
}

void BestCandidate::offer(Coloring coloring) {
    const std::vector<EdgeId> leaders = class_leaders(coloring);
    const Ticks cost = levels_.total(leaders);
    terminator_.spend(instance_.edge_count());
    if (cost >= cost_) return;
    cost_ = cost;
    coloring_ = std::move(coloring);
    terminator_.progress().cost = total_price(instance_, leaders);
}

Outcome BestCandidate::finished(std::optional<double> guarantee) {
    Outcome outcome;
    outcome.coloring = std::move(coloring_);
    outcome.guarantee = guarantee;
    return outcome;
}

Outcome BestCandidate::cut_short() {
    offer(color_greedily(instance_, terminator_));
    Outcome outcome = finished(std::nullopt);
    outcome.cut_short = true;
    return outcome;
}

}  // namespace mec
