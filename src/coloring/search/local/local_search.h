// Moves from one row of caps to another, with repair as the judge of what can be colored.
//
// Where repair gets stuck, the edges that it fought over show which cap to buy back. A move stands
// if every edge has a slot before the price is above a limit, and is otherwise taken back.
#ifndef MEC_COLORING_SEARCH_LOCAL_LOCAL_SEARCH_H
#define MEC_COLORING_SEARCH_LOCAL_LOCAL_SEARCH_H

#include "coloring/search/local/capped_schedule.h"
#include "coloring/search/state/incumbent.h"
#include "engine/repair.h"

namespace mec {

class LocalSearch {
public:
    /// Reports each better coloring to the incumbent. It starts with an empty schedule.
    LocalSearch(Incumbent& incumbent, Terminator& terminator);
    LocalSearch(const LocalSearch&) = delete;
    LocalSearch& operator=(const LocalSearch&) = delete;

    // Each is false if the terminator stops it.
    bool clear();
    bool return_to_incumbent();
    /// Only if the incumbent has been improved from elsewhere, or the schedule lacks edges.
    bool follow_incumbent();

    /// Starts afresh from a coloring that is valid but for the lists and the number of slots, and
    /// tries to repair it.
    bool adopt(const Coloring& coloring, Work budget);
    /// Whether repair can color the graph under exactly these caps.
    bool try_caps(const Caps& caps, Work budget);
    /// One move. Repair gives up after `patience` work without progress.
    bool settle(const Caps& caps, Ticks price_limit, Work patience, Work deadline);
    /// Every edge has a slot: trims the caps, commits, and tells the incumbent.
    void keep();

    /// The guide in a random rounding, or else the floor.
    Caps likely_caps();

    CappedSchedule& schedule() { return schedule_; }
    Repair<CappedSchedule>& repair() { return repair_; }
    Random& random() { return random_; }

private:
    bool buy_cap(Ticks price_limit);

    Incumbent& incumbent_;
    const Levels& levels_;
    Terminator& terminator_;
    Random random_;
    CappedSchedule schedule_;
    Repair<CappedSchedule> repair_;
    /// Every edge has a slot.
    bool complete_ = false;
    /// The price of the last best coloring that it loaded or found.
    Ticks followed_ = 0;
};

}  // namespace mec

#endif
