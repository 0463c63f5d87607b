
#include <mec/mec.h>

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "api/input.h"
#include "coloring/bounds/implied_resources.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/lp/slot_lp.h"
#include "coloring/lp/smoothed_lp.h"
#include "model/coloring.h"

namespace mec {
namespace {

/// Without a time limit: ten seconds or so.
constexpr Work fixed_work = 3'000'000'000;
constexpr Work work_between_reports = 50'000'000;

double lp_bound(const Instance& instance, Terminator& terminator) {
    const Levels levels(instance, terminator);
    const std::vector<EdgeId> leaders = least_leaders(instance, terminator);
    const Ticks first = levels.total(leaders);
    SlotLp program(instance, levels, std::nullopt, terminator);
    // Only the smoothed dual knows the lists.
    std::optional<SmoothedLp> listed;
    if (instance.lists().any() && levels.closed() > 1) {
        listed.emplace(instance, levels, color_limit(instance), false, terminator);
    }
    const auto best = [&, by_degree = total_price(instance, leaders)] {
        const Ticks bound = std::max(program.bound(), listed ? listed->bound() : 0);
        return bound <= first ? by_degree : std::max(by_degree, levels.as_bound(bound));
    };
    const Work end =
        terminator.time_limit() ? std::numeric_limits<Work>::max() : terminator.work() + fixed_work;
    while ((!program.solved() || (listed && !listed->finished())) && !terminator.poll() &&
           terminator.work() < end) {
        program.improve(work_between_reports);
        if (listed) listed->improve(work_between_reports, 2 * listed->bound() + first);
        terminator.progress().lower_bound = best();
    }
    return best();
}

}  // namespace

double lower_bound(const EdgeView& graph, const WeightView& weights, BoundMethod method,
                   const Rules& rules, const Control& control) {
    Terminator terminator(control);
    Instance instance = make_instance(graph, weights, rules, terminator);
    if (method == BoundMethod::degree)
        return total_price(instance, least_leaders(instance, terminator));
    if (method != BoundMethod::lp) {
        throw Error(ErrorKind::invalid_argument, "There is no such bound.");
    }
    return lp_bound(with_implied_resources(std::move(instance), terminator), terminator);
}

}  // namespace mec
