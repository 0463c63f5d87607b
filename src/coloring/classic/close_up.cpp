#include "coloring/classic/close_up.h"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace mec {
namespace {

int close_up_in_order(const Instance& instance, Coloring& coloring, Terminator& terminator) {
    const Order& order = instance.order();
    std::vector<std::pair<Color, EdgeId>> edges(coloring.size());
    for (EdgeId e = 0; e < count(edges); ++e) edges[e] = {coloring[e], e};
    std::sort(edges.begin(), edges.end());
    // The new class of each group's latest member so far.
    std::vector<Color> last(order.size(), -Distance::never);
    Color next = 0;
    for (int first = 0, end = 0; first < count(edges); first = end) {
        for (; end < count(edges) && edges[end].first == edges[first].first; ++end) {
            for (const OrderGroup t : order.of(edges[end].second)) {
                next = std::max(next, last[t] + order.gap(t));
                if (order.lag_into(t) > 0) next = std::max(next, last[t - 1] + order.lag_into(t));
            }
        }
        // Round and round, until all agree. Their old class is on all their lists.
        for (int i = first, agreed = 0; agreed < end - first; i = i + 1 < end ? i + 1 : first) {
            const Color listed = instance.lists().first_from(edges[i].second, next);
            agreed = std::exchange(next, listed) == listed ? agreed + 1 : 1;
            terminator.spend(20);
        }
        for (int i = first; i < end; ++i) {
            coloring[edges[i].second] = next;
            for (const OrderGroup t : order.of(edges[i].second)) last[t] = next;
        }
        ++next;
    }
    return next;
}

}  // namespace

int close_up(const Instance& instance, Coloring& coloring, Terminator& terminator) {
    if (instance.ordered()) return close_up_in_order(instance, coloring, terminator);
    const ClassLists& lists = instance.lists();
    for (Color& color : coloring) color = lists.number(color);
    const int range = 1 + *std::max_element(coloring.begin(), coloring.end());
    std::vector<bool> used(range);
    std::vector<std::vector<EdgeId>> listed(range);
    for (EdgeId e = 0; e < count(coloring); ++e) {
        used[coloring[e]] = true;
        if (lists.has_list(e)) listed[coloring[e]].push_back(e);
        terminator.spend(4);
    }

    std::set<int> empty;
    const auto first_open = [&](int number) {
        const std::vector<EdgeId>& edges = listed[number];
        if (edges.empty()) return *empty.begin();
        for (const Color c : lists.of(edges.front())) {
            const auto allows = [&](EdgeId e) { return lists.allows(e, c); };
            terminator.spend(8);
            if (empty.count(lists.number(c)) == 0) continue;
            if (std::all_of(edges.begin(), edges.end(), allows)) return lists.number(c);
        }
        return number;
    };
    std::vector<int> moved_to(range);
    for (int number = 0; number < range; ++number) {
        empty.insert(empty.end(), number);
        if (!used[number]) continue;
        moved_to[number] = first_open(number);
        empty.erase(moved_to[number]);
    }
    for (Color& color : coloring) color = moved_to[color];
    return 1 + *std::max_element(moved_to.begin(), moved_to.end());
}

}  // namespace mec
