// The distinct prices of an instance, in the ticks of its weights and its setup.
#ifndef MEC_MODEL_LEVELS_H
#define MEC_MODEL_LEVELS_H

#include <vector>

#include "model/instance.h"
#include "model/ticks.h"

namespace mec {

/// A distinct price: 0 is the highest.
using Level = int;

class Levels {
public:
    Levels(const Instance& instance, Terminator& terminator);
    /// Of the subinstance of `edges`, which ascend, in the ticks of the whole.
    Levels(const Levels& whole, const std::vector<EdgeId>& edges);

    /// The number of distinct prices. As a level it stands for "no slot at all": it has price 0,
    /// and its first edge is the edge count, so that no edge fits.
    [[nodiscard]] Level closed() const { return count(prices_) - 1; }

    /// The level of an edge; `closed()` for the edge count.
    [[nodiscard]] Level of(EdgeId e) const { return level_of_[e]; }

    /// The edges of this level or lighter are those from this id on.
    [[nodiscard]] EdgeId first_edge(Level level) const { return first_edges_[level]; }

    /// With the setup. Strictly decreasing up to the last level before `closed()`.
    [[nodiscard]] Ticks price(Level level) const { return prices_[level]; }

    /// The cost of classes whose heaviest edges are `leaders`.
    [[nodiscard]] Ticks total(const std::vector<EdgeId>& leaders) const;

    /// A lower bound in the user's unit, rounded so that it stays one.
    [[nodiscard]] double as_bound(Ticks bound) const { return unit_.as_bound(bound); }
    [[nodiscard]] const Unit& unit() const { return unit_; }
    [[nodiscard]] Ticks setup() const { return setup_; }

private:
    std::vector<Level> level_of_;
    std::vector<EdgeId> first_edges_;
    std::vector<Ticks> prices_;
    Unit unit_;
    Ticks setup_ = 0;
};

}  // namespace mec

#endif
