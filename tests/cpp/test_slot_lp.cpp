#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "adapters/glpk_program.h"
#include "base/bits.h"
#include "coloring/bounds/degree_bound.h"
#include "coloring/lp/slot_dual.h"
#include "coloring/lp/slot_edges.h"
#include "coloring/lp/slot_lp.h"
#include "coloring/lp/slot_selection.h"
#include "coloring/lp/slot_solver.h"
#include "coloring/lp/smoothed_lp.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/weights.h"

using namespace mec;
using namespace mec::test;

namespace {

/// A problem with what the slot program needs of it.
struct Prepared {
    Terminator terminator;
    Instance instance;
    Levels levels;
    std::vector<EdgeId> leaders;

    explicit Prepared(const Problem& problem)
        : instance(problem.instance()),
          levels(instance, terminator),
          leaders(degree_leaders(instance)) {}

    double solved_bound(std::optional<int> max_colors = {}) {
        SlotLp program(instance, levels, max_colors, terminator);
        program.improve(endless);
        REQUIRE(program.solved());
        return levels.as_bound(program.bound());
    }

    std::optional<SlotModel> model(ModelSize size = {1'000'000, 100}) {
        return select_slot_model(instance, levels, leaders, size, terminator).model;
    }
};

/// The program from its definition: a tier for every edge, and nothing left out.
double plain_value(const Instance& instance, std::optional<int> max_colors, bool odd_sets) {
    const int edges = instance.edge_count();
    LinearProgram program;
    const int limit = program.add_row(Range::at_most(max_colors.value_or(edges)));
    for (EdgeId e = 0; e < edges; ++e) program.add_row(Range::exactly(1.0));
    for (EdgeId tier = 0; tier < edges; ++tier) {
        const int slots =
            program.add_column(instance.price(tier), Range::at_least(0.0), {{limit, 1.0}});
        const int first = program.row_count();
        for (Vertex v = 0; v < instance.vertex_count(); ++v) {
            program.add_row(Range::at_most(0.0), {{slots, -1.0}});
        }
        for (EdgeId e = tier; e < edges; ++e) {
            const auto [u, v] = instance.edge(e);
            program.add_column(0.0, Range::at_least(0.0),
                               {{1 + e, 1.0}, {first + u, 1.0}, {first + v, 1.0}});
        }
        for (Word set = 0; odd_sets && set < mask_of(instance.vertex_count()); ++set) {
            if (bit_count(set) % 2 == 0) continue;
            const int per_slot = bit_count(set) / 2;
            std::vector<Term> terms{{slots, -1.0 * per_slot}};
            for (EdgeId e = tier; e < edges; ++e) {
                const Word ends = mask_of(instance.edge(e).u) | mask_of(instance.edge(e).v);
                if ((set & ends) == ends) terms.push_back({slots + 1 + e - tier, 1.0});
            }
            if (count(terms) > 1) program.add_row(Range::at_most(0.0), terms);
        }
    }
    Terminator terminator;
    REQUIRE(program.solve(terminator) == LinearProgram::Status::optimal);
    return program.objective();
}

Problem small_problem(Random& random) {
    return random.one_in(2) ? random_bipartite(random, 3, 4, 11, 30)
                            : random_multigraph(random, random.between(3, 9), 11, 30);
}

/// Complete bipartite: the degree bound seldom holds, and from 8 by 8 on the model is not small.
Problem full_matrix(Random& random, int side, int max_weight) {
    Problem problem;
    problem.vertex_count = 2 * side;
    for (int i = 0; i < side * side; ++i) {
        problem.add(i / side, side + i % side, random.between(1, max_weight));
    }
    return problem;
}

double lp_bound(const Problem& problem, const Control& control = {}) {
    return lower_bound(problem.graph(), problem.weights, BoundMethod::lp, problem.rules, control);
}

}  // namespace

TEST_CASE("the LP bound lies between the degree bound and the optimum") {
    int above_degree_bound = 0;
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        const Problem problem = with_awkward_weights(random, small_problem(random));
        CAPTURE(problem);
        const double bound = lp_bound(problem);
        const double by_degree = degree_bound(problem.instance());
        REQUIRE(bound >= by_degree);
        if (bound == by_degree) continue;
        ++above_degree_bound;
        REQUIRE(bound <= brute_force(problem).cost * (1 + oracle_error));
    }
    CHECK(above_degree_bound > 50);
}

