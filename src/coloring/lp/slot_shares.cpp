#include "coloring/lp/slot_shares.h"

#include <algorithm>
#include <cmath>

#include "coloring/lp/slot_multipliers.h"

namespace mec {
namespace {

/// A tier must be cheaper than a demand's dual cost by this much of it to come alive.
constexpr double least_saving = 1e-13;

}  // namespace

SlotShares::SlotShares(const SlotModel& model, const std::vector<SlotSolution::Share>& start)
    : model_(model), tiers_(model.tier_count()), sizes_(model.demands.size()) {
    auto share = start.begin();
    std::vector<Live> lives;
    for (int index = 0; index < count(model.demands); ++index, lives.clear()) {
        const SlotModel::Demand& demand = model.demands[index];
        const auto add = [&](int tier, double amount) {
            lives.push_back({tier, demand.lift_on(tier), amount, amount, amount});
        };
        for (; share != start.end() && share->demand == index; ++share) {
            add(share->tier, share->amount);
        }
        if (lives.empty()) add(demand.reach - 1, demand.copies);
        file(index, lives);
    }
}

void SlotShares::file(int index, const std::vector<Live>& lives) {
    if (batches_.size() <= lives.size()) batches_.resize(lives.size() + 1);
    Batch& batch = batches_[lives.size()];
    sizes_[index] = count(lives);
    for (const Live& live : lives) batch.lives.push_back(live);
    if (count(lives) == 1) return;
    SlotModel::Demand& demand = batch.demands.emplace_back(model_.demands[index]);
    const int first = count(batch.uses);
    for (const int resource : model_.resources_of(demand)) batch.uses.push_back(resource);
    demand.first_use = first;
    demand.end_use = count(batch.uses);
}

inline void SlotShares::add_load(Span<int> resources, const Live& live, double amount,
                                 std::vector<double>& loads) const {
    const int tier = live.tier;
    const int above = std::max(0, tier - 1);
    const double lifted = amount * live.lift;
    for (const int resource : resources) {
        double* row = &loads[resource * tiers_];
        row[tier] += amount - lifted;
        row[above] += lifted;
    }
}

// The cheapest tier comes alive. Ties go by chance, lest all demands crowd into the same.
void SlotShares::renew(const SlotModel::Demand& demand, const std::vector<double>& dual_costs,
                       std::vector<Live>& lives) {
    double paid = 0.0;
    for (const Live& live : lives) {
        if (live.projected > 0.0) paid = std::max(paid, dual_costs[live.tier]);
    }
    const double cheap = paid * (1.0 - least_saving);
    const auto dead = [&](const Live& live) {
        return live.projected <= 0.0 && live.anchor <= 0.0 && dual_costs[live.tier] >= cheap;
    };
    lives.erase(std::remove_if(lives.begin(), lives.end(), dead), lives.end());
    const double* begin = dual_costs.data();
    const double* middle = begin + random_.below(demand.reach);
    const double* later = std::min_element(middle, begin + demand.reach);
    const double* earlier = std::min_element(begin, middle + 1);
    const auto tier = static_cast<int>((*later <= *earlier ? later : earlier) - begin);
    const auto same = [tier](const Live& live) { return live.tier == tier; };
    if (dual_costs[tier] < cheap && std::none_of(lives.begin(), lives.end(), same)) {
        lives.push_back({tier, demand.lift_on(tier)});
    }
}

Work SlotShares::reprice(const std::vector<double>& multipliers) {
    Work work = count(multipliers);
    move_work_ = count(multipliers) / 2;
    fixed_loads_.assign(multipliers.size(), 0.0);
    batches_.swap(spare_batches_);
    std::vector<double> dual_costs(tiers_);
    std::vector<Live> lives;
    std::vector<const Live*> next;
    for (const Batch& batch : spare_batches_) next.push_back(batch.lives.data());
    for (int index = 0; index < count(sizes_); ++index) {
        const SlotModel::Demand& demand = model_.demands[index];
        const Span<int> resources = model_.resources_of(demand);
        const int last = demand.reach - 1;
        std::copy_n(&multipliers[resources[0] * tiers_], demand.reach, dual_costs.begin());
        for (int j = 1; j < count(resources); ++j) {
            const double* row = &multipliers[resources[j] * tiers_];
            for (int tier = 0; tier <= last; ++tier) dual_costs[tier] += row[tier];
        }
        if (demand.lift > 0) {
            dual_costs[last] += demand.lift_on(last) * (dual_costs[last - 1] - dual_costs[last]);
        }
        const int size = sizes_[index];
        lives.assign(next[size], next[size] + size);
        next[size] += size;
        renew(demand, dual_costs, lives);
        work += 20 + count(resources) * demand.reach / 4;
        if (count(lives) == 1) {
            lives[0].iterate = lives[0].anchor = demand.copies;
            add_load(resources, lives[0], demand.copies, fixed_loads_);
        } else {
            move_work_ += 6 + count(lives) * (2 + count(resources));
        }
        file(index, lives);
    }
    for (Batch& batch : spare_batches_) {
        batch.uses.clear();
        batch.demands.clear();
        batch.lives.clear();
    }
    return work;
}

// Michelot's method: spread what is lacking over the shares, drop those below 0, and repeat.
inline void SlotShares::project(Span<int> resources, int copies, Live* first, Live* end,
                                const std::vector<double>& multipliers,
                                const std::vector<double>& steps) const {
    double sum = 0.0;
    double slope = 0.0;
    for (Live* live = first; live != end; ++live) {
        const int above = std::max(0, live->tier - 1);
        double dual_cost = 0.0;
        for (const int resource : resources) {
            const double* row = &multipliers[resource * tiers_];
            dual_cost += row[live->tier] + live->lift * (row[above] - row[live->tier]);
        }
        live->projected = live->iterate - steps[live->tier] * dual_cost;
        sum += live->projected;
        slope += steps[live->tier];
    }
    double dual_cost = (copies - sum) / slope;
    for (auto passes = end - first; passes > 1; --passes) {
        const double last_slope = slope;
        sum = slope = 0.0;
        for (const Live* live = first; live != end; ++live) {
            const double used =
                0.5 + std::copysign(0.5, live->projected + steps[live->tier] * dual_cost);
            sum += used * live->projected;
            slope += used * steps[live->tier];
        }
        if (slope == last_slope || slope == 0.0) break;
        dual_cost = (copies - sum) / slope;
    }
    for (Live* live = first; live != end; ++live) {
        live->projected = positive_part(live->projected + steps[live->tier] * dual_cost);
    }
}

double SlotShares::move(const std::vector<double>& multipliers, const std::vector<double>& steps,
                        double pull, bool restart, std::vector<double>& loads) {
    loads = fixed_loads_;
    std::vector<double> distances(steps.size());
    for (int size = 2; size < count(batches_); ++size) {
        Live* live = batches_[size].lives.data();
        for (const SlotModel::Demand& demand : batches_[size].demands) {
            const Span<int> resources = batches_[size].resources_of(demand);
            project(resources, demand.copies, live, live + size, multipliers, steps);
            for (const Live* end = live + size; live != end; ++live) {
                const double reflected = 2.0 * live->projected - live->iterate;
                const double distance = live->projected - (restart ? live->anchor : live->iterate);
                if (restart) live->anchor = live->projected;
                live->iterate =
                    restart ? live->anchor : reflected + pull * (live->anchor - reflected);
                add_load(resources, *live, reflected, loads);
                distances[live->tier] += distance * distance;
            }
        }
    }
    double total = 0.0;
    for (int tier = 0; tier < count(steps); ++tier) total += distances[tier] / steps[tier];
    return total;
}

void SlotShares::measure_mobility(const std::vector<double>& steps,
                                  std::vector<double>& mobility) const {
    mobility.assign(model_.load_count(), 0.0);
    for (int size = 2; size < count(batches_); ++size) {
        const Live* live = batches_[size].lives.data();
        for (const SlotModel::Demand& demand : batches_[size].demands) {
            const Span<int> resources = batches_[size].resources_of(demand);
            for (const Live* end = live + size; live != end; ++live) {
                add_load(resources, *live, steps[live->tier] * count(resources), mobility);
            }
        }
    }
}

void SlotShares::report(SlotSolution& solution) const {
    std::vector<double> loads(model_.load_count());
    solution.shares.clear();
    std::vector<int> next(batches_.size());
    for (int index = 0; index < count(sizes_); ++index) {
        const int size = sizes_[index];
        for (int i = 0; i < size; ++i) {
            const Live& live = batches_[size].lives[next[size]++];
            if (live.projected <= 0.0) continue;
            add_load(model_.resources_of(model_.demands[index]), live, live.projected, loads);
            solution.shares.push_back({index, live.tier, live.projected});
        }
    }
    solution.slots = model_.slots_for(loads);
}

}  // namespace mec
