#include "partition/rounding_line.h"

#include <algorithm>

#include "bounds/degree_bound.h"
#include "lp/slot_edges.h"
#include "lp/slot_solver.h"
#include "partition/rounding_guarantee.h"

namespace mec {
namespace {

/// So few levels each get a tier, and the bound is that of the whole program.
constexpr int few_levels = 256;
/// Half of epsilon goes to the width of a tier and a fifth to the last tier, which takes in all
/// negligible prices. The rest is left to the solver.
constexpr double tier_width = rounding_epsilon / 2;
constexpr double negligible_share = rounding_epsilon / 5;
/// Past the point that the ratio needs, the bound is still improved up to this much work.
constexpr Work work_for_the_bound = 300'000'000;

std::vector<Level> choose_tiers(const Levels& levels, double negligible) {
    std::vector<Level> tiers;
    double highest = 0.0;
    for (Level level = 0; level < levels.closed(); ++level) {
        const auto price = static_cast<double>(levels.price(level));
        const bool near = highest <= negligible || highest <= price * (1.0 + tier_width);
        if (level > 0 && levels.closed() > few_levels && near) {
            tiers.back() = level;
        } else {
            tiers.push_back(level);
            highest = price;
        }
    }
    return tiers;
}

double price_rounded_up(const Levels& levels, const SlotSolver& solver) {
    double total = 0.0;
    Level first = 0;
    for (int tier = 0; tier < count(solver.slots()); ++tier) {
        total += solver.slots()[tier] * static_cast<double>(levels.price(first));
        first = solver.model().tiers[tier] + 1;
    }
    return total;
}

}  // namespace

SlotLine lay_slots(const Instance& instance, const Levels& levels, Terminator& terminator) {
    const Work start = terminator.work();
    const std::vector<EdgeId> leaders = degree_leaders(instance);
    SlotLine line;
    line.bound = levels.total(leaders);
    const std::vector<Level> tiers = choose_tiers(
        levels, negligible_share * static_cast<double>(line.bound) / instance.max_degree());
    const auto edges =
        contested_edges(instance, levels, leaders, instance.edge_count(), terminator);
    SlotSolver solver(make_slot_model(instance, levels, leaders, edges, tiers, levels.closed()),
                      terminator);

    for (bool enough = false; !enough && !solver.finished();) {
        if (terminator.stopped()) return line;
        solver.advance(work_for_the_bound);
        line.bound = std::max(line.bound, solver.bound());
        enough = !solver.slots().empty() && terminator.work() - start >= work_for_the_bound &&
                 price_rounded_up(levels, solver) <=
                     (1.0 + rounding_epsilon) * static_cast<double>(line.bound);
    }

    double end = 0.0;
    for (int tier = 0; tier < count(solver.slots()); ++tier) {
        end += std::max(0.0, solver.slots()[tier]);
        line.ends.resize(levels.first_edge(tiers[tier] + 1), end);
    }
    return line;
}

}  // namespace mec