TEST_CASE("the bound holds for the colorings within max_colors") {
    int raised = 0;
    for (int seed = 0; seed < 600; ++seed) {
        Random random(seed);
        const Problem problem =
            random.one_in(2) ? full_matrix(random, 3, 30) : small_problem(random);
        Prepared prepared(problem);
        const int colors = prepared.instance.max_degree() + random.between(-1, 1);
        const double bound = prepared.solved_bound(colors);
        if (const auto optimum = brute_force(problem, colors)) REQUIRE(bound <= optimum->cost);
        if (bound > prepared.solved_bound()) ++raised;
    }
    CHECK(raised > 0);
}

TEST_CASE("the solved bound is the value of the plain program, rounded up") {
    Random random(GENERATE(range(0, 40)));
    const int side = random.between(4, 8);
    Problem problem = full_matrix(random, side, 1000);
    problem.weights.front() = 1;
    Prepared prepared(problem);
    std::optional<int> colors;
    if (random.one_in(2)) colors = prepared.instance.max_degree() + random.below(2);
    CHECK(prepared.solved_bound(colors) ==
          std::ceil(plain_value(prepared.instance, colors, false) - 1e-6));
}

TEST_CASE("on an odd complete graph the bound gains nearly all that every odd set would give") {
    double gained = 0.0;
    double possible = 0.0;
    for (int seed = 0; seed < 12; ++seed) {
        Random random(seed);
        Problem problem = complete_graph(seed % 2 == 0 ? 5 : 7);
        for (double& weight : problem.weights) weight = random.between(1, 1000);
        problem.weights.front() = 1;
        Prepared prepared(problem);
        const double without = plain_value(prepared.instance, {}, false);
        const double with = plain_value(prepared.instance, {}, true);
        const double bound = prepared.solved_bound();
        REQUIRE(bound >= std::ceil(without - 1e-6));
        REQUIRE(bound <= std::ceil(with - 1e-6));
        gained += bound - without;
        possible += with - without;
    }
    CHECK(possible > 500);
    CHECK(gained >= 0.98 * possible);
}

TEST_CASE("tiers with prices interpolated between them bound more than tiers rounded down") {
    Random random(GENERATE(range(0, 5)));
    Prepared prepared(gravity_matrix(random, 12));
    std::vector<EdgeId> edges(prepared.instance.edge_count());
    std::iota(edges.begin(), edges.end(), 0);
    std::vector<Level> tiers;
    for (int i = 0; i <= 8; ++i) tiers.push_back(i * (prepared.levels.closed() - 1) / 8);
    const auto value = [&](Between between) {
        SlotSolver solver(make_slot_model(prepared.instance, prepared.levels, prepared.leaders,
                                          edges, tiers, prepared.levels.closed(), between),
                          prepared.terminator);
        while (!solver.finished()) solver.advance(endless);
        return prepared.levels.as_bound(solver.bound());
    };
    const double interpolated = value(Between::interpolated);
    const double whole = prepared.solved_bound();
    CHECK(interpolated <= whole);
    CHECK(whole - interpolated < 0.5 * (whole - value(Between::rounded_down)));
}

TEST_CASE("the first-order method converges to the value that the simplex method finds") {
    Random random(GENERATE(range(0, 100)));
    Prepared prepared(with_awkward_weights(random, full_matrix(random, random.between(3, 6), 99)));
    auto model = prepared.model();
    if (!model) return;
    if (random.one_in(2))
        model->limit_slots(model->tier_count() - 1, prepared.instance.max_degree());
    const auto exact = SlotSimplex(*model).advance(endless, prepared.terminator).value();
    const auto value = static_cast<double>(certified_bound(*model, exact));
    SlotSaddle saddle(*model);
    for (int step = 1; step <= 5000; ++step) saddle.step(step == 5000);
    CHECK(static_cast<double>(certified_bound(*model, saddle.solution())) ==
          Approx(value).epsilon(1e-5));
}

