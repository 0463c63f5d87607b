#include "coloring/lp/smoothed_dual.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/packs.h"

namespace mec {
namespace {

/// Steps are so many times shorter than the curvature allows.
constexpr double caution = 1.1;
constexpr double most_momentum = 0.98;
/// An edge's softness follows its own dual cost, plus this part of the mean.
constexpr float part_of_mean = 0.25F;
/// A multiplier's step allows for this much load that is not there yet.
constexpr double least_idle_load = 0.001;
/// A tier is left alone if it costs more than the cheapest by so many times the softness.
constexpr float cutoff = 8.0F;

constexpr float unreachable = 1e30F;

/// As a share of an edge's dual cost.
float softness_at(int step) {
    return static_cast<float>(150.0 / std::pow(20.0 + step, 1.8));
}

/// About exp(-x) up to the cutoff, and then 0.
Pack decay(Pack x) {
    Pack power = x < cutoff ? 1.0F - x / 16.0F : Pack{};
    for (int i = 0; i < 4; ++i) power *= power;
    return power;
}

int whole_packs(int size) {
    return (size + 3) / 4 * 4;
}

}  // namespace

SmoothedDual::SmoothedDual(KindsModel model, const SmoothedDual* coarser)
    : model_(std::move(model)),
      tiers_(model_.kinds.front().tier_count()),
      width_(whole_packs(tiers_)),
      solutions_(model_.kinds.size()),
      rows_(model_.kinds.size()),
      costs_(model_.kinds.size() * width_),
      live_(costs_.size() / 4) {
    for (int kind = 0; kind < count(model_.kinds); ++kind) {
        const SlotModel& slots = model_.kinds[kind];
        std::vector<double>& multipliers = solutions_[kind].multipliers;
        if (coarser != nullptr) {
            multipliers = carry_over(coarser->solutions_[kind].multipliers,
                                     coarser->model_.kinds[kind], slots);
        } else {
            const double room =
                std::accumulate(slots.capacities.begin(), slots.capacities.end(), 0.0);
            for (int i = 0; i < slots.load_count(); ++i) {
                multipliers.push_back(slots.relative_price(i % tiers_) / room);
            }
        }
        solutions_[kind].slots.resize(tiers_);
        projections_.emplace_back(slots);
        const std::vector<float> zeros(slots.resource_count() * width_);
        rows_[kind] = {zeros, zeros, zeros};
        look_ahead(kind, multipliers, 0.0);
        for (const auto& demand : slots.demands) {
            pricing_work_ += 8 + count(slots.resources_of(demand)) * (2 + demand.reach / 16);
        }
    }
    steps_ = coarser != nullptr ? coarser->steps_ : 0;
    for (int item = 0; item < model_.item_count(); ++item) {
        mean_cost_ += price(item) / static_cast<float>(model_.item_count());
    }
}

float SmoothedDual::price(int item) {
    Pack least = unreachable + Pack{};
    float* costs = costs_.data();
    for (const KindsModel::Choice choice : model_.choices_of(item)) {
        const SlotModel::Demand& demand = model_.demand(choice);
        const Span<int> resources = model_.kinds[choice.kind].resources_of(demand);
        const float* ahead = rows_[choice.kind].ahead.data();
        const int last = demand.reach - 1;
        const int end = whole_packs(demand.reach);
        const float* first = ahead + resources[0] * width_;
        for (int i = 1; i < count(resources); ++i, first = costs) {
            const float* row = ahead + resources[i] * width_;
            for (int t = 0; t < end; t += 4) {
                store_pack(costs + t, load_pack(first + t) + load_pack(row + t));
            }
        }
        if (first != costs) std::copy_n(first, end, costs);
        const auto lift = static_cast<float>(demand.lift_on(last));
        const float own = costs[last] + lift * (costs[std::max(0, last - 1)] - costs[last]);
        const Pack place = Pack{0, 1, 2, 3} - static_cast<float>(last % 4);
        const Pack rest = place > 0.0F ? unreachable + Pack{} : own + Pack{};
        store_pack(costs + end - 4, place < 0.0F ? load_pack(costs + end - 4) : rest);
        for (int t = 0; t < end; t += 4) {
            const Pack pack = load_pack(costs + t);
            least = pack < least ? pack : least;
        }
        costs += width_;
    }
    return least_of(least);
}

int SmoothedDual::spread(int item, float least, float softness) {
    const Span<KindsModel::Choice> choices = model_.choices_of(item);
    const float sharpness = 1.0F / softness;
    int lives = 0;
    for (int i = 0; i < count(choices); ++i) {
        const int end = i * width_ + model_.demand(choices[i]).reach;
        for (int at = i * width_; at < end; at += 4) {
            live_[lives] = at;
            lives += static_cast<int>(any_below(load_pack(&costs_[at]) - least, cutoff * softness));
        }
    }
    Pack sum{};
    for (int k = 0; k < lives; ++k) {
        const Pack weights = decay((load_pack(&costs_[live_[k]]) - least) * sharpness);
        store_pack(&costs_[live_[k]], weights);
        sum += weights;
    }
    const float scale = static_cast<float>(model_.copies(item)) / sum_of(sum);
    int work = 0;
    for (int i = 0, k = 0; k < lives; ++i) {
        const int start = i * width_;
        const int first = k;
        while (k < lives && live_[k] < start + width_) ++k;
        if (k == first) continue;
        const SlotModel::Demand& demand = model_.demand(choices[i]);
        const int last = demand.reach - 1;
        const bool lifts = demand.lift > 0 && live_[k - 1] + 4 > start + last;
        const auto lifted =
            lifts ? scale * costs_[start + last] * static_cast<float>(demand.lift_on(last)) : 0.0F;
        const Span<int> resources = model_.kinds[choices[i].kind].resources_of(demand);
        const float bend = sharpness * static_cast<float>(count(resources)) / 2.0F;
        for (const int resource : resources) {
            float* loads = &rows_[choices[i].kind].loads[resource * width_];
            float* curvatures = &rows_[choices[i].kind].curvatures[resource * width_];
            for (int j = first; j < k; ++j) {
                const int t = live_[j] - start;
                const Pack share = scale * load_pack(&costs_[live_[j]]);
                store_pack(loads + t, load_pack(loads + t) + share);
                store_pack(curvatures + t, load_pack(curvatures + t) + bend * share);
            }
            if (!lifts) continue;
            loads[last] -= lifted;
            loads[last - 1] += lifted;
            curvatures[last] -= bend * lifted;
            curvatures[last - 1] += bend * lifted;
        }
        work += (k - first) * (1 + count(resources));
    }
    return work;
}

// A resource that has room on a tier gains load as soon as its multiplier falls, so its step is no
// longer than if it had that load already.
Work SmoothedDual::climb(int kind) {
    const SlotModel& model = model_.kinds[kind];
    const Rows& rows = rows_[kind];
    SlotSolution& solution = solutions_[kind];
    MultiplierProjection& projection = projections_[kind];
    const double typical = 1.0 / (softness_at(steps_) * mean_cost_);
    std::vector<double> loads(tiers_, least_idle_load);
    std::vector<double> sharpness(tiers_, least_idle_load * typical);
    for (int row = 0; row < count(rows.loads); row += width_) {
        for (int t = 0; t < tiers_; ++t) {
            loads[t] += rows.loads[row + t];
            sharpness[t] += rows.curvatures[row + t];
        }
    }
    for (int t = 0; t < tiers_; ++t) sharpness[t] /= loads[t];

    const std::vector<double> before = solution.multipliers;
    std::vector<double> steps(before.size());
    for (int resource = 0, i = 0; resource < model.resource_count(); ++resource) {
        for (int t = 0, at = resource * width_; t < tiers_; ++t, ++i, ++at) {
            const double idle =
                positive_part(projection.slots()[t] * model.capacities[resource] - rows.loads[at]);
            steps[i] =
                1.0 / (caution * (rows.curvatures[at] + (idle + least_idle_load) * sharpness[t]));
            solution.multipliers[i] = rows.ahead[at] + steps[i] * rows.loads[at];
        }
    }
    const int passes = projection.project(solution, steps);
    for (int t = 0; t < tiers_; ++t) {
        solution.slots[t] += (projection.slots()[t] - solution.slots[t]) * 5.0 / (own_steps_ + 5);
    }
    look_ahead(kind, before, std::min(most_momentum, own_steps_ / (own_steps_ + 3.0)));
    return 100 + Work{count(steps)} * (4 + passes) / 3;
}

void SmoothedDual::look_ahead(int kind, const std::vector<double>& before, double momentum) {
    const std::vector<double>& now = solutions_[kind].multipliers;
    Rows& rows = rows_[kind];
    for (int row = 0, i = 0; row < count(rows.ahead); row += width_) {
        for (int t = 0; t < tiers_; ++t, ++i) {
            rows.ahead[row + t] = static_cast<float>(now[i] + momentum * (now[i] - before[i]));
        }
    }
    std::fill(rows.loads.begin(), rows.loads.end(), 0.0F);
    std::fill(rows.curvatures.begin(), rows.curvatures.end(), 0.0F);
}

Work SmoothedDual::step() {
    mean_cost_ = std::max(mean_cost_, 1e-20F);
    const float share = softness_at(steps_) / (1.0F + part_of_mean);
    Work work = 0;
    double sum = 0.0;
    for (int item = 0; item < model_.item_count(); ++item) {
        const float least = price(item);
        const float cost = std::max(0.0F, least);
        work += spread(item, least, share * (cost + part_of_mean * mean_cost_));
        sum += cost;
    }
    work = pricing_work_ + work / 3;
    for (int kind = 0; kind < count(model_.kinds); ++kind) work += climb(kind);
    mean_cost_ = static_cast<float>(sum / model_.item_count());
    ++steps_;
    ++own_steps_;
    return work * 4 / 3;
}

}  // namespace mec
