// The search under lists, where the classes have numbers and the caps are in no order.
#ifndef MEC_SEARCH_LIST_ROUNDS_H
#define MEC_SEARCH_LIST_ROUNDS_H

#include "model/shape.h"
#include "search/incumbent.h"

namespace mec {

/// `search_in_rounds` for an instance with lists, and with the same contract.
void search_under_lists(Incumbent& incumbent, const Shape& shape, Work budget,
                        Terminator& terminator);

}  // namespace mec

#endif
