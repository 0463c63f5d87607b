// Each complete search under rules on its own, so that no other part can cover for it.
#include "coloring/bounds/implied_resources.h"
#include "coloring/classic/first_fit.h"
#include "coloring/classic/greedy.h"
#include "coloring/search/local/undercutting.h"
#include "coloring/search/nogoods/nogood_learning.h"
#include "coloring/search/prove/alignment.h"
#include "coloring/search/prove/cap_tree.h"
#include "coloring/search/prove/clause_learning.h"
#include "coloring/search/prove/edge_branching.h"
#include "coloring/search/sides/ball.h"
#include "coloring/search/sides/parts.h"
#include "coloring/search/starts/feasibility.h"
#include "coloring/search/techniques.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/ruled_problems.h"

using namespace mec;
using namespace mec::test;

namespace {

/// The problem must have an edge.
struct Alone {
    explicit Alone(const Problem& problem)
        : instance(with_implied_resources(problem.instance(), terminator)),
          levels(instance, terminator),
          incumbent(instance, levels, {{}, 0.0, {}, true}, terminator) {
        incumbent.offer(instance.plain() ? color_greedily(instance, terminator)
                        : instance.numbered()
                            ? find_coloring(instance, {}, endless, terminator).coloring
                            : color_outwards(instance, terminator));
    }

    /// The cost of the best coloring, which must be valid.
    [[nodiscard]] long double cost(const Problem& problem) const {
        std::vector<int> color(instance.edge_count());
        for (EdgeId e = 0; e < count(color); ++e) {
            color[instance.origin(e)] = instance.lists().number(incumbent.coloring()[e]);
        }
        REQUIRE(is_valid(problem, color));
        return cost_of(problem, color);
    }

    template <class Advance>
    void prove_in_slices(long double optimum, Advance advance) {
        for (Work slice = 50; !incumbent.optimal(); slice += slice / 2) {
            REQUIRE(slice < endless / 2);
            advance(slice);
            REQUIRE(incumbent.lower_bound() <= optimum * (1 + 1e-12));
        }
    }

    void run(ColoringTechnique& technique, Work work) {
        incumbent.merge(technique.run(incumbent, {work, 0, 100 * work}));
    }

    Terminator terminator;
    Instance instance;
    Levels levels;
    Incumbent incumbent;
};

}  // namespace

TEST_CASE("each complete search proves the optimum under rules, however its work is sliced") {
    enum Search { by_lists, by_caps };
    const Search search = GENERATE(by_lists, by_caps);
    int searched = 0;
    for (int seed = 0; seed < case_count(3000); ++seed) {
        Random random(seed);
        Problem problem = awkward_problem(random, 9);
        add_random_rules(problem, random);
        if (search != by_lists) problem.rules.allowed.clear();
        CAPTURE(seed, problem, search);
        const auto optimum = brute_force(problem, unlimited);
        if (!optimum || problem.instance().plain()) continue;
        Alone alone(problem);
        Incumbent& incumbent = alone.incumbent;
        if (incumbent.optimal()) continue;
        ++searched;
        if (search == by_lists) {
            ListBranching lists(incumbent, alone.terminator);
            alone.prove_in_slices(optimum->cost, [&](Work work) { lists.advance(work); });
        } else {
            CapTree tree(incumbent, alone.terminator, 1000);
            alone.prove_in_slices(optimum->cost, [&](Work work) { tree.advance(work, nullptr); });
        }
        REQUIRE(alone.cost(problem) <= optimum->cost * (1 + tolerance_of(problem)));
    }
    CHECK(searched > 300);
}

