// Local search under lists, where each slot is one of the caller's classes and the caps are in no
// order.
//
// A move lowers one cap, or swaps two, and repairs. Where repair gets stuck, it buys the cheapest
// slot for one of the edges that it fought over, for as long as the price allows.
#ifndef MEC_SEARCH_LIST_SEARCH_H
#define MEC_SEARCH_LIST_SEARCH_H

#include <vector>

#include "search/incumbent.h"
#include "search/repair.h"

namespace mec {

class ListSearch {
public:
    /// Reports each better coloring to the incumbent, which must have one already.
    ListSearch(Incumbent& incumbent, Terminator& terminator);

    /// Starts afresh from a normalized coloring that ignores the lists: gives its classes the slots
    /// that most of their edges allow, and repairs the rest.
    void adopt(const Coloring& unlisted, Work budget);

    /// Anneals the last coloring adopted, and then the best one.
    void improve(Work budget);

private:
    [[nodiscard]] std::vector<Color> assign_slots(const Coloring& unlisted);
    void anneal(Work budget);
    [[nodiscard]] Caps propose();
    [[nodiscard]] bool reaches_floor(Caps caps) const;
    bool settle(Ticks price_limit, Work patience, Work deadline);
    bool buy_cap(Ticks price_limit);

    Incumbent& incumbent_;
    const Levels& levels_;
    Terminator& terminator_;
    Random random_;
    Timetable timetable_;
    Repair repair_;
    /// Every edge has a slot.
    bool complete_ = false;
};

}  // namespace mec

#endif
