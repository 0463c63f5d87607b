#include "partial/subgraph.h"

#include <algorithm>
#include <queue>
#include <tuple>
#include <utility>

#include "model/shape.h"

namespace mec::partial {
namespace {

using Price = std::int64_t;

constexpr Price unreached = Price{1} << 62;

class PricedFlow {
public:
    PricedFlow(const Instance& instance, const std::vector<Price>& values, int k,
               Terminator& terminator)
        : terminator_(terminator), edges_(instance.edge_count()) {
        const int n = instance.vertex_count();
        Shape shape = shape_of(instance, terminator);
        const int copies = shape.bipartite ? 1 : 2;
        side_ = shape.bipartite ? std::move(shape.side) : std::vector<bool>(n);
        side_.resize(std::size_t{1} * copies * n, true);
        arcs_.reserve(std::size_t{2} * copies * edges_);
        for (int node = 0; node < count(side_); ++node) {
            for (const EdgeId e : instance.incident(node % n)) {
                const Vertex to = instance.edge(e).other(node % n);
                const bool second = copies == 2 && (node % n < to) == side_[node];
                arcs_.push_back(
                    {values[e], copies == 2 && node < n ? to + n : to, second ? e + edges_ : e});
            }
            starts_.push_back(count(arcs_));
            terminator.spend(4 * Work{instance.degree(node % n)});
        }
        taken_.resize(std::size_t{1} * copies * edges_);
        prices_.resize(side_.size());
        room_.assign(side_.size(), k);
        labels_.resize(side_.size());
    }

    /// From twice any prices. Where an edge is worth just its prices, it is taken if both ends have
    /// room.
    void solve(const std::vector<Price>& prices, Work budget) {
        // On a double cover, even the exact prices seldom prove the optimum.
        end_ = terminator_.work() + (count(taken_) > edges_ ? budget / 3 : budget);
        for (int node = 0; node < count(room_); ++node) {
            prices_[node] = (prices[node % count(prices)] + (side_[node] ? 1 : 0)) / 2;
        }
        for (const bool ties : {false, true}) {
            for (int node = 0; node < count(room_); ++node) {
                for (int i = starts_[node]; i < starts_[node + 1] && side_[node]; ++i) {
                    const Arc& arc = arcs_[i];
                    const bool has_room = ties && room_[node] > 0 && room_[arc.to] > 0;
                    if (taken_[arc.link] == 0 && slack(node, arc) < (has_room ? 1 : 0))
                        flip(node, arc);
                }
            }
        }
        for (int node = 0; node < count(room_); ++node) {
            while ((room_[node] < 0 || is_short(node)) && !must_stop()) augment(node);
        }
    }

    /// How many halves of `e` are taken.
    [[nodiscard]] int halves(EdgeId e) const {
        return taken_[e] + taken_[(e + edges_) % count(taken_)];
    }
    [[nodiscard]] Price double_price(Vertex v, int n) const {
        return prices_[v] + prices_[(v + n) % count(prices_)];
    }

private:
    struct Arc {
        Price value;
        int to;
        int link;
    };
    struct Label {
        Price distance = unreached;
        int from = none;
        int arc = none;
    };

    [[nodiscard]] bool must_stop() const {
        return terminator_.stopped() || terminator_.work() > end_;
    }
    [[nodiscard]] bool is_short(int node) const { return room_[node] > 0 && prices_[node] > 0; }

    /// By how much the prices may move before the arc should be flipped.
    [[nodiscard]] Price slack(int node, const Arc& arc) const {
        const Price profit = arc.value - prices_[node] - prices_[arc.to];
        return taken_[arc.link] != 0 ? profit : -profit;
    }

    void flip(int node, const Arc& arc) {
        const int change = (taken_[arc.link] ^= 1) != 0 ? -1 : 1;
        room_[node] += change;
        room_[arc.to] += change;
    }

