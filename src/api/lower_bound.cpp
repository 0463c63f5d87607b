#include <mec/mec.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "api/input.h"
#include "coloring/bounds/implied_resources.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/lp/slot_lp.h"
#include "coloring/lp/smoothed_lp.h"
#include "coloring/search/starts/feasibility.h"
#include "model/coloring.h"

namespace mec {
namespace {

/// Without a time limit: ten seconds or so.
constexpr Work fixed_work = 3'000'000'000;
constexpr Work work_between_reports = 50'000'000;

double lp_bound(const Instance& instance, std::optional<int> max_colors, Terminator& terminator) {
    const Levels levels(instance, terminator);
    const std::vector<EdgeId> leaders = least_leaders(instance, terminator);
    const Ticks first = levels.total(leaders);
    SlotLp program(instance, levels, max_colors, terminator);
    // Only the smoothed dual knows the lists.
    std::optional<SmoothedLp> listed;
    if (instance.lists().any() && levels.closed() > 1) {
        listed.emplace(instance, levels, available_colors(instance, max_colors),
                       max_colors.has_value(), terminator);
    }
    const auto best = [&, by_degree = total_price(instance, leaders)] {
        const Ticks bound = std::max(program.bound(), listed ? listed->bound() : 0);
        return bound <= first ? by_degree : std::max(by_degree, levels.as_bound(bound));
    };
    const Work end = terminator.time_limit() ? endless : terminator.work() + fixed_work;
    while ((!program.solved() || (listed && !listed->finished())) && !terminator.poll() &&
           terminator.work() < end) {
        program.improve(work_between_reports);
        if (listed) listed->improve(work_between_reports, std::nullopt);
        terminator.progress().lower_bound = best();
    }
    return best();
}

}  // namespace

double lower_bound(const EdgeView& graph, const WeightView& weights, BoundMethod method,
                   const Rules& rules, const Control& control, std::optional<int> max_colors) {
    Terminator terminator(control);
    Instance instance = make_instance(graph, weights, rules, terminator, max_colors);
    if (max_colors && instance.edge_count() > 0) {
        // The lists have lost the classes from `max_colors` on, so they cannot tell how many it
        // takes.
        const int most =
            instance.lists().any() ? std::min(*max_colors, Distance::never) + 1 : Distance::never;
        const int needed = std::min(most, least_colors(instance, terminator));
        if (needed > *max_colors) throw_too_few_colors(instance, *max_colors, needed, needed);
    }
    if (method == BoundMethod::degree)
        return total_price(instance, least_leaders(instance, terminator));
    require_argument(method == BoundMethod::lp, "There is no such bound.");
    return lp_bound(with_implied_resources(std::move(instance), terminator), max_colors,
                    terminator);
}

}  // namespace mec
