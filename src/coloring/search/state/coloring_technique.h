// What the techniques of the coloring search have in common: a copy of the incumbent to work on.
#ifndef MEC_COLORING_SEARCH_STATE_COLORING_TECHNIQUE_H
#define MEC_COLORING_SEARCH_STATE_COLORING_TECHNIQUE_H

#include "coloring/search/state/incumbent.h"

namespace mec {

class ColoringTechnique : public Technique<Incumbent> {
public:
    ColoringTechnique(const Incumbent& board, Terminator& terminator)
        : terminator_(terminator), incumbent_(board, terminator) {}

    Incumbent::Findings run(const Incumbent& snapshot, Budget budget) final {
        terminator_.spend(incumbent_.slots());
        incumbent_.merge(snapshot.findings());
        advance(budget);
        return incumbent_.findings();
    }

protected:
    /// Reports to `incumbent_`.
    virtual void advance(Budget budget) = 0;

    Terminator& terminator_;
    Incumbent incumbent_;
};

/// The technique of a `Method` that is made from an incumbent, a terminator and perhaps more, and
/// has `advance(Work)` and `finished()`.
template <class Method>
class TechniqueOf : public ColoringTechnique {
public:
    template <class... Arguments>
    TechniqueOf(const Incumbent& board, Terminator& terminator, Arguments... arguments)
        : ColoringTechnique(board, terminator), method_(incumbent_, terminator, arguments...) {}

    [[nodiscard]] bool finished() const override { return method_.finished(); }

private:
    void advance(Budget budget) override { method_.advance(budget.now); }

    Method method_;
};

}  // namespace mec

#endif
