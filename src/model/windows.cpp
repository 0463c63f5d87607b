#include "model/windows.h"

#include <algorithm>

namespace mec {
namespace {

/// The least that the largest of a group's `depths` can be, given its gap. At most `limit`.
int deepest(const Order& order, OrderGroup t, const std::vector<int>& depths, int limit,
            std::vector<int>& scratch) {
    scratch.clear();
    for (const EdgeId e : order.members(t)) scratch.push_back(depths[e]);
    if (order.gap(t) == 0) return *std::max_element(scratch.begin(), scratch.end());
    std::sort(scratch.begin(), scratch.end());
    int last = scratch.front() - order.gap(t);
    for (const int depth : scratch) last = std::min(limit, std::max(depth, last + order.gap(t)));
    return last;
}

/// The colors that lie before each edge, or if not `forward` after it. At most `colors`.
std::vector<int> depths_of(const Instance& instance, int colors, bool forward) {
    const Order& order = instance.order();
    const int edge_count = instance.edge_count();
    std::vector<int> depths(edge_count);
    std::vector<int> passed(order.size(), none);
    std::vector<int> scratch;
    for (int i = 0; i < edge_count; ++i) {
        const EdgeId e = order.has_chains() ? order.sorted()[forward ? i : edge_count - 1 - i] : i;
        int depth = 0;
        for (const OrderGroup t : order.of(e)) {
            const int lag = forward ? order.lag_into(t) : order.lag(t);
            if (lag == 0) continue;
            const OrderGroup from = forward ? t - 1 : t + 1;
            if (passed[from] == none) passed[from] = deepest(order, from, depths, colors, scratch);
            depth = std::max(depth, passed[from] + lag);
        }
        const Color c = forward ? instance.lists().first_from(e, depth)
                                : instance.lists().last_up_to(e, colors - 1 - depth);
        depths[e] = c == none ? colors : std::min(colors, forward ? c : colors - 1 - c);
    }
    return depths;
}

}  // namespace

EdgeId Windows::first_empty() const {
    for (EdgeId e = 0; e < count(earliest); ++e) {
        if (earliest[e] > latest[e]) return e;
    }
    return none;
}

Windows windows_of(const Instance& instance, int colors) {
    Windows windows{depths_of(instance, colors, true), depths_of(instance, colors, false)};
    for (Color& latest : windows.latest) latest = colors - 1 - latest;
    return windows;
}

}  // namespace mec
