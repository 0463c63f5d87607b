// Where the remaining edges are likely to go, if each is to meet its deadline.
//
// Each vertex and each side has a scale factor between 0 and 1 in each slot. An edge spreads over
// the slots before its deadline in proportion to the product of its scale factors. Lowering the
// factor of whatever is overbooked, as in Sinkhorn's method, leads to the fractional coloring of
// most entropy. That is the one which leaves most room for rounding.
#ifndef MEC_COLORING_SWEEP_SINKHORN_H
#define MEC_COLORING_SWEEP_SINKHORN_H

#include <algorithm>
#include <vector>

#include "coloring/sweep/uncolored.h"

namespace mec {

class SinkhornScaling {
public:
    /// Runs of `width` slots, the bins, share a scale factor. The uncolored edges must outlive
    /// this.
    SinkhornScaling(const Uncolored& uncolored, int slots, int width);

    /// The work of `refine()` at the first slot.
    static Work refine_work(const Instance& instance, int bins);

    /// The slots before this one are past.
    void start_slot(int slot) { slot_ = slot; }

    /// Scales each row once. The uncolored edges must be tidy. Returns the work done.
    Work refine();

    /// In the present slot.
    [[nodiscard]] float scale(int row) const { return scales_[cell(row, slot_ / width_)]; }
    /// The product over an edge's sides.
    [[nodiscard]] float side_scale(EdgeId e) const {
        float product = 1.0F;
        for (const int side : uncolored_.sides(e)) product *= scale(side);
        return std::max(product, least_scale);
    }
    /// The sum of the products of the scale factors over the slots that an arc fits, at the last
    /// `refine()`.
    [[nodiscard]] float room(int arc) const { return rooms_[arc]; }
    /// The same now, without the present slot. It takes `room_work()`.
    [[nodiscard]] float later_room(EdgeId e, Edge ends, float deadline);
    [[nodiscard]] Work room_work() const { return 4 + (bins_ - slot_ / width_) / 16; }

private:
    /// The product of two, times a small chance, is still a normal float.
    static constexpr float least_scale = 1e-14F;

    /// The bins from `first` to `last`, and the slots of the last one that count.
    struct Reach {
        int first;
        int last;
        float part;
    };

    [[nodiscard]] int cell(int row, int bin) const { return row * bins_ + bin; }
    [[nodiscard]] Reach reach(int slot, float deadline) const;
    [[nodiscard]] int width_from(int slot, int bin) const;
    /// For the bins in reach, the product of the factors of `e` but that of `row`. `to` is an end
    /// that is not `row`.
    template <class P>
    const float* others(int row, EdgeId e, Vertex to, Reach reach);
    template <class P>
    Work refine(int row);

    const Uncolored& uncolored_;
    std::vector<float> rooms_;
    int slots_;
    int width_;
    int bins_;
    int slot_ = 0;
    std::vector<float> scales_;
    /// For one row: its scale factors times the slots left in each bin, and its load on one slot
    /// of each bin, over its scale factor.
    std::vector<float> weighted_;
    std::vector<float> pressures_;
    std::vector<float> product_;
};

}  // namespace mec

#endif