    /// Dijkstra's search for the nearest node that is out of balance the other way, or whose price
    /// falls to 0.
    void augment(int root) {
        const auto rises = [&, rising = side_[root] == (room_[root] < 0)](int node) {
            return side_[node] == rising;
        };
        std::priority_queue<std::tuple<Price, int, int>> open;
        std::vector<int> reached;
        Price nearest = unreached;
        int goal = none;
        const auto reach = [&](int node, Label label) {
            labels_[node] = label;
            open.emplace(-label.distance, -count(reached), node);
            reached.push_back(node);
            if (rises(node) && room_[node] <= 0) return;
            const Price total =
                label.distance + (rises(node) || room_[node] < 0 ? 0 : prices_[node]);
            if (total < nearest || node == goal) std::tie(nearest, goal) = std::pair(total, node);
        };
        reach(root, {0});
        while (!open.empty() && -std::get<0>(open.top()) < nearest) {
            const auto [negated, turn, node] = open.top();
            open.pop();
            if (-negated > labels_[node].distance) continue;
            const bool drops = rises(node);
            for (int i = starts_[node]; i < starts_[node + 1] && -negated < nearest; ++i) {
                if ((taken_[arcs_[i].link] != 0) != drops) continue;
                const Price distance = slack(node, arcs_[i]) - negated;
                if (distance >= std::min(nearest, labels_[arcs_[i].to].distance)) continue;
                reach(arcs_[i].to, {distance, node, i});
            }
            terminator_.spend(visit_work_ + 2 * (starts_[node + 1] - starts_[node]));
        }
        for (int node = goal; node != root; node = labels_[node].from) {
            flip(labels_[node].from, arcs_[labels_[node].arc]);
        }
        for (const int node : reached) {
            const Price move =
                std::max(Price{0}, nearest - std::exchange(labels_[node], {}).distance);
            prices_[node] += rises(node) ? move : -move;
        }
    }

    Terminator& terminator_;
    int edges_;
    /// To visit a node takes longer once the arcs outgrow the cache.
    Work visit_work_ = 30 + std::min(150, edges_ / 5000);
    Work end_ = 0;
    std::vector<bool> side_;
    std::vector<int> starts_{0};
    std::vector<Arc> arcs_;
    /// For each link, which is an edge or one of its two copies.
    std::vector<char> taken_;
    std::vector<Price> prices_;
    /// k less the node's edges.
    std::vector<int> room_;
    std::vector<Label> labels_;
};

}  // namespace

Subgraph heaviest_subgraph(const Instance& instance, const std::vector<std::int64_t>& values,
                           const std::vector<std::int64_t>& prices, int k, Work budget,
                           Terminator& terminator) {
    PricedFlow flow(instance, values, k, terminator);
    flow.solve(prices, budget);
    const int n = instance.vertex_count();
    Subgraph subgraph{std::vector<bool>(values.size()), {}};
    std::vector<std::vector<EdgeId>> halves(n);
    for (EdgeId e = 0; e < count(values); ++e) {
        subgraph.chosen[e] = flow.halves(e) == 2;
        if (flow.halves(e) != 1) continue;
        for (const Vertex v : {instance.edge(e).u, instance.edge(e).v}) halves[v].push_back(e);
    }
    // Every other half along a trail becomes whole. The open trails go first.
    std::vector<bool> walked(values.size());
    for (const bool closed : {false, true}) {
        for (Vertex start = 0; start < n; ++start) {
            bool takes = !closed;
            if (!closed && halves[start].size() % 2 == 0) continue;
            for (Vertex v = start; !halves[v].empty();) {
                const EdgeId e = halves[v].back();
                halves[v].pop_back();
                if (walked[e]) continue;
                walked[e] = true;
                subgraph.chosen[e] = std::exchange(takes, !takes);
                v = instance.edge(e).other(v);
            }
        }
    }
    for (Vertex v = 0; v < n; ++v) subgraph.double_prices.push_back(flow.double_price(v, n));
    return subgraph;
}

}  // namespace mec::partial
