// The path of a refinement: validate, count, search, check, count again, report.

#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "api/input.h"
#include "api/report.h"
#include "base/sum.h"
#include "base/tuning.h"
#include "preemptive/checker.h"
#include "preemptive/model/pieces.h"
#include "refine/pouring.h"
#include "refine/round_robin.h"
#include "refine/steps.h"
#include "rules/table.h"
#include "verify/checker/measure_checker.h"

namespace mec {
namespace {

bool wants(const RefineOptions& options, Measure measure) {
    return std::count(options.minimize.begin(), options.minimize.end(), measure) > 0;
}

void validate_refining(const EdgeView& graph, const RefineOptions& options) {
    const auto require = [](bool holds, const char* fault) {
        if (!holds) throw Error(ErrorKind::invalid_argument, fault);
    };
    const std::set distinct(options.minimize.begin(), options.minimize.end());
    require(!distinct.empty() && distinct.size() == options.minimize.size(),
            "`minimize` must name at least one measure, and none twice.");
    require(options.slack >= 0.0, "`slack` must not be negative.");
    require(options.done >= 0, "`done` must not be negative.");
    require(!options.choose_hosts || wants(options, Measure::breaks),
            "`hosts` are chosen only for the measure \"breaks\".");
    require(!options.choose_hosts || !options.rules.duplex,
            "`hosts` cannot be chosen under `duplex`, where an edge's direction is its ports.");
    require(options.days.empty() || wants(options, Measure::gaps) || wants(options, Measure::idle),
            "`days` needs the measure \"gaps\" or \"idle\".");
    for (const int length : options.days) require(length > 0, "Each of `days` must have a class.");
    require(!options.vertices || distinct != std::set{Measure::completion},
            "`vertices` needs the measure \"gaps\", \"idle\" or \"breaks\".");
    for (const int v : options.vertices.value_or(std::vector<int>())) {
        require(v >= 0 && v < graph.vertex_count(), "`vertices` holds an id that is no vertex.");
    }
    require(options.priority.empty() || wants(options, Measure::completion),
            "`priority` needs the measure \"completion\".");
    for (const int size : {count(options.priority), count(options.earliest)}) {
        require(size == 0 || size == graph.edge_count(),
                "`priority` and `earliest` must each have a number for each edge, or none.");
    }
    for (int e = 0; e < count(options.priority); ++e) {
        if (std::isfinite(options.priority[e]) && options.priority[e] >= 0.0) continue;
        throw Error(ErrorKind::invalid_argument, "`priority` must be finite and not negative.",
                    {e});
    }
}

/// Under `balance`, no class may outgrow the largest.
Rules rules_to_keep(Rules rules, const std::vector<int>& color) {
    std::map<int, int> sizes;
    int largest = 1;
    for (int e = 0; rules.balance && e < count(color); ++e)
        largest = std::max(largest, ++sizes[color[e]]);
    if (rules.balance) rules.max_size = std::min(rules.max_size.value_or(largest), largest);
    return rules;
}

/// The search spreads over spare classes. Unless a rule or a day gives their numbers a meaning, the
/// empty ones go again, which raises no measure.
void drop_empty_classes(const Instance& instance, const RefineOptions& options,
                        Coloring& coloring) {
    const auto is_late = [&](int c) { return c > options.done; };
    if (instance.lists().any() || instance.order().longest() > 1 || !options.days.empty() ||
        std::any_of(options.earliest.begin(), options.earliest.end(), is_late)) {
        return;
    }
    std::map<Color, Color> numbers;
    for (const Color c : coloring) numbers.emplace(c, c);
    Color next = options.done;
    for (auto& [old, number] : numbers) {
        if (old >= options.done) number = next++;
    }
    for (Color& c : coloring) c = numbers[c];
}

/// Fills in the bounds, and why it stopped.
void report_measures(const RefineOptions& options, const std::vector<double>& before,
                     const std::vector<double>& after, const Values& bounds,
                     const Terminator& terminator, Refinement& result) {
    result.stop_reason = StopReason::optimal;
    for (int i = 0; i < count(before); ++i) {
        const double bound = bounds[options.minimize[i]];
        expect(bound <= after[i] * (1.0 + 1e-9), "the bound of a measure is above its value.");
        const bool is_met = after[i] <= bound * (1.0 + 1e-14);
        result.measures.push_back(
            {options.minimize[i], before[i], after[i], is_met ? after[i] : bound, is_met});
        if (!is_met) result.stop_reason = terminator.reason().value_or(StopReason::finished);
    }
    result.seconds = terminator.seconds();
}

void require_finite(double completion) {
    if (std::isfinite(completion)) return;
    throw Error(ErrorKind::invalid_argument, "The sum of the ends times `priority` overflows.");
}

/// `values` are those of `start`.
Values bounds_of(const Refining& problem, const Plan& start, const std::vector<double>& values,
                 const RefineOptions& options, Terminator& terminator) {
    Values bounds = vertex_bounds(problem);
    if (wants(options, Measure::breaks)) {
        const double known = RoundRobin(problem, start).fewest_breaks();
        bounds[Measure::breaks] = std::max(bounds[Measure::breaks], known);
    }
    std::vector<double> priorities;
    bool can_move = false;
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const Game& game = problem.games[e];
        // An edge whose weight of 0 was raised ends before its price has passed.
        priorities.push_back(game.length == problem.instance.weight(e) ? game.priority : 0.0);
        can_move = can_move || !game.is_fixed;
    }
    if (wants(options, Measure::completion)) {
        bounds[Measure::completion] = completion_bound(problem.instance, priorities, terminator);
    }
    for (int i = 0; !can_move && i < count(values); ++i) {
        const Measure measure = options.minimize[i];
        if (measure != Measure::breaks || !options.choose_hosts) bounds[measure] = values[i];
    }
    return bounds;
}

/// Keeps the split schedule with the least completion of those that it is shown.
class SplitRefiner {
public:
    SplitRefiner(const EdgeView& graph, const WeightView& weights, const std::vector<Piece>& pieces,
                 const PreemptiveOptions& settings, const RefineOptions& options)
        : graph_(graph),
          weights_(weights),
          settings_(settings),
          options_(options),
          terminator_(options.control) {
        const double cost = preemptive_times(graph, weights, pieces, settings).cost;
        most_cost_ = cost > 0.0 ? cost * (1.0 + options.slack) : 0.0;
        options_.rules = {settings.duplex, settings.setup};
        if (options.priority.empty()) options_.priority.assign(graph.edge_count(), 1.0);
        consider(pieces, 1e-9);
        require_finite(completion_);
        terminator_.progress().cost = completion_;
    }

