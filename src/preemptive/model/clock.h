// The way from a caller's times to whole ticks, and back.
//
// These ticks are fractions of the weights' unit in model/ticks.h, as fine as 64 bits allow. So
// sums that should tie do. Weights without such a unit are rounded in their last digit.
#ifndef MEC_PREEMPTIVE_MODEL_CLOCK_H
#define MEC_PREEMPTIVE_MODEL_CLOCK_H

#include <vector>

#include "preemptive/model/schedule.h"

namespace mec::preemptive {

class Clock {
public:
    Clock() = default;

    /// A tick is one step. Throws `too_large` if `span` has too many.
    static Clock in_steps(double step, double span);

    /// For these weights above 0, and schedules of up to `span`. With `keep_whole`, whole weights
    /// get ticks of 1, and so whole pieces.
    static Clock for_weights(const std::vector<double>& weights, double span, bool keep_whole);

    /// The ticks that serve `time`: at least 1.
    [[nodiscard]] Time ticks(double time) const;
    /// Not rounded, but finite.
    [[nodiscard]] double real_ticks(double time) const;
    [[nodiscard]] double time(Time ticks) const;
    [[nodiscard]] double time(double ticks) const { return ticks / real(per_unit_) * unit_; }

    /// No length between two ticks is allowed.
    [[nodiscard]] bool stepped() const { return kind_ == Kind::steps; }
    /// Every weight is a whole number of ticks, or of steps.
    [[nodiscard]] bool exact() const { return kind_ != Kind::rounded; }
    /// Costs that differ by this share count as equal. It is less than a tick if those are units.
    [[nodiscard]] double tolerance() const;
    /// The nearest ticks that are a simple fraction of the weights' unit, such as 7/3.
    [[nodiscard]] Time nearest_fraction(double ticks) const;
    /// So many ticks, in a schedule of `length`, are left from rounding and are worth no piece.
    [[nodiscard]] Time dust(Time length) const;

private:
    enum class Kind { steps, multiples, rounded };

    Clock(Kind kind, double unit, Time per_unit) : kind_(kind), unit_(unit), per_unit_(per_unit) {}

    Kind kind_ = Kind::steps;
    double unit_ = 1.0;
    Time per_unit_ = 1;
};

}  // namespace mec::preemptive

#endif
