// The one conversion of weights to whole numbers.
//
// A proof of optimality compares sums, and sums of doubles round. So proofs count in ticks: the
// largest unit of which every weight is a whole multiple. Whole numbers up to 2^53 are taken
// exactly. Other weights may be off their multiple by a relative 1e-15, the rounding that they
// carry anyway, so that 0.1 + 0.2 ties with 0.3 and scaling changes no tick. Weights with no such
// unit are cut at 2^-90 of the heaviest.
//
// Certificates state these ticks and their unit, and are compared with a problem by them. So a
// change here is a change of their format.
#ifndef MEC_MODEL_TICKS_H
#define MEC_MODEL_TICKS_H

#include <vector>

namespace mec {

/// Holds the sum of 2^35 prices.
__extension__ using Ticks = __int128;

/// What a tick is worth: numerator / denominator * 2^exponent.
struct Unit {
    Ticks numerator = 1;
    Ticks denominator = 1;
    int exponent = 0;
    /// It is a whole number, and no weight is off its multiple.
    bool exact = true;

    [[nodiscard]] double value_of(Ticks ticks) const;
    /// The same, rounded so that a lower bound stays one.
    [[nodiscard]] double as_bound(Ticks ticks) const;
    /// The fewest ticks that are worth `value`, but for rounding. At most `most`.
    [[nodiscard]] Ticks ticks_of(double value, Ticks most) const;
};

struct Multiples {
    Unit unit;
    std::vector<Ticks> ticks;
    /// The values have no small common unit, and are taken digit for digit.
    bool by_digits = false;
};

/// There must be a value, and all must be finite and not negative.
Multiples in_ticks(const std::vector<double>& values);

/// Up to what a few operations on doubles may lose.
bool is_nearly_whole(double x);

/// All are whole numbers, and `most` is below 2^53, so that their sums up to it are exact.
bool are_whole(const std::vector<double>& values, double most);

}  // namespace mec

#endif
