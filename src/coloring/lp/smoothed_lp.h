// The slot program's bound by the smoothed dual, on models with ever more tiers.
#ifndef MEC_COLORING_LP_SMOOTHED_LP_H
#define MEC_COLORING_LP_SMOOTHED_LP_H

#include <memory>
#include <optional>
#include <vector>

#include "coloring/lp/smoothed_dual.h"

namespace mec {

class SmoothedLp {
public:
    /// The best bound and the best cost that are known from elsewhere.
    struct Gap {
        Ticks bound = 0;
        Ticks price = 0;
    };

    /// The bound is for the colorings with colors below `colors`, which must be enough for one.
    /// `limited` says that this limit may raise it. There must be two levels or more. Keeps the
    /// references.
    SmoothedLp(const Instance& instance, const Levels& levels, int colors, bool limited,
               Terminator& terminator);

    /// Goes on from where it left off. It has finished once it closes the gap too
    /// slowly, or is too far behind its bound. Without a gap, it takes it to be wide.
    void improve(Work budget, std::optional<Gap> gap);

    [[nodiscard]] bool finished() const { return finished_; }
    [[nodiscard]] bool warming_up() const { return stage_ < 1; }
    /// About what `bound()` may still come to. Each stage gains half as much as the one before.
    [[nodiscard]] Ticks hope() const { return bound_before_stage_ + gain_; }
    /// Certified. It is 0 at first, and may stay below the degree bound.
    [[nodiscard]] Ticks bound() const { return bound_; }
    /// As `SlotLp`'s. Without lists only.
    [[nodiscard]] std::vector<double> cumulative_slots() const;
    /// The present model and its multipliers, which give about `bound()`. Null if there is none.
    [[nodiscard]] const SmoothedDual* dual() const { return dual_.get(); }

private:
    void refine(std::optional<Gap> gap);
    void certify();

    const Instance& instance_;
    const Levels& levels_;
    int colors_;
    bool limited_;
    Terminator& terminator_;
    std::vector<EdgeId> leaders_;
    std::unique_ptr<SmoothedDual> dual_;
    /// Stage s has 2^s times the first one's tiers, and ends at 2^s times its steps.
    int stage_ = none;
    bool finest_ = false;
    bool finished_ = false;
    Ticks bound_ = 0;
    Ticks bound_before_stage_ = 0;
    /// Of the last stage.
    Ticks gain_ = 0;
    /// The solution that goes with the bound.
    std::vector<Level> tiers_;
    std::vector<double> slots_;
};

}  // namespace mec

#endif
