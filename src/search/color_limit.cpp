#include "search/color_limit.h"

#include <mec/error.h>

#include <string>
#include <utility>
#include <vector>

#include "classic/few_colors.h"
#include "classic/greedy.h"
#include "classic/vizing.h"
#include "search/rounds.h"
#include "sweep/sweep.h"

namespace mec {
namespace {

/// Up to this many edges, Koenig and Vizing are too quick to be worth skipping.
constexpr int always_color_classically = 10'000;

std::string colors(int number) {
    return std::to_string(number) + (number == 1 ? " color" : " colors");
}

[[noreturn]] void throw_infeasible(int max_colors, int needed, int enough) {
    const std::string rest = needed == enough ? "" : "; " + std::to_string(enough) + " suffice";
    throw Error(ErrorKind::infeasible, "`max_colors` is " + std::to_string(max_colors) +
                                           ", but this graph needs at least " + colors(needed) +
                                           rest + ".");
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

}  // namespace

void offer_few_colors(Incumbent& incumbent, const Shape& shape, Terminator& terminator) {
    if (incumbent.done()) return;
    const Instance& instance = incumbent.instance();
    if (instance.edge_count() > always_color_classically) {
        const Ticks top = incumbent.levels().price(0);
        if (top * instance.max_degree() >= incumbent.price()) return;
        if (!shape.bipartite && top * vizing_bound(instance, terminator) >= incumbent.price())
            return;
    }
    auto coloring = color_with_few(instance, shape.bipartite, terminator);
    if (coloring) incumbent.offer(std::move(*coloring));
}

void offer_swept(Incumbent& incumbent, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (!instance.plain() || incumbent.levels().closed() == 1 || terminator.poll()) return;
    // A sweep visits every vertex in every slot.
    const Work budget = least_sweep_work(instance);
    if (budget > default_work(instance)) return;
    Random random(terminator.seed());
    auto coloring =
        sweep(instance, incumbent.levels(), incumbent.floor(), budget, random, terminator);
    if (coloring) incumbent.offer(std::move(*coloring));
}

Coloring color_within(const Instance& instance, const Shape& shape, int max_colors, Work budget,
                      Terminator& terminator) {
    if (shape.bipartite) {
        const int needed = instance.max_degree();
        if (max_colors < needed) throw_infeasible(max_colors, needed, needed);
        return finish_koenig(instance, terminator);
    }
    // A tick is now one color.
    const Instance unit = with_unit_weights(instance, terminator);
    const Levels levels(unit, terminator);
    Goal goal;
    goal.threshold = max_colors;
    Incumbent fewest(unit, levels, goal, terminator);
    fewest.offer(color_greedily(unit, terminator));
    offer_few_colors(fewest, shape, terminator);
    search_in_rounds(fewest, shape, budget, terminator);
    if (fewest.price() <= max_colors) return fewest.coloring();
    if (fewest.bound() <= max_colors) {
        throw_undecided(max_colors, static_cast<int>(fewest.price()), terminator.stopped());
    }

    // The answer is no. A little more work tells the user what to ask for instead.
    Incumbent least(unit, levels, {}, terminator);
    least.offer(fewest.coloring());
    least.raise_floor(fewest.floor());
    least.raise_bound(fewest.bound());
    search_in_rounds(least, shape, default_work(unit), terminator);
    throw_infeasible(max_colors, static_cast<int>(least.bound()), static_cast<int>(least.price()));
}

}  // namespace mec
