// Weights as a certificate states them: whole multiples of one unit, which is an exact fraction.
// They are the ticks of model/levels.h, so that `optimal` means the same as in a result.
#ifndef MEC_CERTIFICATE_UNIT_H
#define MEC_CERTIFICATE_UNIT_H

#include <vector>

#include "model/edge_view.h"
#include "model/levels.h"

namespace mec::certificate {

/// numerator / denominator * 2^exponent
struct Unit {
    Ticks numerator = 1;
    Ticks denominator = 1;
    int exponent = 0;

    [[nodiscard]] double value_of(Ticks ticks) const;
    /// The same, rounded so that a lower bound stays one.
    [[nodiscard]] double as_bound(Ticks ticks) const;
    /// The fewest ticks that are worth `value`, but for rounding. At most `most`.
    [[nodiscard]] Ticks ticks_of(double value, Ticks most) const;
};

struct WholeWeights {
    Unit unit;
    Ticks setup = 0;
    /// In the caller's order.
    std::vector<Ticks> weights;
};

WholeWeights whole_weights(const Instance& instance, Terminator& terminator);

}  // namespace mec::certificate

#endif
