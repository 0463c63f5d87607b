// A bound on what a window serves, by a linear program.
//
// In R rounds a vertex works for at most the window less R setups. It also has at most R pieces,
// and to serve a share of an edge takes at least that share of a piece. R is a variable, and is
// then held below and above its fractional optimum. The bound is added up from the dual values, so
// it holds however good those are.
#ifndef MEC_PREEMPTIVE_WINDOW_MOST_SERVED_H
#define MEC_PREEMPTIVE_WINDOW_MOST_SERVED_H

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/shape.h"
#include "preemptive/model/demands.h"

namespace mec::preemptive {

/// All times are in ticks.
struct Window {
    const Demands& demands;
    /// Each edge's weight, which is its need before that was rounded up.
    std::vector<double> wanted;
    Fabric fabric;
    /// More than a setup.
    double length = 0.0;

    /// What is left of a switch's time for so many rounds, after their setups.
    [[nodiscard]] Time time_for(int rounds) const {
        const double time = length - rounds * fabric.setup;
        const double whole = std::abs(time - std::round(time)) <= 1e-15 * length ? std::round(time)
                                                                                 : std::floor(time);
        // Each round may grow in its last digit when it is stated in doubles.
        const double margin =
            std::floor(length * std::max(0.0, 3e-16 * rounds * fabric.switches - 5e-13));
        return static_cast<Time>(std::clamp(whole - margin, 0.0, 0x1p61 / fabric.switches));
    }
};

struct MostServed {
    double bound = 0.0;
    /// What each edge gets in a good solution of the program. No vertex has more than the window.
    std::vector<Time> amounts;
};

/// It does about `budget` work at most.
MostServed most_served(const Window& window, const Shape& shape, Work budget,
                       Terminator& terminator);

}  // namespace mec::preemptive

#endif
