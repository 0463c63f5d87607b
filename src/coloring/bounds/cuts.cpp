#include "coloring/bounds/cuts.h"

#include <algorithm>

#include "coloring/bounds/degree_bound.h"

namespace mec {

Cuts::Cuts(const Instance& instance, const Levels& levels) : levels_(&levels), sums_{0} {
    for (const EdgeId leader : degree_leaders(instance)) {
        terms_.push_back(levels.of(leader));
        sums_.push_back(sums_.back() + levels.price(terms_.back()));
    }
}

int Cuts::heavy_degree(Level cut) const {
    return static_cast<int>(std::lower_bound(terms_.begin(), terms_.end(), cut) - terms_.begin());
}

Level Cuts::last_within(int degree) const {
    return degree < count(terms_) ? terms_[degree] : levels_->closed();
}

// With heavy degree h, the (h + i)-th edge at a vertex is at least the i-th of its light ones. So
// the light classes cost the degree bound's remaining terms, the first raised to the cut's price.
Ticks Cuts::bound(Level cut) const {
    return sums_.back() + levels_->price(cut) - levels_->price(last_within(heavy_degree(cut)));
}

}  // namespace mec
