#ifndef MEC_CLASSIC_COMPACT_H
#define MEC_CLASSIC_COMPACT_H

#include "model/instance.h"

namespace mec {

/// Recolors a valid coloring by first fit, class by class from the heaviest.
///
/// No edge moves to a later class, so the cost cannot rise; and an edge's class comes no later than
/// the number of edges that it meets. Classes that a list names stay as they are.
void compact(const Instance& instance, Coloring& coloring, Terminator& terminator);

}  // namespace mec

#endif
