#include "model/order.h"

namespace mec {

void Order::add(Source source, Span<EdgeId> members, int gap, int lag) {
    groups_.add(source, 0, members);
    distances_.push_back({gap, lag});
    longest_ = std::max({longest_, gap, lag});
    has_chains_ = has_chains_ || lag > 0;
}

void Order::index(int edge_count, Terminator& terminator) {
    if (size() == 0 || count(sorted_) == edge_count) return;
    groups_.index(edge_count, terminator);
    sort_edges(edge_count, terminator);
}

/// Kahn's method, in which a group frees the next once all its members are out.
void Order::sort_edges(int edge_count, Terminator& terminator) {
    std::vector<int> blocks(edge_count);
    std::vector<int> left(size());
    for (OrderGroup t = 0; t < size(); ++t) {
        left[t] = count(members(t));
        for (const EdgeId e : members(t)) blocks[e] += lag_into(t) > 0 ? 1 : 0;
        terminator.spend(2 * Work{left[t]});
    }
    sorted_.clear();
    for (EdgeId e = 0; e < edge_count; ++e) {
        if (blocks[e] == 0) sorted_.push_back(e);
    }
    for (int head = 0; head < count(sorted_); ++head) {
        for (const OrderGroup t : of(sorted_[head])) {
            terminator.spend(8);
            if (--left[t] > 0 || lag(t) == 0) continue;
            for (const EdgeId e : members(t + 1)) {
                if (--blocks[e] == 0) sorted_.push_back(e);
            }
        }
    }
}

Order Order::of_edges(const std::vector<EdgeId>& ids) const {
    Order part;
    std::vector<EdgeId> kept;
    bool chain_is_open = false;
    for (OrderGroup t = 0; t < size(); ++t) {
        kept.clear();
        for (const EdgeId e : members(t)) {
            if (ids[e] != none) kept.push_back(ids[e]);
        }
        if (!kept.empty()) {
            std::sort(kept.begin(), kept.end());
            part.add(source(t), {kept.data(), kept.data() + kept.size()}, gap(t), lag(t));
            chain_is_open = true;
        }
        if (lag(t) == 0 && chain_is_open) {
            part.distances_.back().lag = 0;
            chain_is_open = false;
        }
    }
    return part;
}

Order Order::without(Rule rule) const {
    bool had_vertex_gaps = false;
    for (OrderGroup t = 0; t < size(); ++t) {
        had_vertex_gaps |= source(t).rule == rule && source(t).scope == Scope::vertex;
    }
    Order rest;
    for (OrderGroup t = 0; t < size(); ++t) {
        if (source(t).rule == rule) continue;
        const bool shrinks = had_vertex_gaps && source(t).scope == Scope::vertex_chain;
        rest.add(source(t), members(t), shrinks ? 0 : gap(t),
                 shrinks ? std::min(1, lag(t)) : lag(t));
    }
    return rest;
}

bool Order::allows(EdgeId e, Color c, const Coloring& coloring) const {
    bool kept = true;
    visit_partners(e, [&](EdgeId partner, Distance distance) {
        kept = kept && (coloring[partner] == none || distance.holds(c, coloring[partner]));
    });
    return kept;
}

}  // namespace mec
