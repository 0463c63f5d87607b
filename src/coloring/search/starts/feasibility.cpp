#include "coloring/search/starts/feasibility.h"

#include <mec/error.h>

#include <algorithm>
#include <string>
#include <utility>

#include "base/assert.h"
#include "base/tuning.h"
#include "coloring/bounds/degree_bound.h"
#include "coloring/bounds/implied_resources.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/classic/first_fit.h"
#include "coloring/classic/koenig.h"
#include "coloring/classic/list_scheduling.h"
#include "coloring/classic/round_robin.h"
#include "coloring/search/local/capped_schedule.h"
#include "coloring/search/starts/starts.h"
#include "coloring/search/techniques.h"
#include "engine/repair.h"
#include "model/windows.h"

namespace mec {
namespace {

EdgeId most_troubled_edge(const Instance& instance, const Propagator& propagator) {
    EdgeId worst = 0;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (propagator.failures_around(e) > propagator.failures_around(worst)) worst = e;
    }
    return worst;
}

/// One that has no window, or else the first that a resource has no class for.
EdgeId most_crowded_edge(const Instance& instance, std::optional<int> max_colors) {
    const int classes = std::min(color_limit(instance), max_colors.value_or(Distance::never));
    const EdgeId stranded = instance.ordered() ? windows_of(instance, classes).first_empty() : none;
    if (stranded != none) return stranded;
    return degree_leaders(instance)[std::min(classes, instance.least_classes() - 1)];
}

std::string colors(int number) {
    return std::to_string(number) + (number == 1 ? " color" : " colors");
}

[[noreturn]] void throw_undecided(int max_colors, int enough, bool out_of_time) {
    throw Error(ErrorKind::undecided,
                "`max_colors` = " + std::to_string(max_colors) +
                    " was neither met nor refuted within the limit; the fewest found is " +
                    colors(enough) + ". " +
                    (out_of_time ? "Raise `time_limit` or `max_colors`."
                                 : "Give a `time_limit`, use the method \"exact\", or raise "
                                   "`max_colors`."));
}

/// Without lists the question is how few classes will do, which the whole search can work on. On
/// `unit`, a tick is one class. With a `refuted_budget`, a no is followed by that much work on the
/// least number.
Feasibility count_classes(const Instance& unit, const Levels& levels, int max_colors, Work budget,
                          Work refuted_budget, Terminator& terminator) {
    const Shape shape = shape_of(unit, terminator);
    Incumbent fewest(unit, levels, {{}, 0.0, max_colors, true}, terminator);
    offer_starts(fewest, shape, terminator);
    run_portfolio(fewest, shape, unit.plain() ? budget : std::min(budget, default_work(unit)),
                  terminator);
    if (!unit.plain() && !fewest.done()) {
        // This start comes second because it forgets the order of the weights.
        fewest.offer(color_fullest_first(unit, terminator));
        run_portfolio(fewest, shape, budget, terminator);
    }
    if (fewest.price() <= max_colors) return {Answer::colorable, fewest.coloring()};
    const bool refuted = fewest.bound() > max_colors;
    Incumbent least(unit, levels, {{}, 0.0, {}, true}, terminator);
    least.merge(fewest.findings());
    if (refuted && refuted_budget > 0) run_portfolio(least, shape, refuted_budget, terminator);
    return {refuted ? Answer::refuted : Answer::unknown,
            {},
            0,
            static_cast<int>(least.bound()),
            static_cast<int>(least.price())};
}

/// Repair and branching take turns: the one is quick to find a coloring, and the other can refute.
Feasibility meet_lists(const Instance& unit, const Levels& levels, std::optional<int> max_colors,
                       Work budget, Terminator& terminator) {
    const Work end = terminator.work() + budget;
    Goal goal;
    goal.max_colors = max_colors;
    goal.threshold = color_limit(unit);
    goal.quiet = true;
    Incumbent any(unit, levels, goal, terminator);
    Coloring start(unit.edge_count(), none);
    if (unit.ordered()) {
        const auto turn = suits_round_robin(unit) ? round_robin_turn : most_urgent_first;
        start = color_in_turn(unit, turn(unit, terminator), any.slots(), terminator);
        if (std::count(start.begin(), start.end(), none) == 0) return {Answer::colorable, start};
    }
    Random random(terminator.seed());
    CappedSchedule schedule(unit, levels, any.slots(), terminator);
    Repair repair(schedule, random, terminator);
    schedule.set_caps(Caps(any.slots(), 0));
    for (EdgeId e = 0; e < unit.edge_count(); ++e) {
        start[e] == none ? schedule.wait(e) : schedule.place(e, start[e]);
    }
    std::optional<ListBranching> branching;
    const Work words = Propagator::domain_words(unit, any.slots());
    const auto allow = [&](Work turn) { return std::min(turn, end - terminator.work()); };
    for (Work turn =
             Tuning::Starts::least_turn + Tuning::Starts::first_turn_per_edge * unit.edge_count();
         allow(turn) > 0 && !terminator.stopped(); turn = std::min(turn + turn / 2, endless / 8)) {
        if (repair.run(endless, terminator.work() + allow(turn))) {
            return {Answer::colorable, schedule.coloring().colors()};
        }
        if (words > Propagator::most_domain_words) {
            if (budget < endless || terminator.time_limit()) continue;
            return {};
        }
        if (!branching) branching.emplace(any, terminator);
        const bool through = branching->advance(allow(turn));
        if (any.has_coloring()) return {Answer::colorable, any.coloring()};
        if (through)
            return {Answer::refuted, {}, most_troubled_edge(unit, branching->propagator())};
    }
    return {};
}

}  // namespace

