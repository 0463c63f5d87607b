#include "coloring/bounds/span.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "base/assert.h"
#include "coloring/bounds/places.h"
#include "model/windows.h"

namespace mec {
namespace {

/// Stepping through a group's lists can take time quadratic in its members.
constexpr int most_listed_members = 2000;

using Classes = std::int64_t;

Classes divided_up(Classes edges, Classes each) {
    return (edges + each - 1) / each;
}

/// Edges of which any `period` classes in a row hold at most `capacity`, each as early as it can.
Classes span_in_line(Span<EdgeId> edges, int capacity, int period, const Windows& windows) {
    std::vector<Color> earliest;
    for (const EdgeId e : edges) earliest.push_back(windows.earliest[e]);
    std::sort(earliest.rbegin(), earliest.rend());
    Classes span = 0;
    for (int later = 0; later < count(earliest); ++later) {
        span = std::max(span, earliest[later] + Classes{later / capacity} * period + 1);
    }
    return span;
}

/// The same for a group, which skips the classes that none of its members may take.
Classes span_on_lists(const Instance& instance, OrderGroup t, Terminator& terminator) {
    const Span<EdgeId> members = instance.order().members(t);
    const int gap = instance.order().gap(t);
    Color last = -gap;
    for (int placed = 0; placed < count(members) && last < instance.horizon(); ++placed) {
        const Color from = last + gap;
        last = instance.horizon();
        for (const auto* e = members.begin(); e != members.end() && last > from; ++e) {
            const Color listed = instance.lists().first_from(*e, from);
            if (listed != none) last = std::min(last, listed);
            terminator.spend(8);
        }
    }
    return last + 1;
}

/// A resource plays the first game of each pair that it holds twice, and the last of those still
/// has its return game to come.
Classes span_of_returns(const Instance& instance, Terminator& terminator) {
    const Order& order = instance.order();
    std::vector<std::pair<Resource, int>> seen(order.size(), {none, 0});
    Classes span = 0;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        int pairs = 0;
        int gap = Distance::never;
        for (const EdgeId e : instance.users(r)) {
            for (const OrderGroup t : order.of(e)) {
                if (order.source(t).scope != Scope::parallel) continue;
                seen[t] = {r, seen[t].first == r ? seen[t].second + 1 : 1};
                pairs += seen[t].second == 2 ? 1 : 0;
                gap = std::min(gap, order.gap(t));
            }
            terminator.spend(8);
        }
        if (pairs > 0) span = std::max(span, divided_up(pairs, instance.capacity(r)) + gap);
    }
    return span;
}

/// Vertices that rest, and the edges that connect them.
struct League {
    int teams = 0;
    int games = 0;
    int gap = Distance::never;
    bool has_returns = false;
};

std::map<OrderGroup, League> leagues_of(const Instance& instance) {
    const Order& order = instance.order();
    std::vector<OrderGroup> parents(order.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto root = [&](OrderGroup t) {
        while (parents[t] != t) t = parents[t] = parents[parents[t]];
        return t;
    };
    std::vector<std::pair<OrderGroup, OrderGroup>> games;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        OrderGroup first = none;
        for (const OrderGroup t : order.of(e)) {
            if (order.source(t).scope != Scope::vertex) continue;
            if (first != none) games.emplace_back(first, t);
            first = t;
        }
    }
    std::sort(games.begin(), games.end());
    for (const auto& [a, b] : games) parents[root(a)] = root(b);
    std::map<OrderGroup, League> leagues;
    for (int i = 0; i < count(games); ++i) {
        League& league = leagues[root(games[i].first)];
        ++league.games;
        league.has_returns = league.has_returns || (i > 0 && games[i] == games[i - 1]);
    }
    for (OrderGroup t = 0; t < order.size(); ++t) {
        const auto league = leagues.find(root(t));
        if (league == leagues.end()) continue;
        ++league->second.teams;
        league->second.gap = std::min(league->second.gap, order.gap(t));
    }
    return leagues;
}

/// Any `gap` classes in a row are a matching. With one edge in a class, one class more lets just
/// one team play twice, unless two meet again; and among an even number that gains no game.
Classes span_of_leagues(const Instance& instance) {
    int size = instance.edge_count();
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        if (count(instance.users(r)) == instance.edge_count()) {
            size = std::min(size, instance.capacity(r));
        }
    }
    Classes span = 0;
    for (const auto& [root, league] : leagues_of(instance)) {
        const bool stretches = size == 1 && league.teams % 2 == 0 && !league.has_returns;
        const int matching = league.teams / 2;
        const Classes periods = (league.games - 1) / matching;
        span = std::max(span, periods * (league.gap + (stretches ? 1 : 0)) +
                                  divided_up(league.games - periods * matching, size));
    }
    return span;
}

}  // namespace

int least_span(const Instance& instance, Terminator& terminator) {
    MEC_ASSERT(instance.ordered());
    const Order& order = instance.order();
    const Windows windows = windows_of(instance, instance.horizon());
    terminator.spend(40 * Work{instance.edge_count()});
    if (windows.first_empty() != none) return instance.horizon() + 1;
    Classes span = 1 + *std::max_element(windows.earliest.begin(), windows.earliest.end());
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        span = std::max(span, span_in_line(instance.users(r), instance.capacity(r), 1, windows));
        terminator.spend(20 * Work{count(instance.users(r))});
    }
    if (instance.lists().any())
        span = std::max<Classes>(span, colors_for_places(instance, terminator));
    if (order.longest() > 1) {
        for (OrderGroup t = 0; t < order.size(); ++t) {
            if (order.gap(t) <= 1) continue;
            span = std::max(span, span_in_line(order.members(t), 1, order.gap(t), windows));
            terminator.spend(20 * Work{count(order.members(t))});
            if (!instance.lists().any() || count(order.members(t)) > most_listed_members) continue;
            span = std::max(span, span_on_lists(instance, t, terminator));
        }
        span = std::max({span, span_of_returns(instance, terminator), span_of_leagues(instance)});
    }
    return static_cast<int>(std::min<Classes>(span, instance.horizon() + 1));
}

}  // namespace mec
