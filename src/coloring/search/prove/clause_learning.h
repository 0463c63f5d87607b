// The whole problem as a formula, under any rules, for a solver that learns from its conflicts.
//
// A variable says that an edge takes a slot, or that a slot's cap is at least some level. The caps
// must cost less than the best coloring, so a solution is a better one. In every other run they
// must cost only a little more than the bound, so a refutation raises that.
#ifndef MEC_COLORING_SEARCH_PROVE_CLAUSE_LEARNING_H
#define MEC_COLORING_SEARCH_PROVE_CLAUSE_LEARNING_H

#include <vector>

#include "coloring/search/state/coloring_technique.h"
#include "engine/sat/sat_solver.h"

namespace mec {

class ClauseLearning : public ColoringTechnique {
public:
    /// About the literals of its formula.
    static Work size_for(const Incumbent& board);

    ClauseLearning(const Incumbent& board, Terminator& terminator);

private:
    [[nodiscard]] Literal takes(EdgeId e, Color slot) const { return takes_[e * slots_ + slot]; }
    /// The slot's cap is `level` or heavier.
    [[nodiscard]] Literal reaches(Color slot, Level level) const {
        return reaches_[slot * levels_.closed() + level];
    }

    void state_slots();
    void state_at_most(int most, Span<EdgeId> edges, Color first, Color end);
    void state_chains();

    void advance(Budget budget) override;
    void follow_incumbent();
    void offer_solution();
    bool limit_price();
    void explain(Color spared, Ticks excess, bool aiming);

    const Instance& instance_;
    const Levels& levels_;
    int slots_;
    SatSolver solver_;
    std::vector<Literal> takes_;
    std::vector<Literal> reaches_;
    /// While this is true, the caps cost at most `aim_`.
    Literal aiming_ = none;
    Ticks aim_ = -1;
    int runs_ = 0;
    Ticks followed_ = -1;
    /// The caps that the solver is sure of.
    Caps caps_;
    std::vector<Literal> reason_;
};

}  // namespace mec

#endif
