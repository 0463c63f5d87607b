#include "model/ticks.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mec {
namespace {

constexpr int double_digits = 53;
/// Two weights may each be off their multiple, and so may the unit, before a few more roundings.
constexpr double bound_margin = 4e-15;
constexpr int decimal_digits = 12;
constexpr double largest_denominator = 0x1p24;
constexpr int binary_digits = 90;
/// A fraction whose terms have a larger product is near any number.
constexpr double most_telling_product = 1e13;

/// The first convergent of the continued fraction of `x` for which `ends(top, bottom)` holds. If
/// the fraction runs out first, its terms become infinite or NaN.
template <class Ends>
std::pair<double, double> first_convergent(double x, Ends ends) {
    std::pair<double, double> before{0.0, 1.0};
    std::pair<double, double> last{1.0, 0.0};
    for (double rest = x;; rest = 1.0 / (rest - std::floor(rest))) {
        const double term = std::floor(rest);
        before = std::exchange(
            last, {term * last.first + before.first, term * last.second + before.second});
        if (ends(last.first, last.second)) return last;
    }
}

Ticks common_factor(Ticks a, Ticks b) {
    while (b != 0) a = std::exchange(b, a % b);
    return a;
}

/// Each value divided by `unit` and times `scale`, if all of them come out whole; or else none.
std::vector<Ticks> whole_multiples(const std::vector<double>& values, double unit, double scale) {
    if (!std::isfinite(scale)) return {};
    std::vector<Ticks> multiples;
    for (const double value : values) {
        const double multiple = value / unit * scale;
        if (!is_nearly_whole(multiple) || (multiple == 0.0 && value > 0.0)) return {};
        multiples.push_back(std::llrint(multiple));
    }
    return multiples;
}

/// Tries a power of ten as the unit, and then any fraction, as in sizes divided by a rate.
std::vector<Ticks> fractional_multiples(const std::vector<double>& values, double largest) {
    const double power = decimal_digits - std::floor(std::log10(largest));
    std::vector<Ticks> decimals = whole_multiples(values, 1.0, std::pow(10.0, power));
    if (!decimals.empty()) return decimals;
    double parts = 1.0;
    for (const double value : values) {
        const double x = value / largest * parts;
        const auto ends = [x](double /*top*/, double bottom) {
            return !(bottom <= largest_denominator) || is_nearly_whole(x * bottom);
        };
        parts *= first_convergent(x, ends).second;
        if (!(parts <= largest_denominator)) return {};
    }
    return whole_multiples(values, largest, parts);
}

/// The unit of which `value` is so many `ticks`: a simple fraction, such as 1/1000, if there is
/// one.
Unit unit_of(double value, Ticks ticks) {
    const double x = value / static_cast<double>(ticks);
    const auto is_telling = [](double p, double q) { return p * q <= most_telling_product; };
    const auto [top, bottom] = first_convergent(x, [&](double p, double q) {
        return !is_telling(p, q) || (p > 0.0 && std::fabs(p / q - x) <= 0x1p-51 * x);
    });
    if (is_telling(top, bottom))
        return {static_cast<Ticks>(top), static_cast<Ticks>(bottom), 0, false};
    Unit unit{0, ticks, 0, false};
    const double mantissa = std::frexp(value, &unit.exponent);
    unit.numerator = static_cast<Ticks>(std::ldexp(mantissa, double_digits));
    unit.exponent -= double_digits;
    const Ticks common = common_factor(unit.numerator, ticks);
    unit.numerator /= common;
    unit.denominator /= common;
    for (; unit.denominator % 2 == 0; unit.denominator /= 2) --unit.exponent;
    for (; unit.exponent < 0 && unit.numerator % 2 == 0; unit.numerator /= 2) ++unit.exponent;
    return unit;
}

}  // namespace

double Unit::value_of(Ticks ticks) const {
    const double product = static_cast<double>(ticks) * static_cast<double>(numerator);
    return std::ldexp(product / static_cast<double>(denominator), exponent);
}

double Unit::as_bound(Ticks ticks) const {
    if (!exact) return value_of(ticks) * (1.0 - bound_margin);
    const auto nearest = static_cast<double>(ticks * numerator);
    return static_cast<Ticks>(nearest) <= ticks * numerator ? nearest
                                                            : std::nextafter(nearest, 0.0);
}

Ticks Unit::ticks_of(double value, Ticks most) const {
    const double scaled = std::ldexp(value, -exponent) * static_cast<double>(denominator) /
                          static_cast<double>(numerator);
    const double ticks =
        std::ceil(exact && value <= 0x1p53 ? scaled : scaled * (1.0 - bound_margin));
    if (!(ticks > 0.0)) return 0;
    return ticks < static_cast<double>(most) ? std::min(most, static_cast<Ticks>(ticks)) : most;
}

bool is_nearly_whole(double x) {
    return std::fabs(x - std::rint(x)) <= 1e-15 * x;
}

bool are_whole(const std::vector<double>& values, double most) {
    return most < 0x1p53 &&
           std::all_of(values.begin(), values.end(), [](double x) { return x == std::floor(x); });
}

Multiples in_ticks(const std::vector<double>& values) {
    const auto largest = std::max_element(values.begin(), values.end());
    const bool whole = are_whole(values, *largest - 1.0);  // 2^53 itself is no rounded sum.
    Multiples multiples;
    std::vector<Ticks>& ticks = multiples.ticks;
    ticks = whole ? whole_multiples(values, 1.0, 1.0) : fractional_multiples(values, *largest);
    multiples.by_digits = ticks.empty();
    for (std::size_t i = ticks.size(); i < values.size(); ++i) {
        const double scaled = std::ldexp(values[i], binary_digits - std::ilogb(*largest));
        ticks.push_back(static_cast<Ticks>(std::ceil(scaled)));
    }
    Ticks factor = 0;
    for (auto tick = ticks.begin(); tick != ticks.end() && factor != 1; ++tick) {
        factor = common_factor(*tick, factor);
    }
    if (factor > 1) {
        for (Ticks& tick : ticks) tick /= factor;
    }
    multiples.unit = whole ? Unit{std::max(factor, Ticks{1})}
                           : unit_of(*largest, ticks[largest - values.begin()]);
    return multiples;
}

}  // namespace mec
