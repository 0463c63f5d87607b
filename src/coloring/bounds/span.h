// How many classes an order needs from the first to the last, empty ones too.
#ifndef MEC_COLORING_BOUNDS_SPAN_H
#define MEC_COLORING_BOUNDS_SPAN_H

#include "model/instance.h"

namespace mec {

/// No coloring of an ordered instance has all its colors below less than this. It is past the
/// horizon if that shows that there is no coloring. Time O(uses log m).
int least_span(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
