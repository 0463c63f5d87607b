// The table of the techniques that search for a split schedule.
#ifndef MEC_PREEMPTIVE_SEARCH_TABLE_H
#define MEC_PREEMPTIVE_SEARCH_TABLE_H

#include <vector>

#include "preemptive/search/board.h"

namespace mec::preemptive {

std::vector<TechniqueRow<Board>> technique_table();

}  // namespace mec::preemptive

#endif
