#include "lp/slot_saddle.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace mec {
namespace {

/// Cheaper tiers take the steps of a tier of this relative price.
constexpr double least_scale = 1e-12;
constexpr int most_passes = 50;

// A restart comes when the residual has fallen far, or has fallen some way and turns up again, or
// when the anchor has stood for a good share of all steps.
constexpr int fewest_steps = 10;
constexpr double far_fall = 0.2;
constexpr double some_fall = 0.8;
constexpr double longest_share = 0.2;
constexpr double least_balance = 1e-6;
constexpr double most_balance = 1e4;

}  // namespace

SlotSaddle::SlotSaddle(const SlotModel& model)
    : model_(model),
      projection_(model),
      shares_(model.share_count()),
      tolls_(model.load_count()),
      fares_(model.demands.size()),
      loads_(tolls_.size()),
      moved_(model.tier_count()),
      live_(model.tier_count()) {
    int end = 0;
    for (const auto& demand : model.demands) {
        end += demand.reach;
        shares_[end - 1] = demand.copies;
    }
    // The two extra vertices start with all the tolls, which yields the degree bound.
    for (int i = 0; i < 2 * model.tier_count(); ++i) {
        tolls_[i] = model.relative_price(i % model.tier_count()) / 2;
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
        share_steps_[tier] = 0.5 / (balance_ * std::sqrt(std::max(scale, least_scale)));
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

// Most shares are 0 and stay so. This pass, the only one over all of them, lists the others.
int SlotSaddle::list_live_shares(const SlotModel::Demand& demand, int first, double fare) {
    const double* at_u = &tolls_[demand.u * model_.tier_count()];
    const double* at_v = &tolls_[demand.v * model_.tier_count()];
    const double* shares = &shares_[first];
    const double* anchor = &share_anchor_[first];
    const double* steps = share_steps_.data();
    double* moved = moved_.data();
    int* live = live_.data();
    const int reach = demand.reach;
    int size = 0;
    for (int t = 0; t < reach; ++t) {
        const double margin = fare - at_u[t] - at_v[t];
        moved[t] = shares[t] + steps[t] * margin;
        live[size] = t;
        size += static_cast<int>(std::max(margin, std::fabs(shares[t]) + anchor[t]) > 0.0);
    }
    work_ += 10 + reach / 2;
    return size;
}

// The sum of the shares is convex in the fare. So Newton's method comes down to the right fare
// from any that is too high, and no share that is 0 at the start can rise on the way.
int SlotSaddle::project_shares(int index, int first) {
    const SlotModel::Demand& demand = model_.demands[index];
    Fare& last = fares_[index];
    double fare = last.price + 2.0 * last.change;
    int size = list_live_shares(demand, first, fare);
    bool from_above = false;
    double rise = 0.0;
    double last_slope = 0.0;
    for (int pass = 0; pass < most_passes; ++pass) {
        double sum = 0.0;
        double slope = 0.0;
        for (int i = 0; i < size; ++i) {
            const int t = live_[i];
            moved_[t] += share_steps_[t] * rise;
            const auto used = static_cast<double>(moved_[t] > 0.0);
            sum += used * moved_[t];
            slope += used * share_steps_[t];
        }
        work_ += 4 + size;
        fare += rise;
        const double lack = demand.copies - sum;
        if (std::fabs(lack) <= 1e-14 * demand.copies || (from_above && slope == last_slope)) break;
        if (lack > 0.0 && !from_above) {
            fare += slope > 0.0 ? lack / slope : least_rise(demand);
            size = list_live_shares(demand, first, fare);
        } else if (slope > 0.0) {
            rise = lack / slope;
            last_slope = slope;
        }
        from_above = true;
    }
    last = {fare, std::max(std::fabs(fare - last.price), last.change / 2)};
    return size;
}

double SlotSaddle::least_rise(const SlotModel::Demand& demand) const {
    double rise = std::numeric_limits<double>::infinity();
    for (int t = 0; t < demand.reach; ++t) {
        rise = std::min(rise, (demand.copies - moved_[t]) / share_steps_[t]);
    }
    return rise;
}

double SlotSaddle::move_shares(double pull, bool report) {
    const int tiers = model_.tier_count();
    std::fill(loads_.begin(), loads_.end(), 0.0);
    if (report) plain_loads_.assign(loads_.size(), 0.0);
    std::vector<double> distances(tiers);
    for (int index = 0, first = 0; index < count(model_.demands); ++index) {
        const auto [u, v, reach, copies] = model_.demands[index];
        const int size = project_shares(index, first);
        double* shares = &shares_[first];
        double* anchor = &share_anchor_[first];
        first += reach;
        work_ += size;
        for (int i = 0; i < size; ++i) {
            const int t = live_[i];
            const double share = positive_part(moved_[t]);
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
