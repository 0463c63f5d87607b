#include "coloring/sweep/uncolored.h"

#include <algorithm>

#include "coloring/bounds/implied_resources.h"

namespace mec {
namespace {

bool follows_from_a_vertex(const Instance& instance, Span<EdgeId> users) {
    const auto follows_from = [&](Vertex v) {
        return std::all_of(users.begin(), users.end(), [&](EdgeId e) {
            return instance.edge(e).u == v || instance.edge(e).v == v;
        });
    };
    return count(users) == 0 || follows_from(instance.edge(users[0]).u) ||
           follows_from(instance.edge(users[0]).v);
}

}  // namespace

Uncolored::Uncolored(const Instance& instance, const std::vector<float>& deadlines,
                     Terminator& terminator)
    : instance_(instance),
      coloring_(instance.edge_count(), none),
      left_(instance.edge_count(), true),
      starts_{0} {
    arcs_.reserve(2 * coloring_.size());
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        for (const EdgeId e : instance.incident(v)) {
            arcs_.push_back({e, instance.edge(e).other(v), deadlines[e]});
        }
        starts_.push_back(count(arcs_));
        degrees_.push_back(instance.degree(v));
        capacities_.push_back(1);
    }
    Resources odd;
    if (instance.plain()) add_odd_components(instance, odd, terminator);
    if (odd.size() > 0) odd.index(instance.edge_count(), terminator);
    const Resources& sides = instance.plain() ? odd : instance.constraints().resources;
    if (sides.size() > 0) add_sides(sides, deadlines);
}

void Uncolored::add_sides(const Resources& resources, const std::vector<float>& deadlines) {
    std::vector<int> rows(resources.size(), none);
    for (Resource r = 0; r < count(rows); ++r) {
        if (follows_from_a_vertex(instance_, resources.users(r))) continue;
        rows[r] = row_count();
        for (const EdgeId e : resources.users(r)) {
            arcs_.push_back({e, instance_.edge(e).u, deadlines[e]});
        }
        starts_.push_back(count(arcs_));
        degrees_.push_back(count(resources.users(r)));
        capacities_.push_back(resources.capacity(r));
    }
    first_sides_.push_back(0);
    for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
        for (const Resource r : resources.of(e)) {
            if (rows[r] != none) sides_.push_back(rows[r]);
        }
        first_sides_.push_back(count(sides_));
    }
}

void Uncolored::color(EdgeId e, Color slot) {
    coloring_[e] = slot;
    left_[e] = false;
    --size_;
    --degrees_[instance_.edge(e).u];
    --degrees_[instance_.edge(e).v];
    for (const int side : sides(e)) --degrees_[side];
    while (heaviest_ < count(coloring_) && !has(heaviest_)) ++heaviest_;
}

Work Uncolored::tidy() {
    int kept = 0;
    int next = 0;
    for (int row = 0; row < row_count(); ++row) {
        for (; next < starts_[row + 1]; ++next) {
            arcs_[kept] = arcs_[next];
            kept += static_cast<int>(has(arcs_[next].edge));
        }
        starts_[row + 1] = kept;
    }
    return next / 2 + count(degrees_);
}

}  // namespace mec
