// Saves moves by annealing. A move of the search sends an edge home, forces one elsewhere or makes
// a class lighter, and the engine mends the rest.
//
// The cost's rate of exchange for moves rises while the cost is above the ceiling, and falls while
// it is below. So the schedule hovers at the ceiling, and spends the slack where that saves most.
#ifndef MEC_REPLAN_SAVING_H
#define MEC_REPLAN_SAVING_H

#include "engine/annealing.h"
#include "replan/moves.h"

namespace mec {

class MoveSaving {
public:
    /// The schedule must be complete, and becomes the best so far. No later best costs more than
    /// `ceiling`.
    MoveSaving(MoveCounting& schedule, Ticks ceiling, Random& random, Terminator& terminator);

    /// Cools the schedule, which must be complete, once over `budget`. Unless the ceiling is
    /// `firm`, the schedule may start above it and pass it, but may then never come back.
    void run(Work budget, bool firm);

    /// It has the fewest moves, and then the least cost.
    [[nodiscard]] const Coloring& best() const { return best_; }
    [[nodiscard]] int fewest_moves() const { return fewest_moves_; }
    /// Nothing has moved and no new edge is left to put in a cheaper place, or the run must stop.
    [[nodiscard]] bool done() const { return is_final_ || terminator_.stopped(); }

private:
    bool disturb();
    bool force_at_random(EdgeId e);
    bool lighten(Color c);
    void record();

    MoveCounting& schedule_;
    const Replanning& problem_;
    Random& random_;
    Terminator& terminator_;
    Repair<MoveCounting> repair_;
    Ticks ceiling_;
    Ticks first_cost_;
    Coloring best_;
    int fewest_moves_;
    Ticks best_cost_ = 0;
    bool is_final_ = false;
    std::vector<EdgeId> leaving_;
};

}  // namespace mec

#endif
