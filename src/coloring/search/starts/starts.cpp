#include "coloring/search/starts/starts.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/libraries.h"
#include "base/tuning.h"
#include "coloring/classic/few_colors.h"
#include "coloring/classic/first_fit.h"
#include "coloring/classic/kempe.h"
#include "coloring/classic/list_scheduling.h"
#include "coloring/classic/round_robin.h"
#include "coloring/classic/vizing.h"
#include "coloring/search/prove/odd_sets.h"
#include "coloring/search/starts/feasibility.h"
#include "coloring/search/starts/ruled_start.h"
#include "coloring/search/techniques.h"
#include "coloring/sweep/sweep.h"
#include "model/coloring.h"
#include "paper/trees/trees.h"

namespace mec {
namespace {

/// From any integers in the caller's edge order. Nothing if a class has a number that matters to a
/// list, and that `max_colors` rules out.
std::optional<Coloring> import_coloring(const Instance& instance, const std::vector<int>& labels,
                                        Terminator& terminator) {
    const ClassLists& lists = instance.lists();
    std::unordered_map<int, Color> colors;
    for (Color c = 0; c < lists.named(); ++c) colors.emplace(lists.number(c), c);
    Coloring coloring(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const int label = labels[instance.origin(e)];
        coloring[e] =
            instance.ordered() ? label : colors.try_emplace(label, count(colors)).first->second;
        if (!lists.allows(e, coloring[e])) return std::nullopt;
        terminator.spend(4);
    }
    if (!instance.ordered()) return coloring;
    const auto [first, last] = std::minmax_element(coloring.begin(), coloring.end());
    if (*first < 0 || *last >= Distance::never) return std::nullopt;
    return coloring;
}

/// Offers the quick methods' colorings, and returns the least of their costs.
double offer_quick_colorings(Incumbent& incumbent, const Shape& shape, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    std::optional<Coloring> greedy = color_by_first_fit(instance, terminator);
    if (!greedy) return 0.0;
    double least = cost(instance, *greedy);
    incumbent.offer(std::move(*greedy));
    if (instance.plain() && shape.forest && !incumbent.optimal()) {
        Coloring trees = color_forest(instance, terminator);
        least = std::min(least, cost(instance, trees));
        incumbent.offer(std::move(trees));
    }
    return least;
}

bool worth_coloring_classically(const Incumbent& incumbent, const Shape& shape,
                                Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (instance.edge_count() <= Tuning::Starts::always_color_classically) return true;
    const Ticks top = incumbent.levels().price(0);
    return top * instance.max_degree() < incumbent.price() &&
           (shape.bipartite || top * vizing_bound(instance, terminator) < incumbent.price());
}

/// Tries for as few colors as the floor allows, if that is a gain whatever their weights.
void offer_squeezed(Incumbent& incumbent, const Shape& shape, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    const Levels& levels = incumbent.levels();
    const auto needed = [&] {
        return std::max(instance.max_degree(), reach_of(levels.closed() - 1, incumbent.floor()));
    };
    const auto promising = [&] {
        return !incumbent.done() && levels.price(0) * needed() < incumbent.price();
    };
    if (!incumbent.has_coloring() || !promising()) return;
    // An overfull graph would resist only at its last few edges, after all the work.
    const Work edges = instance.edge_count();
    if (may_call_libraries()) {
        OddSets(incumbent, terminator, shape.simple)
            .advance(Tuning::Starts::odd_set_work_per_edge * edges);
    }
    if (!promising()) return;
    auto coloring = squeeze_colors(instance, incumbent.coloring(), needed(),
                                   Tuning::Starts::squeeze_work_per_edge * edges, terminator);
    if (coloring) incumbent.offer(std::move(*coloring));
}

/// Koenig's coloring of a bipartite graph, or Vizing's of any other; on a large graph, only if
/// their bound on the colors promises a gain.
void offer_few_colors(Incumbent& incumbent, const Shape& shape, Terminator& terminator) {
    if (incumbent.done()) return;
    if (worth_coloring_classically(incumbent, shape, terminator)) {
        auto coloring = color_with_few(incumbent.instance(), shape.bipartite, terminator);
        if (coloring) incumbent.offer(std::move(*coloring));
    }
    if (!shape.bipartite) offer_squeezed(incumbent, shape, terminator);
}

void offer_round_robin(Incumbent& incumbent, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (!suits_round_robin(instance)) return;
    Coloring coloring = color_in_turn(instance, round_robin_turn(instance, terminator),
                                      incumbent.slots(), terminator);
    if (std::count(coloring.begin(), coloring.end(), none) == 0)
        incumbent.offer(std::move(coloring));
}

/// A sweep under the floor respects both the weights and `max_colors`. It may fail.
void offer_swept(Incumbent& incumbent, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (!instance.plain() || incumbent.levels().closed() == 1 || terminator.poll()) return;
    // A sweep visits every vertex in every slot.
    const Work budget = least_sweep_work(instance);
    if (budget > default_work(instance)) return;
    Random random(terminator.seed());
    Sweep sweep(instance, incumbent.levels(), incumbent.floor(), budget, random, terminator);
    sweep.advance(endless);
    if (auto coloring = sweep.coloring()) incumbent.offer(std::move(*coloring));
}

}  // namespace

double offer_starts(Incumbent& incumbent, const Shape& shape, Terminator& terminator,
                    const std::optional<std::vector<int>>& given,
                    const std::function<Coloring()>& last_resort) {
    const Instance& instance = incumbent.instance();
    const double quick = offer_quick_colorings(incumbent, shape, terminator);
    if (given) {
        auto start = import_coloring(instance, *given, terminator);
        if (start) incumbent.offer(std::move(*start));
    }
    if (!incumbent.optimal()) offer_round_robin(incumbent, terminator);
    if (!incumbent.has_coloring()) offer_swept(incumbent, terminator);
    if (!incumbent.has_coloring()) incumbent.offer(last_resort());
    if (instance.plain()) {
        offer_few_colors(incumbent, shape, terminator);
    } else if (!instance.numbered()) {
        offer_ruled_starts(incumbent, shape, terminator);
    }
    incumbent.drop_useless_slots();
    return quick;
}

}  // namespace mec