void throw_too_few_colors(const Instance& instance, int max_colors, int needed, int enough) {
    std::vector<std::int64_t> edges;
    for (Vertex v = 0; instance.plain() && instance.max_degree() > max_colors && edges.empty();
         ++v) {
        if (instance.degree(v) < instance.max_degree()) continue;
        for (const EdgeId e : instance.incident(v)) edges.push_back(instance.origin(e));
    }
    std::sort(edges.begin(), edges.end());
    const std::string rest = needed == enough ? "" : "; " + std::to_string(enough) + " suffice";
    throw Error(ErrorKind::infeasible,
                "`max_colors` is " + std::to_string(max_colors) +
                    ", but this graph needs at least " + colors(needed) + rest + ".",
                std::move(edges));
}

int available_colors(const Instance& instance, std::optional<int> max_colors) {
    const int colors = max_colors.value_or(Distance::never);
    return instance.numbered() ? std::min(colors, color_limit(instance)) : colors;
}

Feasibility find_coloring(const Instance& instance, std::optional<int> max_colors, Work budget,
                          Terminator& terminator) {
    MEC_ASSERT(!instance.plain());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (instance.lists().has_list(e) && count(instance.lists().of(e)) == 0) {
            return {Answer::refuted, {}, e};
        }
    }
    const Instance unit =
        with_implied_resources(with_unit_weights(instance, terminator), terminator);
    if (available_colors(unit, max_colors) < least_colors(unit, terminator)) {
        return {Answer::refuted, {}, most_crowded_edge(unit, max_colors)};
    }
    // A tick is now one class.
    const Levels levels(unit, terminator);
    if (unit.numbered()) return meet_lists(unit, levels, max_colors, budget, terminator);
    return count_classes(unit, levels, max_colors.value_or(unit.edge_count()), budget, 0,
                         terminator);
}

Coloring color_within(const Instance& instance, const Shape& shape, int max_colors, Work budget,
                      Terminator& terminator) {
    MEC_ASSERT(instance.plain());
    if (shape.bipartite) {
        const int needed = instance.max_degree();
        if (max_colors < needed) throw_too_few_colors(instance, max_colors, needed, needed);
        return finish_koenig(instance, terminator);
    }
    const Instance unit = with_unit_weights(instance, terminator);
    Feasibility found = count_classes(unit, Levels(unit, terminator), max_colors, budget,
                                      default_work(unit), terminator);
    if (found.answer == Answer::refuted)
        throw_too_few_colors(instance, max_colors, found.needed, found.enough);
    if (found.answer == Answer::unknown) {
        throw_undecided(max_colors, found.enough, terminator.stopped());
    }
    return std::move(found.coloring);
}

}  // namespace mec
