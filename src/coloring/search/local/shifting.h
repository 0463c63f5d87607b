// Simulated annealing where classes run in an order, by forward and backward passes (Li and Willis
// 1992) over a few classes in a row.
//
// A move raises one cap, and shifts every edge as far one way as the caps and the rules allow. Then
// it shifts them back, and each class drops its cap to the edges that cannot leave it. So a whole
// chain moves at once, where repair would evict it edge by edge, and the coloring is always valid.
#ifndef MEC_COLORING_SEARCH_LOCAL_SHIFTING_H
#define MEC_COLORING_SEARCH_LOCAL_SHIFTING_H

#include <vector>

#include "coloring/search/state/coloring_technique.h"
#include "engine/annealing.h"
#include "engine/tables/growing_coloring.h"

namespace mec {

class Shifting : public ColoringTechnique {
public:
    /// The instance must be numbered.
    Shifting(const Incumbent& board, Terminator& terminator);

private:
    void advance(Budget budget) override;
    void reheat(Work length);
    void load(const Coloring& coloring);
    void report();
    void move(Ticks allowed_rise);
    void shift(int step, bool trims, Color spared);
    [[nodiscard]] Color farthest_class(EdgeId e, int step);
    [[nodiscard]] Level level_of(Color c) const;
    [[nodiscard]] Ticks window_price() const;
    void take_back();

    const Instance& instance_;
    const Levels& levels_;
    Random random_;
    /// An empty class can be put anywhere for nothing, so there is one between any two others.
    bool elastic_;
    GrowingColoring coloring_;
    std::vector<std::vector<EdgeId>> classes_;
    Caps caps_;
    /// The classes of the move in hand, and where their edges were.
    Color first_ = 0;
    Color last_ = 0;
    std::vector<std::pair<EdgeId, Color>> before_;
    Cooling cooling_{terminator_};
    Work next_report_ = 0;
};

}  // namespace mec

#endif
