#ifndef MEC_API_DISPATCH_H
#define MEC_API_DISPATCH_H

#include <mec/options.h>

#include "model/instance.h"
#include "model/outcome.h"

namespace mec {

/// Runs the method that `options` names. Each method checks that it suits the graph.
Outcome run_method(const Instance& instance, const Options& options, Terminator& terminator);

}  // namespace mec

#endif