TEST_CASE("both methods honor capacities and limits on any tiers") {
    Random random(GENERATE(range(0, 60)));
    Prepared prepared(full_matrix(random, random.between(4, 6), 999));
    auto model = prepared.model();
    if (!model) return;
    const int room = model->add_resource(2);
    for (int i = 0; i < 8; ++i) {
        const int reach = random.between(1, model->tier_count());
        model->add_demand({room, random.between(1, room - 1)}, reach);
    }
    const auto solve = [&] {
        return SlotSimplex(*model).advance(endless, prepared.terminator).value();
    };
    // These slots meet the limits to come, which the cheapest slots seldom do.
    SlotModel dearer = *model;
    for (int tier = 0; tier < dearer.tier_count(); ++tier) dearer.prices[tier] = 1000 - tier;
    const auto slots = SlotSimplex(dearer).advance(endless, prepared.terminator).value().slots;
    double bought = 0.0;
    for (int tier = 0; tier < model->tier_count(); ++tier) {
        bought += slots[tier];
        if (random.one_in(2)) model->limit_slots(tier, static_cast<int>(std::ceil(bought - 1e-9)));
        if (random.one_in(4)) model->require_slots(tier, static_cast<int>(bought));
    }
    const SlotSolution exact = solve();
    double price = static_cast<double>(model->offset);
    for (int tier = 0; tier < model->tier_count(); ++tier) {
        price += exact.slots[tier] * static_cast<double>(model->prices[tier]);
    }
    CHECK(static_cast<double>(certified_bound(*model, exact)) == std::ceil(price - 1e-6));
    SlotSaddle saddle(*model);
    for (int step = 1; step <= 4000; ++step) saddle.step(step == 4000);
    CHECK(static_cast<double>(certified_bound(*model, saddle.solution())) ==
          Approx(price).margin(1.01));
}

TEST_CASE("a limit that no slots can meet lifts the bound past every coloring") {
    Random random(GENERATE(range(0, 6)));
    Prepared prepared(full_matrix(random, random.between(5, 14), 999));
    SlotModel model = prepared.model().value();
    model.limit_slots(model.tier_count() / 2, 1);
    const Ticks dearest = model.prices.front() * prepared.instance.edge_count();
    SlotSolver solver(model, prepared.terminator);
    while (!solver.finished() && solver.bound() <= dearest) solver.advance(endless);
    CHECK((solver.bound() > dearest));
}

TEST_CASE("a model cut down to any size still bounds the optimum") {
    int partial = 0;
    for (int seed = 0; seed < 1000; ++seed) {
        Random random(seed);
        const Problem problem = small_problem(random);
        Prepared prepared(problem);
        const ModelSize size{random.between(100, 700), random.between(2, 5)};
        Selection selection = select_slot_model(prepared.instance, prepared.levels,
                                                prepared.leaders, size, prepared.terminator);
        if (!selection.model) continue;
        if (!selection.complete) ++partial;
        REQUIRE(selection.model->share_count() + 8 * selection.model->load_count() <= size.cells);
        SlotSolver solver(*selection.model, prepared.terminator);
        while (!solver.finished()) solver.advance(endless);
        const double bound = prepared.levels.as_bound(solver.bound());
        REQUIRE(bound <= brute_force(problem).cost);
        if (selection.complete) {
            REQUIRE(bound >= degree_bound(prepared.instance));
            REQUIRE(bound <= prepared.solved_bound());
        }
    }
    CHECK(partial > 100);
}

TEST_CASE("no proposed dual, however wrong, lifts the bound past the optimum") {
    Random random(GENERATE(range(0, 300)));
    const Problem problem = with_awkward_weights(random, full_matrix(random, 3, 30));
    Prepared prepared(problem);
    auto model = prepared.model();
    if (!model) return;
    const int colors = random.between(3, 5);
    model->limit_slots(model->tier_count() - 1, colors);
    SlotSolution solution = SlotSimplex(*model).advance(endless, prepared.terminator).value();
    const std::vector<double> factors{1.0 + 1e-9, 1.5, 1e300, -1.0, std::nan(""), Range::infinity};
    const int worst = random.between(1, count(factors));
    for (double& multiplier : solution.multipliers) multiplier *= factors[random.below(worst)];
    if (random.one_in(3)) solution.limit_multipliers[0] = factors[random.below(worst)];
    CHECK(prepared.levels.as_bound(certified_bound(*model, solution)) <=
          brute_force(problem, colors).value().cost * (1 + oracle_error));
}

