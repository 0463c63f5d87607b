// Simulated annealing over the caps. A move lowers a run of them, and perhaps raises another. It
// may raise the price by an allowance that cools to nothing.
//
// In a numbered instance the caps are not sorted. A move then acts on them by rank, or swaps two.
#ifndef MEC_COLORING_SEARCH_LOCAL_ANNEALING_H
#define MEC_COLORING_SEARCH_LOCAL_ANNEALING_H

#include "coloring/search/local/local_search.h"
#include "coloring/search/state/coloring_technique.h"
#include "engine/annealing.h"

namespace mec {

class CapAnnealing {
public:
    CapAnnealing(LocalSearch& search, Incumbent& incumbent, Terminator& terminator);

    /// It will be cold again after so much work.
    void reheat(Work length);
    [[nodiscard]] bool cold() const { return cooling_.cold(); }
    /// Makes moves until it is cold or the work count reaches `deadline`. Every edge must have a
    /// slot.
    void cool(Work deadline);

private:
    [[nodiscard]] Caps propose(const Caps& current);
    [[nodiscard]] Caps propose_unordered();

    LocalSearch& search_;
    const CappedSchedule& schedule_;
    Incumbent& incumbent_;
    Terminator& terminator_;
    Random& random_;
    /// Its temperature is a share of the gap.
    Cooling cooling_;
};

/// Anneals the best coloring, in ever slower coolings.
class Annealing : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

private:
    void advance(Budget budget) override;

    LocalSearch search_{incumbent_, terminator_};
    CapAnnealing annealing_{search_, incumbent_, terminator_};
};

}  // namespace mec

#endif
