#include "lp/slot_lp.h"

#include <mec/error.h>

#include <algorithm>
#include <array>
#include <utility>

#include "bounds/degree_bound.h"
#include "lp/slot_selection.h"
#include "lp/slot_solver.h"

namespace mec {
namespace {

constexpr std::array<ModelSize, 3> model_sizes{{{50'000, 32}, {600'000, 128}, {4'000'000, 512}}};

/// A model that is not the last gives way once it has no more to gain than this share of what it
/// has gained, or than this share of the whole bound.
constexpr double share_of_gain = 0.1;
constexpr double share_of_bound = 1e-5;

}  // namespace

SlotLp::SlotLp(const Instance& instance, const Levels& levels, std::optional<int> max_colors,
               Terminator& terminator)
    : instance_(instance),
      levels_(levels),
      terminator_(terminator),
      leaders_(degree_leaders(instance)),
      max_colors_(max_colors),
      degree_bound_(levels.total(leaders_)),
      bound_(degree_bound_),
      // At a single price, max_degree slots hold everything.
      solved_(levels.closed() <= 1) {
    // Fewer colors admit no coloring, and the program would have no solution.
    if (max_colors_) max_colors_ = std::max(*max_colors_, instance.max_degree());
}

SlotLp::~SlotLp() = default;

void SlotLp::improve(Work budget) {
    const Work start = terminator_.work();
    try {
        while (!solved_ && !terminator_.stopped() && terminator_.work() - start < budget) {
            if (solver_) {
                advance(budget - (terminator_.work() - start));
            } else {
                start_next_model();
            }
            solved_ = last_model_ && !solver_;
        }
    } catch (const Error&) {
        solver_.reset();
        solved_ = true;
        throw;
    }
}

void SlotLp::start_next_model() {
    Selection selection =
        select_slot_model(instance_, levels_, leaders_, model_sizes[models_++], terminator_);
    last_model_ = selection.complete || models_ == count(model_sizes);
    if (!selection.model) return;
    if (max_colors_) selection.model->limit_slots(selection.model->tier_count() - 1, *max_colors_);
    solver_ = std::make_unique<SlotSolver>(std::move(*selection.model), terminator_);
}

void SlotLp::advance(Work budget) {
    solver_->advance(budget);
    if (solver_->bound() >= bound_ && !solver_->slots().empty()) {
        bound_ = solver_->bound();
        tiers_ = solver_->model().tiers;
        slots_ = solver_->slots();
    }
    const auto bound = static_cast<double>(bound_);
    const double gain = bound - static_cast<double>(degree_bound_);
    const double enough =
        last_model_ ? 0.0 : std::max(share_of_gain * gain, share_of_bound * bound);
    if (solver_->finished() || solver_->ceiling() - bound <= enough) solver_.reset();
}

std::vector<double> SlotLp::cumulative_slots() const {
    std::vector<double> cumulative(levels_.closed());
    double bought = 0.0;
    for (int level = 0, tier = 0, needed = 0; level < count(cumulative); ++level) {
        if (tier < count(tiers_) && tiers_[tier] == level) bought += std::max(0.0, slots_[tier++]);
        while (needed < count(leaders_) && levels_.of(leaders_[needed]) == level) ++needed;
        cumulative[level] = std::max<double>(bought, needed);
    }
    return cumulative;
}

}  // namespace mec
