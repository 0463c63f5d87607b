#include "bounds/ratio.h"

#include <mec/error.h>

#include <array>

#include "adapters/glpk_program.h"
#include "model/types.h"

namespace mec {
namespace {

constexpr double tolerance = 1e-9;

/// The terms of inequality `index`, by ascending weight: the colors of the heavy part, of the
/// critical set and of the light part, each at the most that they can weigh. Some are zero.
std::array<Term, 3> inequality(int index, int max_degree, GraphClass graph_class) {
    const int spare = graph_class == GraphClass::general ? 1 : 0;
    // A part of degree 1 is a matching, and needs no spare color.
    const auto colors = [spare](int degree) { return 1.0 * (degree + (degree > 1 ? spare : 0)); };
    const int heavy_degree = index / 2;
    return {{{0, colors(heavy_degree)},
             {heavy_degree, colors(index - heavy_degree)},
             {index, 1.0 * (max_degree + spare)}}};
}

/// The weights come out in order almost by themselves, so only the pairs that do not get a row.
bool add_broken_order_rows(LinearProgram& program) {
    const int rows = program.row_count();
    const std::vector<double> weights = program.column_values();
    for (int i = 1; i < count(weights); ++i) {
        if (weights[i] <= weights[i - 1] + 100.0 * tolerance) continue;
        program.add_row(Range::at_least(0.0), {{i - 1, 1.0}, {i, -1.0}});
    }
    return program.row_count() > rows;
}

}  // namespace

std::vector<double> ratio_multipliers(int max_degree, GraphClass graph_class) {
    std::vector<double> x(max_degree, 1.0);
    for (int i = max_degree - 1; i >= 0; --i) {
        const auto [heavy, critical, light] = inequality(i, max_degree, graph_class);
        x[i] /= light.coefficient;
        x[heavy.index] -= heavy.coefficient * x[i];
        x[critical.index] -= critical.coefficient * x[i];
    }
    return x;
}

std::vector<Coefficient> ratio_coefficients(int max_degree, GraphClass graph_class) {
    std::vector<Coefficient> coefficients;
    coefficients.reserve(3 * static_cast<std::size_t>(max_degree));
    for (int i = 0; i < max_degree; ++i) {
        for (const Term& term : inequality(i, max_degree, graph_class)) {
            if (term.coefficient != 0.0) coefficients.push_back({term.index, i, term.coefficient});
        }
    }
    return coefficients;
}

// Scaled so that every right-hand side is at least max_degree, the program asks for the lightest
// optimum. Then all weights 0 is a dual feasible start, and the weights are near 1.
std::optional<double> implied_ratio(int max_degree, GraphClass graph_class, Greedy greedy,
                                    Terminator& terminator) {
    const Range reaches_cost = Range::at_least(max_degree);
    LinearProgram program;
    std::vector<Term> terms;
    for (int i = 0; i < max_degree; ++i) {
        program.add_column(1.0, Range::at_least(0.0));
        terms.clear();
        for (const Term& term : inequality(i, max_degree, graph_class)) {
            if (term.coefficient != 0.0) terms.push_back(term);
        }
        program.add_row(reaches_cost, terms);
    }
    if (greedy == Greedy::with) {
        terms = {{0, 1.0}};
        for (int i = 1; i < max_degree; ++i) terms.push_back({i, 2.0});
        program.add_row(reaches_cost, terms);
    }
    program.set_tolerance(tolerance);
    do {
        const auto status = program.solve(terminator, LinearProgram::Simplex::dual);
        if (status == LinearProgram::Status::unfinished) return std::nullopt;
        if (status != LinearProgram::Status::optimal) {
            throw Error(ErrorKind::library_failure, "GLPK found no optimum for the implied ratio.");
        }
    } while (add_broken_order_rows(program));
    return max_degree / program.objective();
}

}  // namespace mec
