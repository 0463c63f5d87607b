#include "coloring/lp/slot_simplex.h"

#include <mec/error.h>

#include <algorithm>
#include <utility>

namespace mec {

// The columns are the slots of each tier, the excess over each limit, and the shares. The first
// rows are the limits.
SlotSimplex::SlotSimplex(const SlotModel& model, double fine)
    : model_(model), load_rows_(model.load_count(), none) {
    program_.set_tolerance(1e-10);
    const int tiers = model.tier_count();
    for (int tier = 0; tier < tiers; ++tier) {
        program_.add_column(model.relative_price(tier), Range::at_least(0.0));
    }
    std::vector<Term> terms;
    for (const auto& limit : model.limits) {
        terms = {{program_.add_column(fine, Range::exactly(0.0)), -1.0}};
        for (int tier = 0; tier <= limit.tier; ++tier) terms.push_back({tier, 1.0});
        program_.add_row(Range::at_most(limit.most), terms);
    }

    const auto add_load = [&](int resource, int tier, double load) {
        int& row = load_rows_[resource * tiers + tier];
        const double capacity = model.capacities[resource];
        if (row == none) row = program_.add_row(Range::at_least(0.0), {{tier, capacity}});
        const auto same = std::find_if(terms.begin(), terms.end(),
                                       [row](const Term& term) { return term.index == row; });
        (same == terms.end() ? terms.emplace_back(Term{row, 0.0}) : *same).coefficient -= load;
    };
    for (const auto& demand : model.demands) {
        const int row = program_.add_row(Range::exactly(demand.copies));
        for (int tier = 0; tier < demand.reach; ++tier) {
            const double lift = demand.lift_on(tier);
            terms = {{row, 1.0}};
            for (const int resource : model.resources_of(demand)) {
                add_load(resource, tier, 1.0 - lift);
                if (lift > 0.0) add_load(resource, tier - 1, lift);
            }
            program_.add_column(0.0, Range::at_least(0.0), terms);
        }
    }
}

std::optional<SlotSolution> SlotSimplex::advance(Work budget, Terminator& terminator) {
    const auto status = program_.solve(terminator, LinearProgram::Simplex::primal, budget);
    if (status == LinearProgram::Status::unfinished) return std::nullopt;
    if (status == LinearProgram::Status::infeasible && !std::exchange(fined_, true)) {
        for (int i = 0; i < count(model_.limits); ++i) {
            program_.set_column_range(model_.tier_count() + i, Range::at_least(0.0));
        }
        return advance(budget, terminator);
    }
    if (status != LinearProgram::Status::optimal) {
        throw Error(ErrorKind::library_failure, "GLPK failed: it found no optimal slots.");
    }
    SlotSolution solution;
    const std::vector<double> values = program_.column_values();
    solution.slots.assign(values.begin(), values.begin() + model_.tier_count());
    auto value = values.begin() + model_.tier_count() + count(model_.limits);
    for (int demand = 0; demand < count(model_.demands); ++demand) {
        for (int tier = 0; tier < model_.demands[demand].reach; ++tier, ++value) {
            if (*value > 0.0) solution.shares.push_back({demand, tier, *value});
        }
    }
    const std::vector<double> duals = program_.row_duals();
    for (const int row : load_rows_) solution.multipliers.push_back(row == none ? 0.0 : duals[row]);
    for (int row = 0; row < count(model_.limits); ++row)
        solution.limit_multipliers.push_back(-duals[row]);
    return solution;
}

}  // namespace mec
