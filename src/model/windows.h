#ifndef MEC_MODEL_WINDOWS_H
#define MEC_MODEL_WINDOWS_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// For each edge, colors that it takes none before and none after.
struct Windows {
    std::vector<Color> earliest;
    std::vector<Color> latest;

    /// An edge with no color at all, which leaves no coloring; or `none`.
    [[nodiscard]] EdgeId first_empty() const;
};

/// For the colorings with colors below `colors`: the longest paths of the order, each step rounded
/// to the edge's list. Time O(m + the order's size), and a sort of each group that has a gap.
Windows windows_of(const Instance& instance, int colors);

}  // namespace mec

#endif
