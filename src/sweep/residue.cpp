#include "sweep/residue.h"

namespace mec {

Residue::Residue(const Instance& instance, const std::vector<float>& deadlines)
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
    }
}

void Residue::color(EdgeId e, Color slot) {
    coloring_[e] = slot;
    left_[e] = false;
    --degrees_[instance_.edge(e).u];
    --degrees_[instance_.edge(e).v];
    while (heaviest_ < count(coloring_) && !has(heaviest_)) ++heaviest_;
}

Work Residue::tidy() {
    int kept = 0;
    int next = 0;
    for (Vertex v = 0; v < count(degrees_); ++v) {
        for (; next < starts_[v + 1]; ++next) {
            arcs_[kept] = arcs_[next];
            kept += static_cast<int>(has(arcs_[next].edge));
        }
        starts_[v + 1] = kept;
    }
    return next / 2 + count(degrees_);
}

}  // namespace mec
