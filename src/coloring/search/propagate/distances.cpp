#include "coloring/search/propagate/distances.h"

#include <algorithm>

namespace mec {
namespace {

/// The earliest that the last of the members can be, or `none` if they do not fit.
Color earliest_end(Span<EdgeId> members, int gap, const Domains& domains, Work& work) {
    Color end = 0;
    for (const EdgeId e : members) {
        if (domains.last(e) == none) return none;
        end = std::max(end, domains.next(e, 0));
    }
    Color last = -gap;
    for (int placed = 0; gap > 0 && placed < count(members); ++placed) {
        const Color from = last + gap;
        last = Distance::never;
        for (const auto* e = members.begin(); e != members.end() && last > from; ++e, work += 2) {
            const Color slot = domains.next(*e, from);
            if (slot != none) last = std::min(last, slot);
        }
        if (last == Distance::never) return none;
    }
    return std::max(end, last);
}

}  // namespace

bool filter_distances(const Order& order, OrderGroup t, Domains& domains,
                      std::vector<EdgeId>& changed, Work& work) {
    const Span<EdgeId> members = order.members(t);
    const int gap = order.gap(t);
    const auto remove = [&](OrderGroup from, Color first, Color end, EdgeId except) {
        for (const EdgeId e : order.members(from)) {
            if (e != except && domains.remove(e, first, end)) changed.push_back(e);
        }
        work += Work{count(order.members(from))} * (1 + domains.width());
    };
    work += 4 + 3 * Work{count(members)} * domains.width();
    const Color end = earliest_end(members, gap, domains, work);
    if (end == none) return false;
    Color latest_start = Distance::never;
    for (const EdgeId e : members) {
        const Color first = domains.next(e, 0);
        const Color last = domains.last(e);
        if (last == none) return false;
        latest_start = std::min(latest_start, last);
        if (gap > 1 && last - gap + 1 < first + gap) remove(t, last - gap + 1, first + gap, e);
    }
    if (order.lag(t) > 0) remove(t + 1, 0, end + order.lag(t), none);
    if (order.lag_into(t) > 0) {
        remove(t - 1, latest_start - order.lag_into(t) + 1, Distance::never, none);
    }
    return true;
}

}  // namespace mec
