#include "asynchronous/completion.h"

#include <cmath>

#include "asynchronous/dispatcher.h"
#include "asynchronous/local_search.h"
#include "asynchronous/packer.h"
#include "engine/annealing.h"

namespace mec::asynchronous {
namespace {

constexpr Work completion_work = 200'000'000;
/// So many times it first dispatches all edges afresh.
constexpr int fresh_dispatches = 8;

/// The logarithm of each edge's length over its priority: the lower, the sooner (Smith 1956).
std::vector<double> smith_keys(const Shop& shop, const std::vector<double>& priority) {
    std::vector<double> keys(shop.size());
    for (EdgeId e = 0; e < shop.size(); ++e) {
        keys[e] = std::log(shop.instance.price(e) + 1e-320) - std::log(priority[e] + 1e-320);
    }
    return keys;
}

}  // namespace

Plan complete_sooner(const Shop& shop, const std::vector<EdgeId>& list,
                     const std::vector<double>& priority, double longest, double bound,
                     Terminator& terminator) {
    const double tick = shop.value_of(1);
    const auto value_of = [&](const Plan& plan) {
        double value = 0.0;
        for (EdgeId e = 0; e < shop.size(); ++e)
            value += priority[e] * static_cast<double>(plan.begin[e] + shop.length[e]);
        return value * tick;
    };
    Packer packer(shop, terminator);
    Dispatcher dispatcher(shop, terminator);
    Random random(terminator.seed());
    Cooling cooling(terminator);
    const std::vector<double> keys = smith_keys(shop, priority);
    const std::vector<EdgeId> by_smith = shop.list_by(keys, forward, terminator);
    Plan plan = packer.pack(list, forward);
    Plan best = plan;
    const auto move = [&](int step) {
        if (step == 0) return packer.pack(by_smith, forward);
        if (step > fresh_dispatches && !random.one_in(4)) {
            std::vector<Time> places = plan.begin;
            do {
                move_in_list(shop, random.below(shop.size()), places, random);
            } while (random.one_in(2));
            return packer.pack_by(places, forward);
        }
        // The more the work left counts beside Smith's rule, the shorter the makespan.
        const auto makespan = static_cast<double>(plan.makespan);
        const double urgency =
            std::pow(2.0, step > fresh_dispatches ? random.below(fresh_dispatches) : step - 1) -
            1.0;
        const auto cut =
            static_cast<Time>(step > fresh_dispatches ? random.uniform() * makespan : 0.0);
        return dispatcher.dispatch(plan, cut, by_smith, [&](EdgeId e, double work_left) {
            return urgency * work_left / makespan - keys[e] + 0.1 * random.uniform();
        });
    };
    const Work end = terminator.time_limit() ? endless : terminator.work() + completion_work;
    double value = value_of(plan);
    double least = value;
    for (int step = 0; least > bound * (1.0 + 1e-13) && !terminator.stopped() &&
                       (terminator.work() < end || step <= fresh_dispatches);
         ++step) {
        if (cooling.cold()) cooling.reheat(completion_work / 8, least / shop.size() / shop.size());
        Plan next = move(step);
        const double next_value = value_of(next);
        if (shop.value_of(next.makespan) > longest ||
            next_value > value + cooling.allowance(random))
            continue;
        plan = std::move(next);
        value = next_value;
        if (value < least) std::tie(best, least) = std::pair(plan, value);
    }
    return best;
}

}  // namespace mec::asynchronous
