// Counts the places that lists leave in the classes. An edge takes a port at each end, so a class
// holds at most half as many edges of a component as that has ports open in it.
#ifndef MEC_COLORING_BOUNDS_PLACES_H
#define MEC_COLORING_BOUNDS_PLACES_H

#include "model/instance.h"

namespace mec {

/// The colors from 0 on that it takes to give every edge a place. It is `Distance::never` if no
/// number will do. Time O(m + the entries of the lists), and a sort of the colors that they name.
int colors_for_places(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
