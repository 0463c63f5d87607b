// The most valuable edges that fit into so many slots: the search, and its steps. The file of each
// step opens with its method.
#ifndef MEC_PARTIAL_SEARCH_H
#define MEC_PARTIAL_SEARCH_H

#include <mec/partial.h>

#include <utility>

#include "model/instance.h"
#include "model/ticks.h"

namespace mec::partial {

/// Every value is a multiple of this, so that prices can be fractions of the weights' unit.
inline constexpr Ticks grain = 1 << 20;

struct Packing {
    /// Its colors are the caller's numbers.
    const Instance& instance;
    int slots = 0;
    /// No edge can take a slot before this one. It is `slots` for one that can take none.
    std::vector<Color> earliest;
    /// At most 2^70 grains, so that their sums stay below 2^120.
    std::vector<Ticks> values;
};

struct Relaxation {
    void set_price(Resource r, Ticks price) {
        const Ticks rise = price - std::exchange(prices[r], price);
        if (rise == 0) return;
        for (const EdgeId e : limits.users(r)) profits[e] -= rise;
    }

    /// The sets of edges, each with the most that fit.
    Resources limits;
    std::vector<Ticks> prices;
    /// Each edge's value less the prices of its limits.
    std::vector<Ticks> profits;
    /// A good solution of the relaxation.
    std::vector<char> chosen;
    /// Not rounded down to grains.
    Ticks bound = 0;
};

/// Improves `result.color`, which is in the instance's order and keeps the rules, and fills in
/// `upper_bound` and `optimal`. The instance has an edge, and the caller's numbers as its colors.
void choose(const Instance& instance, const PartialOptions& options, PartialResult& result,
            Terminator& terminator);

/// It does about `budget` work at most.
Relaxation relax(const Packing& packing, Work budget, Terminator& terminator);

/// Chooses the edges anew, and sets the prices of the first limits, which are those of so many
/// `vertices`. It gives up when the work count reaches `end`.
void balance_vertices(Relaxation& relaxed, int vertices, Work end, Terminator& terminator);

}  // namespace mec::partial

#endif
