// The path of a call for a split schedule: validate, solve, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "api/input.h"
#include "preemptive/checker.h"
#include "preemptive/solve.h"

namespace mec {
namespace {

using preemptive::check_pieces;
using preemptive::PiecesVerdict;

/// A caller's amounts may have been through a file.
constexpr double callers_tolerance = 1e-9;

Rules rules_of(const PreemptiveOptions& options) {
    Rules rules;
    rules.duplex = options.duplex;
    rules.setup = options.setup;
    return rules;
}

void validate(const EdgeView& graph, const WeightView& weights, const PreemptiveOptions& options) {
    require_argument(options.switches >= 1, "`switches` must be at least 1.");
    const double step = options.step.value_or(1.0);
    require_argument(std::isfinite(step) && step > 0.0, "`step` must be finite and above 0.");
    const double window = options.window.value_or(1.0);
    require_argument(std::isfinite(window) && window > 0.0, "`window` must be finite and above 0.");
    validate_gap(options.gap);
    if (options.switches > switch_limit) {
        throw Error(ErrorKind::too_large,
                    "`switches` may be at most " + std::to_string(switch_limit) + ".");
    }
    if (graph.edge_count() > preemptive_size_limit) {
        throw Error(ErrorKind::too_large, "A schedule with splitting may have at most " +
                                              std::to_string(preemptive_size_limit) + " edges.");
    }
    validate_input(graph, weights, rules_of(options));
    const auto edges = static_cast<double>(graph.edge_count());
    require_argument(std::isfinite(4.0 * edges * (step + options.setup)),
                     "`step` or `setup` is too large.");
}

/// The checker's verdict, and whether the pieces keep to the switches and the window.
PiecesVerdict judge(const EdgeView& graph, const WeightView& weights,
                    const PreemptiveOptions& options, const std::vector<Piece>& pieces,
                    double tolerance, Terminator& terminator) {
    PiecesVerdict verdict = check_pieces(graph, weights, options, pieces, tolerance, terminator);
    std::set<int> switches;
    for (const PreemptiveRound& round : verdict.times.rounds) switches.insert(round.on_switch);
    if (count(switches) > options.switches) verdict.fault = "they use more than `switches`.";
    if (options.window && verdict.times.cost > *options.window * (1.0 + 1e-12)) {
        verdict.fault = "they end after the `window`.";
    }
    return verdict;
}

PreemptiveTimes times_of(PiecesVerdict verdict, ErrorKind kind, const char* headline) {
    if (verdict.fault) throw Error(kind, headline + *verdict.fault, verdict.edges);
    return std::move(verdict.times);
}

/// Turns what a search says of its bound into what the checked result can claim.
void settle_gap(PreemptiveResult& result, bool has_window) {
    // A bound on the cost lies below it, and one on what is served above.
    double& bound = has_window ? result.upper_bound : result.lower_bound;
    const double found = has_window ? result.served : result.cost;
    const double low = has_window ? found : bound;
    const double high = has_window ? bound : found;
    if (low > high * (1.0 + 1e-11)) throw Error(ErrorKind::internal, "A bound does not hold.");
    result.optimal = result.optimal || high <= low * (has_window ? 1.0 + 1e-12 : 1.0);
    if (result.optimal) bound = found;
    result.gap = result.optimal ? 0.0 : high / low - 1.0;
}

}  // namespace

PreemptiveResult preemptive_schedule(const EdgeView& graph, const WeightView& weights,
                                     const PreemptiveOptions& options) {
    Terminator terminator(options.control);
    validate(graph, weights, options);
    PreemptiveTimes start;
    if (options.start) {
        const double any = std::numeric_limits<double>::infinity();
        start = times_of(check_pieces(graph, weights, options, *options.start, any, terminator),
                         ErrorKind::invalid_coloring, "`start` is not a schedule: ");
    }
    const Instance instance = make_instance(graph, weights, rules_of(options), terminator);
    PreemptiveResult result;
    if (instance.edge_count() > 0 && instance.weight(0) > 0.0) {
        preemptive::Task task(instance, options, terminator);
        result = options.window ? preemptive::serve_window(task, terminator)
                                : preemptive::solve(std::move(task), terminator);
    }
    PreemptiveTimes& times = result;
    times = times_of(judge(graph, weights, options, result.pieces, 0.0, terminator),
                     ErrorKind::internal, "The checker refused a result: ");

    // The search has had the start too, but rounded to ticks.
    const auto rank = [&](const PreemptiveTimes& of) {
        return std::tuple(options.window ? -of.served : 0.0, of.cost, of.rounds.size());
    };
    if (options.start && rank(start) < rank(times) &&
        !judge(graph, weights, options, *options.start, 0.0, terminator).fault) {
        result.pieces = *options.start;
        preemptive::renumber(result.pieces);
        times = judge(graph, weights, options, result.pieces, 0.0, terminator).times;
    }
    const auto same_edge = [](const Piece& a, const Piece& b) { return a.edge == b.edge; };
    const bool cuts = std::adjacent_find(result.pieces.begin(), result.pieces.end(), same_edge) !=
                      result.pieces.end();
    if (!options.window)
        result.unsplit_cost = std::max(cuts ? result.unsplit_cost : 0.0, result.cost);
    settle_gap(result, options.window.has_value());
    if (result.optimal) result.stop_reason = StopReason::optimal;
    if (result.stop_reason == StopReason::finished) {
        result.stop_reason = terminator.reason().value_or(StopReason::finished);
    }
    result.seconds = terminator.seconds();
    return result;
}

PreemptiveTimes preemptive_times(const EdgeView& graph, const WeightView& weights,
                                 const std::vector<Piece>& pieces,
                                 const PreemptiveOptions& options) {
    Terminator terminator(options.control);
    validate(graph, weights, options);
    return times_of(judge(graph, weights, options, pieces, callers_tolerance, terminator),
                    ErrorKind::invalid_coloring, "The pieces are no schedule: ");
}

}  // namespace mec
