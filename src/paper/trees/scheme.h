// Scheme(p), the approximation scheme for forests (Theorem 1).
//
// For each cut, color the heavy edges optimally with at most p - 1 classes and the light ones by
// TREES, and keep the best. The cut at the optimum's i-th class weight overpays by at most i times
// that weight, and for some i <= p this is at most the optimum over H_p.
#ifndef MEC_PAPER_TREES_SCHEME_H
#define MEC_PAPER_TREES_SCHEME_H

#include <mec/options.h>

#include "model/instance.h"
#include "model/outcome.h"

namespace mec {

/// 1 + 1/H_p, for p >= 1.
double scheme_guarantee(int p);

/// Runs Scheme(`options.p`). Throws `wrong_graph` unless on a forest.
///
/// Pruning ends most runs far short of their worst case, so every p gets a fixed, brief trial.
/// If the scaling for the rest is then hours and there is no time limit, it throws `too_large`.
Outcome run_scheme(const Instance& instance, const Options& options, Terminator& terminator);

}  // namespace mec

#endif
