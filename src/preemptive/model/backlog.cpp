#include "preemptive/model/backlog.h"

#include <algorithm>

namespace mec::preemptive {
namespace {

struct MostLeftFirst {
    bool operator()(const Arc& a, const Arc& b) const {
        return a.left != b.left ? a.left > b.left : a.edge < b.edge;
    }
};

}  // namespace

Backlog::Backlog(const Demands& demands, Terminator& terminator)
    : demands_(&demands),
      terminator_(&terminator),
      left_(demands.need),
      loads_(demands.loads()),
      arcs_(demands.vertex_count) {
    for (EdgeId e = 0; e < demands.edge_count(); ++e) {
        if (left_[e] == 0) continue;
        const auto [u, v] = demands.ends[e];
        arcs_[u].push_back({left_[e], e, v});
        arcs_[v].push_back({left_[e], e, u});
    }
    for (Vertex v = 0; v < demands.vertex_count; ++v) {
        if (!std::is_sorted(arcs_[v].begin(), arcs_[v].end(), MostLeftFirst())) {
            std::sort(arcs_[v].begin(), arcs_[v].end(), MostLeftFirst());
        }
        if (!arcs_[v].empty()) busy_.push_back(v);
        terminator.spend(1 + 8 * count(arcs_[v]));
    }
}

int Backlog::first_within(Vertex v, Time length) const {
    const auto longer = [length](const Arc& arc) { return arc.left > length; };
    return static_cast<int>(std::partition_point(arcs_[v].begin(), arcs_[v].end(), longer) -
                            arcs_[v].begin());
}

void Backlog::lower(Vertex v, EdgeId e, Time left) {
    std::vector<Arc>& arcs = arcs_[v];
    const auto from = std::lower_bound(arcs.begin(), arcs.end(), Arc{left_[e], e}, MostLeftFirst());
    const Arc lowered{left, e, from->to};
    const auto to = std::lower_bound(from, arcs.end(), lowered, MostLeftFirst());
    *std::move(from + 1, to, from) = lowered;
    terminator_->spend(20 + (to - from) / 4);
    if (left == 0) arcs.pop_back();
    loads_[v] -= left_[e] - left;
}

void Backlog::serve(const Round& round) {
    for (const EdgeId e : round.edges) {
        const Time left = std::max(Time{0}, left_[e] - round.length);
        lower(ends(e).u, e, left);
        lower(ends(e).v, e, left);
        left_[e] = left;
    }
    const auto done = [this](Vertex v) { return arcs_[v].empty(); };
    busy_.erase(std::remove_if(busy_.begin(), busy_.end(), done), busy_.end());
}

}  // namespace mec::preemptive