    RefinedPieces run() {
        const double before = completion_;
        const Instance instance = make_instance(graph_, weights_, options_.rules, terminator_);
        std::vector<double> priorities(instance.edge_count());
        for (EdgeId e = 0; e < count(priorities); ++e) {
            priorities[e] = instance.weight(e) > 0.0 ? options_.priority[instance.origin(e)] : 0.0;
        }
        Values bounds;
        bounds[Measure::completion] =
            completion_bound(instance, priorities, terminator_) / settings_.switches;
        for (int left = Tuning::Refining::pourings; left > 0; --left) {
            for (int s = 0; s < settings_.switches; ++s) {
                if (completion_ <= bounds[Measure::completion] || terminator_.poll()) break;
                consider(annealed(s, 1.0 / (left * settings_.switches - s)));
            }
            if (!terminator_.poll()) consider(poured(instance, priorities, best_, terminator_));
        }
        RefinedPieces result{{}, std::move(best_.pieces), std::move(best_.rounds)};
        preemptive::renumber(result.pieces);
        result.cost = cost_;
        report_measures(options_, {before}, {completion_}, bounds, terminator_, result);
        return result;
    }

private:
    /// Counts from the checker's rounds.
    void consider(std::vector<Piece> pieces, double tolerance = 1e-12) {
        preemptive::renumber(pieces);
        auto verdict =
            preemptive::check_pieces(graph_, weights_, settings_, pieces, tolerance, terminator_);
        if (verdict.fault || verdict.times.cost > most_cost_ * (1.0 + 1e-14)) return;
        TimedPieces timed{std::move(pieces), std::move(verdict.times.rounds), {}};
        std::vector<int> firsts;
        for (int r = 0; r < count(timed.rounds); ++r) {
            const bool is_first = timed.rounds[r].on_switch == count(firsts);
            if (is_first) firsts.push_back(r);
            const double last_end =
                is_first ? 0.0 : timed.starts[r - 1] + timed.rounds[r - 1].length;
            timed.starts.push_back(last_end + settings_.setup);
        }
        std::vector<double> ends(graph_.edge_count());
        for (Piece& piece : timed.pieces) {
            piece.round += firsts[piece.on_switch];
            ends[piece.edge] = std::max(ends[piece.edge], timed.end(piece));
        }
        Sum completion;
        for (int e = 0; e < count(ends); ++e) completion.add(options_.priority[e] * ends[e]);
        if (!ends_.empty() && completion.value() >= completion_) return;
        best_ = std::move(timed);
        ends_ = std::move(ends);
        cost_ = verdict.times.cost;
        completion_ = completion.value();
    }

