// The path of a replanning: validate, schedule from scratch, save moves, check, report.

#include <mec/mec.h>

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "api/input.h"
#include "api/report.h"
#include "coloring/bounds/least_leaders.h"
#include "model/coloring.h"
#include "replan/fewest_moves.h"
#include "replan/open_classes.h"
#include "rules/table.h"
#include "verify/checker/checker.h"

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
int room_for(const Replanning& problem, int extra, std::optional<int> max_colors) {
    const int after =
        std::max(end_of(problem.homes), problem.done) + problem.instance.order().longest();
    const int room = std::max(problem.instance.lists().named(), after + extra);
    return std::min(room, max_colors.value_or(room));
}

[[noreturn]] void refuse_done(const std::string& fault, std::vector<std::int64_t> edges,
                              std::vector<Rule> rules = {}) {
    throw Error(ErrorKind::infeasible, "In the classes that have run under `done`, " + fault,
                std::move(edges), std::move(rules));
}

/// Names only the rules that the caller has given, and not those that hold the finished edges.
[[noreturn]] void refuse_open(const Error& error, const ReplanOptions& options) {
    const std::vector<Rule> given = rules_in_force(options.rules);
    std::vector<Rule> rules;
    std::string names = options.max_colors ? "`max_colors`" : "";
    for (const Rule rule : error.rules()) {
        if (std::find(given.begin(), given.end(), rule) == given.end()) continue;
        rules.push_back(rule);
        names += (names.empty() ? "`" : ", `") + std::string(name_of(rule)) + "`";
    }
    throw Error(ErrorKind::infeasible,
                "No schedule keeps the rules" + (names.empty() ? "" : " (" + names + ")") +
                    " and leaves the classes as they are that have run under `done` = " +
                    std::to_string(options.done) + ".",
                error.edges(), std::move(rules));
}

class Replanner {
public:
    Replanner(const EdgeView& graph, const WeightView& weights, const std::vector<int>& previous,
              const ReplanOptions& options)
        : graph_(graph),
          weights_(weights),
          options_(options),
          terminator_(options.control),
          instance_(with_own_numbers(
              make_instance(graph, weights, options.rules, terminator_, options.max_colors),
              terminator_)),
          levels_(instance_, terminator_),
          problem_{instance_,    levels_, read_class_numbers(instance_, previous, new_edge),
                   options.done, 0,       keeps_empty(options.rules)} {}

    Replanned run() {
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
            if (problem_.has_run(e) &&
                problem_.homes[e] >= options_.max_colors.value_or(options_.done)) {
                refuse_done("an edge lies beyond `max_colors`.", {instance_.origin(e)});
            }
        }
        Outcome outcome;
        try {
            outcome = from_scratch();
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::infeasible || options_.done == 0) throw;
            refuse_open(error, options_);
        }
        const double scratch_cost = check_finished_classes(outcome.coloring);
        add_finished_classes(scratch_cost, outcome);
        terminator_.progress() = {0.0, scratch_cost, outcome.lower_bound, 0.5};
        problem_.classes = room_for(problem_, end_of(outcome.coloring), options_.max_colors);
        const Coloring coloring = still_fits(scratch_cost)
                                      ? problem_.homes
                                      : fewest_moves(problem_, outcome.coloring, options_.slack,
                                                     options_.rules.balance, terminator_);

        Replanned result = checked(coloring, scratch_cost);
        outcome.optimal = outcome.optimal && ticks(coloring) == ticks(outcome.coloring);
        outcome.cut_short = outcome.cut_short || terminator_.stopped();
        outcome.guarantee.reset();
        report_outcome(std::move(outcome), degree_bound_, terminator_, result);
        return result;
    }

