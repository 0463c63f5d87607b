// The one interface behind which every technique of a search stands.
//
// A `Board` is what the techniques know together, such as the best coloring and the best bound:
//
//     struct Findings;                           // what one run of a technique adds to it
//     Standing standing() const;
//     Standing standing(const Findings&) const;  // as if they were merged; called on any thread
//     Gains merge(Findings);
#ifndef MEC_ENGINE_PORTFOLIO_TECHNIQUE_H
#define MEC_ENGINE_PORTFOLIO_TECHNIQUE_H

#include <functional>
#include <memory>

#include "base/terminator.h"

namespace mec {

struct Standing {
    /// The best cost less the best bound, in any one unit.
    double gap = 0.0;
    /// The search has what it was asked for.
    bool done = false;
};

struct Gains {
    bool cost = false;
    bool bound = false;
};

struct Budget {
    /// For this run. What a technique takes beyond it comes off its next runs.
    Work now = 0;
    /// What it is likely to get afterwards, in all: the horizon for a plan that spans several runs.
    Work later = 0;
    /// What all techniques together are likely to get afterwards.
    Work later_for_all = 0;
};

template <class Board>
class Technique {
public:
    virtual ~Technique() = default;

    /// Goes on from where it left off, on any thread. Nothing changes the snapshot meanwhile.
    virtual typename Board::Findings run(const Board& snapshot, Budget budget) = 0;

    /// It can do no more, and is destroyed.
    [[nodiscard]] virtual bool finished() const { return false; }
    /// It deserves a large share of the next batch, even if it has gained nothing yet.
    [[nodiscard]] virtual bool promising(const Board& /*board*/) const { return false; }
};

/// GLPK's memory belongs to one thread, and neither it nor igraph need be built thread-safe.
enum class RunsOn { any_thread, calling_thread };

/// One row of the table that lists a search's techniques.
template <class Board>
struct TechniqueRow {
    const char* name;
    /// Its share of a batch, relative to the others', while none of them gains.
    double weight;
    RunsOn runs_on;
    /// Asked before each batch until it says yes, with the work that the search has done so far.
    std::function<bool(const Board&, Work spent)> applies;
    /// Called as part of its first run. The terminator is its own, and seeds its random stream.
    std::function<std::unique_ptr<Technique<Board>>(const Board&, Terminator&)> make;
};

}  // namespace mec

#endif