    /// The pieces on one switch are the edges of a coloring. Those count whose edge ends there.
    std::vector<Piece> annealed(int on_switch, double share_of_time) {
        std::vector<Piece> pieces = best_.pieces;
        const auto is_there = [&](const Piece& piece) { return piece.on_switch == on_switch; };
        const auto size =
            std::stable_partition(pieces.begin(), pieces.end(), is_there) - pieces.begin();
        if (size == 0) return pieces;
        std::vector<double> lengths(size);
        std::vector<bool> ends_there(ends_.size());
        int first = count(best_.rounds);
        double cost = 0.0;
        for (int i = 0; i < size; ++i) {
            const Piece& piece = pieces[i];
            const double step = settings_.step.value_or(0.0);
            lengths[i] = step > 0.0 ? std::max(1.0, std::ceil(piece.amount / step - 1e-9)) * step
                                    : piece.amount;
            if (best_.end(piece) == ends_[piece.edge]) ends_there[piece.edge] = true;
            first = std::min(first, piece.round);
            cost = std::max(cost, best_.starts[piece.round] + best_.rounds[piece.round].length);
        }
        const EdgeView graph(graph_.vertex_count(), size, graph_.directed(),
                             [&](int i) { return graph_.ends(static_cast<int>(pieces[i].edge)); });
        Terminator part(terminator_.share(share_of_time));
        const Instance instance = make_instance(graph, lengths, options_.rules, part);
        const Levels levels(instance, part);
        std::vector<EdgeId> edge_of(size);
        Plan plan{Coloring(size), std::vector<bool>(size)};
        for (EdgeId e = 0; e < size; ++e) {
            edge_of[instance.origin(e)] = e;
            plan.coloring[e] = pieces[instance.origin(e)].round - first;
        }
        RefineOptions own;
        own.minimize = options_.minimize;
        own.slack = std::max(0.0, most_cost_ / cost - 1.0 - 1e-14);
        Refining problem = pose_refining(graph, lengths, instance, levels, plan.coloring, own);
        for (int i = 0; i < size; ++i) {
            Game& game = problem.games[edge_of[i]];
            game.length = pieces[i].amount;
            game.priority = ends_there[pieces[i].edge] ? options_.priority[pieces[i].edge] : 0.0;
            if (i == 0 || pieces[i - 1].edge != pieces[i].edge) continue;
            std::swap(game.next_piece, problem.games[edge_of[i - 1]].next_piece);
        }
        const double effort = 1.0 / Tuning::Refining::pourings / settings_.switches;
        plan = refined_plan(problem, plan, {}, effort, part);
        for (EdgeId e = 0; e < size; ++e) pieces[instance.origin(e)].round = plan.coloring[e];
        return pieces;
    }

