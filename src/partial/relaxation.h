// What bounds the value, and guides the search: forget which class an edge takes, and keep only how
// many edges of each set fit into all classes together. Any prices on those limits give a bound
// (Lagrangian relaxation), which is added up in whole numbers, however the prices were found.
#ifndef MEC_PARTIAL_RELAXATION_H
#define MEC_PARTIAL_RELAXATION_H

#include <vector>

#include "model/instance.h"
#include "model/ticks.h"

namespace mec::partial {

/// Every value is a multiple of this, so that prices can be fractions of the weights' unit.
inline constexpr Ticks grain = 1 << 20;

struct Packing {
    /// Its colors are the caller's numbers.
    const Instance& instance;
    int slots = 0;
    /// Below 2^58 grains.
    std::vector<Ticks> values;
    /// No edge can take a slot before this one. It is `slots` for one that can take none.
    std::vector<Color> earliest;
};

struct Relaxation {
    /// The sets of edges, each with the most that fit.
    Resources limits;
    std::vector<Ticks> prices;
    /// Each edge's value less the prices of its limits.
    std::vector<Ticks> profits;
    /// A good solution of the relaxation.
    std::vector<bool> chosen;
    /// Not rounded down to grains.
    Ticks bound = 0;
};

/// It does about `budget` work at most.
Relaxation relax(const Packing& packing, Work budget, Terminator& terminator);

}  // namespace mec::partial

#endif
