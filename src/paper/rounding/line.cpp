#include "paper/rounding/line.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "coloring/bounds/degree_bound.h"
#include "coloring/lp/slot_dual.h"
#include "coloring/lp/slot_edges.h"
#include "coloring/lp/slot_solver.h"
#include "paper/rounding/rounding_guarantee.h"

namespace mec {
namespace {

/// Half of epsilon goes to the width of a tier and a fifth to the last tier, which takes in all
/// negligible prices. The rest is left to the solver.
constexpr double fine_width = rounding_epsilon / 2;
constexpr double negligible_share = rounding_epsilon / 5;
/// An end this close to a whole number is taken for it.
constexpr double sliver = 1e-8;

/// In a sketch, so few levels each get a tier if they fit, and the bound is the whole program's.
constexpr int few_levels = 256;
/// A sketch's shares, and its loads three times over, add up to no more.
constexpr std::int64_t sketch_size = 1'000'000;
/// A sketch gets the first amount of work for the sake of its bound, and up to the second to come
/// close to it. The width of the tiers is left out of that, since no work makes up for it.
constexpr Work least_sketch_work = 300'000'000;
constexpr Work most_sketch_work = 1'500'000'000;
constexpr Work work_between_checks = 100'000'000;

/// What the simplex method pays for a slot over a limit, in top prices, from one try to the next.
/// At the last, a sliver costs more than any coloring.
constexpr std::array fines{1e5, 1e9, 1e13};
/// Prices are cut to so many binary digits, which leaves room for the fines in a certified bound.
constexpr int price_digits = 36;

/// No solution gains from more slots on one tier, whatever the branching asks for.
int most_useful_slots(const Instance& instance) {
    return instance.max_degree() + rounding_horizon;
}

/// A tier takes in the prices down to a share `width` below its highest. With 0, each has its own.
SlotModel tiered_model(const Instance& instance, const Levels& levels, double width,
                       Terminator& terminator) {
    const std::vector<EdgeId> leaders = degree_leaders(instance);
    const double negligible =
        negligible_share * static_cast<double>(levels.total(leaders)) / most_useful_slots(instance);
    std::vector<Level> tiers;
    double highest = 0.0;
    for (Level level = 0; level < levels.closed(); ++level) {
        const auto price = static_cast<double>(levels.price(level));
        if (level > 0 && width > 0.0 && highest <= std::max(negligible, price * (1.0 + width))) {
            tiers.back() = level;
        } else {
            tiers.push_back(level);
            highest = price;
        }
    }
    const auto edges =
        contested_edges(instance, levels, leaders, instance.edge_count(), terminator);
    return make_slot_model(instance, levels, leaders, edges, tiers, levels.closed());
}

SlotLine lay_line(const Instance& instance, const Levels& levels, const SlotModel& model,
                  const std::vector<double>& slots, Ticks bound) {
    SlotLine line;
    line.bound = std::max(bound, levels.total(degree_leaders(instance)));
    double end = 0.0;
    Level highest = 0;
    for (int tier = 0; tier < count(slots); ++tier) {
        const double bought = std::clamp<double>(slots[tier], 0.0, most_useful_slots(instance));
        end += bought;
        line.price += bought * static_cast<double>(levels.price(highest));
        line.ends.push_back(std::fabs(end - std::round(end)) <= sliver ? std::round(end) : end);
        highest = model.tiers[tier] + 1;
        line.deadlines.resize(levels.first_edge(highest),
                              static_cast<int>(std::ceil(line.ends.back())));
    }
    return line;
}

bool nearly_optimal(const SlotLine& line) {
    return !line.ends.empty() &&
           line.price <= (1.0 + rounding_epsilon) * static_cast<double>(line.bound);
}

bool keeps(const SlotLine& line, const EndLimits& limits) {
    for (int tier = 0; tier < count(line.ends); ++tier) {
        const double end = line.ends[tier];
        if (end < limits.least[tier] || end > limits.most[tier]) return false;
    }
    return true;
}

/// Rounds the prices down to a coarser unit if they have too many digits, and returns that unit.
Ticks shorten_prices(SlotModel& model) {
    const Ticks unit = 1 + (model.prices.front() >> price_digits);
    for (Ticks& price : model.prices) price /= unit;
    return unit;
}

}  // namespace

SlotLine sketch_line(const Instance& instance, const Levels& levels, Terminator& terminator) {
    const Work start = terminator.work();
    double width = levels.closed() <= few_levels ? 0.0 : fine_width;
    SlotModel model = tiered_model(instance, levels, width, terminator);
    // Prices of 0 may keep a second tier at any width.
    while (model.tier_count() > 2 && model.share_count() + 3 * model.load_count() > sketch_size) {
        width = std::max(fine_width, 1.5 * width);
        model = tiered_model(instance, levels, width, terminator);
    }
    SlotSolver solver(model, terminator);
    while (true) {
        solver.advance(work_between_checks);
        const bool close =
            solver.ceiling() <= (1.0 + fine_width) * static_cast<double>(solver.bound());
        const Work allowed = close ? least_sketch_work : most_sketch_work;
        if (solver.finished() || terminator.stopped() || terminator.work() - start >= allowed) {
            return lay_line(instance, levels, model, solver.slots(), solver.bound());
        }
    }
}

SlotModel fine_slot_model(const Instance& instance, const Levels& levels, Terminator& terminator) {
    return tiered_model(instance, levels, fine_width, terminator);
}

SlotLine settle_line(const Instance& instance, const Levels& levels, SlotModel model,
                     const EndLimits& limits, Ticks cutoff, Terminator& terminator) {
    for (int tier = 0; tier < model.tier_count(); ++tier) {
        model.require_slots(tier, limits.least[tier]);
        if (limits.most[tier] != EndLimits::unlimited) model.limit_slots(tier, limits.most[tier]);
    }
    const Ticks unit = shorten_prices(model);
    SlotLine line;
    const auto settled = [&](const std::vector<double>& slots, Ticks bound) {
        bound = std::max(line.bound, std::min(bound, cutoff / unit + 1) * unit);
        line = lay_line(instance, levels, model, slots, bound);
        if (line.bound < cutoff && nearly_optimal(line) && keeps(line, limits)) return true;
        line.ends.clear();
        line.deadlines.clear();
        return line.bound >= cutoff || terminator.stopped();
    };

    for (SlotSolver solver(model, terminator); !solver.finished();) {
        solver.advance(work_between_checks);
        if (settled(solver.slots(), solver.bound())) return line;
    }
    // The first-order method may stall, and it meets a limit only in the long run.
    for (const double fine : fines) {
        const auto optimum = SlotSimplex(model, fine).advance(endless, terminator);
        if (!optimum || settled(optimum->slots, certified_bound(model, *optimum))) break;
    }
    return line;
}

}  // namespace mec
