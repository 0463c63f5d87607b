// One sweep after another, under caps that have the guide's shape.
//
// A sweep does badly under targets that cannot be met, and the guide may err either way. So it is
// stretched until it costs about as much as the best coloring.
#ifndef MEC_COLORING_SEARCH_LOCAL_SWEEPING_H
#define MEC_COLORING_SEARCH_LOCAL_SWEEPING_H

#include <optional>

#include "coloring/search/state/coloring_technique.h"
#include "coloring/sweep/sweep.h"

namespace mec {

class Sweeping : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

    [[nodiscard]] bool promising(const Incumbent& board) const override;

private:
    void advance(Budget budget) override;
    [[nodiscard]] Caps targets();
    /// For the next sweep, or 0 if none is to start yet.
    [[nodiscard]] Work next_work(Work now, Budget budget) const;
    void finish(std::optional<Coloring> coloring);

    Random random_{terminator_.seed()};
    std::optional<Sweep> sweep_;
    int sweeps_ = 0;
    /// The sweeps since the last one that gave the best coloring.
    int misses_ = 0;
};

}  // namespace mec

#endif