private:
    /// Where the rules are too tight for the search to find any coloring, the old one may help.
    Outcome from_scratch() {
        const OpenClasses open(problem_, terminator_);
        const auto solve = [&](const std::optional<Coloring>& start) {
            Terminator first_half(terminator_.share(0.5, true));
            return open.solve(options_.max_colors, start, options_.rules.balance, first_half);
        };
        degree_bound_ = total_price(open.instance(), least_leaders(open.instance(), terminator_));
        try {
            return solve(std::nullopt);
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::undecided) throw;
            problem_.classes = room_for(problem_, instance_.least_classes(), options_.max_colors);
            const std::optional<Coloring> start = mended(problem_, terminator_);
            if (!start || verdict_on(*start).breach) throw;
            return solve(start);
        }
    }

    Verdict verdict_on(const Coloring& coloring) {
        const std::vector<int> color = in_input_order(instance_, coloring, terminator_);
        return check_coloring(graph_, weights_, color, options_.rules, terminator_);
    }

    /// The open classes keep the rules, so a breach lies in the others. Returns the cost.
    double check_finished_classes(const Coloring& coloring) {
        const Verdict verdict = verdict_on(coloring);
        if (!verdict.breach) return verdict.cost;
        const auto [first, second] = verdict.breach->edges;
        refuse_done(describe_breach(verdict.breach->rule, options_.rules),
                    first == second ? std::vector{first} : std::vector{first, second},
                    {verdict.breach->rule});
    }

    /// Those that the search has left out cost the same in every schedule.
    void add_finished_classes(double whole_cost, Outcome& outcome) {
        const double finished = whole_cost - outcome.cost;
        for (double* bound :
             {&outcome.lower_bound, &outcome.odd_set_bound, &outcome.lp_bound, &degree_bound_}) {
            *bound += finished;
        }
        for (TracePoint& point : outcome.trace) {
            point.cost += finished;
            point.lower_bound += finished;
        }
    }

    /// The old schedule is complete, valid and within the slack, and so is kept even with no time.
    bool still_fits(double scratch_cost) {
        const Coloring& homes = problem_.homes;
        if (std::count(homes.begin(), homes.end(), none) > 0 || end_of(homes) > problem_.classes)
            return false;
        const Verdict verdict = verdict_on(homes);
        return !verdict.breach && verdict.cost <= most_cost(scratch_cost);
    }

    [[nodiscard]] double most_cost(double scratch_cost) const {
        return scratch_cost > 0.0 ? scratch_cost * (1.0 + options_.slack) : 0.0;
    }

    [[nodiscard]] Ticks ticks(const Coloring& coloring) const {
        std::vector<EdgeId> leaders = class_leaders(coloring);
        if (problem_.keep_empty) leaders.resize(end_of(coloring), instance_.edge_count() - 1);
        return levels_.total(leaders);
    }

    Replanned checked(const Coloring& coloring, double scratch_cost) {
        const Verdict verdict = verdict_on(coloring);
        if (verdict.breach) expect(false, describe_breach(verdict.breach->rule, options_.rules));
        expect(verdict.cost * (1.0 - 1e-12) <= most_cost(scratch_cost), "it is past the slack.");
        expect(end_of(coloring) <= options_.max_colors.value_or(Distance::never),
               "it has too many colors.");
        Replanned result;
        for (EdgeId e = 0; e < count(coloring); ++e) {
            const Color home = problem_.homes[e];
            if (problem_.has_run(e) ? coloring[e] != home : coloring[e] < options_.done) {
                expect(false, "it changes a class that has run.");
            }
            if (home != none && coloring[e] != home) result.moved.push_back(instance_.origin(e));
        }
        std::sort(result.moved.begin(), result.moved.end());
        result.color = in_input_order(instance_, coloring, terminator_);
        result.class_weights = weights_by_number(instance_, coloring, problem_.keep_empty);
        result.cost = verdict.cost;
        return result;
    }

    const EdgeView& graph_;
    const WeightView& weights_;
    const ReplanOptions& options_;
    Terminator terminator_;
    Instance instance_;
    Levels levels_;
    Replanning problem_;
    double degree_bound_ = 0.0;
};

}  // namespace

Replanned replan(const EdgeView& graph, const WeightView& weights, const std::vector<int>& previous,
                 const ReplanOptions& options) {
    validate_options(options);
    return Replanner(graph, weights, previous, options).run();
}

}  // namespace mec
