#ifndef MEC_COLORING_CLASSIC_COMPACT_H
#define MEC_COLORING_CLASSIC_COMPACT_H

#include "model/instance.h"

namespace mec {

/// Recolors a valid coloring by first fit, class by class from the heaviest.
///
/// No edge moves to a later class, so the cost cannot rise; and an edge's class comes no later than
/// the number of edges that it meets. Classes that a list names stay as they are. The instance must
/// not be ordered.
void compact(const Instance& instance, Coloring& coloring, Terminator& terminator);

/// Brings a valid coloring into the form that the search keeps, at no more cost, and tells whether
/// it then has only colors below `colors`. That form is closed up if the instance is ordered, and
/// else normalized but for the colors that a list names.
bool fit_into(const Instance& instance, Coloring& coloring, int colors, Terminator& terminator);

}  // namespace mec

#endif
