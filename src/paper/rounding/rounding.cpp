#include "paper/rounding/rounding.h"

#include <mec/error.h>

#include <algorithm>
#include <string>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "coloring/classic/compact.h"
#include "paper/best_candidate.h"
#include "paper/rounding/rounding_branches.h"
#include "paper/rounding/rounding_guarantee.h"
#include "paper/rounding/rounding_line.h"
#include "paper/rounding/rounding_recipes.h"

namespace mec {
namespace {

void require_size(const Instance& instance) {
    if (instance.edge_count() <= rounding_size_limit) return;
    throw Error(ErrorKind::too_large,
                R"(The method "rounding" takes at most )" + std::to_string(rounding_size_limit) +
                    " edges, and this graph has " + std::to_string(instance.edge_count()) +
                    R"(. The methods "auto" and "greedy" take any size.)");
}

class Rounding {
public:
    Rounding(const Instance& instance, double ratio, Terminator& terminator)
        : instance_(instance),
          terminator_(terminator),
          shape_(shape_of(instance, terminator)),
          levels_(instance, terminator),
          best_(instance, levels_, terminator),
          ratio_(ratio),
          bound_(levels_.total(degree_leaders(instance))) {}

    Outcome run() {
        best_.offer(color_greedily(instance_, terminator_));
        if (best_.cost() > bound_) round_a_sketch();
        const Ticks lp_bound = bound_;
        if (!ratio_is_shown() && !terminator_.stopped()) branch();

        const bool optimal = best_.cost() == bound_;
        // The proof assumes exact arithmetic, so the ratio is claimed on the bound's word alone.
        Outcome outcome = best_.finished(ratio_is_shown() ? ratio_ : greedy_guarantee(instance_));
        outcome.lower_bound = levels_.as_bound(bound_);
        outcome.lp_bound = levels_.as_bound(lp_bound);
        outcome.optimal = optimal;
        outcome.cut_short = !optimal && terminator_.stopped();
        if (outcome.cut_short) outcome.guarantee.reset();
        return outcome;
    }

private:
    /// Greedy's own ratio holds against the degree bound, often with equality.
    [[nodiscard]] bool ratio_is_shown() const {
        return ratio_ >= greedy_guarantee(instance_) ||
               bound_ >= bound_needed(best_.cost(), ratio_);
    }

    void round_a_sketch() {
        const SlotLine line = sketch_line(instance_, levels_, terminator_);
        bound_ = line.bound;
        if (!line.ends.empty()) follow_recipes(line.deadlines, false);
    }

    void branch() {
        const auto color = [&](const Deadlines& deadlines) {
            follow_recipes(deadlines, true);
            return best_.cost();
        };
        const Branches branches = branch_on_slots(instance_, levels_, best_.cost(),
                                                  {ratio_, rounding_horizon, color}, terminator_);
        bound_ = std::max(bound_, branches.bound);
    }

    /// With `insists`, linear programs step in where packing gives up.
    void follow_recipes(const Deadlines& deadlines, bool insists) {
        for (const Recipe& recipe : rounding_recipes(shape_.bipartite)) {
            if (best_.cost() == bound_ || terminator_.stopped()) return;
            const auto color = [&](BlockMethod method) {
                return color_by_recipe(instance_, shape_, deadlines, recipe, method, terminator_);
            };
            auto coloring = color(BlockMethod::packing);
            if (!coloring && insists) coloring = color(BlockMethod::relaxation);
            if (!coloring) continue;
            compact(instance_, *coloring, terminator_);
            best_.offer(std::move(*coloring));
        }
    }

    const Instance& instance_;
    Terminator& terminator_;
    Shape shape_;
    Levels levels_;
    BestCandidate best_;
    double ratio_;
    Ticks bound_;
};

}  // namespace

Outcome round_within(const Instance& instance, double ratio, Terminator& terminator) {
    return Rounding(instance, ratio, terminator).run();
}

Outcome run_rounding(const Instance& instance, Terminator& terminator) {
    require_size(instance);
    const double ratio = rounding_guarantee(instance, shape_of(instance, terminator));
    return round_within(instance, ratio, terminator);
}

}  // namespace mec
