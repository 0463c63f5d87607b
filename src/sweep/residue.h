#ifndef MEC_SWEEP_RESIDUE_H
#define MEC_SWEEP_RESIDUE_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// The edges that a sweep has yet to color.
class Residue {
public:
    struct Arc {
        EdgeId edge = none;
        Vertex to = none;
        /// The number of slots that the edge fits; a fraction is its chance of one more.
        float deadline = 0.0F;
    };

    /// The instance must outlive this.
    Residue(const Instance& instance, const std::vector<float>& deadlines);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] bool has(EdgeId e) const { return left_[e]; }
    [[nodiscard]] int degree(Vertex v) const { return degrees_[v]; }
    /// The edge count if none is left.
    [[nodiscard]] EdgeId heaviest() const { return heaviest_; }
    [[nodiscard]] const Coloring& coloring() const { return coloring_; }

    /// Heaviest first, with the edges colored since the last `tidy()`.
    [[nodiscard]] Span<Arc> arcs(Vertex v) const {
        return {arcs_.data() + starts_[v], arcs_.data() + starts_[v + 1]};
    }

    /// Numbers the arcs, until the next `tidy()`.
    [[nodiscard]] int first_arc(Vertex v) const { return starts_[v]; }

    void color(EdgeId e, Color slot);
    /// Returns the work done.
    Work tidy();

private:
    const Instance& instance_;
    Coloring coloring_;
    /// Says no more than `coloring_`, but stays in the cache.
    std::vector<bool> left_;
    std::vector<int> degrees_;
    std::vector<int> starts_;
    std::vector<Arc> arcs_;
    EdgeId heaviest_ = 0;
};

}  // namespace mec

#endif
