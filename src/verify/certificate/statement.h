// The first part of a certificate: the caller's problem, and a coloring of it.
#ifndef MEC_VERIFY_CERTIFICATE_STATEMENT_H
#define MEC_VERIFY_CERTIFICATE_STATEMENT_H

#include <mec/options.h>
#include <mec/views.h>

#include <string>
#include <vector>

#include "model/levels.h"

namespace mec::certificate {

/// The weights as a certificate states them, so that `optimal` means the same as in a result.
struct WholeWeights {
    WholeWeights(const Instance& instance, const Levels& levels);

    Unit unit;
    Ticks setup;
    /// In the caller's order.
    std::vector<Ticks> weights;
};

/// All that comes before the line `cost`. One problem always gives the same lines. The input
/// must be valid, and `color` may be empty.
std::string statement_of(const EdgeView& graph, const WholeWeights& whole, const Options& options,
                         const std::vector<int>& color, Terminator& terminator);

/// What the checker makes of a valid coloring.
Ticks stated_cost(const WholeWeights& whole, const Rules& rules, const std::vector<int>& color);

}  // namespace mec::certificate

#endif
