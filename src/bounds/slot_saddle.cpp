#include "bounds/slot_saddle.h"

#include <algorithm>
#include <cmath>

namespace mec {
namespace {

/// Cheaper tiers take the steps of a tier of this relative price.
constexpr double least_scale = 1e-9;
constexpr int most_passes = 50;

// A restart comes when the residual has fallen far, or has fallen some way and turns up again, or
// when the anchor has stood for a good share of all steps.
constexpr int fewest_steps = 10;
constexpr double far_fall = 0.2;
constexpr double some_fall = 0.8;
constexpr double longest_share = 0.36;
constexpr double least_balance = 1e-4;
constexpr double most_balance = 1e4;

}  // namespace

SlotSaddle::SlotSaddle(const SlotModel& model)
    : model_(model),
      projection_(model),
      shares_(model.share_count()),
      tolls_(model.load_count()),
      fares_(model.demands.size()),
      loads_(tolls_.size()),
      moved_(model.tier_count()) {
    int end = 0;
    for (const auto& demand : model.demands) {
        end += demand.reach;
        shares_[end - 1] = demand.copies;
    }
    for (int i = 0; i < count(tolls_); ++i) {
        tolls_[i] = model.relative_price(i % model.tier_count()) / model.vertex_count;
    }
    share_anchor_ = shares_;
    toll_anchor_ = tolls_;
    solution_.tolls = tolls_;
    set_step_sizes();
}

// With these sizes the method converges for any balance: a share lies in two loads.
void SlotSaddle::set_step_sizes() {
    const int tiers = model_.tier_count();
    share_steps_.resize(tiers);
    for (int tier = 0; tier < tiers; ++tier) {
        const double scale = model_.relative_price(tier) + solution_.surcharge;
        share_steps_[tier] = 0.5 / (balance_ * std::max(scale, least_scale));
    }
    toll_steps_.assign(tolls_.size(), 0.0);
    for (const auto& demand : model_.demands) {
        ++toll_steps_[demand.u * tiers + demand.reach - 1];
        ++toll_steps_[demand.v * tiers + demand.reach - 1];
    }
    for (int row = 0; row < count(tolls_); row += tiers) {
        double degree = 0.0;
        for (int tier = tiers - 1; tier >= 0; --tier) {
            degree += toll_steps_[row + tier];
            toll_steps_[row + tier] = 0.5 / (share_steps_[tier] * std::max(1.0, degree));
        }
    }
}

// Leaves in `moved_` the shares before they are cut at 0, at the fare that makes them add up.
int SlotSaddle::project_shares(int index, const double* shares) {
    const auto [u, v, reach, copies] = model_.demands[index];
    const double* at_u = &tolls_[u * model_.tier_count()];
    const double* at_v = &tolls_[v * model_.tier_count()];
    const double* steps = share_steps_.data();
    double* moved = moved_.data();
    double& fare = fares_[index];
    for (int t = 0; t < reach; ++t) moved[t] = shares[t] + steps[t] * (fare - at_u[t] - at_v[t]);

    double rise = 0.0;
    int passes = 1;
    for (double last_slope = 0.0; passes < most_passes; ++passes) {
        double sum = 0.0;
        double slope = 0.0;
        for (int t = 0; t < reach; ++t) {
            moved[t] += steps[t] * rise;
            sum += moved[t] > 0.0 ? moved[t] : 0.0;
            slope += moved[t] > 0.0 ? steps[t] : 0.0;
        }
        fare += rise;
        if (slope == 0.0) {
            rise = (copies - moved[0]) / steps[0];
            for (int t = 1; t < reach; ++t) rise = std::min(rise, (copies - moved[t]) / steps[t]);
        } else if (slope == last_slope || std::fabs(sum - copies) <= 1e-14 * copies) {
            break;
        } else {
            rise = (copies - sum) / slope;
        }
        last_slope = slope;
    }
    return passes;
}

double SlotSaddle::move_shares(double pull, bool report) {
    const int tiers = model_.tier_count();
    std::fill(loads_.begin(), loads_.end(), 0.0);
    if (report) plain_loads_.assign(loads_.size(), 0.0);
    std::vector<double> distances(tiers);
    double* shares = shares_.data();
    double* anchor = share_anchor_.data();
    for (int index = 0; index < count(model_.demands); ++index) {
        const auto [u, v, reach, copies] = model_.demands[index];
        work_ += 10 + reach * (3 + project_shares(index, shares)) / 4;
        for (int t = 0; t < reach; ++t) {
            const double share = moved_[t] > 0.0 ? moved_[t] : 0.0;
            if (share == 0.0 && shares[t] == 0.0 && anchor[t] == 0.0) continue;
            const double reflected = 2.0 * share - shares[t];
            loads_[u * tiers + t] += reflected;
            loads_[v * tiers + t] += reflected;
            if (report) {
                plain_loads_[u * tiers + t] += share;
                plain_loads_[v * tiers + t] += share;
            }
            const double distance = share - (restarting_ ? anchor[t] : shares[t]);
            distances[t] += distance * distance;
            if (restarting_) {
                shares[t] = anchor[t] = share;
            } else {
                shares[t] = reflected + pull * (anchor[t] - reflected);
            }
        }
        shares += reach;
        anchor += reach;
    }
    double total = 0.0;
    for (int t = 0; t < tiers; ++t) total += distances[t] / share_steps_[t];
    return total;
}

double SlotSaddle::move_tolls(double pull) {
    std::vector<double>& next = solution_.tolls;
    for (int i = 0; i < count(next); ++i) next[i] = tolls_[i] + toll_steps_[i] * loads_[i];
    work_ += 50 + Work{count(next)} * (4 + projection_.project(solution_, toll_steps_)) / 2;
    double total = 0.0;
    for (int i = 0; i < count(next); ++i) {
        const double distance = next[i] - (restarting_ ? toll_anchor_[i] : tolls_[i]);
        total += distance * distance / toll_steps_[i];
        const double reflected = 2.0 * next[i] - tolls_[i];
        tolls_[i] = reflected + pull * (toll_anchor_[i] - reflected);
    }
    if (restarting_) tolls_ = toll_anchor_ = next;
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
    ++steps_;
    const double pull = 1.0 / (steps_since_restart_ + 2);
    const double share_distance = move_shares(pull, report);
    const double toll_distance = move_tolls(pull);
    if (restarting_) {
        // The side that had further to go gets longer steps.
        if (share_distance > 0.0 && toll_distance > 0.0) {
            balance_ *= std::sqrt(std::sqrt(toll_distance / share_distance));
            balance_ = std::clamp(balance_, least_balance, most_balance);
        }
        set_step_sizes();
        steps_since_restart_ = 0;
        restarting_ = false;
    } else {
        plan_restart(std::sqrt(share_distance + toll_distance));
    }
    if (report) {
        const int tiers = model_.tier_count();
        solution_.slots.assign(tiers, 0.0);
        for (int row = 0; row < count(plain_loads_); row += tiers) {
            for (int t = 0; t < tiers; ++t) {
                solution_.slots[t] = std::max(solution_.slots[t], plain_loads_[row + t]);
            }
        }
    }
    return work_;
}

}  // namespace mec
