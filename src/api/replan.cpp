// The path of a replanning: validate, schedule from scratch, save moves, check, report.
#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "api/handout.h"
#include "api/input.h"
#include "api/remainder.h"
#include "checker/checker.h"
#include "handout/class_times.h"
#include "model/coloring.h"
#include "replan/fewest_moves.h"
#include "rules/table.h"

namespace mec {
namespace {

void validate_options(const ReplanOptions& options) {
    const char* fault = nullptr;
    if (!(options.slack >= 0.0)) fault = "`slack` must not be negative.";
    if (options.max_colors.value_or(0) < 0) fault = "`max_colors` must not be negative.";
    if (options.done < 0 || options.done > rule_size_limit) fault = "`done` is out of range.";
    if (fault != nullptr) throw Error(ErrorKind::invalid_argument, fault);
}

int end_of(const Coloring& coloring) {
    return coloring.empty() ? 0 : *std::max_element(coloring.begin(), coloring.end()) + 1;
}

/// Enough classes for `extra` new ones after the old schedule, and for those that a list names.
int room_for(const Brief& brief, int extra, std::optional<int> max_colors) {
    const ClassLists& lists = brief.instance.lists();
    const int listed = lists.any() && lists.named() > 0 ? lists.number(lists.named() - 1) + 1 : 0;
    const int after = std::max(end_of(brief.homes), brief.done) + brief.instance.order().longest();
    const int room = std::max(listed, after + extra);
    return std::min(room, max_colors.value_or(room));
}

[[noreturn]] void refuse_done(const std::string& fault, std::vector<std::int64_t> edges,
                              std::vector<Rule> rules = {}) {
    throw Error(ErrorKind::infeasible, "In the classes that have run under `done`, " + fault,
                std::move(edges), std::move(rules));
}

class Replanner {
public:
    Replanner(const EdgeView& graph, const WeightView& weights, const std::vector<int>& previous,
              const ReplanOptions& options)
        : graph_(graph),
          weights_(weights),
          options_(options),
          terminator_(latched(options.control)),
          instance_(make_instance(graph, weights, options.rules, terminator_, options.max_colors)),
          levels_(instance_, terminator_),
          brief_{instance_,
                 levels_,
                 read_class_numbers(instance_, previous, new_edge),
                 options.done,
                 0,
                 keeps_empty(options.rules),
                 options.rules.balance},
          remainder_(graph, weights, previous, options) {}

    Replanned run() {
        Replanned result;
        static_cast<Result&>(result) = from_scratch();
        const Coloring scratch = read_class_numbers(instance_, result.color, 0);
        add_closed_classes(result);
        terminator_.progress() = {0.0, result.cost, result.lower_bound, 0.5};
        if (is_cancelled_) terminator_.poll();

        brief_.classes = room_for(brief_, end_of(scratch), options_.max_colors);
        const Coloring coloring = fewest_moves(brief_, scratch, options_.slack, terminator_);
        report(coloring, result.optimal && ticks(coloring) == ticks(scratch), result);
        return result;
    }

private:
    /// A caller that has once asked to stop need not ask again.
    Control latched(Control control) {
        if (!control.should_stop) return control;
        control.should_stop = [this](const Progress& progress) {
            return is_cancelled_ = is_cancelled_ || options_.control.should_stop(progress);
        };
        return control;
    }

    /// Half of the time that is left, shown as the first half of the progress.
    Control first_half() {
        Control control = latched(options_.control);
        const double start = terminator_.seconds();
        if (control.time_limit) control.time_limit = std::max(0.0, *control.time_limit - start) / 2;
        if (!control.should_stop) return control;
        control.should_stop = [start, ask = control.should_stop](Progress progress) {
            progress.seconds += start;
            progress.fraction /= 2;
            return ask(progress);
        };
        return control;
    }

