#ifndef MEC_CLASSIC_CLOSE_UP_H
#define MEC_CLASSIC_CLOSE_UP_H

#include "model/instance.h"

namespace mec {

/// Turns the colors of an instance with lists into the caller's class numbers, and returns one more
/// than the last. Each class in turn moves to the first empty number that all its edges allow.
int close_up(const Instance& instance, Coloring& coloring, Terminator& terminator);

}  // namespace mec

#endif
