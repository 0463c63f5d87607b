#include "api/dispatch.h"

#include <mec/error.h>

#include <limits>

#include "classic/greedy.h"
#include "partition/rounding.h"
#include "partition/three_parts.h"
#include "search/search.h"
#include "trees/scheme.h"
#include "trees/trees.h"

namespace mec {
namespace {

Outcome run_greedy(const Instance& instance, Terminator& terminator) {
    Outcome outcome;
    outcome.coloring = color_greedily(instance, terminator);
    outcome.guarantee = greedy_guarantee(instance);
    return outcome;
}

/// For a method whose only proof is the linear program.
Outcome credit_to_lp(Outcome outcome) {
    outcome.lp_bound = std::numeric_limits<double>::infinity();
    return outcome;
}

}  // namespace

Outcome run_method(const Instance& instance, const Options& options, Terminator& terminator) {
    switch (options.method) {
        case Method::automatic:
        case Method::exact:
            return run_search(instance, options, terminator);
        case Method::greedy:
            return run_greedy(instance, terminator);
        case Method::trees:
            return run_trees(instance, terminator);
        case Method::ptas:
            return run_scheme(instance, options, terminator);
        case Method::bipartite:
        case Method::general:
            return run_three_parts(instance, options, terminator);
        case Method::rounding:
            return credit_to_lp(run_rounding(instance, terminator));
    }
    throw Error(ErrorKind::invalid_argument, "There is no such method.");
}

}  // namespace mec
