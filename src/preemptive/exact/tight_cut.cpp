#include "preemptive/exact/tight_cut.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mec::preemptive {
namespace {

/// Runs two sequences of rounds side by side.
void zip(Schedule first, Schedule second, Schedule& joined) {
    auto a = first.begin();
    auto b = second.begin();
    while (a != first.end() && b != second.end()) {
        Round round{std::min(a->length, b->length), a->edges};
        round.edges.insert(round.edges.end(), b->edges.begin(), b->edges.end());
        if ((a->length -= round.length) == 0) ++a;
        if ((b->length -= round.length) == 0) ++b;
        joined.push_back(std::move(round));
    }
    joined.insert(joined.end(), a, first.end());
    joined.insert(joined.end(), b, second.end());
}

}  // namespace

TightCut::TightCut(const Demands& demands, const std::vector<Time>& left,
                   const std::vector<Vertex>& set, Time time)
    : parts_(2) {
    std::vector<Side> sides(demands.vertex_count, outside);
    for (const Vertex v : set) sides[v] = inside;
    std::vector<Vertex> names(demands.vertex_count);
    for (Vertex v = 0; v < demands.vertex_count; ++v) {
        names[v] = parts_[sides[v]].demands.vertex_count++;
        parts_[sides[v]].vertices.push_back(v);
    }
    const auto add = [this](Side side, Edge ends, Time need, EdgeId e) {
        parts_[side].demands.add(ends, need);
        parts_[side].edges.push_back(e);
    };
    for (EdgeId e = 0; e < demands.edge_count(); ++e) {
        if (left[e] == 0) continue;
        const auto [u, v] = demands.ends[e];
        if (sides[u] == sides[v]) {
            add(sides[u], {names[u], names[v]}, left[e], e);
        } else {
            for (const Vertex end : {u, v}) add(sides[end], {names[end], 0}, left[e], e);
            crossing_.push_back(e);
        }
    }
    fill_inside(time);
}

// Ticks are whole, so the set may be a few short of tight. Its own edges take those up where they
// can. Left as idle time, they would have to be shared out in rounds that are slivers.
void TightCut::fill_inside(Time time) {
    Part& part = parts_[inside];
    Demands& demands = part.demands;
    std::vector<Time> idle = demands.loads();
    for (Time& load : idle) load = time - load;
    WideTime excess = std::accumulate(idle.begin() + 1, idle.end(), WideTime{0}) - idle[0];
    for (EdgeId e = 0; e < demands.edge_count() && excess > 0; ++e) {
        const auto [u, v] = demands.ends[e];
        if (v == 0) continue;
        const auto more =
            static_cast<Time>(std::min<WideTime>(excess / 2, std::min(idle[u], idle[v])));
        if (more <= 0) continue;
        demands.need[e] += more;
        idle[u] -= more;
        idle[v] -= more;
        excess -= 2 * more;
    }
    for (Vertex v = 1; v < count(idle); ++v) {
        const Time waiting = std::min(idle[0], idle[v]);
        if (waiting <= 0) continue;
        demands.add({v, 0}, waiting);
        part.edges.push_back(none);
        idle[0] -= waiting;
    }
}

std::vector<Vertex> TightCut::lift(Side side, const std::vector<Vertex>& set) const {
    const std::vector<Vertex>& vertices = parts_[side].vertices;
    std::vector<bool> member(vertices.size());
    for (const Vertex v : set) member[v] = true;
    // Inside, all vertices have one load, so a set is as full as its complement.
    if (side == inside && member[0]) member.flip();
    std::vector<Vertex> lifted;
    if (member[0])
        lifted.assign(parts_[inside].vertices.begin() + 1, parts_[inside].vertices.end());
    for (Vertex v = 1; v < count(vertices); ++v) {
        if (member[v]) lifted.push_back(vertices[v]);
    }
    return lifted;
}

std::vector<Schedule> TightCut::by_crossing(Side side, const Schedule& schedule) const {
    const Part& part = parts_[side];
    std::vector<Time> left = part.demands.need;
    std::vector<Schedule> groups(crossing_.size() + 1);
    for (const Round& round : schedule) {
        Round within{round.length, {}};
        EdgeId crossing = none;
        for (const EdgeId e : round.edges) {
            if (part.demands.ends[e].v != 0) {
                within.edges.push_back(part.edges[e]);
            } else if (part.edges[e] != none && left[e] > 0) {
                crossing = e;
            }
        }
        if (crossing != none) {
            Round head{std::min(round.length, left[crossing]), within.edges};
            left[crossing] -= head.length;
            within.length -= head.length;
            const EdgeId e = part.edges[crossing];
            if (side == outside) head.edges.push_back(e);
            const auto place = std::lower_bound(crossing_.begin(), crossing_.end(), e);
            groups[place - crossing_.begin()].push_back(std::move(head));
        }
        if (within.length > 0 && !within.edges.empty()) groups.back().push_back(std::move(within));
    }
    return groups;
}

Schedule TightCut::join(const Schedule& outer, const Schedule& inner) const {
    std::vector<Schedule> outers = by_crossing(outside, outer);
    std::vector<Schedule> inners = by_crossing(inside, inner);
    Schedule joined;
    for (int i = 0; i < count(outers); ++i) zip(std::move(outers[i]), std::move(inners[i]), joined);
    return joined;
}

}  // namespace mec::preemptive
