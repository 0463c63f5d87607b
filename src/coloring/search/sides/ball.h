// What part of the edges costs is a bound for all of them. A ball of a few hundred edges around the
// busiest resource can be solved exactly, where branching on the whole graph gets nowhere. Each
// ball that is solved gives way to a larger one.
#ifndef MEC_COLORING_SEARCH_SIDES_BALL_H
#define MEC_COLORING_SEARCH_SIDES_BALL_H

#include <optional>
#include <vector>

#include "coloring/search/sides/side_search.h"
#include "coloring/search/state/coloring_technique.h"

namespace mec {

class Ball : public ColoringTechnique {
public:
    /// The instance must not be numbered.
    Ball(const Incumbent& board, Terminator& terminator);

    [[nodiscard]] bool finished() const override { return finished_; }
    [[nodiscard]] bool promising(const Incumbent& board) const override;

private:
    void advance(Budget budget) override;
    void grow();

    /// The users of the resources that the degree bound rests on, which every part has.
    std::vector<EdgeId> crowded_;
    /// In breadth-first order. It has the neighbors of those before `head_`.
    std::vector<EdgeId> ball_;
    std::vector<bool> in_ball_;
    int head_ = 0;
    std::optional<SideSearch> side_;
    Ticks proved_ = 0;
    bool finished_ = false;
};

}  // namespace mec

#endif
