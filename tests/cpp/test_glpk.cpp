#include <glpk.h>

#include <stdexcept>
#include <string>

#include "adapters/glpk_program.h"
#include "support/catch.h"
#include "support/problems.h"

using namespace mec;
using namespace mec::test;
using Status = LinearProgram::Status;

namespace {

/// Maximize 3x + 2y under x + y <= 4 and x + 3y <= 9, with x <= 3. The optimum is (3, 1).
void fill_small(LinearProgram& program) {
    program.add_column(3.0, {0.0, 3.0});
    program.add_column(2.0, Range::at_least(0.0));
    program.add_row(Range::at_most(4.0), {{0, 1.0}, {1, 1.0}});
    program.add_row(Range::at_most(9.0), {{0, 1.0}, {1, 3.0}});
}

double solve_small() {
    Terminator terminator;
    LinearProgram program(LinearProgram::Goal::maximize);
    fill_small(program);
    REQUIRE(program.solve(terminator) == Status::optimal);
    return program.objective();
}

/// An assignment problem, which takes hundreds of iterations.
void fill_assignment(LinearProgram& program, int size) {
    Random random(1);
    for (int row = 0; row < 2 * size; ++row) program.add_row(Range::exactly(1.0));
    for (int i = 0; i < size * size; ++i) {
        program.add_column(random.below(1000), Range::at_least(0.0),
                           {{i / size, 1.0}, {size + i % size, 1.0}});
    }
}

}  // namespace

TEST_CASE("a program gives its primal and dual values, and is solved again") {
    Terminator terminator;
    LinearProgram program(LinearProgram::Goal::maximize);
    fill_small(program);
    REQUIRE(program.solve(terminator) == Status::optimal);
    CHECK(program.column_values() == std::vector<double>{3.0, 1.0});
    CHECK(program.row_duals() == std::vector<double>{2.0, 0.0});

    program.add_row(Range::at_most(3.0), {{0, 1.0}, {1, 3.0}});
    REQUIRE(program.solve(terminator, LinearProgram::Simplex::dual) == Status::optimal);
    CHECK(program.objective() == Approx(9.0));
    program.add_column(1.0, Range::at_least(0.0));
    CHECK(program.solve(terminator) == Status::unbounded);
    program.add_row(Range::at_least(5.0), {{1, 1.0}});
    CHECK(program.solve(terminator) == Status::infeasible);
}

TEST_CASE("small budgets reach the same optimum as one solve") {
    Terminator terminator;
    LinearProgram whole;
    LinearProgram sliced;
    fill_assignment(whole, 30);
    fill_assignment(sliced, 30);
    REQUIRE(whole.solve(terminator) == Status::optimal);
    int slices = 1;
    while (sliced.solve(terminator, LinearProgram::Simplex::primal, 1) == Status::unfinished) {
        REQUIRE(++slices < 1000);
    }
    CHECK(slices > 3);
    CHECK(sliced.objective() == Approx(whole.objective()));
}

TEST_CASE("a solve heeds the terminator, and survives a callback that throws") {
    LinearProgram program;
    fill_assignment(program, 150);
    Control control;
    control.should_stop = [](const Progress&) { return true; };
    Terminator cancelling(control);
    CHECK(program.solve(cancelling) == Status::unfinished);

    control.should_stop = [](const Progress&) -> bool { throw std::domain_error("interrupt"); };
    Terminator throwing(control);
    CHECK_THROWS_AS(program.solve(throwing, LinearProgram::Simplex::primal, 1), std::domain_error);
    CHECK(program.column_count() == 150 * 150);
}

TEST_CASE("a failure inside GLPK is an exception that ends the live programs only") {
    glp_free_env();
    LinearProgram failing;
    LinearProgram bystander;
    fill_small(failing);
    CHECK_THROWS_WITH(failing.set_cost(7, 1.0),
                      "GLPK failed: glp_set_obj_coef: j = 8; column number out of range.");
    CHECK(error_of([&] { fill_small(bystander); }) == ErrorKind::library_failure);
    CHECK(solve_small() == 11.0);
}

TEST_CASE("running out of memory in the simplex method is an exception too") {
    Terminator terminator;
    LinearProgram program;
    fill_assignment(program, 200);
    std::size_t bytes = 0;
    glp_mem_usage(nullptr, nullptr, &bytes, nullptr);
    glp_mem_limit(static_cast<int>(bytes >> 20) + 1);
    CHECK(error_of([&] { program.solve(terminator); }) == ErrorKind::library_failure);
    CHECK(solve_small() == 11.0);
}

TEST_CASE("GLPK is left as it was found") {
    glp_free_env();
    solve_small();
    REQUIRE(glp_init_env() == 0);

    glp_prob* foreign = glp_create_prob();
    glp_add_rows(foreign, 5);
    const int terminal = GENERATE(GLP_ON, GLP_OFF);
    glp_term_out(terminal);
    solve_small();
    CHECK(glp_term_out(GLP_ON) == terminal);
    CHECK(glp_get_num_rows(foreign) == 5);
    glp_delete_prob(foreign);
    glp_free_env();
}

TEST_CASE("another user's terminal hook hears nothing of a solve, and stays in place") {
    std::string heard;
    glp_term_hook(
        [](void* text, const char* more) {
            *static_cast<std::string*>(text) += more;
            return 1;
        },
        &heard);
    solve_small();
    glp_printf("still here");
    glp_free_env();
    CHECK(heard == "still here");
}
