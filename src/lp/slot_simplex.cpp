#include "lp/slot_simplex.h"

#include <mec/error.h>

namespace mec {

SlotSimplex::SlotSimplex(const SlotModel& model)
    : tier_count_(model.tier_count()), load_rows_(model.load_count(), none) {
    program_.set_tolerance(1e-10);
    std::vector<Term> all_slots;
    all_slots.reserve(tier_count_);
    for (int tier = 0; tier < tier_count_; ++tier) {
        all_slots.push_back(
            {program_.add_column(model.relative_price(tier), Range::at_least(0.0)), 1.0});
    }
    if (model.max_slots) limit_row_ = program_.add_row(Range::at_most(*model.max_slots), all_slots);

    const auto load_row = [&](Vertex v, int tier) {
        int& row = load_rows_[v * tier_count_ + tier];
        if (row == none) row = program_.add_row(Range::at_least(0.0), {{tier, 1.0}});
        return row;
    };
    for (const auto& demand : model.demands) {
        const int row = program_.add_row(Range::exactly(demand.copies));
        for (int tier = 0; tier < demand.reach; ++tier) {
            program_.add_column(
                0.0, Range::at_least(0.0),
                {{row, 1.0}, {load_row(demand.u, tier), -1.0}, {load_row(demand.v, tier), -1.0}});
        }
    }
}

std::optional<SlotSolution> SlotSimplex::advance(Work budget, Terminator& terminator) {
    const auto status = program_.solve(terminator, LinearProgram::Simplex::primal, budget);
    if (status == LinearProgram::Status::unfinished) return std::nullopt;
    if (status != LinearProgram::Status::optimal) {
        throw Error(ErrorKind::library_failure, "GLPK failed: it found no optimal slots.");
    }
    SlotSolution solution;
    solution.slots = program_.column_values();
    solution.slots.resize(tier_count_);
    const std::vector<double> duals = program_.row_duals();
    for (const int row : load_rows_) solution.tolls.push_back(row == none ? 0.0 : duals[row]);
    if (limit_row_ != none) solution.surcharge = -duals[limit_row_];
    return solution;
}

}  // namespace mec
