#include "paper/ratio/ratio.h"

#include <mec/error.h>

#include <array>
#include <map>

#include "adapters/glpk_program.h"
#include "base/types.h"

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

/// A constant plus multiples of a program's columns.
struct Expression {
    double constant = 0.0;
    std::map<int, double> columns;

    Expression& add(double factor, const Expression& other) {
        if (factor == 0.0) return *this;
        constant += factor * other.constant;
        for (const auto& [column, value] : other.columns) columns[column] += factor * value;
        return *this;
    }

    [[nodiscard]] double at(const std::vector<double>& values) const {
        double sum = constant;
        for (const auto& [column, value] : columns) sum += value * values[column];
        return sum;
    }
};

void require_at_least(LinearProgram& program, const Expression& expression, double least) {
    std::vector<Term> terms;
    terms.reserve(expression.columns.size());
    for (const auto& [column, value] : expression.columns) terms.push_back({column, value});
    program.add_row(Range::at_least(least - expression.constant), terms);
}

/// Adds a column and a row for each inequality, and returns the class weights.
///
/// The simplex method starts with all columns 0, and takes a step for each that ends up positive.
/// Without greedy's row few weights do, so the columns are the weights. With it nearly every
/// inequality is tight, so the columns after the first are their slacks.
std::vector<Expression> add_inequalities(LinearProgram& program, int max_degree,
                                         GraphClass graph_class, Greedy greedy) {
    std::vector<Expression> weights(max_degree);
    for (int i = 0; i < max_degree; ++i) {
        const auto [heavy, critical, light] = inequality(i, max_degree, graph_class);
        const Expression column{0.0, {{program.add_column(0.0, Range::at_least(0.0)), 1.0}}};
        Expression side;
        side.add(heavy.coefficient, weights[heavy.index]);
        side.add(critical.coefficient, weights[critical.index]);
        if (i > 0 && greedy == Greedy::with) {
            weights[i].constant = max_degree / light.coefficient;
            weights[i].add(1.0, column).add(-1.0 / light.coefficient, side);
            require_at_least(program, weights[i], 0.0);
        } else {
            weights[i] = column;
            require_at_least(program, side.add(light.coefficient, column), max_degree);
        }
    }
    return weights;
}

/// The weights come out in order almost by themselves, so only the pairs that do not get a row.
bool add_broken_order_rows(LinearProgram& program, const std::vector<Expression>& weights) {
    const int rows = program.row_count();
    const std::vector<double> values = program.column_values();
    for (int i = 1; i < count(weights); ++i) {
        if (weights[i].at(values) <= weights[i - 1].at(values) + 100.0 * tolerance) continue;
        require_at_least(program, Expression(weights[i - 1]).add(-1.0, weights[i]), 0.0);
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
// optimum, and its weights are near 1.
std::optional<double> implied_ratio(int max_degree, GraphClass graph_class, Greedy greedy,
                                    Terminator& terminator) {
    LinearProgram program;
    const auto weights = add_inequalities(program, max_degree, graph_class, greedy);
    Expression optimum;
    for (const Expression& weight : weights) optimum.add(1.0, weight);
    for (const auto& [column, value] : optimum.columns) program.set_cost(column, value);
    if (greedy == Greedy::with) {
        require_at_least(program, Expression().add(2.0, optimum).add(-1.0, weights[0]), max_degree);
    }
    program.set_tolerance(tolerance);
    do {
        const auto status = program.solve(terminator, LinearProgram::Simplex::dual);
        if (status == LinearProgram::Status::unfinished) return std::nullopt;
        if (status != LinearProgram::Status::optimal) {
            throw Error(ErrorKind::library_failure, "GLPK found no optimum for the implied ratio.");
        }
    } while (add_broken_order_rows(program, weights));
    return max_degree / optimum.at(program.column_values());
}

}  // namespace mec
