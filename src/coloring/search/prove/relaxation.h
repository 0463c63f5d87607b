// The two solvers of the slot program as techniques: they raise the bound, and write the guide.
#ifndef MEC_COLORING_SEARCH_PROVE_RELAXATION_H
#define MEC_COLORING_SEARCH_PROVE_RELAXATION_H

#include "coloring/lp/slot_lp.h"
#include "coloring/lp/smoothed_lp.h"
#include "coloring/search/state/coloring_technique.h"

namespace mec {

class Relaxation : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

    [[nodiscard]] bool finished() const override { return lp_.solved(); }
    [[nodiscard]] bool promising(const Incumbent& board) const override;

private:
    void advance(Budget budget) override;

    SlotLp lp_{incumbent_.instance(), incumbent_.levels(), incumbent_.goal().max_colors,
               terminator_};
};

class SmoothedRelaxation : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

    [[nodiscard]] bool finished() const override { return too_short_ || lp_.finished(); }
    [[nodiscard]] bool promising(const Incumbent& board) const override;

private:
    void advance(Budget budget) override;

    SmoothedLp lp_{incumbent_.instance(), incumbent_.levels(), incumbent_.slots(),
                   incumbent_.goal().max_colors.has_value(), terminator_};
    /// The search will end before it could overtake the other solver, which it would only slow.
    bool too_short_ = false;
    /// Its steps are so dear that it is unlikely to get far.
    bool too_dear_ = false;
};

}  // namespace mec

#endif
