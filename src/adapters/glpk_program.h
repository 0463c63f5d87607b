// A linear program on GLPK's simplex method, as a C++ value.
//
// The basis is kept from one solve to the next, so a changed program is solved again quickly.
// Solving goes in slices of iterations, between which the terminator is charged and heard. The
// charge depends on the program and its bases alone, never on the clock.
#ifndef MEC_ADAPTERS_GLPK_PROGRAM_H
#define MEC_ADAPTERS_GLPK_PROGRAM_H

#include <limits>
#include <vector>

#include "adapters/glpk_guard.h"
#include "base/terminator.h"

namespace mec {

/// The values that a column, or the sum of a row, may take.
struct Range {
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    double lower = -infinity;
    double upper = infinity;

    static Range at_least(double lower) { return {lower, infinity}; }
    static Range at_most(double upper) { return {-infinity, upper}; }
    static Range exactly(double value) { return {value, value}; }
};

/// A coefficient: of the column `index` in a row, or of the row `index` in a column.
struct Term {
    int index = 0;
    double coefficient = 0.0;
};

/// Rows and columns count from 0. Every member throws `library_failure` if GLPK fails, which also
/// ends every other live program. An index that is out of range or repeated is such a failure.
class LinearProgram {
public:
    enum class Goal { minimize, maximize };
    /// `primal` suits a re-solve after new columns or costs, `dual` one after new rows or ranges.
    enum class Simplex { primal, dual };
    enum class Status {
        optimal,
        infeasible,
        unbounded,
        unfinished,  ///< The budget ran out or the terminator said stop. Solving again goes on.
    };

    explicit LinearProgram(Goal goal = Goal::minimize);

    /// Each returns the new index, and keeps the basis valid.
    int add_row(Range range, const std::vector<Term>& terms = {});
    int add_column(double cost, Range range, const std::vector<Term>& terms = {});

    void set_column_range(int column, Range range);
    void set_cost(int column, double cost);

    /// How far a solution may be off in feasibility and in optimality; 1e-7 unless set.
    void set_tolerance(double tolerance) { tolerance_ = tolerance; }

    Status solve(Terminator& terminator, Simplex simplex = Simplex::primal,
                 Work budget = std::numeric_limits<Work>::max());

    [[nodiscard]] int row_count() const;
    [[nodiscard]] int column_count() const;

    /// The basic solution at which the last solve ended, in floating point and unchecked.
    [[nodiscard]] double objective() const;
    [[nodiscard]] std::vector<double> column_values() const;
    /// The change in the objective for each unit that a row's active bound rises.
    [[nodiscard]] std::vector<double> row_duals() const;

private:
    GlpkProblem problem_;
    double tolerance_ = 1e-7;
};

}  // namespace mec

#endif