    const EdgeView& graph_;
    const WeightView& weights_;
    const PreemptiveOptions& settings_;
    RefineOptions options_;
    Terminator terminator_;
    double most_cost_ = 0.0;
    TimedPieces best_;
    /// Of the best schedule.
    std::vector<double> ends_;
    double cost_ = 0.0;
    double completion_ = 0.0;
};

}  // namespace

RefinedColoring refine(const EdgeView& graph, const WeightView& weights,
                       const std::vector<int>& color, const RefineOptions& options) {
    Terminator terminator(options.control);
    const Rules rules = rules_to_keep(options.rules, color);
    const Instance instance = with_own_numbers(
        make_instance(graph, weights, rules, terminator, options.max_colors), terminator);
    validate_refining(graph, options);
    Plan plan{read_class_numbers(instance, color, 0), std::vector<bool>(color.size())};
    const auto is_beyond = [&](int c) { return c >= options.max_colors.value_or(c + 1); };
    if (std::any_of(color.begin(), color.end(), is_beyond)) {
        throw Error(ErrorKind::invalid_coloring, "An edge lies beyond `max_colors`.");
    }
    const Verdict given = check_coloring(graph, weights, color, options.rules, terminator);
    if (given.breach) throw_breach("", *given.breach, options.rules);
    std::vector<bool> turned(color.size());
    const std::vector<double> before =
        count_measures(graph, weights, color, turned, given, options);
    for (const double value : before) require_finite(value);

    terminator.progress().cost = before.front();
    RefinedColoring result{{}, color, {}, {}};
    Values bounds;
    if (instance.edge_count() > 0) {
        const Levels levels(instance, terminator);
        Refining problem = pose_refining(graph, weights, instance, levels, plan.coloring, options);
        if (wants(options, Measure::breaks)) pair_up(problem, plan);
        bounds = bounds_of(problem, plan, before, options, terminator);
        plan = refined_plan(problem, plan, bounds, 1.0, terminator);
        drop_empty_classes(instance, options, plan.coloring);
        for (EdgeId e = 0; e < count(color); ++e) {
            result.color[instance.origin(e)] = plan.coloring[e];
            turned[instance.origin(e)] = plan.turned[e];
        }
        result.class_weights = weights_by_number(instance, plan.coloring, problem.keep_empty);
    }

    const Verdict verdict = check_coloring(graph, weights, result.color, options.rules, terminator);
    if (verdict.breach) expect(false, describe_breach(verdict.breach->rule, options.rules));
    expect(!(verdict.cost * (1.0 - 1e-12) > given.cost * (1.0 + options.slack)),
           "it is past the slack.");
    for (int e = 0; e < count(color); ++e) {
        const bool has_changed = turned[e] || result.color[e] != color[e];
        if (is_beyond(result.color[e]) ||
            (has_changed && std::min(color[e], result.color[e]) < options.done)) {
            expect(false, "it changes a class that has run, or lies beyond `max_colors`.");
        }
        if (turned[e]) result.turned.push_back(e);
    }
    result.cost = verdict.cost;
    const std::vector<double> after =
        count_measures(graph, weights, result.color, turned, verdict, options);
    report_measures(options, before, after, bounds, terminator, result);
    return result;
}

RefinedPieces refine(const EdgeView& graph, const WeightView& weights,
                     const std::vector<Piece>& pieces, const PreemptiveOptions& settings,
                     const RefineOptions& options) {
    validate_refining(graph, options);
    if (options.minimize != std::vector{Measure::completion}) {
        throw Error(ErrorKind::invalid_argument,
                    "A split schedule has only the measure \"completion\".");
    }
    if (settings.window)
        throw Error(ErrorKind::invalid_argument, "A schedule with a `window` cannot be refined.");
    return SplitRefiner(graph, weights, pieces, settings, options).run();
}

}  // namespace mec
