#include "coloring/lp/slot_saddle.h"

#include <algorithm>
#include <cmath>

namespace mec {
namespace {

/// Cheaper tiers take the steps of a tier of this relative price.
constexpr double least_scale = 1e-12;
/// A multiplier's step allows for so many shares that are not live yet. With few demands to a load,
/// it falls unchecked until one comes alive, so a sparse model allows for more, and looks more
/// often.
constexpr Work sparse_loads_per_demand = 2;
constexpr double reserve = 2.0;
constexpr double sparse_reserve = 5.0;
constexpr int steps_between_pricings = 10;
constexpr int steps_between_sparse_pricings = 3;
/// In a dense model, the distances of so many first steps say little about the right balance.
constexpr int settling_steps = 250;

// A restart comes when the residual has fallen far, or has fallen some way and turns up again, or
// when the anchor has stood for a good share of all steps.
constexpr int fewest_steps = 10;
constexpr double far_fall = 0.2;
constexpr double some_fall = 0.8;
constexpr double longest_share = 0.2;
constexpr double least_balance = 1e-6;
constexpr double most_balance = 1e4;

/// Step s counts in the mean as s to this power.
constexpr double mean_focus = 8.0;

void blend(std::vector<double>& mean, const std::vector<double>& values, double weight) {
    mean.resize(values.size());
    for (int i = 0; i < count(mean); ++i) mean[i] += weight * (values[i] - mean[i]);
}

}  // namespace

SlotSaddle::SlotSaddle(const SlotModel& model, const std::optional<SlotSolution>& start)
    : model_(model),
      solution_(start.value_or(SlotSolution{})),
      shares_(model, solution_.shares),
      projection_(model),
      multipliers_(solution_.multipliers) {
    if (!start) {
        // The leaders' resource starts with all the multipliers, which yields the degree bound.
        multipliers_.resize(model.load_count());
        for (int t = 0; t < model.tier_count(); ++t) multipliers_[t] = model.relative_price(t);
    }
    sparse_ = sparse_loads_per_demand * count(model.demands) < model.load_count();
    multiplier_anchor_ = multipliers_;
    solution_.multipliers = multipliers_;
    // The more users a resource has, the more resources share each price.
    int leaders = 0;
    for (const auto& demand : model.demands) {
        if (model.resources_of(demand)[0] == 0) leaders += demand.copies;
    }
    balance_ = 0.8 / std::max(1, leaders);
}

// With these sizes the method converges for any balance.
void SlotSaddle::set_step_sizes() {
    const int tiers = model_.tier_count();
    share_steps_.resize(tiers);
    for (int tier = 0; tier < tiers; ++tier) {
        const double scale = std::max(projection_.price(tier), least_scale);
        share_steps_[tier] = 0.5 / (balance_ * std::sqrt(scale));
    }
    shares_.measure_mobility(share_steps_, multiplier_steps_);
    for (int row = 0; row < count(multipliers_); row += tiers) {
        for (int tier = 0; tier < tiers; ++tier) {
            double& step = multiplier_steps_[row + tier];
            step = 1.0 / (step + (sparse_ ? sparse_reserve : reserve) * share_steps_[tier]);
        }
    }
    work_ += 2 * count(multipliers_) + shares_.move_work() / 2;
}

double SlotSaddle::move_multipliers(double pull) {
    std::vector<double>& next = solution_.multipliers;
    for (int i = 0; i < count(next); ++i)
        next[i] = multipliers_[i] + multiplier_steps_[i] * loads_[i];
    work_ += 50 + Work{count(next)} * (4 + projection_.project(solution_, multiplier_steps_)) / 2;
    double total = 0.0;
    for (int i = 0; i < count(next); ++i) {
        const double distance = next[i] - (restarting_ ? multiplier_anchor_[i] : multipliers_[i]);
        total += distance * distance / multiplier_steps_[i];
        const double reflected = 2.0 * next[i] - multipliers_[i];
        multipliers_[i] = reflected + pull * (multiplier_anchor_[i] - reflected);
    }
    if (restarting_) multipliers_ = multiplier_anchor_ = next;
    return total;
}

void SlotSaddle::plan_restart(double residual) {
    if (steps_since_restart_++ == 0) first_residual_ = residual;
    restarting_ = steps_since_restart_ >= fewest_steps &&
                  (residual < far_fall * first_residual_ ||
                   (residual < some_fall * first_residual_ && residual > last_residual_) ||
                   steps_since_restart_ > longest_share * steps_);
    last_residual_ = residual;
}

Work SlotSaddle::step(bool report) {
    work_ = 0;
    if (steps_++ % (sparse_ ? steps_between_sparse_pricings : steps_between_pricings) == 0) {
        work_ += shares_.reprice(solution_.multipliers);
        set_step_sizes();
    }
    const double pull = 1.0 / (steps_since_restart_ + 2);
    const double share_distance =
        shares_.move(multipliers_, share_steps_, pull, restarting_, loads_);
    work_ += shares_.move_work();
    const double multiplier_distance = move_multipliers(pull);
    if (restarting_) {
        // The side that had further to go gets longer steps.
        if (share_distance > 0.0 && multiplier_distance > 0.0 &&
            (sparse_ || steps_ > settling_steps)) {
            balance_ *= std::sqrt(std::sqrt(multiplier_distance / share_distance));
            balance_ = std::clamp(balance_, least_balance, most_balance);
        }
        set_step_sizes();
        steps_since_restart_ = 0;
        restarting_ = false;
    } else {
        plan_restart(std::sqrt(share_distance + multiplier_distance));
    }
    const double weight = (mean_focus + 1.0) / (steps_ + mean_focus);
    blend(mean_.multipliers, solution_.multipliers, weight);
    blend(mean_.limit_multipliers, solution_.limit_multipliers, weight);
    blend(mean_.slots, projection_.slots(), weight);
    if (report) shares_.report(solution_);
    return work_;
}

}  // namespace mec
