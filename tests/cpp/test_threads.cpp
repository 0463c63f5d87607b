// Whole searches on several threads. The step `threads` of CI runs them under ThreadSanitizer.
#include <new>
#include <tuple>

#include "adapters/glpk_guard.h"
#include "base/libraries.h"
#include "coloring/bounds/implied_resources.h"
#include "coloring/search/starts/starts.h"
#include "coloring/search/techniques.h"
#include "support/catch.h"
#include "support/ruled_problems.h"

using namespace mec;
using namespace mec::test;

namespace {

enum Kind { gravity, odd, crosstalk, courts, rested };

Problem hard_problem(Kind kind) {
    Random random(kind);
    if (kind == gravity) return gravity_matrix(random, 40);
    Problem problem = kind == crosstalk ? grid_graph(10) : complete_graph(17);
    for (double& weight : problem.weights) weight = random.between(1, 1000);
    if (kind == crosstalk) problem.rules.distance = 2;
    if (kind == courts) problem.rules.max_size = 7;
    if (kind == rested) problem.rules.before = {{0, 1}, {1, 40}, {70, 3, 2}, {90, 91}, {5, 100}};
    return problem;
}

}  // namespace

TEST_CASE("one seed gives one coloring, bound and count of work at any number of threads") {
    const Kind kind = GENERATE(gravity, odd, crosstalk, courts, rested);
    const auto search = [&](int threads) {
        Control control;
        control.threads = threads;
        Terminator terminator(control);
        const Instance instance = with_implied_resources(hard_problem(kind).instance(), terminator);
        const Levels levels(instance, terminator);
        const Shape shape = shape_of(instance, terminator);
        Incumbent incumbent(instance, levels, {{}, 0.0, {}, true}, terminator);
        offer_starts(incumbent, shape, terminator);
        Portfolio<Incumbent> portfolio = portfolio_for(incumbent, shape, terminator);
        portfolio.run({20'000'000, 100'000'000});
        CHECK(portfolio.statistics().size() >= 4);
        return std::tuple(incumbent.coloring(), incumbent.lower_bound(), terminator.work());
    };
    CAPTURE(kind);
    const auto alone = search(1);
    CHECK(search(3) == alone);
}

TEST_CASE("a task that may run on any thread reaches neither igraph nor GLPK") {
    const auto start_glpk = [] { const GlpkProblem problem; };
    CHECK(error_of([&] { run_without_libraries(start_glpk); }) == ErrorKind::internal);
    CHECK_NOTHROW(start_glpk());

    // Its starts and its portfolio would each look for odd sets.
    const Problem problem = complete_graph(9);
    run_without_libraries([&] { CHECK(problem.solve(Method::automatic).cost == 9); });
}

TEST_CASE("the callback ends a search on several threads, or abandons it by throwing") {
    const Kind kind = GENERATE(gravity, crosstalk);
    const bool throws = GENERATE(false, true);
    Options options;
    options.method = Method::exact;
    options.control.threads = 4;
    options.control.should_stop = [&, calls = 0](const Progress&) mutable {
        return ++calls > 3 && (throws ? throw std::bad_alloc() : true);
    };
    if (throws) {
        CHECK_THROWS_AS(hard_problem(kind).solve(options), std::bad_alloc);
    } else {
        CHECK(hard_problem(kind).solve(options).stop_reason == StopReason::cancelled);
    }
}
