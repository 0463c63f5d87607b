#include "api/dispatch.h"

#include <mec/error.h>

#include <optional>
#include <utility>

#include "coloring/classic/first_fit.h"
#include "coloring/classic/greedy.h"
#include "coloring/search/search.h"
#include "coloring/search/starts/infeasible_core.h"
#include "coloring/search/techniques.h"
#include "paper/rounding/rounding.h"
#include "paper/three_parts.h"
#include "paper/trees/scheme.h"
#include "paper/trees/trees.h"

namespace mec {
namespace {

Outcome run_greedy(const Instance& instance, Terminator& terminator) {
    Outcome outcome;
    if (std::optional<Coloring> coloring = color_by_first_fit(instance, terminator)) {
        outcome.coloring = std::move(*coloring);
    } else {
        const Work budget = terminator.time_limit() ? endless : default_work(instance);
        outcome.coloring = color_within_rules(instance, std::nullopt, budget, terminator);
    }
    if (instance.plain()) outcome.guarantee = greedy_guarantee(instance);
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
            return run_rounding(instance, terminator);
    }
    throw Error(ErrorKind::invalid_argument, "There is no such method.");
}

}  // namespace mec