TEST_CASE("nogood learning proves the optimum under max_size, and on an odd number of vertices") {
    const bool limited = GENERATE(false, true);
    int searched = 0;
    for (int seed = 0; seed < case_count(2000); ++seed) {
        Random random(seed);
        Problem problem = limited ? awkward_problem(random, 9)
                                  : random_multigraph(random, 3 + 2 * random.below(3), 11, 30);
        if (limited) {
            add_random_rules(problem, random);
            problem.rules.allowed.clear();
            problem.rules.max_size = random.between(1, 3);
        }
        CAPTURE(seed, problem);
        if (problem.edges.empty() || !NogoodLearning::class_size(problem.instance())) continue;
        Alone alone(problem);
        if (alone.incumbent.optimal()) continue;
        ++searched;
        const long double optimum = brute_force(problem).cost;
        NogoodLearning learning(alone.incumbent, alone.terminator);
        alone.prove_in_slices(optimum, [&](Work work) { learning.advance(work); });
        REQUIRE(alone.cost(problem) <= optimum * (1 + tolerance_of(problem)));
    }
    CHECK(searched > 100);
}

TEST_CASE("nogood learning and the cap tree agree on problems too large for brute force") {
    for (int seed = 0; seed < case_count(6000) / 60; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, random.between(7, 15), 20, 100);
        if (random.one_in(2)) problem.rules.max_size = random.between(2, 4);
        if (random.one_in(3)) problem.rules.conflicts = {{0, 1, 2}, {2, 3}, {4, 5, 6, 7}};
        CAPTURE(seed, problem);
        Alone by_caps(problem);
        CapTree(by_caps.incumbent, by_caps.terminator, 1000).advance(endless, nullptr);
        Alone alone(problem);
        NogoodLearning learning(alone.incumbent, alone.terminator);
        alone.prove_in_slices(by_caps.cost(problem), [&](Work work) { learning.advance(work); });
        REQUIRE(alone.cost(problem) == by_caps.cost(problem));
    }
}

TEST_CASE("aligning chains never passes the optimum, under any mix of rules") {
    int raised = 0;
    for (int seed = 0; seed < case_count(4000); ++seed) {
        Random random(seed);
        Problem problem = awkward_problem(random, 8);
        if (random.one_in(3)) add_random_rules(problem, random);
        if (random.one_in(2)) add_random_order(problem, random);
        problem.rules.sequence.resize(problem.edges.size());
        for (double& step : problem.rules.sequence) step = random.below(12);
        CAPTURE(seed, problem);
        const auto optimum = brute_force(problem, unlimited);
        if (!optimum || !problem.instance().order().has_chains()) continue;
        Alone alone(problem);
        if (alone.levels.closed() == 1) continue;
        const Ticks first = alone.incumbent.bound();
        Alignment alignment(alone.incumbent, alone.terminator);
        alone.run(alignment, 20'000);
        REQUIRE(alone.incumbent.lower_bound() <= optimum->cost * (1 + 1e-12));
        raised += alone.incumbent.bound() > first ? 1 : 0;
    }
    CHECK(raised > 30);
}

TEST_CASE("aligning a long circuit in stretches raises its bound, but not past its optimum") {
    // Two pairs of vertices have a chain each. An edge between the pairs joins them now and then.
    Random random(GENERATE(1, 2, 3));
    Problem problem;
    double optimum = 0.0;
    for (int block = 0; block < 20; ++block) {
        constexpr int length = 40;
        std::vector<double> first(length);
        std::vector<double> second(length);
        for (double& weight : first) problem.add(0, 1, weight = random.between(1, 100));
        for (double& weight : second) problem.add(2, 3, weight = random.between(1, 100));
        problem.add(1, 2, 7);
        std::vector<std::vector<double>> least(length + 1, std::vector<double>(length + 1, 1e9));
        least[0][0] = 0.0;
        for (int i = 0; i <= length; ++i) {
            for (int j = 0; j <= length; ++j) {
                double& here = least[i][j];
                if (i > 0) here = std::min(here, least[i - 1][j] + first[i - 1]);
                if (j > 0) here = std::min(here, least[i][j - 1] + second[j - 1]);
                if (i == 0 || j == 0) continue;
                here = std::min(here, least[i - 1][j - 1] + std::max(first[i - 1], second[j - 1]));
            }
        }
        optimum += least[length][length] + 7;
    }
    for (int e = 0; e < count(problem.edges); ++e) problem.rules.sequence.push_back(e);
    Alone alone(problem);
    CHECK(alone.incumbent.lower_bound() < 0.95 * optimum);
    Alignment alignment(alone.incumbent, alone.terminator);
    alone.run(alignment, 2'000'000);
    CHECK(alone.incumbent.lower_bound() <= optimum);
    CHECK(alone.incumbent.lower_bound() >= 0.97 * optimum);
}

TEST_CASE("on larger problems, no bound passes a coloring that was planted under the rules") {
    int improved = 0;
    for (int seed = 0; seed < case_count(6000) / 100; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, random.between(10, 120), 150, 60);
        add_random_rules(problem, random);
        problem.rules.max_size = random.between(2, 40);
        const Result planted = problem.solve(Method::greedy);
        problem.rules.allowed.resize(random.one_in(2) ? 0 : problem.edges.size());
        for (int e = 0; e < count(problem.rules.allowed); e += random.between(1, 3)) {
            auto& list = problem.rules.allowed[e].emplace(8, planted.color[e]);
            for (int i = 1; i < count(list); ++i)
                list[i] = random.below(color_count(planted.color));
        }
        CAPTURE(seed, problem);
        if (problem.instance().plain()) continue;
        Alone alone(problem);
        const long double first = alone.cost(problem);
        run_portfolio(alone.incumbent, shape_of(alone.instance, alone.terminator), 5'000'000,
                      alone.terminator);
        REQUIRE(alone.incumbent.lower_bound() <= planted.cost);
        if (alone.incumbent.optimal()) REQUIRE(alone.cost(problem) <= planted.cost);
        improved += alone.cost(problem) < first ? 1 : 0;
    }
    CHECK(improved > 40);
}

