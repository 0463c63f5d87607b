// The assignment model: a binary for each edge and class, and a price for each class.
// docs/models.md lists its rows.
#ifndef MEC_VERIFY_PROGRAM_COLORING_PROGRAM_H
#define MEC_VERIFY_PROGRAM_COLORING_PROGRAM_H

#include <optional>

#include "model/instance.h"
#include "verify/program/integer_program.h"

namespace mec {

/// The instance was made with the same `max_colors`. Throws `too_large` past 2e7 coefficients.
IntegerProgram coloring_program(const Instance& instance, std::optional<int> max_colors,
                                Terminator& terminator);

}  // namespace mec

#endif
