// From the rounds of one switch to those of several.
#ifndef MEC_PREEMPTIVE_SEARCH_DEAL_H
#define MEC_PREEMPTIVE_SEARCH_DEAL_H

#include "preemptive/model/schedule.h"

namespace mec::preemptive {

/// Gives each round, longest first, to the switch that ends soonest (Graham 1969).
Schedule deal_whole(Schedule schedule, const Fabric& fabric);

/// Fills one switch after another up to a common end, and cuts the round that would pass it
/// (McNaughton 1959).
/// The cost is at most (that on one switch + (switches - 1) * setup) / switches, plus a tick.
Schedule deal(const Schedule& schedule, const Fabric& fabric, Terminator& terminator);

}  // namespace mec::preemptive

#endif
