#include "preemptive/exact/covering_matcher.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

namespace mec::preemptive {

CoveringMatcher::CoveringMatcher(const Backlog& backlog, Terminator& terminator)
    : backlog_(backlog), terminator_(terminator), nodes_(backlog.vertex_count()) {}

std::optional<Round> CoveringMatcher::match(const std::vector<Time>& spare_times) {
    spare_ = &spare_times;
    std::vector<Vertex> order = backlog_.busy();
    std::stable_sort(order.begin(), order.end(),
                     [this](Vertex a, Vertex b) { return spare(a) < spare(b); });
    terminator_.spend(20 * Work{count(order)});
    Time heaviest = 0;
    length_ = std::numeric_limits<Time>::max();
    for (const Vertex v : order) {
        heaviest = std::max(heaviest, backlog_.arcs(v).front().left);
        length_ = std::min(length_, backlog_.arcs(v).front().left + spare(v));
    }
    length_ = std::min(length_, heaviest);
    if (!cover_all(order)) return std::nullopt;

    Round round{length_, {}};
    for (const Vertex v : order) {
        if (nodes_[v].matched != none && v < mate(v)) round.edges.push_back(nodes_[v].matched);
    }
    return round;
}

bool CoveringMatcher::cover_all(const std::vector<Vertex>& order) {
    for (const Vertex v : order) nodes_[v].matched = none;
    for (const Vertex v : order) match_greedily(v);
    for (const Vertex v : order) {
        while (nodes_[v].matched == none && spare(v) < length_ && !cover(v)) {
            if (next_length_ == 0) return false;
            length_ = std::min(next_length_, length_ - length_ / 32);
        }
    }
    for (const Vertex v : order) match_greedily(v);
    return true;
}

/// The largest edge that the round would finish, or else the largest.
void CoveringMatcher::match_greedily(Vertex v) {
    if (nodes_[v].matched != none) return;
    const std::vector<Arc>& arcs = backlog_.arcs(v);
    const auto take_first = [&](int first, int last) {
        for (int i = first; i < last && arcs[i].left + spare(v) >= length_; ++i) {
            const Arc& arc = arcs[i];
            terminator_.spend();
            if (nodes_[arc.to].matched != none || arc.left + spare(arc.to) < length_) continue;
            nodes_[v].matched = nodes_[arc.to].matched = arc.edge;
            return true;
        }
        return false;
    };
    const int within = backlog_.first_within(v, length_);
    if (!take_first(within, count(arcs))) take_first(0, within);
}

void CoveringMatcher::reach(Vertex v) {
    nodes_[v].base = v;
    tree_.push_back(v);
}

void CoveringMatcher::make_outer(Vertex v) {
    nodes_[v].outer = true;
    queue_.push_back(v);
}

/// Matches `root`, and unmatches at most one vertex, which can spare the round.
bool CoveringMatcher::cover(Vertex root) {
    for (const Vertex v : tree_) nodes_[v] = {nodes_[v].matched};
    tree_.clear();
    queue_.clear();
    next_length_ = 0;
    reach(root);
    make_outer(root);
    for (int next = 0; next < count(queue_); ++next) {
        const Vertex u = queue_[next];
        if (spare(u) >= length_) {
            const Vertex partner = mate(u);
            nodes_[u].matched = none;
            augment_to(partner);
            return true;
        }
        next_length_ = std::max(next_length_, spare(u));
        for (const auto& [left, e, v] : backlog_.arcs(u)) {
            terminator_.spend(2);
            const Time longest = left + std::min(spare(u), spare(v));
            if (longest < length_) {
                const bool rest_too = left + spare(u) < length_;
                next_length_ = std::max(next_length_, rest_too ? left + spare(u) : longest);
                if (rest_too) break;
            } else if (nodes_[v].outer) {
                if (nodes_[u].base != nodes_[v].base) shrink_blossom(u, v, e);
            } else if (nodes_[v].base == none) {
                reach(v);
                nodes_[v].reached_by = e;
                if (nodes_[v].matched == none) {
                    augment_to(v);
                    return true;
                }
                reach(mate(v));
                make_outer(mate(v));
            }
        }
    }
    return false;
}

void CoveringMatcher::shrink_blossom(Vertex u, Vertex v, EdgeId bridge) {
    const auto above = [this](Vertex x) { return across(nodes_[mate(x)].reached_by, mate(x)); };
    ++visits_;
    for (Vertex x = nodes_[u].base;; x = nodes_[above(x)].base) {
        nodes_[x].visit = visits_;
        if (nodes_[x].matched == none) break;
    }
    Vertex base = nodes_[v].base;
    while (nodes_[base].visit != visits_) base = nodes_[above(base)].base;

    // Each outer vertex on the cycle learns the way round it by the bridge.
    ++visits_;
    for (Vertex x : {u, v}) {
        for (EdgeId way = bridge; nodes_[x].base != base; x = above(x)) {
            nodes_[nodes_[x].base].visit = nodes_[nodes_[mate(x)].base].visit = visits_;
            nodes_[x].reached_by = std::exchange(way, nodes_[mate(x)].reached_by);
        }
    }
    for (const Vertex x : tree_) {
        if (nodes_[nodes_[x].base].visit != visits_) continue;
        nodes_[x].base = base;
        if (!nodes_[x].outer) make_outer(x);
    }
    terminator_.spend(count(tree_));
}

void CoveringMatcher::augment_to(Vertex v) {
    while (v != none) {
        const EdgeId e = nodes_[v].reached_by;
        const Vertex u = across(e, v);
        const Vertex next = nodes_[u].matched == none ? none : mate(u);
        nodes_[u].matched = nodes_[v].matched = e;
        v = next;
    }
}

std::vector<std::vector<Vertex>> CoveringMatcher::odd_components() const {
    std::map<Vertex, std::vector<Vertex>> blossoms;
    for (const Vertex v : queue_) blossoms[nodes_[v].base].push_back(v);
    std::vector<std::vector<Vertex>> sets;
    sets.reserve(blossoms.size());
    for (auto& [base, set] : blossoms) sets.push_back(std::move(set));
    return sets;
}

}  // namespace mec::preemptive
