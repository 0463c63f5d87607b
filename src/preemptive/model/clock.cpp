#include "preemptive/model/clock.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>

#include "model/ticks.h"

namespace mec::preemptive {
namespace {

constexpr double most_ticks = 0x1p57;
/// Divisible by 1 to 16, so that the optimum of a small odd set, or on a few switches, is whole.
constexpr Time many_divisors = 720'720;

/// As many ticks to the unit as a span of `units` has room for.
Time finest(double units) {
    Time ticks = units * many_divisors <= most_ticks ? many_divisors : 1;
    while (2.0 * real(ticks) * units <= most_ticks) ticks *= 2;
    return ticks;
}

}  // namespace

Clock Clock::in_steps(double step, double span) {
    if (span / step > 1e14) {
        throw Error(ErrorKind::too_large,
                    "`step` is too small: a schedule may have at most 1e14 steps.");
    }
    return {Kind::steps, step, 1};
}

Clock Clock::for_weights(const std::vector<double>& weights, double span, bool keep_whole) {
    if (are_whole(weights, span)) {
        return {Kind::multiples, 1.0, keep_whole ? 1 : finest(std::max(span, 1.0))};
    }
    const Multiples multiples = in_ticks(weights);
    const double unit = multiples.unit.value_of(1);
    if (!multiples.by_digits && std::isnormal(unit) && span / unit <= 0x1p53) {
        return {Kind::multiples, unit, finest(span / unit)};
    }
    return {Kind::rounded, std::ldexp(1.0, std::ilogb(span)), Time{1} << 56};
}

Time Clock::ticks(double time) const {
    const double units = time / unit_;
    const double ticks = units * real(per_unit_);
    if (exact() && is_nearly_whole(units)) {
        return std::max(Time{1}, static_cast<Time>(std::round(units)) * per_unit_);
    }
    return std::max(Time{1}, static_cast<Time>(std::ceil(ticks)));
}

double Clock::real_ticks(double time) const {
    return std::min(time / unit_ * real(per_unit_), 1e100);
}

double Clock::time(Time ticks) const {
    const Time units = ticks / per_unit_;
    return (real(units) + real(ticks % per_unit_) / real(per_unit_)) * unit_;
}

double Clock::tolerance() const {
    if (per_unit_ > 1) return 1e-12;
    return stepped() ? 1e-15 : 0.0;
}

Time Clock::nearest_fraction(double ticks) const {
    const Time part = per_unit_ % many_divisors == 0 ? per_unit_ / many_divisors : 1;
    return part * static_cast<Time>(std::round(ticks / real(part)));
}

Time Clock::dust(Time length) const {
    return std::min(length >> 43, exact() ? per_unit_ / 4 : length);
}

}  // namespace mec::preemptive
