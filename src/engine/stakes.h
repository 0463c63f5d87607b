// Edges bid for their slots as in an auction. An edge's stake is what it costs to evict it. Each
// eviction raises the victim's stake, and the edge that evicts it takes on at least the old one. So
// repair learns which edges are hard to place, and moves the others around them.
#ifndef MEC_ENGINE_STAKES_H
#define MEC_ENGINE_STAKES_H

#include <vector>

#include "base/large_vectors.h"
#include "base/types.h"

namespace mec {

template <class Objective>
class Stakes {
public:
    explicit Stakes(const Objective& schedule)
        : schedule_(schedule), stakes_(large_vector<int>(schedule.instance().edge_count())) {
        for (EdgeId e = 0; e < count(stakes_); ++e) stakes_[e] = schedule.first_stake(e);
    }

    int operator[](EdgeId e) const { return stakes_[e]; }

    void raise_to(EdgeId e, int stake) {
        if (stake <= stakes_[e] || stake > highest) return;
        if (stakes_[e] == schedule_.first_stake(e)) raised_.push_back(e);
        stakes_[e] = stake;
    }
    /// By one `step`.
    void raise(EdgeId e) { raise_to(e, stakes_[e] + step); }

    /// Takes back all rises.
    void forget() {
        for (const EdgeId e : raised_) stakes_[e] = schedule_.first_stake(e);
        raised_.clear();
    }

    int step = 1;

private:
    /// So that the sum of two fits an `int`.
    static constexpr int highest = 1 << 29;

    const Objective& schedule_;
    std::vector<int> stakes_;
    std::vector<EdgeId> raised_;
};

}  // namespace mec

#endif
