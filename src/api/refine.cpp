// The path of a refinement: validate, count, search, check, count again, report.

#include <mec/mec.h>

#include <cmath>
#include <map>
#include <set>

#include "api/changes.h"
#include "api/input.h"
#include "api/report.h"
#include "asynchronous/search.h"
#include "base/sum.h"
#include "base/tuning.h"
#include "model/coloring.h"
#include "preemptive/checker.h"
#include "preemptive/model/task.h"
#include "refine/refining.h"
#include "verify/checker/measure_checker.h"
#include "verify/checker/time_checker.h"

namespace mec {
namespace {

void validate_refining(const EdgeView& graph, const RefineOptions& options) {
    const std::set distinct(options.minimize.begin(), options.minimize.end());
    require_argument(!distinct.empty() && distinct.size() == options.minimize.size(),
                     "`minimize` must name at least one measure, and none twice.");
    require_argument(options.slack >= 0.0, "`slack` must not be negative.");
    require_argument(options.done >= 0, "`done` must not be negative.");
    require_argument(!options.choose_hosts || wants(options, Measure::breaks),
                     "`hosts` are chosen only for the measure \"breaks\".");
    require_argument(
        !options.choose_hosts || !options.rules.duplex,
        "`hosts` cannot be chosen under `duplex`, where an edge's direction is its ports.");
    require_argument(
        options.days.empty() || wants(options, Measure::gaps) || wants(options, Measure::idle),
        "`days` needs the measure \"gaps\" or \"idle\".");
    for (const int length : options.days)
        require_argument(length > 0, "Each of `days` must have a class.");
    require_argument(!options.vertices || distinct != std::set{Measure::completion},
                     "`vertices` needs the measure \"gaps\", \"idle\" or \"breaks\".");
    for (const int v : options.vertices.value_or(std::vector<int>())) {
        require_argument(v >= 0 && v < graph.vertex_count(),
                         "`vertices` holds an id that is no vertex.");
    }
    require_argument(options.priority.empty() || wants(options, Measure::completion),
                     "`priority` needs the measure \"completion\".");
    for (const int size : {count(options.priority), count(options.earliest)}) {
        require_argument(
            size == 0 || size == graph.edge_count(),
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
    for (auto at = numbers.lower_bound(next); at != numbers.end(); ++at) at->second = next++;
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
    require_argument(std::isfinite(completion), "The sum of the ends times `priority` overflows.");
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
            if (completion_ <= bounds[Measure::completion] || terminator_.poll()) break;
            consider(recut(instance, priorities, best_, settings_, most_cost_, terminator_));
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
        std::vector<int> rounds(size);
        std::vector<double> priorities(ends_.size());
        int first = pieces[0].round;
        while (first > 0 && best_.rounds[first - 1].on_switch == on_switch) --first;
        const double step = settings_.step.value_or(0.0);
        double cost = 0.0;
        for (int i = 0; i < size; ++i) {
            const auto [edge, amount, own_switch, round] = pieces[i];
            lengths[i] =
                step > 0.0 ? std::max(1.0, std::ceil(amount / step - 1e-9)) * step : amount;
            rounds[i] = round - first;
            if (best_.end(pieces[i]) == ends_[edge]) priorities[edge] = options_.priority[edge];
            cost = std::max(cost, best_.starts[round] + best_.rounds[round].length);
        }
        const EdgeView graph(graph_.vertex_count(), size, graph_.directed(),
                             [&](int i) { return graph_.ends(static_cast<int>(pieces[i].edge)); });
        Terminator part(terminator_.share(share_of_time));
        RefineOptions own;
        own.minimize = options_.minimize;
        own.slack = std::max(0.0, most_cost_ / cost - 1.0 - 1e-14);
        const Instance instance = make_instance(graph, lengths, options_.rules, part);
        Refining problem(graph, lengths, instance, read_class_numbers(instance, rounds, 0), own,
                         part);
        std::map<std::int64_t, Game*> rings;
        for (EdgeId e = 0; e < size; ++e) {
            const Piece& piece = pieces[instance.origin(e)];
            Game& game = problem.games[e];
            game.length = piece.amount;
            game.priority = priorities[piece.edge];
            std::swap(game.next_piece, rings.emplace(piece.edge, &game).first->second->next_piece);
        }
        const double effort = 1.0 / Tuning::Refining::pourings / settings_.switches;
        const Coloring coloring = refined_plan(problem, {}, effort, part).coloring;
        for (EdgeId e = 0; e < size; ++e) pieces[instance.origin(e)].round = coloring[e];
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
    const Coloring coloring = read_class_numbers(instance, color, 0);
    if (end_of(color) > options.max_colors.value_or(Distance::never)) {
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
        const Refining problem(graph, weights, instance, coloring, options, terminator);
        bounds = measure_bounds(problem, terminator);
        // Where nothing can change, a value is its own bound.
        const auto is_fixed = [](const Game& game) { return game.is_fixed; };
        for (int i = 0; i < count(before); ++i) {
            if (options.minimize[i] == Measure::breaks && options.choose_hosts) continue;
            if (std::all_of(problem.games.begin(), problem.games.end(), is_fixed))
                bounds[options.minimize[i]] = before[i];
        }
        Plan plan = refined_plan(problem, bounds, 1.0, terminator);
        drop_empty_classes(instance, options, plan.coloring);
        result.color = in_input_order(instance, plan.coloring, terminator);
        for (EdgeId e = 0; e < count(color); ++e) turned[instance.origin(e)] = plan.turned[e];
        result.class_weights = weights_by_number(instance, plan.coloring, problem.keep_empty);
    }

    const Verdict verdict = check_coloring(graph, weights, result.color, options.rules, terminator);
    expect_kept(verdict, given.cost, color, result.color, options);
    for (int e = 0; e < count(color); ++e) {
        if (!turned[e]) continue;
        if (color[e] < options.done) expect(false, "it turns an edge that has run.");
        result.turned.push_back(e);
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
    require_argument(options.minimize == std::vector{Measure::completion},
                     "A split schedule has only the measure \"completion\".");
    require_argument(!settings.window, "A schedule with a `window` cannot be refined.");
    return SplitRefiner(graph, weights, pieces, settings, options).run();
}

RefinedTimes refine_times(const EdgeView& graph, const WeightView& weights,
                          const std::vector<double>& start, const RefineOptions& options) {
    Terminator terminator(options.control);
    const Rules& rules = options.rules;
    RefinedTimes result{{{}, asynchronous_cost(graph, weights, start, rules, options.control)},
                        start};
    validate_refining(graph, options);
    require_argument(options.minimize == std::vector{Measure::completion},
                     "A schedule without rounds has only the measure \"completion\".");
    const auto priority = [&](int e) {
        return options.priority.empty() ? 1.0 : options.priority[e];
    };
    const auto completion = [&](const std::vector<double>& times) {
        Sum sum;
        for (int e = 0; e < count(times); ++e) sum.add(priority(e) * (times[e] + weights[e]));
        return sum.value();
    };
    const double before = completion(start);
    require_finite(before);
    Values bounds;
    if (before > 0.0 && !terminator.poll()) {
        const Instance instance = make_instance(graph, weights, rules, terminator);
        std::vector<double> ranked(start.size());
        for (EdgeId e = 0; e < count(start); ++e) ranked[e] = priority(instance.origin(e));
        const double bound = bounds[Measure::completion] =
            completion_bound(instance, ranked, terminator);
        const double longest = result.cost * (1.0 + options.slack) * (1.0 + 1e-14);
        const std::vector<double> sooner =
            asynchronous::complete_sooner(instance, start, ranked, longest, bound, terminator);
        const double cost =
            check_starts(graph, weights, rules, sooner, ErrorKind::internal, terminator);
        if (completion(sooner) < before && cost <= longest * (1.0 + 1e-12))
            result = {{{}, cost}, sooner};
    }
    report_measures(options, {before}, {completion(result.start)}, bounds, terminator, result);
    return result;
}

}  // namespace mec
