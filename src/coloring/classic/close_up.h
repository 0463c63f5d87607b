#ifndef MEC_COLORING_CLASSIC_CLOSE_UP_H
#define MEC_COLORING_CLASSIC_CLOSE_UP_H

#include "model/instance.h"

namespace mec {

/// Turns the colors of a numbered instance into the caller's class numbers, and returns one more
/// than the last. Each class in turn moves to the first empty number that all its edges allow. In
/// an ordered instance it passes no other class, and keeps its distances. The cost cannot rise.
int close_up(const Instance& instance, Coloring& coloring, Terminator& terminator);

}  // namespace mec

#endif
