#ifndef MEC_COLORING_SWEEP_UNCOLORED_H
#define MEC_COLORING_SWEEP_UNCOLORED_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// The edges that a sweep has yet to color, in a row for each vertex and each side. A side is any
/// other resource, such as a group of `conflicts` or an odd component; the sides are numbered after
/// the vertices.
class Uncolored {
public:
    struct Arc {
        EdgeId edge = none;
        /// In the row of a side, either end.
        Vertex to = none;
        /// The number of slots that the edge fits; a fraction is its chance of one more.
        float deadline = 0.0F;
    };

    /// The instance must outlive this, and have one port at each vertex.
    Uncolored(const Instance& instance, const std::vector<float>& deadlines,
              Terminator& terminator);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] bool has(EdgeId e) const { return left_[e]; }
    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int row_count() const { return count(degrees_); }
    [[nodiscard]] int degree(int row) const { return degrees_[row]; }
    [[nodiscard]] int capacity(int row) const { return capacities_[row]; }
    [[nodiscard]] bool has_sides() const { return !sides_.empty(); }
    [[nodiscard]] Span<int> sides(EdgeId e) const {
        if (!has_sides()) return {nullptr, nullptr};
        return {sides_.data() + first_sides_[e], sides_.data() + first_sides_[e + 1]};
    }
    /// The edge count if none is left.
    [[nodiscard]] EdgeId heaviest() const { return heaviest_; }
    [[nodiscard]] const Coloring& coloring() const { return coloring_; }

    /// Heaviest first, with the edges colored since the last `tidy()`.
    [[nodiscard]] Span<Arc> arcs(int row) const {
        return {arcs_.data() + starts_[row], arcs_.data() + starts_[row + 1]};
    }

    /// Numbers the arcs, until the next `tidy()`.
    [[nodiscard]] int first_arc(int row) const { return starts_[row]; }

    void color(EdgeId e, Color slot);
    /// Returns the work done.
    Work tidy();

private:
    void add_sides(const Resources& resources, const std::vector<float>& deadlines);

    const Instance& instance_;
    Coloring coloring_;
    /// Says no more than `coloring_`, but stays in the cache.
    std::vector<bool> left_;
    std::vector<int> degrees_;
    std::vector<int> capacities_;
    std::vector<int> first_sides_;
    std::vector<int> sides_;
    std::vector<int> starts_;
    std::vector<Arc> arcs_;
    int size_ = instance_.edge_count();
    EdgeId heaviest_ = 0;
};

}  // namespace mec

#endif
