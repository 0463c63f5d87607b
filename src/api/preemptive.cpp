// The path of a call for a split schedule: validate, solve, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "api/input.h"
#include "preemptive/checker.h"
#include "preemptive/model/pieces.h"
#include "preemptive/window/serve.h"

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
    const auto require = [](bool condition, const char* message) {
        if (!condition) throw Error(ErrorKind::invalid_argument, message);
    };
    require(options.switches >= 1, "`switches` must be at least 1.");
    const double step = options.step.value_or(1.0);
    require(std::isfinite(step) && step > 0.0, "`step` must be finite and above 0.");
    const double window = options.window.value_or(1.0);
    require(std::isfinite(window) && window > 0.0, "`window` must be finite and above 0.");
    require(std::isfinite(options.gap) && options.gap >= 0.0,
            "`gap` must be finite and not negative.");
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
    require(std::isfinite(4.0 * edges * (step + options.setup)), "`step` or `setup` is too large.");
}

PreemptiveTimes callers_times(const EdgeView& graph, const WeightView& weights,
                              const PreemptiveOptions& options, const std::vector<Piece>& pieces,
                              const std::string& headline, Terminator& terminator) {
    PiecesVerdict verdict =
        check_pieces(graph, weights, options, pieces, callers_tolerance, terminator);
    if (verdict.fault) {
        throw Error(ErrorKind::invalid_coloring, headline + *verdict.fault, verdict.edges);
    }
    return std::move(verdict.times);
}

int switches_of(const PreemptiveTimes& times) {
    std::set<int> switches;
    for (const PreemptiveRound& round : times.rounds) switches.insert(round.on_switch);
    return count(switches);
}

/// The limit that a schedule breaks, if any.
std::optional<std::string> excess_of(const PreemptiveTimes& times,
                                     const PreemptiveOptions& options) {
    if (switches_of(times) > options.switches) return "they use more than `switches`.";
    if (times.cost > options.window.value_or(times.cost) * (1.0 + 1e-12))
        return "they end after the `window`.";
    return std::nullopt;
}

/// Keeps the cheapest of the schedules that it is shown, by the checker's own count. With a window,
/// what they serve comes first.
class Judge {
public:
    Judge(const EdgeView& graph, const WeightView& weights, const PreemptiveOptions& options,
          Terminator& terminator)
        : graph_(graph), weights_(weights), options_(options), terminator_(terminator) {}

    /// Returns its fault, if any. The pieces have passed `renumber`.
    std::optional<std::string> consider(std::vector<Piece> pieces) {
        PiecesVerdict verdict = check_pieces(graph_, weights_, options_, pieces, 0.0, terminator_);
        if (verdict.fault) return verdict.fault;
        PreemptiveTimes& times = verdict.times;
        if (auto excess = excess_of(times, options_)) return excess;
        const auto same_edge = [](const Piece& a, const Piece& b) { return a.edge == b.edge; };
        if (!options_.window &&
            std::adjacent_find(pieces.begin(), pieces.end(), same_edge) == pieces.end()) {
            best_.unsplit_cost = first_ ? times.cost : std::min(best_.unsplit_cost, times.cost);
        }
        const auto rank = [this](const PreemptiveTimes& of) {
            return std::tuple(options_.window ? -of.served : 0.0, of.cost, of.rounds.size());
        };
        if (std::exchange(first_, false) || rank(times) < rank(best_)) {
            best_.pieces = std::move(pieces);
            static_cast<PreemptiveTimes&>(best_) = std::move(times);
        }
        return std::nullopt;
    }

    PreemptiveResult take_best() { return std::move(best_); }

private:
    const EdgeView& graph_;
    const WeightView& weights_;
    const PreemptiveOptions& options_;
    Terminator& terminator_;
    PreemptiveResult best_;
    bool first_ = true;
};

void expect_no(const std::optional<std::string>& fault) {
    if (fault) throw Error(ErrorKind::internal, "The checker refused a result: " + *fault);
}

}  // namespace

PreemptiveResult preemptive_schedule(const EdgeView& graph, const WeightView& weights,
                                     const PreemptiveOptions& options) {
    Terminator terminator(options.control);
    validate(graph, weights, options);
    PreemptiveOptions own = options;
    if (own.start) {
        callers_times(graph, weights, own, *own.start, "`start` is not a schedule: ", terminator);
        preemptive::renumber(*own.start);
    }
    const Instance instance = make_instance(graph, weights, rules_of(own), terminator);
    preemptive::Solution solution;
    solution.optimal = instance.edge_count() == 0 || instance.weight(0) == 0.0;
    if (solution.optimal) {
        solution.schedules.emplace_back();
    } else {
        solution =
            (own.window ? preemptive::serve_window : preemptive::solve)(instance, own, terminator);
    }

    Judge judge(graph, weights, own, terminator);
    for (std::vector<Piece>& pieces : solution.schedules)
        expect_no(judge.consider(std::move(pieces)));
    // The search has had it too, but rounded to ticks.
    if (own.start) judge.consider(std::move(*own.start));
    PreemptiveResult result = judge.take_best();
    // A bound on the cost lies below it, and one on what is served above.
    const double low = own.window ? result.served : solution.bound;
    const double high = own.window ? solution.bound : result.cost;
    if (low > high * (1.0 + 1e-11)) expect_no("its bound does not hold.");

    result.optimal = solution.optimal || high <= low * (own.window ? 1.0 + 1e-12 : 1.0);
    const double found = own.window ? low : high;
    (own.window ? result.upper_bound : result.lower_bound) =
        result.optimal ? found : solution.bound;
    result.gap = result.optimal ? 0.0 : high / low - 1.0;
    result.stop_reason = result.optimal ? StopReason::optimal
                         : solution.reached_gap
                             ? StopReason::gap
                             : terminator.reason().value_or(StopReason::finished);
    result.techniques = std::move(solution.techniques);
    result.seconds = terminator.seconds();
    return result;
}

PreemptiveTimes preemptive_times(const EdgeView& graph, const WeightView& weights,
                                 const std::vector<Piece>& pieces,
                                 const PreemptiveOptions& options) {
    Terminator terminator(options.control);
    validate(graph, weights, options);
    const std::string headline = "The pieces are no schedule: ";
    PreemptiveTimes times = callers_times(graph, weights, options, pieces, headline, terminator);
    if (const auto excess = excess_of(times, options)) {
        throw Error(ErrorKind::invalid_coloring, headline + *excess);
    }
    return times;
}

}  // namespace mec
