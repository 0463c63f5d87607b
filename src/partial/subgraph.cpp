// The heaviest subgraph of degree at most k, by the Hungarian method (Kuhn 1955).
//
// An edge is chosen if it is worth more than the prices of its ends, and a vertex with a price must
// have k edges. From prices that are close, few and short alternating paths make them exact. That
// solves a bipartite graph. In any other, a vertex stays out of balance where an odd cycle is in
// the way, which is where the linear program takes halves of edges.
//
// Boost's flows search the whole network for each path. GLPK's have 32-bit costs, and cannot be
// stopped.
#include <queue>
#include <tuple>

#include "partial/search.h"

namespace mec::partial {
namespace {

constexpr Ticks unreached = Ticks{1} << 120;

struct AlternatingPaths {
    /// How the present search has reached a vertex. One that `rises` has gained an edge, and so
    /// must drop another or have room. For the others it is the other way round.
    struct Label {
        Ticks distance = unreached;
        bool rises = false;
        EdgeId edge = none;
    };

    void flip(EdgeId e) {
        relaxed.chosen[e] ^= 1;
        for (const Resource end : {ends[e].u, ends[e].v}) room[end] += relaxed.chosen[e] ? -1 : 1;
    }

    /// Dijkstra's search for the nearest vertex that is out of balance the other way, or whose
    /// price falls to 0. False if an odd cycle is nearer, or the run must stop.
    bool augment(Resource root, Terminator& terminator) {
        std::priority_queue<std::tuple<Ticks, int, Resource>> open;
        std::vector<Resource> reached;
        Ticks nearest = unreached;
        Ticks odd_cycle = unreached;
        Resource goal = none;
        const auto reach = [&](Resource r, Label label) {
            // Where the path cannot end at once, it can once the price has fallen to 0.
            Ticks total = label.distance;
            if (label.rises ? room[r] <= 0 : room[r] >= 0 && r != ground)
                total += label.rises ? unreached : relaxed.prices[r];
            const Label& old = labels[r];
            if (old.distance <= label.distance || (r == goal && total >= nearest)) {
                if (old.rises != label.rises)
                    odd_cycle = std::min(odd_cycle, (old.distance + label.distance) / 2);
                return;
            }
            labels[r] = label;
            open.emplace(-label.distance, -count(reached), r);
            reached.push_back(r);
            if (total < nearest) std::tie(nearest, goal) = std::pair(total, r);
        };
        for (reach(root, {0, room[root] < 0}); !open.empty();) {
            const auto [negated, turn, r] = open.top();
            open.pop();
            if (-negated >= nearest || -negated > odd_cycle) break;
            if (-negated > labels[r].distance) continue;
            const bool rises = labels[r].rises;
            for (const EdgeId e : relaxed.limits.users(r)) {
                if (relaxed.chosen[e] != rises) continue;
                const Ticks slack = rises ? relaxed.profits[e] : -relaxed.profits[e];
                if (slack >= nearest + negated) continue;
                reach(ends[e].other(r), {std::max(Ticks{0}, slack) - negated, !rises, e});
                if (-negated >= nearest) break;
            }
            terminator.spend(visit_work + 2 * Work{count(relaxed.limits.users(r))});
        }
        for (; nearest <= odd_cycle && goal != root; goal = ends[labels[goal].edge].other(goal))
            flip(labels[goal].edge);
        for (const Resource r : reached) {
            const Label label = std::exchange(labels[r], {});
            const Ticks move = std::min(nearest, odd_cycle) - label.distance;
            if (move > 0) relaxed.set_price(r, relaxed.prices[r] + (label.rises ? move : -move));
        }
        return nearest <= odd_cycle && !terminator.stopped();
    }

    Relaxation& relaxed;
    /// It stands for all vertices that have no limit, and comes after the limits of the others.
    Resource ground;
    std::vector<Edge> ends = std::vector<Edge>(relaxed.profits.size(), {ground, ground});
    /// A limit less its chosen edges.
    std::vector<int> room = std::vector<int>(ground + 1, 1 << 30);
    std::vector<Label> labels = std::vector<Label>(room.size());
    /// To visit a vertex takes longer once the edges outgrow the cache.
    Work visit_work = 30 + std::min(150, count(ends) / 5000);
};

}  // namespace

void balance_vertices(Relaxation& relaxed, int vertices, Work end, Terminator& terminator) {
    AlternatingPaths paths{relaxed, vertices};
    std::vector<int>& room = paths.room;
    for (Resource r = 0; r < vertices; ++r) {
        // Round prices tie, and so need fewer changes.
        relaxed.set_price(r, (relaxed.prices[r] + grain / 4) / (grain / 2) * (grain / 2));
        room[r] = relaxed.limits.capacity(r);
        for (const EdgeId e : relaxed.limits.users(r)) paths.ends[e] = {r, paths.ends[e].u};
    }
    relaxed.chosen.assign(paths.ends.size(), false);
    for (EdgeId e = 0; e < count(paths.ends); ++e) {
        if (relaxed.profits[e] > 0) paths.flip(e);
    }
    // An edge that is worth just its prices is taken if both ends have room.
    for (EdgeId e = 0; e < count(paths.ends); ++e) {
        const auto [u, v] = paths.ends[e];
        if (relaxed.profits[e] == 0 && room[u] > 0 && room[v] > 0) paths.flip(e);
    }
    for (Resource r = 0; r < vertices && !terminator.stopped(); ++r) {
        while (room[r] < 0 || (room[r] > 0 && relaxed.prices[r] > 0)) {
            if (terminator.work() > end || !paths.augment(r, terminator)) break;
        }
    }
}

}  // namespace mec::partial
