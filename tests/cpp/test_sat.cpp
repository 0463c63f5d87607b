#include <algorithm>
#include <array>
#include <numeric>

#include "base/random.h"
#include "engine/sat/sat_solver.h"
#include "support/catch.h"

namespace mec {
namespace {

struct Constraint {
    std::vector<Literal> literals;
    /// At most so many are true; or `none`, for at least one.
    int most = none;
};

template <class IsTrue>
bool all_hold(const std::vector<Constraint>& constraints, IsTrue is_true) {
    return std::all_of(constraints.begin(), constraints.end(), [&](const Constraint& each) {
        const auto held = std::count_if(each.literals.begin(), each.literals.end(), is_true);
        return each.most == none ? held > 0 : held <= each.most;
    });
}

std::vector<Constraint> random_formula(Random& random, int variables) {
    std::vector<int> order(variables);
    std::iota(order.begin(), order.end(), 0);
    std::vector<Constraint> constraints(random.between(2, 4) * variables);
    for (Constraint& each : constraints) {
        if (random.one_in(10)) each.most = random.between(1, 3);
        random.shuffle(order);
        for (int i = 0; i < (each.most == none ? 3 : each.most + 2); ++i) {
            each.literals.push_back(2 * order[i] + random.below(2));
        }
    }
    return constraints;
}

bool solve_in_short_runs(SatSolver& solver, Literal assumed) {
    for (int conflicts = 1;; ++conflicts) {
        if (const auto answer = solver.solve(assumed, conflicts, endless)) return *answer;
    }
}

TEST_CASE(
    "clause learning agrees with trying every assignment, under one assumption after another") {
    constexpr int variables = 11;
    std::array<int, 2> answers{};
    for (int seed = 0; seed < 400; ++seed) {
        Random random(seed);
        std::vector<Constraint> constraints = random_formula(random, variables);
        Terminator terminator;
        SatSolver solver(terminator, [] { return true; });
        for (int i = 0; i < variables; ++i) solver.add_variable();
        for (const auto& [literals, most] : constraints) {
            most == none ? solver.add_clause(literals) : solver.add_at_most(most, literals);
        }
        constraints.emplace_back();
        for (int trial = 0; trial < 4; ++trial) {
            const Literal assumed = random.below(2 * variables);
            constraints.back().literals = {assumed};
            bool possible = false;
            for (int bits = 0; bits < 1 << variables && !possible; ++bits) {
                possible =
                    all_hold(constraints, [&](Literal l) { return (bits >> l / 2) % 2 != l % 2; });
            }
            CAPTURE(seed, trial);
            REQUIRE(solve_in_short_runs(solver, assumed) == possible);
            if (possible)
                REQUIRE(all_hold(constraints, [&](Literal l) { return solver.is_true(l); }));
            ++answers[possible ? 1 : 0];
        }
    }
    CHECK(std::min(answers[0], answers[1]) > 300);
}

TEST_CASE(
    "it seats as many pigeons as there are holes and no more, though it must forget clauses") {
    constexpr int holes = 8;
    Terminator terminator;
    SatSolver solver(terminator, [] { return true; });
    const Literal one_more = solver.add_variable();
    std::vector<std::vector<Literal>> in_hole(holes);
    for (int pigeon = 0; pigeon <= holes; ++pigeon) {
        std::vector<Literal> somewhere(pigeon == 0 ? 1 : 0, negated(one_more));
        for (auto& hole : in_hole) somewhere.push_back(hole.emplace_back(solver.add_variable()));
        solver.add_clause(somewhere);
    }
    for (const auto& hole : in_hole) solver.add_at_most(1, hole);
    CHECK_FALSE(solver.solve(one_more, 3000, endless).has_value());
    CHECK_FALSE(solve_in_short_runs(solver, one_more));
    CHECK(solve_in_short_runs(solver, none));
}

}  // namespace
}  // namespace mec
