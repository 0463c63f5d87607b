// The path of a call for a split schedule: validate, solve, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <utility>

#include "api/input.h"
#include "preemptive/checker.h"
#include "preemptive/model/pieces.h"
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
    const auto require = [](bool condition, const char* message) {
        if (!condition) throw Error(ErrorKind::invalid_argument, message);
    };
    require(options.switches >= 1, "`switches` must be at least 1.");
    const double step = options.step.value_or(1.0);
    require(std::isfinite(step) && step > 0.0, "`step` must be finite and above 0.");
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

/// Keeps the cheapest of the schedules that it is shown, by the checker's own count.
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
        if (switches_of(times) > options_.switches) return "it has too many switches.";
        const auto same_edge = [](const Piece& a, const Piece& b) { return a.edge == b.edge; };
        if (std::adjacent_find(pieces.begin(), pieces.end(), same_edge) == pieces.end()) {
            best_.unsplit_cost = first_ ? times.cost : std::min(best_.unsplit_cost, times.cost);
        }
        if (std::exchange(first_, false) || std::pair(times.cost, times.rounds.size()) <
                                                std::pair(best_.cost, best_.rounds.size())) {
            best_.pieces = std::move(pieces);
            best_.rounds = std::move(times.rounds);
            best_.cost = times.cost;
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
    if (!solution.optimal) solution = preemptive::solve(instance, own, terminator);

    Judge judge(graph, weights, own, terminator);
    for (std::vector<Piece>& pieces : solution.schedules)
        expect_no(judge.consider(std::move(pieces)));
    // The search has had it too, but rounded to ticks.
    if (own.start) judge.consider(std::move(*own.start));
    PreemptiveResult result = judge.take_best();
    if (solution.lower_bound > result.cost * (1.0 + 1e-11)) expect_no("its bound is too high.");

    result.optimal = solution.optimal || result.cost <= solution.lower_bound;
    result.lower_bound = result.optimal ? result.cost : solution.lower_bound;
    result.gap = result.optimal ? 0.0 : result.cost / result.lower_bound - 1.0;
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
    if (switches_of(times) > options.switches) {
        throw Error(ErrorKind::invalid_coloring, headline + "they use more than `switches`.");
    }
    return times;
}

}  // namespace mec