    /// Where the rules are too tight for the search to find any coloring, the old one may help.
    Result from_scratch() {
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
            if (brief_.has_run(e) && options_.max_colors &&
                brief_.homes[e] >= *options_.max_colors) {
                refuse_done("an edge lies beyond `max_colors`.", {instance_.origin(e)});
            }
        }
        try {
            return remainder_.solve(first_half(), std::nullopt);
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::undecided) throw;
            brief_.classes = room_for(brief_, instance_.least_classes(), options_.max_colors);
            const std::optional<Coloring> start = mended(brief_, terminator_);
            if (!start) throw;
            const std::vector<int> color = in_input_order(instance_, *start, terminator_);
            check_closed_classes(color);
            return remainder_.solve(first_half(), color);
        }
    }

    /// The open classes keep the rules, so a breach lies in the others. Returns the cost.
    double check_closed_classes(const std::vector<int>& color) {
        const Verdict verdict =
            check_coloring(graph_, weights_, color, options_.rules, terminator_);
        if (!verdict.breach) return verdict.cost;
        const auto [first, second] = verdict.breach->edges;
        refuse_done(describe_breach(verdict.breach->rule, options_.rules),
                    first == second ? std::vector{first} : std::vector{first, second},
                    {verdict.breach->rule});
    }

    /// They cost the same in every schedule.
    void add_closed_classes(Result& result) {
        const double closed = check_closed_classes(result.color) - result.cost;
        result.cost += closed;
        result.lower_bound += closed;
        result.bound_sources.degree += closed;
        for (TracePoint& point : result.trace) {
            point.cost += closed;
            point.lower_bound += closed;
        }
    }

    [[nodiscard]] Ticks ticks(const Coloring& coloring) const {
        std::vector<EdgeId> leaders = class_leaders(coloring);
        if (brief_.keep_empty) leaders.resize(end_of(coloring), instance_.edge_count() - 1);
        return levels_.total(leaders);
    }

    void report(const Coloring& coloring, bool optimal, Replanned& result) {
        result.color = in_input_order(instance_, coloring, terminator_);
        const Verdict verdict =
            check_coloring(graph_, weights_, result.color, options_.rules, terminator_);
        bool holds = !verdict.breach && result.lower_bound <= verdict.cost * (1.0 + 1e-12) &&
                     verdict.cost * (1.0 - 1e-12) - result.cost <=
                         (result.cost > 0.0 ? result.cost * options_.slack : 0.0);
        for (EdgeId e = 0; e < count(coloring); ++e) {
            const Color home = brief_.homes[e];
            holds =
                holds && (brief_.has_run(e) ? coloring[e] == home : brief_.allows(e, coloring[e]));
            if (home != none && coloring[e] != home) result.moved.push_back(instance_.origin(e));
        }
        if (!holds) throw Error(ErrorKind::internal, "The checker refused a replanned schedule.");
        std::sort(result.moved.begin(), result.moved.end());

        result.class_weights =
            class_times(instance_, classes_of(coloring), brief_.keep_empty).weight;
        result.cost = verdict.cost;
        result.optimal = optimal;
        result.lower_bound = optimal ? result.cost : std::min(result.lower_bound, result.cost);
        result.gap =
            result.cost == result.lower_bound ? 0.0 : result.cost / result.lower_bound - 1.0;
        result.guarantee.reset();
        if (result.stop_reason == StopReason::optimal) result.stop_reason = StopReason::finished;
        result.stop_reason =
            optimal ? StopReason::optimal : terminator_.reason().value_or(result.stop_reason);
        result.seconds = terminator_.seconds();
    }

    const EdgeView& graph_;
    const WeightView& weights_;
    const ReplanOptions& options_;
    bool is_cancelled_ = false;
    Terminator terminator_;
    Instance instance_;
    Levels levels_;
    Brief brief_;
    Remainder remainder_;
};

}  // namespace

Replanned replan(const EdgeView& graph, const WeightView& weights, const std::vector<int>& previous,
                 const ReplanOptions& options) {
    validate_options(options);
    return Replanner(graph, weights, previous, options).run();
}

}  // namespace mec
