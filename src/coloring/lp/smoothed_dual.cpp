#include "coloring/lp/smoothed_dual.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/packs.h"

namespace mec {
namespace {

/// Steps are so many times shorter than the curvature allows.
constexpr float caution = 1.2F;
constexpr float most_momentum = 0.98F;
/// An edge's softness follows its own dual cost, plus this part of the mean.
constexpr float part_of_mean = 0.2F;
/// A multiplier's step allows for this much load that is not there yet, over all kinds. With less,
/// those of a tier without slots swing widely.
constexpr float least_idle_load = 0.02F;
/// Newton's method ends with the step that corrects a tier's sum by less than this share.
constexpr float sum_tolerance = 1e-3F;
constexpr int most_newton_steps = 12;

constexpr float unreachable = 1e30F;

/// As a share of an edge's dual cost.
float softness_at(int step) {
    return 12.0F / std::pow(5.0F + static_cast<float>(step), 1.5F);
}

/// Turns x into about exp(-sharpness x), and into 0 before that could be a denormal number.
template <class Number>
MEC_INLINE inline void decay(Number& power, float sharpness) {
    power = 1.0F - power * (sharpness / 16.0F);
    power = power > 0.25F ? power : Number{};
    power *= power;
    power *= power;
    power *= power;
    power *= power;
}

/// Each resource has the same part of each price.
std::vector<double> even_multipliers(const SlotModel& model) {
    const double room = std::accumulate(model.capacities.begin(), model.capacities.end(), 0.0);
    std::vector<double> even(model.load_count());
    for (int i = 0; i < count(even); ++i) {
        even[i] = model.relative_price(i % model.tier_count()) / room;
    }
    return even;
}

}  // namespace

SmoothedDual::SmoothedDual(KindsModel model, const SmoothedDual* coarser)
    : model_(std::move(model)),
      tiers_(model_.kinds.front().tier_count()),
      width_(whole_packs(tiers_)),
      costs_(model_.kinds.size() * (width_ + widest_pack)),
      sums_(width_),
      slopes_(width_),
      steps_(coarser != nullptr ? coarser->steps_ : 0) {
    const auto before = coarser != nullptr ? coarser->solutions() : std::vector<SlotSolution>();
    for (const SlotModel& slots : model_.kinds) {
        const int index = count(kinds_);
        const std::vector<double> start =
            coarser != nullptr
                ? carry_over(before[index].multipliers, coarser->model_.kinds[index], slots)
                : even_multipliers(slots);
        kinds_.push_back({count(cells_), std::vector<float>(width_), std::vector<double>(tiers_)});
        cells_.resize(cell(kinds_.back(), slots.resource_count(), ahead));
        for (int i = 0; i < count(start); ++i) {
            for (const Row row : {ahead, multipliers}) {
                cells_[cell(kinds_.back(), i / tiers_, row) + i % tiers_] =
                    static_cast<float>(start[i]);
            }
        }
        step_work_ += 100 + slots.load_count() * 2 / 3;
    }
    for (const KindsModel::Choice choice : model_.choices) {
        const SlotModel::Demand& demand = model_.demand(choice);
        const Span<int> resources = model_.kinds[choice.kind].resources_of(demand);
        options_.push_back({count(uses_), count(uses_) + count(resources), demand.reach - 1,
                            static_cast<float>(demand.lift_on(demand.reach - 1))});
        for (const int resource : resources) {
            uses_.push_back(cell(kinds_[choice.kind], resource, ahead));
        }
        step_work_ += 4 + count(resources) * (30 + demand.reach) / 12;
    }
    // Rows that outgrow the caches.
    if (count(cells_) > 1 << 21) step_work_ *= 3;
    mean_cost_ = coarser != nullptr ? coarser->mean_cost_ : cells_.front();
}

/// Writes what each option costs on each tier to `costs_`, and returns the least.
template <class P>
MEC_INLINE inline float SmoothedDual::price(Span<Option> options) {
    float* costs = costs_.data();
    using Pack = typename P::Pack;
    const float* cells = cells_.data();
    const int width = width_;
    Pack lowest = unreachable + Pack{};
    float least = unreachable;
    for (const auto [first_use, end_use, last, lift] : options) {
        const Span<int> uses(uses_.data() + first_use, uses_.data() + end_use);
        float own = 0.0F;
        for (const int use : uses) {
            own += (1.0F - lift) * cells[use + last] + lift * cells[use + std::max(0, last - 1)];
        }
        least = std::min(least, costs[width] = own);
        for (int t = 0; t < last; t += P::width) {
            Pack cost = unreachable - unreachable * *P::ones(std::min(P::width, last - t));
            for (const int use : uses) cost += *P::at(cells + use + t);
            *P::at(costs + t) = cost;
            lowest = cost < lowest ? cost : lowest;
        }
        costs += width + widest_pack;
    }
    return std::min(least, P::least(lowest));
}

/// Turns the costs into weights, and returns their sum.
template <class P>
MEC_INLINE inline float SmoothedDual::weigh(Span<Option> options, float least, float sharpness) {
    float* costs = costs_.data();
    using Pack = typename P::Pack;
    const int width = width_;
    Pack sums{};
    float sum = 0.0F;
    for (const Option option : options) {
        for (int t = 0; t < option.last; t += P::width) {
            Pack weights = *P::at(costs + t) - least;
            decay(weights, sharpness);
            *P::at(costs + t) = weights;
            sums += weights;
        }
        float own = costs[width] - least;
        decay(own, sharpness);
        sum += costs[width] = own;
        costs += width + widest_pack;
    }
    return sum + P::sum(sums);
}

/// Adds the weights, times `scale`, to the loads, and what follows from that to the curvatures.
template <class P>
MEC_INLINE inline void SmoothedDual::spread(Span<Option> options, float scale, float sharpness) {
    const float* weights = costs_.data();
    const int width = width_;
    float* const all_loads = cells_.data() + loads * width;
    for (const auto [first_use, end_use, last, lift] : options) {
        const float bend = sharpness * static_cast<float>(end_use - first_use) / 2.0F;
        const float lifted = scale * weights[width] * lift;
        const float staying = scale * weights[width] - lifted;
        const int above = std::max(0, last - 1);
        for (const int use : Span<int>(uses_.data() + first_use, uses_.data() + end_use)) {
            float* load = all_loads + use;
            float* curvature = load + width;
            for (int t = 0; t < last; t += P::width) {
                const typename P::Pack share = scale * *P::at(weights + t);
                *P::at(load + t) += share;
                *P::at(curvature + t) += bend * share;
            }
            load[last] += staying;
            load[above] += lifted;
            curvature[last] += bend * staying;
            curvature[above] += bend * lifted;
        }
        weights += width + widest_pack;
    }
}

/// Turns each load into the multiplier that it asks for, and each curvature into what a slot takes
/// off that. A resource that has room on a tier gains load as soon as its multiplier falls, so its
/// step is no longer than if it had that load already.
template <class P>
MEC_INLINE inline void SmoothedDual::set_steps(const SlotModel& model, const Kind& kind) {
    using Pack = typename P::Pack;
    const float least_idle = least_idle_load / static_cast<float>(kinds_.size());
    for (int t = 0; t < tiers_; t += P::width) {
        float* const cells = cells_.data() + t;
        Pack all_loads = least_idle + Pack{};
        Pack sharpness = all_loads / (softness_at(steps_) * mean_cost_);
        for (int r = 0; r < model.resource_count(); ++r) {
            all_loads += *P::at(cells + cell(kind, r, loads));
            sharpness += *P::at(cells + cell(kind, r, curvatures));
        }
        sharpness /= all_loads;
        for (int r = 0; r < model.resource_count(); ++r) {
            const auto capacity = static_cast<float>(model.capacities[r]);
            typename P::Stored& load = *P::at(cells + cell(kind, r, loads));
            typename P::Stored& curvature = *P::at(cells + cell(kind, r, curvatures));
            Pack idle = capacity * *P::at(&kind.slots[t]) - load;
            idle = (idle > 0.0F ? idle : Pack{}) + least_idle;
            const Pack step = 1.0F / (caution * (curvature + idle * sharpness));
            load = *P::at(cells + cell(kind, r, ahead)) + step * load;
            curvature = step * capacity;
        }
    }
}

/// Sets `sums_` and `slopes_` for the present slots. Where no multiplier would be above 0, it takes
/// the line on which all count, which leads back to where some are.
template <class P>
MEC_INLINE inline void SmoothedDual::add_up(const SlotModel& model, const Kind& kind) {
    using Pack = typename P::Pack;
    for (int t = 0; t < tiers_; t += P::width) {
        const float* const cells = cells_.data() + t;
        Pack sum{};
        Pack slope{};
        Pack line_sum{};
        Pack line_slope{};
        for (int r = 0; r < model.resource_count(); ++r) {
            const auto capacity = static_cast<float>(model.capacities[r]);
            const Pack fall = capacity * *P::at(cells + cell(kind, r, curvatures));
            const Pack part =
                capacity * *P::at(cells + cell(kind, r, loads)) - fall * *P::at(&kind.slots[t]);
            sum += part > 0.0F ? part : Pack{};
            slope += part > 0.0F ? fall : Pack{};
            line_sum += part;
            line_slope += fall;
        }
        *P::at(&sums_[t]) = slope > 0.0F ? sum : line_sum;
        *P::at(&slopes_[t]) = slope > 0.0F ? slope : line_slope;
    }
}

/// One step of Newton's method toward the slots at which each tier's multipliers add up to its
/// price. Where those would break the limit, all prices rise. True if the step was small.
bool SmoothedDual::settle_slots(const SlotModel& model, Kind& kind) {
    double slots = 0.0;
    double relief = 0.0;
    for (int t = 0; t < tiers_; ++t) {
        slots += kind.slots[t] + (sums_[t] - model.relative_price(t)) / slopes_[t];
        relief += 1.0 / slopes_[t];
    }
    if (!model.limits.empty()) kind.extra = std::max(0.0, (slots - model.limits[0].most) / relief);
    bool settled = true;
    for (int t = 0; t < tiers_; ++t) {
        const auto price = static_cast<float>(model.relative_price(t) + kind.extra);
        kind.slots[t] += (sums_[t] - price) / slopes_[t];
        settled = settled && std::fabs(sums_[t] - price) <= sum_tolerance * (price + mean_cost_);
    }
    return settled;
}

template <class P>
MEC_INLINE inline void SmoothedDual::climb(const SlotModel& model, Kind& kind) {
    using Pack = typename P::Pack;
    set_steps<P>(model, kind);
    for (int step = 0; step < most_newton_steps; ++step) {
        add_up<P>(model, kind);
        if (settle_slots(model, kind)) break;
    }
    const auto age = static_cast<float>(own_steps_);
    const float momentum = std::min(most_momentum, age / (age + 2.0F));
    for (int r = 0; r < model.resource_count(); ++r) {
        for (int t = 0; t < tiers_; t += P::width) {
            typename P::Stored& load = *P::at(&cells_[cell(kind, r, loads) + t]);
            typename P::Stored& curvature = *P::at(&cells_[cell(kind, r, curvatures) + t]);
            typename P::Stored& multiplier = *P::at(&cells_[cell(kind, r, multipliers) + t]);
            Pack next = load - curvature * *P::at(&kind.slots[t]);
            next = next > 0.0F ? next : Pack{};
            *P::at(&cells_[cell(kind, r, ahead) + t]) = next + momentum * (next - multiplier);
            multiplier = next;
            load = curvature = Pack{};
        }
    }
    for (int t = 0; t < tiers_; ++t) {
        kind.mean_slots[t] += (kind.slots[t] - kind.mean_slots[t]) * 5.0 / (own_steps_ + 5);
    }
}

void SmoothedDual::step() {
    const double costs = with_widest_packs([this](auto packs) MEC_INLINE {
        using P = decltype(packs);
        const float share = softness_at(steps_) / (1.0F + part_of_mean);
        double sum = 0.0;
        for (int item = 0; item < model_.item_count(); ++item) {
            const Span<Option> options(options_.data() + model_.first_choices[item],
                                       options_.data() + model_.first_choices[item + 1]);
            const float least = price<P>(options);
            const float cost = std::max(0.0F, least);
            const float sharpness = 1.0F / (share * (cost + part_of_mean * mean_cost_));
            const auto copies = static_cast<float>(model_.copies(item));
            spread<P>(options, copies / weigh<P>(options, least, sharpness), sharpness);
            sum += cost;
        }
        for (int i = 0; i < count(kinds_); ++i) climb<P>(model_.kinds[i], kinds_[i]);
        return sum;
    });
    mean_cost_ = std::max(1e-20F, static_cast<float>(costs / model_.item_count()));
    ++steps_;
    ++own_steps_;
}

std::vector<SlotSolution> SmoothedDual::solutions() const {
    std::vector<SlotSolution> all;
    for (const Kind& kind : kinds_) {
        const SlotModel& model = model_.kinds[all.size()];
        SlotSolution& solution = all.emplace_back();
        solution.slots = kind.mean_slots;
        solution.limit_multipliers.assign(model.limits.size(), kind.extra);
        for (int r = 0; r < model.resource_count(); ++r) {
            const float* row = &cells_[cell(kind, r, multipliers)];
            solution.multipliers.insert(solution.multipliers.end(), row, row + tiers_);
        }
    }
    return all;
}

}  // namespace mec
