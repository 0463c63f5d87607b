#include "lp/slot_shares.h"

#include <algorithm>

#include "lp/slot_tolls.h"

namespace mec {
namespace {

/// A tier must be cheaper than a demand's fare by this much of it to come alive.
constexpr double least_saving = 1e-13;

}  // namespace

SlotShares::SlotShares(const SlotModel& model) : model_(model), starts_{0} {
    for (const auto& demand : model.demands) {
        const double copies = demand.copies;
        const int tier = demand.reach - 1;
        live_.push_back({tier, demand.lift_on(tier), copies, copies, copies});
        starts_.push_back(count(live_));
    }
}

inline void SlotShares::add_load(const SlotModel::Demand& demand, const Live& live, double amount,
                                 std::vector<double>& loads) const {
    const int above = std::max(0, live.tier - 1);
    const double lifted = amount * live.lift;
    for (const int resource : model_.resources_of(demand)) {
        double* row = &loads[resource * model_.tier_count()];
        row[live.tier] += amount - lifted;
        row[above] += lifted;
    }
}

// The cheapest tier comes alive. Ties go by chance, lest all demands crowd into the same.
void SlotShares::renew(int index, const std::vector<double>& fares, std::vector<Live>& renewed) {
    const SlotModel::Demand& demand = model_.demands[index];
    const int first = count(renewed);
    double paid = 0.0;
    for (int i = starts_[index]; i < starts_[index + 1]; ++i) {
        if (live_[i].projected > 0.0) paid = std::max(paid, fares[live_[i].tier]);
    }
    const double cheap = paid * (1.0 - least_saving);
    for (int i = starts_[index]; i < starts_[index + 1]; ++i) {
        const Live& live = live_[i];
        if (live.projected > 0.0 || live.anchor > 0.0 || fares[live.tier] < cheap) {
            renewed.push_back(live);
        }
    }
    const double* begin = fares.data();
    const double* middle = begin + random_.below(demand.reach);
    const double* later = std::min_element(middle, begin + demand.reach);
    const double* earlier = std::min_element(begin, middle + 1);
    const auto tier = static_cast<int>((*later <= *earlier ? later : earlier) - begin);
    const auto same = [tier](const Live& live) { return live.tier == tier; };
    if (fares[tier] < cheap && std::none_of(renewed.begin() + first, renewed.end(), same)) {
        renewed.push_back({tier, demand.lift_on(tier)});
    }
}

Work SlotShares::reprice(const std::vector<double>& tolls) {
    Work work = count(tolls);
    move_work_ = count(tolls) / 2;
    moving_.clear();
    fixed_loads_.assign(tolls.size(), 0.0);
    std::vector<double> fares(model_.tier_count());
    std::vector<Live> renewed;
    renewed.reserve(live_.size() + live_.size() / 4);
    std::vector<int> starts{0};
    starts.reserve(starts_.size());
    for (int index = 0; index < count(model_.demands); ++index) {
        const SlotModel::Demand& demand = model_.demands[index];
        const Span<int> resources = model_.resources_of(demand);
        const int last = demand.reach - 1;
        std::copy_n(&tolls[resources[0] * model_.tier_count()], demand.reach, fares.begin());
        for (int i = 1; i < count(resources); ++i) {
            const double* row = &tolls[resources[i] * model_.tier_count()];
            for (int tier = 0; tier <= last; ++tier) fares[tier] += row[tier];
        }
        if (demand.lift > 0) fares[last] += demand.lift_on(last) * (fares[last - 1] - fares[last]);
        renew(index, fares, renewed);
        const int size = count(renewed) - starts.back();
        starts.push_back(count(renewed));
        work += 20 + count(resources) * demand.reach / 4;
        if (size == 1) {
            renewed.back().iterate = renewed.back().anchor = demand.copies;
            add_load(demand, renewed.back(), demand.copies, fixed_loads_);
        } else {
            moving_.push_back(index);
            move_work_ += 6 + size * (2 + count(resources));
        }
    }
    live_.swap(renewed);
    starts_.swap(starts);
    return work;
}

// Michelot's method: spread what is lacking over the shares, drop those below 0, and repeat.
inline void SlotShares::project(const SlotModel::Demand& demand, Live* first, Live* end,
                                const std::vector<double>& tolls,
                                const std::vector<double>& steps) const {
    double sum = 0.0;
    double slope = 0.0;
    for (Live* live = first; live != end; ++live) {
        const int above = std::max(0, live->tier - 1);
        double fare = 0.0;
        for (const int resource : model_.resources_of(demand)) {
            const double* row = &tolls[resource * model_.tier_count()];
            fare += row[live->tier] + live->lift * (row[above] - row[live->tier]);
        }
        live->projected = live->iterate - steps[live->tier] * fare;
        sum += live->projected;
        slope += steps[live->tier];
    }
    double fare = (demand.copies - sum) / slope;
    for (auto passes = end - first; passes > 1; --passes) {
        const double last_slope = slope;
        sum = slope = 0.0;
        for (const Live* live = first; live != end; ++live) {
            const auto used = static_cast<double>(live->projected + steps[live->tier] * fare > 0.0);
            sum += used * live->projected;
            slope += used * steps[live->tier];
        }
        if (slope == last_slope || slope == 0.0) break;
        fare = (demand.copies - sum) / slope;
    }
    for (Live* live = first; live != end; ++live) {
        live->projected = positive_part(live->projected + steps[live->tier] * fare);
    }
}

double SlotShares::move(const std::vector<double>& tolls, const std::vector<double>& steps,
                        double pull, bool restart, std::vector<double>& loads) {
    loads = fixed_loads_;
    std::vector<double> distances(steps.size());
    for (const int index : moving_) {
        const SlotModel::Demand& demand = model_.demands[index];
        Live* const first = &live_[starts_[index]];
        Live* const end = first + (starts_[index + 1] - starts_[index]);
        project(demand, first, end, tolls, steps);
        for (Live* live = first; live != end; ++live) {
            const double reflected = 2.0 * live->projected - live->iterate;
            add_load(demand, *live, reflected, loads);
            const double distance = live->projected - (restart ? live->anchor : live->iterate);
            distances[live->tier] += distance * distance;
            if (restart) live->anchor = live->projected;
            live->iterate = restart ? live->anchor : reflected + pull * (live->anchor - reflected);
        }
    }
    double total = 0.0;
    for (int tier = 0; tier < count(steps); ++tier) total += distances[tier] / steps[tier];
    return total;
}

void SlotShares::measure_mobility(const std::vector<double>& steps,
                                  std::vector<double>& mobility) const {
    mobility.assign(model_.load_count(), 0.0);
    for (const int index : moving_) {
        const SlotModel::Demand& demand = model_.demands[index];
        for (int i = starts_[index]; i < starts_[index + 1]; ++i) {
            add_load(demand, live_[i], steps[live_[i].tier] * (demand.end_use - demand.first_use),
                     mobility);
        }
    }
}

void SlotShares::report(SlotSolution& solution) const {
    std::vector<double> loads(model_.load_count());
    for (int index = 0; index < count(model_.demands); ++index) {
        for (int i = starts_[index]; i < starts_[index + 1]; ++i) {
            if (live_[i].projected <= 0.0) continue;
            add_load(model_.demands[index], live_[i], live_[i].projected, loads);
        }
    }
    solution.slots.assign(model_.tier_count(), 0.0);
    for (int resource = 0, i = 0; resource < model_.resource_count(); ++resource) {
        for (double& slots : solution.slots) {
            slots = std::max(slots, loads[i++] / model_.capacities[resource]);
        }
    }
}

}  // namespace mec
