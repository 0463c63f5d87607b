// A sweep fills matchings, so a vertex with several ports becomes several vertices.
//
// Where all have a multiple of some number, so many slots in a row make one class instead. That
// does better, since an edge that misses its slot then seldom misses its class.
#ifndef MEC_COLORING_SWEEP_SINGLE_PORTS_H
#define MEC_COLORING_SWEEP_SINGLE_PORTS_H

#include <optional>

#include "model/instance.h"

namespace mec {

class SinglePorts {
public:
    /// The instance must outlive this.
    SinglePorts(const Instance& given, Terminator& terminator);

    /// It has the same edges, and its classes are matchings.
    [[nodiscard]] const Instance& instance() const { return split_ ? *split_ : given_; }
    /// Any so many of its classes together are one of the given instance.
    [[nodiscard]] int fold() const { return fold_; }

private:
    const Instance& given_;
    std::optional<Instance> split_;
    int fold_ = 1;
};

}  // namespace mec

#endif