TEST_CASE("a max_size that cannot bind leaves a plain instance, which still gets a coloring") {
    Problem problem;
    for (int v = 0; v < 5; ++v) problem.add(v, (v + 1) % 5, 1);
    problem.rules.max_size = 2;
    Terminator terminator;
    CHECK(with_implied_resources(problem.instance(), terminator).plain());
    const Result result = problem.solve(Method::automatic);
    REQUIRE(is_valid(problem, result.color));
    CHECK(cost_of(problem, result.color) == 3);
}

TEST_CASE("undercutting alone nearly always finds the optimum of a small vertex coloring") {
    int searched = 0;
    int found = 0;
    for (int seed = 0; seed < case_count(6000) / 30; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, 14, 12, 30);
        for (int pairs = 0; pairs < 40; ++pairs) {
            const int e = random.below(12);
            problem.rules.conflicts.push_back({e, (e + random.between(1, 11)) % 12});
        }
        CAPTURE(seed, problem);
        Alone alone(problem);
        if (!is_vertex_coloring(alone.instance) || alone.incumbent.optimal()) continue;
        ++searched;
        Undercutting undercutting(alone.incumbent, alone.terminator);
        for (int run = 0; run < 4; ++run) alone.run(undercutting, 250'000);
        found += alone.cost(problem) == brute_force(problem).cost ? 1 : 0;
    }
    CHECK(searched > 20);
    CHECK(found >= 0.9 * searched);
}

