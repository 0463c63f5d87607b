#include "coloring/lp/slot_solver.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "coloring/lp/slot_dual.h"

namespace mec {
namespace {

/// In shares. Up to the first size the simplex method is quick; up to the second, bearable.
constexpr std::int64_t small_model = 1'000;
constexpr std::int64_t medium_model = 12'000;
constexpr int steps_between_checks = 25;
constexpr int first_telling_check = 8;
/// The first-order method has stalled after the most steps, or if the gap is narrow and the bound
/// has stood for half of all steps and some more.
constexpr int most_steps = 50'000;
constexpr int patience = 2'000;
constexpr double narrow_gap = 1e-6;
constexpr Work work_per_simplex_column = 300;

/// A ceiling this close to the bound, in ticks or relatively, counts as met.
constexpr double tick_tolerance = 0.01;
constexpr double relative_tolerance = 1e-12;

}  // namespace

SlotSolver::SlotSolver(SlotModel model, Terminator& terminator,
                       const std::optional<SlotSolution>& start)
    : model_(std::move(model)), terminator_(terminator) {
    if (model_.share_count() <= small_model) {
        start_simplex();
    } else {
        saddle_.emplace(model_, start);
        terminator_.spend(20 * Work{count(model_.demands)} + 8 * model_.load_count());
    }
}

void SlotSolver::start_simplex() {
    saddle_.reset();
    simplex_.emplace(model_);
    terminator_.spend(work_per_simplex_column * model_.share_count());
}

void SlotSolver::advance(Work budget) {
    if (finished_) return;
    if (saddle_) {
        advance_saddle(budget);
    } else if (simplex_) {
        const auto optimum = simplex_->advance(budget, terminator_);
        if (optimum) consider(*optimum);
        finished_ = optimum.has_value();
    }
}

void SlotSolver::advance_saddle(Work budget) {
    if (!saddle_) return;
    for (bool report = false; !report;) {
        if (budget <= 0 || terminator_.stopped()) return;
        report = ++steps_ % steps_between_checks == 0;
        const Work work = saddle_->step(report);
        budget -= work;
        terminator_.spend(work);
    }
    const Ticks before = bound_;
    consider(saddle_->solution());
    certify(saddle_->mean());
    past_bounds_.push_back(bound_);
    const double tolerance = std::max(tick_tolerance, relative_tolerance * ceiling_);
    if (static_cast<double>(bound_ - before) > tolerance) last_gain_ = steps_;
    const double gap = ceiling_ - static_cast<double>(bound_);
    const bool stalled = steps_ >= most_steps ||
                         (gap <= narrow_gap * ceiling_ && steps_ >= 2 * last_gain_ + patience);
    if (gap > tolerance && stalled && model_.share_count() <= medium_model) {
        start_simplex();
    } else {
        finished_ = gap <= tolerance || stalled;
    }
}

double SlotSolver::recent_gain() const {
    const int checks = count(past_bounds_);
    if (checks < first_telling_check) return std::numeric_limits<double>::infinity();
    return static_cast<double>(bound_ - past_bounds_[checks * 5 / 8]);
}

// Until the first-order method converges, the slots that hold the edges are too many and those of
// its mean too few.
std::vector<double> SlotSolver::likely_slots() const {
    std::vector<double> slots = slots_;
    if (saddle_ && !finished_) {
        const std::vector<double>& mean = saddle_->mean().slots;
        for (int tier = 0; tier < count(slots); ++tier) {
            slots[tier] = (slots[tier] + mean[tier]) / 2;
        }
    }
    return slots;
}

void SlotSolver::certify(const SlotSolution& solution) {
    if (const Ticks bound = certified_bound(model_, solution); bound > bound_) {
        bound_ = bound;
        dual_.multipliers = solution.multipliers;
        dual_.limit_multipliers = solution.limit_multipliers;
    }
    terminator_.spend(model_.share_count() + 4 * model_.load_count());
}

void SlotSolver::consider(const SlotSolution& solution) {
    solution_ = solution;
    certify(solution);

    double price = 0.0;
    for (int tier = 0; tier < model_.tier_count(); ++tier) {
        price += solution.slots[tier] * model_.relative_price(tier);
    }
    // An iterate meets a limit only in the end, and pays well over the going rate till then.
    for (int i = 0; i < count(model_.limits); ++i) {
        const auto [tier, most] = model_.limits[i];
        const auto first = solution.slots.begin();
        const double excess = std::accumulate(first, first + tier + 1, 0.0) - most;
        price += std::max(0.0, excess) * (1.0 + 2.0 * solution.limit_multipliers[i]);
    }
    const double ceiling =
        price * static_cast<double>(model_.prices.front()) + static_cast<double>(model_.offset);
    if (ceiling < ceiling_) {
        ceiling_ = ceiling;
        slots_ = solution.slots;
    }
}

}  // namespace mec