TEST_CASE("work in small pieces keeps to its budget and ends at the same bound") {
    Random random(3);
    Prepared prepared(full_matrix(random, 12, 1000));
    SlotLp program(prepared.instance, prepared.levels, std::nullopt, prepared.terminator);
    int pieces = 0;
    for (; !program.solved(); ++pieces) {
        const Ticks bound = program.bound();
        const Work start = prepared.terminator.work();
        program.improve(100'000);
        REQUIRE(prepared.terminator.work() - start < 300'000);
        REQUIRE((program.bound() >= bound));
    }
    CHECK(pieces > 10);
    const double bound = prepared.levels.as_bound(program.bound());
    CHECK(bound == prepared.solved_bound());

    const std::vector<double> slots = program.cumulative_slots();
    CHECK(std::is_sorted(slots.begin(), slots.end()));
    double price = 0.0;
    for (Level level = 0; level < count(slots); ++level) {
        price += slots[level] * prepared.levels.as_bound(prepared.levels.price(level) -
                                                         prepared.levels.price(level + 1));
    }
    CHECK(price == Approx(bound).margin(1.0));
}

TEST_CASE("a conflict among the heaviest edges is found in a large graph") {
    Random random(1);
    Problem problem = random_multigraph(random, 2000, 200'000, 1000);
    Problem heavy = full_matrix(random, 4, 1000);
    while (lp_bound(heavy) == degree_bound(heavy.instance())) heavy = full_matrix(random, 4, 1000);
    for (int e = 0; e < 16; ++e) {
        problem.add(2000 + heavy.edges[e].u, 2000 + heavy.edges[e].v, 1e4 * heavy.weights[e]);
    }
    problem.vertex_count = 2008;
    Prepared prepared(problem);
    SlotLp program(prepared.instance, prepared.levels, std::nullopt, prepared.terminator);
    program.improve(50'000'000);
    CHECK(prepared.levels.as_bound(program.bound()) > degree_bound(prepared.instance));
}

TEST_CASE("with no time, or no edges, the LP bound is the degree bound") {
    Random random(1);
    const Problem problem = full_matrix(random, 30, 1000);
    Control control;
    control.time_limit = 0.0;
    CHECK(lp_bound(problem, control) == degree_bound(problem.instance()));
    CHECK(lp_bound(Problem{}) == 0.0);
}

TEST_CASE("a failure of GLPK leaves the degree bound, and the next solve works") {
    Random random(1);
    Prepared prepared(full_matrix(random, 4, 1000));
    const double value = prepared.solved_bound();
    SlotLp program(prepared.instance, prepared.levels, std::nullopt, prepared.terminator);
    // Fills GLPK's allowance of a megabyte, so that the model does not fit.
    glp_mem_limit(1);
    glp_alloc(1, (1 << 20) - 20'000);
    CHECK(error_of([&] { program.improve(endless); }) == ErrorKind::library_failure);
    CHECK(program.solved());
    CHECK(prepared.levels.as_bound(program.bound()) == degree_bound(prepared.instance));
    CHECK(prepared.solved_bound() == value);
}

TEST_CASE("the smoothed dual's bound stays below the optimum under every mix of rules") {
    int above_degree_bound = 0;
    for (int seed = 0; seed < case_count(1500) / 2; ++seed) {
        Random random(seed);
        Problem problem = with_awkward_weights(random, small_problem(random));
        if (!random.one_in(4)) add_random_rules(problem, random);
        const bool limited = random.one_in(3);
        const int max_colors = limited ? random.between(3, 7) : unlimited;
        CAPTURE(seed, problem, max_colors);
        const std::optional<Optimum> optimum = brute_force(problem, max_colors);
        if (!optimum) continue;
        Prepared prepared(problem);
        if (prepared.levels.closed() < 2) continue;
        const int colors = std::min(max_colors, color_limit(prepared.instance));
        SmoothedLp program(prepared.instance, prepared.levels, colors, limited,
                           prepared.terminator);
        program.improve(300'000, std::nullopt);
        const double bound = prepared.levels.as_bound(program.bound());
        REQUIRE(bound <= optimum->cost * (1 + oracle_error));
        above_degree_bound += bound > degree_bound(prepared.instance) ? 1 : 0;
    }
    CHECK(above_degree_bound > 20);
}

TEST_CASE("the smoothed dual gets most of what the program adds to the degree bound") {
    Random random(GENERATE(range(0, 3)));
    Prepared prepared(gravity_matrix(random, 9));
    const double value = plain_value(prepared.instance, std::nullopt, false);
    const int colors = color_limit(prepared.instance);
    SmoothedLp program(prepared.instance, prepared.levels, colors, false, prepared.terminator);
    program.improve(endless, std::nullopt);
    const double bound = prepared.levels.as_bound(program.bound());
    CHECK(bound <= std::ceil(value + 1e-6));
    CHECK(value - bound < (value - degree_bound(prepared.instance)) / 3);
}