TEST_CASE("clause learning proves the optimum on its own, under any mix of rules") {
    const bool ordered = GENERATE(false, true);
    int searched = 0;
    for (int seed = 0; seed < case_count(4000); ++seed) {
        Random random(seed);
        Problem problem = awkward_problem(random, 7);
        if (!ordered || random.one_in(2)) add_random_rules(problem, random);
        if (ordered) add_random_order(problem, random);
        CAPTURE(seed, problem);
        const auto optimum = brute_force(problem, unlimited);
        if (!optimum || problem.instance().plain()) continue;
        Alone alone(problem);
        if (alone.incumbent.optimal()) continue;
        ++searched;
        ClauseLearning learning(alone.incumbent, alone.terminator);
        alone.prove_in_slices(optimum->cost, [&](Work work) { alone.run(learning, work); });
        REQUIRE(alone.cost(problem) <= optimum->cost * (1 + tolerance_of(problem)));
    }
    CHECK(searched > 300);
}

TEST_CASE("clause learning and the cap tree agree on problems too large for brute force") {
    for (int seed = 0; seed < case_count(6000) / 60; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, 20, 24, 100);
        problem.rules.distance = 2;
        CAPTURE(seed, problem);
        Alone by_caps(problem);
        CapTree(by_caps.incumbent, by_caps.terminator, 1000).advance(endless, nullptr);
        Alone alone(problem);
        ClauseLearning learning(alone.incumbent, alone.terminator);
        alone.prove_in_slices(by_caps.cost(problem), [&](Work w) { alone.run(learning, w); });
        REQUIRE(alone.cost(problem) == by_caps.cost(problem));
    }
}

TEST_CASE("windows that share no class cost what each costs alone, and that is proved") {
    int searched = 0;
    for (int seed = 0; seed < case_count(6000) / 20; ++seed) {
        Random random(seed);
        Problem whole = random_multigraph(random, 6, 24, 100);
        whole.rules.allowed.resize(24);
        long double optimum = 0.0L;
        for (int window = 0; window < 3; ++window) {
            Problem part;
            part.vertex_count = whole.vertex_count;
            const bool alike = random.one_in(2);
            for (int e = 8 * window; e < 8 * window + 8; ++e) {
                std::vector<int>& list = whole.rules.allowed[e].emplace();
                for (int c = 0; c < 9; ++c) {
                    if (alike || c == 0 || c == 1 + e % 8 || random.one_in(2))
                        list.push_back(3 * c + window);
                }
                part.add(whole.edges[e].u, whole.edges[e].v, whole.weights[e]);
                part.rules.allowed.emplace_back(list);
            }
            optimum += brute_force(part).cost;
        }
        CAPTURE(seed, whole);
        Alone alone(whole);
        searched += alone.incumbent.lower_bound() < optimum ? 1 : 0;
        Parts parts(alone.incumbent, alone.terminator);
        alone.prove_in_slices(optimum, [&](Work work) { alone.run(parts, work); });
        REQUIRE(alone.cost(whole) == optimum);
    }
    CHECK(searched > 50);
}

TEST_CASE("a ball raises the bound of a lattice, but not above a coloring found without it") {
    int raised = 0;
    for (int seed = 0; seed < 8; ++seed) {
        Random random(seed);
        Problem problem = grid_graph(9);
        for (double& weight : problem.weights) weight = random.between(1, 12);
        problem.rules.distance = 2;
        Options options;
        options.gap = 0.08;
        options.without_techniques = {"ball"};
        Alone alone(problem);
        const Ticks first = alone.incumbent.bound();
        Ball ball(alone.incumbent, alone.terminator);
        alone.run(ball, 10'000'000);
        REQUIRE(alone.incumbent.lower_bound() <= problem.solve(options).cost);
        raised += alone.incumbent.bound() > first ? 1 : 0;
    }
    CHECK(raised >= 4);
}

TEST_CASE("where all edges exclude each other, that is proved without a search") {
    Random random(1);
    Problem problem = GENERATE(false, true) ? complete_graph(70) : gravity_matrix(random, 50);
    for (double& weight : problem.weights) weight = random.between(1, 1000);
    problem.rules.distance = 2;
    const Result result = problem.solve(Method::automatic);
    CHECK(result.optimal);
    CHECK(result.techniques.empty());
    CHECK(color_count(result.color) == count(problem.edges));
}
