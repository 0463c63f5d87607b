#include "certificate/unit.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>

namespace mec::certificate {
namespace {

constexpr int double_digits = 53;
/// A weight may be this far off its multiple of the unit, with the roundings that follow.
constexpr double rounding = 3e-15;
/// A fraction of larger terms is near any number.
constexpr double most_telling_product = 1e13;

/// Doubles count `value` exactly in this unit.
bool is_exact(const Unit& unit, double value) {
    return unit.denominator == 1 && unit.exponent == 0 && value <= std::ldexp(1.0, double_digits);
}

/// A fraction of small terms that rounds to about `x`, such as 1/1000, by continued fractions.
std::optional<Unit> simple_fraction(double x) {
    std::pair<double, double> before{0.0, 1.0};
    std::pair<double, double> last{1.0, 0.0};
    for (double rest = x; std::isfinite(rest); rest = 1.0 / (rest - std::floor(rest))) {
        const double term = std::floor(rest);
        before = std::exchange(
            last, {term * last.first + before.first, term * last.second + before.second});
        const auto [top, bottom] = last;
        if (top * bottom > most_telling_product) break;
        if (top > 0.0 && std::fabs(top / bottom - x) <= 0x1p-51 * x) {
            return Unit{static_cast<Ticks>(top), static_cast<Ticks>(bottom), 0};
        }
    }
    return std::nullopt;
}

/// That of which `value` is so many `ticks`.
Unit unit_of(double value, Ticks ticks) {
    if (ticks == 0) return {};
    if (const auto unit = simple_fraction(value / static_cast<double>(ticks))) return *unit;
    Unit unit{0, ticks, 0};
    const double mantissa = std::frexp(value, &unit.exponent);
    unit.numerator = static_cast<Ticks>(std::ldexp(mantissa, double_digits));
    unit.exponent -= double_digits;
    Ticks common = unit.numerator;
    for (Ticks rest = ticks; rest != 0;) common = std::exchange(rest, common % rest);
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
    const double value = value_of(ticks);
    return is_exact(*this, value) ? value : value * (1.0 - rounding);
}

Ticks Unit::ticks_of(double value, Ticks most) const {
    const double scaled = std::ldexp(value, -exponent) * static_cast<double>(denominator) /
                          static_cast<double>(numerator);
    const double ticks = std::ceil(is_exact(*this, value) ? scaled : scaled * (1.0 - rounding));
    if (!(ticks > 0.0)) return 0;
    return ticks < static_cast<double>(most) ? std::min(most, static_cast<Ticks>(ticks)) : most;
}

// Ticks depend on the distinct weights alone. Among them, a weight of 0 shows the setup's.
WholeWeights whole_weights(const Instance& instance, Terminator& terminator) {
    const double setup = instance.setup();
    std::vector<double> values;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) values.push_back(instance.weight(e));
    values.push_back(0.0);
    const Instance bundle(2, std::vector<Edge>(values.size(), {0, 1}), values, setup, terminator);
    const Levels levels(bundle, terminator);

    WholeWeights whole;
    whole.setup = levels.price(levels.closed() - 1);
    whole.unit = setup > values.front() ? unit_of(setup, whole.setup)
                                        : unit_of(values.front(), levels.price(0) - whole.setup);
    whole.weights.resize(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        whole.weights[instance.origin(e)] = levels.price(levels.of(e)) - whole.setup;
    }
    return whole;
}

}  // namespace mec::certificate
