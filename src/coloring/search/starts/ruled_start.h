#ifndef MEC_COLORING_SEARCH_STARTS_RULED_START_H
#define MEC_COLORING_SEARCH_STARTS_RULED_START_H

#include "coloring/search/state/incumbent.h"
#include "model/shape.h"

namespace mec {

/// Offers the quick colorings other than first fit: those that fill the classes to `max_size`, and
/// those with few classes, unless the graph is large and that cannot be a gain. The instance must
/// be neither plain nor numbered.
void offer_ruled_starts(Incumbent& incumbent, const Shape& shape, Terminator& terminator);

}  // namespace mec

#endif
