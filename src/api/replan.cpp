// The path of a replanning: validate, schedule from scratch, save moves, check, report.

#include <mec/mec.h>

#include "api/changes.h"
#include "api/input.h"
#include "model/class_weights.h"
#include "model/coloring.h"
#include "replan/replanning.h"

namespace mec {
namespace {

void validate_options(const EdgeView& graph, const ReplanOptions& options) {
    require_argument(options.slack >= 0.0, "`slack` must not be negative.");
    require_argument(options.max_colors.value_or(0) >= 0, "`max_colors` must not be negative.");
    require_argument(options.done >= 0 && options.done <= rule_size_limit,
                     "`done` is out of range.");
    require_argument(options.earliest.empty() ||
                         (options.done > 0 && count(options.earliest) == graph.edge_count() &&
                          end_of(options.earliest) <= rule_size_limit),
                     "`earliest` needs `done`, and a class for each edge.");
}

/// Makes room for `extra` new classes after the old schedule, and for those that a list names.
void open_classes(Replanning& problem, int extra) {
    const int after =
        std::max({end_of(problem.homes), end_of(problem.earliest) - 1, problem.done}) +
        problem.instance.order().longest();
    const int room = std::max(problem.instance.lists().named(), after + extra);
    problem.classes = std::min(room, problem.options.max_colors.value_or(room));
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

Replanning pose_replanning(const Instance& instance, const std::vector<int>& previous,
                           const ReplanOptions& options, Terminator& terminator) {
    Replanning problem{instance, options, Levels(instance, terminator),
                       read_class_numbers(instance, previous, new_edge),
                       Coloring(previous.size(), options.done)};
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (problem.has_run(e) && problem.homes[e] >= options.max_colors.value_or(options.done)) {
            refuse_done("an edge lies beyond `max_colors`.", {instance.origin(e)});
        }
        if (problem.has_run(e) || options.earliest.empty()) continue;
        problem.earliest[e] = std::max(options.done, options.earliest[instance.origin(e)]);
        problem.waits = problem.waits || problem.earliest[e] > options.done;
    }
    return problem;
}

/// Where the rules are too tight for the search to find any coloring, the old one may help.
std::pair<Outcome, double> any_schedule(Replanning& problem,
                                        const std::function<Verdict(const Coloring&)>& verdict_on,
                                        Terminator& terminator) {
    try {
        return from_scratch(problem, std::nullopt, terminator);
    } catch (const Error& error) {
        if (error.kind() == ErrorKind::infeasible && problem.done > 0)
            refuse_open(error, problem.options);
        if (error.kind() != ErrorKind::undecided) throw;
        open_classes(problem, problem.instance.least_classes());
        const std::optional<Coloring> start = mended(problem, terminator);
        if (!start || verdict_on(*start).breach) throw;
        return from_scratch(problem, start, terminator);
    }
}

Ticks ticks_of(const Replanning& problem, const Coloring& coloring) {
    std::vector<EdgeId> leaders = class_leaders(coloring);
    if (problem.keep_empty) leaders.resize(end_of(coloring), count(coloring) - 1);
    return problem.levels.total(leaders);
}

}  // namespace

Replanned replan(const EdgeView& graph, const WeightView& weights, const std::vector<int>& previous,
                 const ReplanOptions& options) {
    validate_options(graph, options);
    Terminator terminator(options.control);
    const Instance instance = with_own_numbers(
        make_instance(graph, weights, options.rules, terminator, options.max_colors), terminator);
    Replanning problem = pose_replanning(instance, previous, options, terminator);
    const auto verdict_on = [&](const Coloring& coloring) {
        const std::vector<int> color = in_input_order(instance, coloring, terminator);
        return check_coloring(graph, weights, color, options.rules, terminator);
    };
    auto [outcome, degree_bound] = any_schedule(problem, verdict_on, terminator);

    // The open classes keep the rules, so a breach lies in the others. Those cost the same in every
    // schedule.
    Verdict verdict = verdict_on(outcome.coloring);
    if (verdict.breach) {
        const auto [first, second] = verdict.breach->edges;
        refuse_done(describe_breach(verdict.breach->rule, options.rules),
                    first == second ? std::vector{first} : std::vector{first, second},
                    {verdict.breach->rule});
    }
    const double scratch_cost = verdict.cost;
    const double finished = scratch_cost - outcome.cost;
    for (double* bound :
         {&outcome.lower_bound, &outcome.odd_set_bound, &outcome.lp_bound, &degree_bound}) {
        *bound = std::max(0.0, *bound + finished);
    }
    for (TracePoint& point : outcome.trace) {
        point.cost += finished;
        point.lower_bound = std::max(0.0, point.lower_bound + finished);
    }
    terminator.progress() = {0.0, scratch_cost, outcome.lower_bound, 0.5};

    // An old schedule that is complete, valid and within the slack is kept even with no time.
    open_classes(problem, end_of(outcome.coloring));
    Coloring coloring = problem.homes;
    const Ticks scratch_ticks = ticks_of(problem, outcome.coloring);
    bool stays = end_of(coloring) <= problem.classes;
    for (EdgeId e = 0; stays && e < count(coloring); ++e) {
        stays = problem.has_run(e) || coloring[e] >= problem.earliest[e];
    }
    stays = stays && ticks_of(problem, coloring) <= ceiling_over(scratch_ticks, options.slack);
    if (stays) verdict = verdict_on(coloring);
    if (!stays || verdict.breach) {
        coloring = fewest_moves(problem, outcome.coloring, terminator);
        if (stays || coloring != outcome.coloring) verdict = verdict_on(coloring);
    }

    Replanned result;
    result.color = in_input_order(instance, coloring, terminator);
    expect_kept(verdict, scratch_cost, previous, result.color, options);
    for (int e = 0; e < count(previous); ++e) {
        if (previous[e] != new_edge && result.color[e] != previous[e]) result.moved.push_back(e);
    }
    result.class_weights = weights_by_number(instance, coloring, problem.keep_empty);
    result.cost = verdict.cost;
    outcome.optimal = outcome.optimal && ticks_of(problem, coloring) == scratch_ticks;
    outcome.cut_short = outcome.cut_short || terminator.stopped();
    outcome.guarantee.reset();
    report_outcome(std::move(outcome), degree_bound, terminator, result);
    return result;
}

}  // namespace mec
