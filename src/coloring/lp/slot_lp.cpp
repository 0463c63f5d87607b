#include "coloring/lp/slot_lp.h"

#include <mec/error.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "coloring/lp/slot_counts.h"
#include "coloring/lp/slot_solver.h"
#include "model/shape.h"

namespace mec {
namespace {

/// The first is a quick look at the heaviest edges.
constexpr std::array<ModelSize, 6> model_sizes{{{100'000, 24},
                                                {4'000'000, 32},
                                                {12'000'000, 32},
                                                {12'000'000, 80},
                                                {12'000'000, 200},
                                                {12'000'000, 1000}}};

/// A share of what the bound has gained over the degree bound, plus a share of the bound.
struct Tolerance {
    double of_gain;
    double of_bound;
};
/// A model gives way once its ceiling is close, or is in sight while its bound hardly moves.
constexpr Tolerance ceiling_close{0.1, 1e-5};
constexpr Tolerance ceiling_in_sight{0.6, 1e-3};
constexpr Tolerance hardly_moving{0.1, 1e-4};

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
    if (max_colors_) max_colors_ = std::max(*max_colors_, instance.least_classes());
    if (instance.matchings() && !shape_of(instance, terminator).bipartite) {
        odd_sets_.emplace(instance, terminator);
    }
}

SlotLp::~SlotLp() = default;

void SlotLp::improve(Work budget) {
    const Work start = terminator_.work();
    try {
        while (!solved_ && !terminator_.stopped() && terminator_.work() - start < budget) {
            advance(budget - (terminator_.work() - start));
        }
    } catch (const Error&) {
        solver_.reset();
        solved_ = true;
        throw;
    }
}

void SlotLp::advance(Work budget) {
    if (solver_) {
        solver_->advance(budget);
        if (watcher_ && solver_->bound() > bound_) watcher_(*solver_);
        if (solver_->bound() >= bound_ && !solver_->slots().empty()) {
            bound_ = solver_->bound();
            tiers_ = solver_->model().tiers;
            slots_ = solver_->likely_slots();
        }
        if (!solver_->finished() && (finishing_ || !nearly_done())) return;
    }
    finishing_ = !tighten();
    solved_ = finishing_ && (!solver_ || solver_->finished());
    if (solved_ && !complete_) solver_.reset();
}

const SlotSolver* SlotLp::whole_program() const {
    return complete_ && finishing_ && solver_ ? solver_.get() : nullptr;
}

bool SlotLp::warming_up() const {
    return !largest_ &&
           (size_ < 1 || (size_ == 1 && solver_ && std::isinf(solver_->recent_gain())));
}

bool SlotLp::nearly_done() const {
    if (size_ == 0 && !largest_ && !std::isinf(solver_->recent_gain())) return true;
    const auto bound = static_cast<double>(bound_);
    const auto within = [&](double amount, Tolerance tolerance) {
        const auto gain = static_cast<double>(bound_ - degree_bound_);
        return amount <= tolerance.of_gain * gain + tolerance.of_bound * bound;
    };
    const double left = solver_->ceiling() - bound;
    return within(left, ceiling_close) ||
           (within(left, ceiling_in_sight) && solver_->bound() > start_bound_ &&
            within(solver_->recent_gain(), hardly_moving));
}

/// Moves on to a model of the next size, with the odd sets that the solution breaks. False if
/// there is no such size and no such set.
bool SlotLp::tighten() {
    const bool broken =
        solver_ && odd_sets_ && odd_sets_->separate(solver_->model(), edges_, solver_->solution());
    const auto select = [this](int size) {
        return select_slot_model(instance_, levels_, leaders_, model_sizes[size], terminator_);
    };
    if (!largest_) {
        if (all_edges_ && model_sizes[size_ + 1].tiers == model_sizes[size_].tiers) ++size_;
        Selection next = select(size_ + 1);
        // More tiers are not worth the loss of edges to a model that has them all.
        if (next.all_edges || !all_edges_) {
            largest_ = ++size_ + 1 == count(model_sizes) || next.complete;
            start(std::move(next));
            return true;
        }
        largest_ = true;
    }
    if (broken) start(select(size_));
    return broken;
}

void SlotLp::start(Selection selection) {
    all_edges_ = selection.all_edges;
    complete_ = selection.complete;
    edges_ = std::move(selection.edges);
    start_bound_ = bound_;
    std::optional<SlotSolution> point;
    if (selection.model) {
        SlotModel& model = *selection.model;
        if (odd_sets_) model.add_groups(odd_sets_->groups(edges_));
        if (max_colors_) model.limit_slots(model.tier_count() - 1, *max_colors_);
        if (solver_) point = carry_over(solver_->solution(), solver_->model(), model);
    }
    solver_.reset();
    if (selection.model) {
        solver_ = std::make_unique<SlotSolver>(std::move(*selection.model), terminator_, point);
    }
}

std::vector<double> SlotLp::cumulative_slots() const {
    return slots_by_level(levels_, leaders_, tiers_, slots_);
}

}  // namespace mec
