// The few edges that a slot chooses among, drawn by their chance of it in the scaling.
//
// A pass over all edges is too slow to make for each slot of a large graph. So one pass draws a
// pool for several slots, and each of them draws from the pool.
#ifndef MEC_COLORING_SWEEP_CANDIDATES_H
#define MEC_COLORING_SWEEP_CANDIDATES_H

#include <vector>

#include "base/random.h"
#include "coloring/sweep/sinkhorn.h"

namespace mec {

struct Candidate {
    EdgeId edge = none;
    Edge ends;
    float deadline = 0.0F;
    /// Of the present slot.
    float chance = 0.0F;
};

class Candidates {
public:
    /// Keeps the references.
    Candidates(const Uncolored& uncolored, const SinkhornScaling& scaling, float drawn,
               Random& random, Terminator& terminator)
        : uncolored_(uncolored),
          scaling_(scaling),
          drawn_(drawn),
          random_(random),
          terminator_(terminator) {}

    /// Draws the pool for `span` slots from `slot` on. The scaling must be just refined.
    void fill_pool(int slot, float span);

    /// The heaviest edge that is left, the urgent ones, and about `drawn` for each vertex.
    std::vector<Candidate> draw(int slot);

private:
    float uniform() { return static_cast<float>(random_.uniform()); }

    const Uncolored& uncolored_;
    const SinkhornScaling& scaling_;
    float drawn_;
    Random& random_;
    Terminator& terminator_;
    std::vector<Candidate> pool_;
    /// The pool has about so many edges at each vertex.
    float depth_ = 0.0F;
};

}  // namespace mec

#endif
