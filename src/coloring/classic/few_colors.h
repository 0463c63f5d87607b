#ifndef MEC_COLORING_CLASSIC_FEW_COLORS_H
#define MEC_COLORING_CLASSIC_FEW_COLORS_H

#include <optional>

#include "coloring/classic/koenig.h"
#include "coloring/classic/vizing.h"

namespace mec {

/// Koenig's coloring if the instance is `bipartite`, else Vizing's. Weights play no part.
///
/// Nothing if the terminator stops it.
inline std::optional<Coloring> color_with_few(const Instance& instance, bool bipartite,
                                              Terminator& terminator) {
    return bipartite ? color_koenig(instance, terminator) : color_vizing(instance, terminator);
}

}  // namespace mec

#endif
