#include "model/chains.h"

#include <algorithm>
#include <deque>
#include <utility>

namespace mec {
namespace {

/// How a path came to an edge: from which edge, and into which of its groups.
struct Step {
    EdgeId from = none;
    OrderGroup into = none;
};

void note_rule(Chain& chain, Rule rule) {
    const auto at = std::lower_bound(chain.rules.begin(), chain.rules.end(), rule);
    if (at == chain.rules.end() || *at != rule) chain.rules.insert(at, rule);
}

/// Each edge that the sort left out has such an edge before it, so walking back ends on a cycle.
EdgeId edge_on_cycle(const Order& order, int edge_count) {
    std::vector<bool> sorted(edge_count);
    for (const EdgeId e : order.sorted()) sorted[e] = true;
    std::vector<EdgeId> left_out(order.size(), none);
    for (OrderGroup t = 0; t < order.size(); ++t) {
        for (const EdgeId e : order.members(t)) left_out[t] = sorted[e] ? left_out[t] : e;
    }
    std::vector<bool> seen(edge_count);
    EdgeId e = *std::max_element(left_out.begin(), left_out.end());
    while (!seen[e]) {
        seen[e] = true;
        const Span<OrderGroup> groups = order.of(e);
        e = left_out[*std::find_if(groups.begin(), groups.end(), [&](OrderGroup t) {
            return order.lag_into(t) > 0 && left_out[t - 1] != none;
        }) - 1];
    }
    return e;
}

/// Breadth first, where one step leads to any later group of a chain.
Chain shortest_cycle_through(const Order& order, EdgeId start, int edge_count,
                             Terminator& terminator) {
    std::vector<Step> steps(edge_count);
    std::vector<bool> entered(order.size());
    for (std::deque<EdgeId> queue{start}; steps[start].from == none; queue.pop_front()) {
        for (OrderGroup t : order.of(queue.front())) {
            for (; order.lag(t) > 0 && !entered[t + 1]; ++t) {
                entered[t + 1] = true;
                for (const EdgeId e : order.members(t + 1)) {
                    if (steps[e].from != none) continue;
                    steps[e] = {queue.front(), t + 1};
                    queue.push_back(e);
                }
                terminator.spend(4 * Work{count(order.members(t + 1))});
            }
        }
    }
    Chain cycle;
    for (EdgeId e = start; cycle.edges.empty() || e != start; e = steps[e].from) {
        cycle.edges.push_back(e);
        note_rule(cycle, order.source(steps[e].into).rule);
    }
    std::reverse(cycle.edges.begin(), cycle.edges.end());
    return cycle;
}

}  // namespace

Chain find_cycle(const Order& order, int edge_count, Terminator& terminator) {
    // The first edge may lie on a detour of a much shorter cycle, so a few of its fellows try too.
    constexpr int tries = 8;
    const Chain first =
        shortest_cycle_through(order, edge_on_cycle(order, edge_count), edge_count, terminator);
    Chain best = first;
    const int stride = 1 + count(first.edges) / tries;
    for (int i = 0; i < count(first.edges) && count(best.edges) > 2; i += stride) {
        Chain cycle = shortest_cycle_through(order, first.edges[i], edge_count, terminator);
        if (cycle.edges.size() < best.edges.size()) best = std::move(cycle);
    }
    return best;
}

Chain heaviest_chain(const Order& order, const std::vector<double>& lengths,
                     Terminator& terminator) {
    struct End {
        double length = 0.0;
        EdgeId edge = none;
    };
    std::vector<Step> steps(order.sorted().size());
    std::vector<End> ends(order.size());
    End longest;
    for (const EdgeId e : order.sorted()) {
        double length = 0.0;
        for (const OrderGroup t : order.of(e)) {
            if (order.lag_into(t) == 0 || ends[t - 1].length <= length) continue;
            length = ends[t - 1].length;
            steps[e] = {ends[t - 1].edge, t};
        }
        const End end{length + lengths[e], e};
        for (const OrderGroup t : order.of(e))
            ends[t] = end.length > ends[t].length ? end : ends[t];
        longest = end.length > longest.length ? end : longest;
        terminator.spend(8 + 4 * Work{count(order.of(e))});
    }
    Chain chain;
    for (EdgeId e = longest.edge; e != none; e = steps[e].from) {
        chain.edges.push_back(e);
        if (steps[e].from != none) note_rule(chain, order.source(steps[e].into).rule);
    }
    std::reverse(chain.edges.begin(), chain.edges.end());
    return chain;
}

Chain longest_chain(const Order& order, EdgeId limit, Terminator& terminator) {
    std::vector<double> lengths(limit, 1.0);
    lengths.resize(order.sorted().size());
    Chain chain = heaviest_chain(order, lengths, terminator);
    std::vector<EdgeId>& edges = chain.edges;
    std::sort(edges.begin(), edges.end());
    edges.erase(std::lower_bound(edges.begin(), edges.end(), limit), edges.end());
    return chain;
}

}  // namespace mec
