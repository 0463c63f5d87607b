// Weights that are hard on floating point.
#ifndef MEC_TESTS_SUPPORT_WEIGHTS_H
#define MEC_TESTS_SUPPORT_WEIGHTS_H

#include <cmath>

#include "support/problems.h"

namespace mec::test {

/// Half the time, changes the weights: to a span of 30 orders of magnitude, near ties at 2^52,
/// zeros, tiny or huge units, or a setup.
inline Problem with_awkward_weights(Random& random, Problem problem) {
    const int kind = random.below(12);
    for (double& weight : problem.weights) {
        if (kind == 0) weight = std::pow(10.0, 30.0 * random.uniform() - 15.0);
        if (kind == 1) weight += 0x1p52;
        if (kind == 2 && random.one_in(2)) weight = 0.0;
        if (kind == 3) weight *= 1e-300;
        if (kind == 4) weight *= 1e290 * (1.0 + random.uniform());
    }
    if (kind == 5) problem.rules.setup = random.between(1, 40);
    return problem;
}

}  // namespace mec::test

#endif
