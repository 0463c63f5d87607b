#include "coloring/sweep/sinkhorn.h"

#include <algorithm>
#include <cmath>

#include "base/packs.h"
#include "base/tuning.h"

namespace mec {
namespace {

Work arc_work(int bins) {
    return 3 + bins / 24;
}

/// Both arrays must have a pack of readable numbers after these.
template <class P>
MEC_INLINE inline float dot_product(const float* a, const float* b, int size) {
    typename P::Pack sum{};
    int i = 0;
    for (; i + P::width <= size; i += P::width) sum += *P::at(a + i) * *P::at(b + i);
    sum += *P::at(a + i) * *P::at(b + i) * *P::ones(size - i);
    return P::sum(sum);
}

/// Both arrays must have a pack of numbers after these, which keep their values.
template <class P>
MEC_INLINE inline void add_scaled(float* sums, const float* terms, float factor, int size) {
    int i = 0;
    for (; i + P::width <= size; i += P::width) *P::at(sums + i) += factor * *P::at(terms + i);
    *P::at(sums + i) += factor * *P::at(terms + i) * *P::ones(size - i);
}

}  // namespace

SinkhornScaling::SinkhornScaling(const Uncolored& uncolored, int slots, int width)
    : uncolored_(uncolored),
      rooms_(uncolored.first_arc(uncolored.row_count()), 1.0F),
      slots_(slots),
      width_(width),
      bins_((slots + width - 1) / width),
      scales_(uncolored.row_count() * bins_ + widest_pack, 1.0F),
      weighted_(bins_ + widest_pack),
      pressures_(bins_ + widest_pack),
      product_(bins_ + widest_pack) {}

Work SinkhornScaling::refine_work(const Instance& instance, int bins) {
    const Work edges = instance.edge_count();
    const Work arcs = std::max<Work>(2 * edges, instance.use_count());
    return arc_work(bins * 3 / 4) * arcs * (arcs - edges) / edges +
           Work{std::max(instance.vertex_count(), instance.resource_count())} * (4 + bins);
}

int SinkhornScaling::width_from(int slot, int bin) const {
    return std::min(slots_, (bin + 1) * width_) - std::max(slot, bin * width_);
}

inline SinkhornScaling::Reach SinkhornScaling::reach(int slot, float deadline) const {
    const int last = std::min(bins_ - 1, static_cast<int>(deadline / static_cast<float>(width_)));
    return {slot / width_, last, deadline - static_cast<float>(std::max(slot, last * width_))};
}

template <class P>
MEC_INLINE inline const float* SinkhornScaling::others(int row, EdgeId e, Vertex to, Reach reach) {
    const float* product = &scales_[cell(to, 0)];
    for (const int side : uncolored_.sides(e)) {
        const int factor = side == row ? uncolored_.instance().edge(e).other(to) : side;
        const float* scales = &scales_[cell(factor, 0)];
        for (int bin = reach.first; bin <= reach.last; bin += P::width) {
            const typename P::Pack pack = *P::at(product + bin) * *P::at(scales + bin);
            *P::at(&product_[bin]) = pack < least_scale ? least_scale + typename P::Pack{} : pack;
        }
        product = product_.data();
    }
    return product;
}

template <class P>
MEC_INLINE inline Work SinkhornScaling::refine(int row) {
    const int first = slot_ / width_;
    float* const scales = &scales_[cell(row, 0)];
    for (int bin = first; bin < bins_; ++bin) {
        weighted_[bin] = scales[bin] * static_cast<float>(width_from(slot_, bin));
        pressures_[bin] = 0.0F;
    }
    Work work = 4 + bins_ - first;
    int arc = uncolored_.first_arc(row);
    for (const auto [e, to, deadline] : uncolored_.arcs(row)) {
        // An edge that is overdue is due now.
        const auto [from, last, part] =
            reach(slot_, std::max(deadline, static_cast<float>(slot_ + 1)));
        const float* other = others<P>(row, e, to, {from, last, part});
        const float room = dot_product<P>(&weighted_[first], other + first, last - first) +
                           part * scales[last] * other[last];
        rooms_[arc++] = room;
        const float inverse = 1.0F / room;
        add_scaled<P>(&pressures_[first], other + first, inverse, last - first);
        pressures_[last] +=
            inverse * other[last] * part / static_cast<float>(width_from(slot_, last));
        work += arc_work(last - first) * (1 + count(uncolored_.sides(e)));
    }
    const float inverse_capacity = 1.0F / static_cast<float>(uncolored_.capacity(row));
    // Going half as far again makes it converge in half the passes.
    for (int bin = first; bin < bins_; ++bin) {
        const float load =
            std::max(Tuning::Sweep::least_load, scales[bin] * pressures_[bin] * inverse_capacity);
        scales[bin] = std::clamp(scales[bin] / (load * std::sqrt(load)), least_scale, 1.0F);
    }
    return work;
}

Work SinkhornScaling::refine() {
    return with_widest_packs([this](auto packs) MEC_INLINE {
        Work work = 0;
        // The sides go first, so that the vertices' rooms are up to date.
        const int vertices = uncolored_.instance().vertex_count();
        for (int i = 0; i < uncolored_.row_count(); ++i) {
            const int row = (vertices + i) % uncolored_.row_count();
            work += uncolored_.degree(row) > 0 ? refine<decltype(packs)>(row) : 1;
        }
        return work;
    });
}

float SinkhornScaling::later_room(EdgeId e, Edge ends, float deadline) {
    using P = Packs<4>;
    const int next = slot_ + 1;
    if (deadline <= static_cast<float>(next)) return 0.0F;
    const auto [first, last, part] = reach(next, deadline);
    const float* at_u = &scales_[cell(ends.u, 0)];
    const float* at_v = others<P>(ends.u, e, ends.v, {first, last, part});
    float room = part * at_u[last] * at_v[last];
    if (first < last) {
        room += static_cast<float>(width_from(next, first)) * at_u[first] * at_v[first] +
                static_cast<float>(width_) *
                    dot_product<P>(at_u + first + 1, at_v + first + 1, last - first - 1);
    }
    return room;
}

}  // namespace mec
