#ifndef MEC_COLORING_SWEEP_OPEN_CLASS_H
#define MEC_COLORING_SWEEP_OPEN_CLASS_H

#include <algorithm>
#include <vector>

#include "coloring/sweep/uncolored.h"

namespace mec {

/// The class that a sweep is putting together. It always keeps the capacity of every row.
class OpenClass {
public:
    /// The uncolored edges must outlive this.
    explicit OpenClass(const Uncolored& uncolored)
        : uncolored_(uncolored),
          loads_(uncolored.row_count()),
          edges_(uncolored.instance().vertex_count(), none) {}

    [[nodiscard]] const Uncolored& uncolored() const { return uncolored_; }
    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] bool holds(EdgeId e) const {
        return edges_[uncolored_.instance().edge(e).u] == e;
    }
    [[nodiscard]] int load(int row) const { return loads_[row]; }
    [[nodiscard]] bool has_room(int row) const { return loads_[row] < uncolored_.capacity(row); }
    /// With `in_exchange`, it takes the place of another edge, which leaves room in a wide side.
    [[nodiscard]] bool sides_take(EdgeId e, bool in_exchange = false) const {
        const Span<int> sides = uncolored_.sides(e);
        return std::all_of(sides.begin(), sides.end(), [&](int side) {
            return has_room(side) || (in_exchange && uncolored_.capacity(side) > 1);
        });
    }
    /// Or `none`.
    [[nodiscard]] EdgeId edge_at(Vertex v) const { return edges_[v]; }

    /// Does nothing if the edge does not fit, or is there already.
    void add(EdgeId e) {
        const auto [u, v] = uncolored_.instance().edge(e);
        if (has_room(u) && has_room(v) && sides_take(e)) change(e, 1);
    }
    void remove(EdgeId e) { change(e, -1); }

    /// Empties it.
    std::vector<EdgeId> take() {
        std::vector<EdgeId> taken;
        for (Vertex v = 0; size_ > 0; ++v) {
            if (edges_[v] != none) remove(taken.emplace_back(edges_[v]));
        }
        return taken;
    }

private:
    void change(EdgeId e, int step) {
        for (const Vertex end :
             {uncolored_.instance().edge(e).u, uncolored_.instance().edge(e).v}) {
            edges_[end] = step > 0 ? e : none;
            loads_[end] += step;
        }
        for (const int side : uncolored_.sides(e)) loads_[side] += step;
        size_ += step;
    }

    const Uncolored& uncolored_;
    std::vector<int> loads_;
    std::vector<EdgeId> edges_;
    int size_ = 0;
};

}  // namespace mec

#endif
