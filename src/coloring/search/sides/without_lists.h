// A numbered instance, searched as if it had no lists and no order. The bound holds with them too.
// Under lists alone the coloring is a good start, and often needs no more than the right number for
// each class. Under gaps alone it needs only some empty classes, which may be cheap.
#ifndef MEC_COLORING_SEARCH_SIDES_WITHOUT_LISTS_H
#define MEC_COLORING_SEARCH_SIDES_WITHOUT_LISTS_H

#include "coloring/search/local/annealing.h"
#include "coloring/search/sides/side_search.h"

namespace mec {

class WithoutLists : public ColoringTechnique {
public:
    WithoutLists(const Incumbent& board, Terminator& terminator);

    [[nodiscard]] bool finished() const override;

private:
    void advance(Budget budget) override;
    [[nodiscard]] bool lends_coloring() const;
    /// Its best coloring, with the classes in a random order and the longest gap between any two.
    [[nodiscard]] Coloring spread_coloring();
    /// Its best coloring, with each class in a slot that as many of its edges allow as `budget`
    /// finds. Empty if that is too little, or if there are too many slots.
    [[nodiscard]] Coloring numbered_coloring(Work budget);

    /// With no more classes than the lists leave.
    SideSearch side_;
    const Incumbent& relaxed_ = side_.incumbent();
    LocalSearch search_{incumbent_, terminator_};
    CapAnnealing annealing_{search_, incumbent_, terminator_};
    int idle_runs_ = 0;
};

}  // namespace mec

#endif
