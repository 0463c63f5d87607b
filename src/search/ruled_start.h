#ifndef MEC_SEARCH_RULED_START_H
#define MEC_SEARCH_RULED_START_H

#include "model/shape.h"
#include "search/incumbent.h"

namespace mec {

/// Offers colorings that have few classes under rules, whatever they cost. On a large graph it does
/// so only if that could be a gain. The instance must not be plain, and must have no lists.
void offer_few_classes(Incumbent& incumbent, const Shape& shape, Terminator& terminator);

}  // namespace mec

#endif
