#include "adapters/glpk_program.h"

#include <glpk.h>
#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "base/types.h"

namespace mec {
namespace {

/// About a tenth of a second. Each slice starts its pricing afresh, so shorter ones cost more.
constexpr Work work_per_slice = 40'000'000;
/// Setting a slice up costs about as much as so many iterations.
constexpr Work setup_iterations = 8;
constexpr Work fewest_iterations = 2 * setup_iterations;
constexpr int most_restarts = 3;

int kind_of(Range range) {
    if (std::isinf(range.lower)) return std::isinf(range.upper) ? GLP_FR : GLP_UP;
    if (std::isinf(range.upper)) return GLP_LO;
    return range.lower == range.upper ? GLP_FX : GLP_DB;
}

/// Terms as GLPK reads them: two arrays that count from 1.
struct Packed {
    std::vector<int> indices{0};
    std::vector<double> coefficients{0.0};

    explicit Packed(const std::vector<Term>& terms) {
        for (const Term& term : terms) {
            indices.push_back(term.index + 1);
            coefficients.push_back(term.coefficient);
        }
    }
};

template <class Read>
auto ask(const GlpkProblem& problem, Read read) {
    decltype(read(nullptr)) answer{};
    problem.call([&](glp_prob* p) { answer = read(p); });
    return answer;
}

std::vector<double> ask_each(const GlpkProblem& problem, int size, double (*read)(glp_prob*, int)) {
    std::vector<double> values(size);
    problem.call([&](glp_prob* p) {
        for (int i = 0; i < size; ++i) values[i] = read(p, i + 1);
    });
    return values;
}

/// The status of each row, and then of each column.
std::vector<int> basis_of(const GlpkProblem& problem) {
    const int rows = ask(problem, glp_get_num_rows);
    std::vector<int> basis(rows + ask(problem, glp_get_num_cols));
    problem.call([&](glp_prob* p) {
        for (int i = 0; i < count(basis); ++i) {
            basis[i] = i < rows ? glp_get_row_stat(p, i + 1) : glp_get_col_stat(p, i - rows + 1);
        }
    });
    return basis;
}

/// GLPK's manual has no way to count iterations. Each changes two statuses and some undo others:
/// small programs take half an iteration for each changed status, and large ones a whole one.
int likely_iterations(const std::vector<int>& before, const std::vector<int>& after) {
    int changed = 0;
    for (int i = 0; i < count(before); ++i) changed += before[i] != after[i] ? 1 : 0;
    return changed - changed / 4;
}

Work work_per_iteration(glp_prob* p) {
    return 200 + Work{8} * glp_get_num_rows(p) + Work{2} * glp_get_num_cols(p) + glp_get_num_nz(p);
}

}  // namespace

LinearProgram::LinearProgram(Goal goal) {
    problem_.call(
        [&](glp_prob* p) { glp_set_obj_dir(p, goal == Goal::minimize ? GLP_MIN : GLP_MAX); });
}

int LinearProgram::add_row(Range range, const std::vector<Term>& terms) {
    const Packed packed(terms);
    return ask(problem_, [&](glp_prob* p) {
        const int row = glp_add_rows(p, 1);
        glp_set_row_bnds(p, row, kind_of(range), range.lower, range.upper);
        glp_set_mat_row(p, row, count(terms), packed.indices.data(), packed.coefficients.data());
        return row - 1;
    });
}

int LinearProgram::add_column(double cost, Range range, const std::vector<Term>& terms) {
    const Packed packed(terms);
    return ask(problem_, [&](glp_prob* p) {
        const int column = glp_add_cols(p, 1);
        glp_set_obj_coef(p, column, cost);
        glp_set_col_bnds(p, column, kind_of(range), range.lower, range.upper);
        glp_set_mat_col(p, column, count(terms), packed.indices.data(), packed.coefficients.data());
        return column - 1;
    });
}

void LinearProgram::set_column_range(int column, Range range) {
    problem_.call([&](glp_prob* p) {
        glp_set_col_bnds(p, column + 1, kind_of(range), range.lower, range.upper);
    });
}

void LinearProgram::set_cost(int column, double cost) {
    problem_.call([&](glp_prob* p) { glp_set_obj_coef(p, column + 1, cost); });
}

LinearProgram::Status LinearProgram::solve(Terminator& terminator, Simplex simplex, Work budget) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = simplex == Simplex::primal ? GLP_PRIMAL : GLP_DUALP;
    settings.tol_bnd = tolerance_;
    settings.tol_dj = tolerance_;
    const Work price = ask(problem_, work_per_iteration);

    for (int restarts = 0; budget > 0 && !terminator.stopped();) {
        settings.it_lim =
            static_cast<int>(std::max(fewest_iterations, std::min(budget, work_per_slice) / price));
        const std::vector<int> before = basis_of(problem_);
        const int code = ask(problem_, [&](glp_prob* p) { return glp_simplex(p, &settings); });
        const int iterations =
            code == GLP_EITLIM
                ? settings.it_lim
                : std::min(settings.it_lim, likely_iterations(before, basis_of(problem_)));
        const Work spent = price * (setup_iterations + iterations);
        budget -= spent;
        terminator.spend(spent);
        if (code == GLP_EITLIM) continue;
        if (code == 0) {
            const int status = ask(problem_, glp_get_status);
            if (status == GLP_OPT) return Status::optimal;
            if (status == GLP_NOFEAS) return Status::infeasible;
            if (status == GLP_UNBND) return Status::unbounded;
        }
        if (code == GLP_EBOUND) return Status::infeasible;
        if (++restarts > most_restarts) {
            throw Error(
                ErrorKind::library_failure,
                "GLPK failed: the simplex method gave up with code " + std::to_string(code) + ".");
        }
        // The basis is unusable, or the dual method cannot tell infeasible from unbounded.
        if (code != 0) problem_.call(glp_std_basis);
        settings.meth = GLP_PRIMAL;
    }
    return Status::unfinished;
}

int LinearProgram::row_count() const {
    return ask(problem_, glp_get_num_rows);
}

int LinearProgram::column_count() const {
    return ask(problem_, glp_get_num_cols);
}

double LinearProgram::objective() const {
    return ask(problem_, glp_get_obj_val);
}

std::vector<double> LinearProgram::column_values() const {
    return ask_each(problem_, column_count(), glp_get_col_prim);
}

std::vector<double> LinearProgram::row_duals() const {
    return ask_each(problem_, row_count(), glp_get_row_dual);
}

}  // namespace mec
