// The rules as a caller meets them. test_optimality.cpp holds the search to the oracle under them.
#include <algorithm>
#include <map>
#include <numeric>
#include <string>

#include "coloring/classic/first_fit.h"
#include "coloring/classic/saturation.h"
#include "model/coloring.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "support/ruled_problems.h"

using namespace mec;
using namespace mec::test;

namespace {

template <class Call>
std::optional<Error> failure_of(Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error;
    }
    return std::nullopt;
}

Problem random_ruled_problem(Random& random, int edges) {
    Problem problem = awkward_problem(random, edges);
    add_random_rules(problem, random);
    return problem;
}

int spread_of(const Result& result) {
    std::vector<int> sizes(result.class_weights.size());
    for (const int c : result.color) ++sizes[c];
    return *std::max_element(sizes.begin(), sizes.end()) -
           *std::min_element(sizes.begin(), sizes.end());
}

/// Only `edges` remain to be colored, under only `rules`. `distance` becomes conflicts, since the
/// edges that join two of them may be gone.
Problem part_of(const Problem& whole, const std::vector<std::int64_t>& edges,
                const std::vector<Rule>& rules) {
    const auto kept = [&](Rule rule) { return std::count(rules.begin(), rules.end(), rule) > 0; };
    Problem part;
    part.vertex_count = whole.vertex_count;
    part.rules.duplex = whole.rules.duplex;
    part.rules.ports = whole.rules.ports;
    if (kept(Rule::max_size)) part.rules.max_size = whole.rules.max_size;
    Problem apart = whole;
    if (!kept(Rule::distance)) apart.rules.distance = 1;
    if (!kept(Rule::conflicts)) apart.rules.conflicts.clear();
    if (!kept(Rule::members)) apart.rules.members.clear();
    for (int i = 0; i < count(edges); ++i) {
        const auto e = static_cast<int>(edges[i]);
        part.add(whole.edges[e].u, whole.edges[e].v);
        if (kept(Rule::allowed)) part.rules.allowed.push_back(whole.rules.allowed[e]);
        for (int j = 0; j < i; ++j) {
            if (kept_apart(apart, e, static_cast<int>(edges[j]))) {
                part.rules.conflicts.push_back({i, j});
            }
        }
    }
    return part;
}

}  // namespace

TEST_CASE("the checker accepts just the colorings that keep every rule") {
    int accepted = 0;
    std::map<Rule, int> blamed;
    for (int seed = 0; seed < 20'000; ++seed) {
        Random random(seed);
        const Problem problem = random_ruled_problem(random, 7);
        std::vector<int> color(problem.edges.size());
        for (int& c : color) c = random.below(7);
        CAPTURE(seed, problem, color);
        const bool valid = is_valid(problem, color);
        REQUIRE(find_clash(problem.graph(), color, problem.rules).has_value() != valid);
        const auto error =
            failure_of([&] { coloring_cost(problem.graph(), {}, color, problem.rules); });
        REQUIRE(error.has_value() != valid);
        accepted += valid ? 1 : 0;
        if (!error) continue;
        REQUIRE(color[error->edges().front()] == color[error->edges().back()]);
        ++blamed[error->rules().at(0)];
    }
    CHECK(accepted > 2000);
    CHECK(blamed.size() == 6);
    for (const auto& [rule, times] : blamed) {
        CAPTURE(name_of(rule));
        CHECK(times > 100);
    }
}

TEST_CASE("the edges that an infeasible error names fail under the rules that it names") {
    int named = 0;
    for (int seed = 0; seed < 3000; ++seed) {
        Random random(seed);
        const Problem problem = random_ruled_problem(random, 10);
        if (problem.instance().plain()) continue;
        Options options;
        if (random.one_in(2)) options.max_colors = random.between(0, 5);
        const int limit = options.max_colors.value_or(unlimited);
        CAPTURE(seed, problem, limit);
        const auto error = failure_of([&] { return problem.solve(options); });
        if (!error) continue;
        ++named;
        REQUIRE(error->kind() == ErrorKind::infeasible);
        REQUIRE_FALSE(brute_force(part_of(problem, error->edges(), error->rules()), limit));
        for (const Rule rule : error->rules()) {
            REQUIRE_THAT(error->what(), Catch::Contains(name_of(rule)));
        }
        // None of them can be spared.
        for (int i = 0; i < count(error->edges()); ++i) {
            std::vector<std::int64_t> fewer = error->edges();
            fewer.erase(fewer.begin() + i);
            REQUIRE(brute_force(part_of(problem, fewer, error->rules()), limit));
        }
    }
    CHECK(named > 500);
}

TEST_CASE("a few edges that block a large graph are found, and a rule that is idle is not named") {
    Problem problem = grid_graph(40);
    problem.rules.max_size = 700;
    problem.rules.allowed.resize(problem.edges.size());
    for (int e = 0; e < count(problem.edges); e += 3) problem.rules.allowed[e] = {0, 1, 2, 3, 4, 5};
    problem.rules.conflicts = {{100, 1000, 2000}};
    for (const int e : {100, 1000, 2000}) problem.rules.allowed[e] = {2, 4};
    const Error error = failure_of([&] { return problem.solve(Method::greedy); }).value();
    CHECK(error.kind() == ErrorKind::infeasible);
    CHECK(error.edges() == std::vector<std::int64_t>{100, 1000, 2000});
    CHECK(error.rules() == std::vector{Rule::conflicts, Rule::allowed});
}

TEST_CASE("far too few classes for max_size are told how many it takes") {
    Problem problem = complete_graph(8);
    problem.rules.max_size = 2;
    Options options;
    options.max_colors = 7;
    const Error error = failure_of([&] { return problem.solve(options); }).value();
    CHECK(error.edges().size() == 15);
    CHECK_THAT(error.what(), Catch::Contains("at least 14 classes"));
}

TEST_CASE("a league whose absences leave too few places is refuted by counting") {
    Problem league = complete_graph(11);
    for (const Edge game : std::vector(league.edges)) league.add(game.v, game.u);
    std::vector<int> present(22);
    std::iota(present.begin(), present.end(), 0);
    present.erase(present.begin() + 2);
    league.rules.available.resize(11);
    league.rules.available[0] = league.rules.available[1] = present;
    league.rules.keep_empty = GENERATE(true, false);
    Options options;
    options.max_colors = 22;
    CHECK(error_of([&] { return league.solve(options); }) == ErrorKind::infeasible);
    league.rules.available[1].reset();
    CHECK(league.solve(options).cost == 22);
}

TEST_CASE("an edge of weight 0 does not make rest free") {
    Problem problem;
    problem.add(0, 1, 60);
    problem.add(0, 2, 60);
    problem.add(3, 4, 0);
    problem.rules.rest = {2};
    const Result result = problem.solve(Method::exact);
    CHECK(result.cost == 240);
    CHECK(result.class_weights == std::vector<double>(4, 60));
}

TEST_CASE("lists that the time does not settle are undecided") {
    Random random(1);
    Options options;
    options.control.time_limit = 0.0;
    const Problem problem = latin_square(random, 20, 0.42);
    CHECK(error_of([&] { return problem.solve(options); }) == ErrorKind::undecided);
    CHECK(problem.solve(Method::automatic).cost == 20);
}

TEST_CASE("a bad rule is refused by its name") {
    const auto message_for = [](auto spoil) {
        Problem problem = complete_graph(3);
        spoil(problem.rules);
        const Error error = failure_of([&] { return problem.solve(Method::greedy); }).value();
        CHECK(error.kind() == ErrorKind::invalid_argument);
        return std::string(error.what());
    };
    using Catch::Contains;
    CHECK_THAT(message_for([](Rules& r) { r.ports = {0}; }), Contains("`ports`"));
    CHECK_THAT(message_for([](Rules& r) { r.ports = {1, 2}; }), Contains("`ports`"));
    CHECK_THAT(message_for([](Rules& r) { r.max_size = 0; }), Contains("`max_size`"));
    CHECK_THAT(message_for([](Rules& r) { r.distance = 3; }), Contains("`distance`"));
    CHECK_THAT(message_for([](Rules& r) { r.conflicts = {{0, 3}}; }), Contains("`conflicts`"));
    CHECK_THAT(message_for([](Rules& r) { r.conflicts = {{1, 1}}; }), Contains("`conflicts`"));
    CHECK_THAT(message_for([](Rules& r) { r.allowed.resize(2); }), Contains("`allowed`"));
    CHECK_THAT(message_for([](Rules& r) { r.allowed.assign(3, std::vector{-1}); }),
               Contains("`allowed`"));
}

TEST_CASE("other methods refuse a rule, but for balance") {
    const Method method =
        GENERATE(Method::trees, Method::ptas, Method::bipartite, Method::general, Method::rounding);
    Random random(1);
    Problem problem = random_tree(random, 30, 1);
    problem.rules.balance = true;
    CHECK(spread_of(problem.solve(method)) <= 1);
    problem.rules.max_size = 3;
    const Error error = failure_of([&] { return problem.solve(method); }).value();
    CHECK(error.kind() == ErrorKind::invalid_argument);
    CHECK(error.rules() == std::vector{Rule::max_size});
    CHECK_FALSE(problem.solve(Method::greedy).guarantee);
    CHECK_FALSE(problem.solve(Method::automatic).guarantee);
}

TEST_CASE("distance around a huge hub is free in a star, and refused in a spider") {
    constexpr int legs = 20'000;
    Problem problem;
    problem.rules.distance = 2;
    for (Vertex v = 1; v <= legs; ++v) problem.add(0, v);
    CHECK(problem.solve(Method::automatic).cost == legs);
    for (Vertex v = 1; v <= legs; ++v) problem.add(v, legs + v);
    CHECK(error_of([&] { return problem.solve(Method::greedy); }) == ErrorKind::too_large);
    // The checker needs no such memory.
    std::vector<int> color(problem.edges.size(), legs);
    std::iota(color.begin(), color.begin() + legs, 0);
    CHECK_FALSE(find_clash(problem.graph(), color, problem.rules));
    color.back() = 0;
    CHECK(find_clash(problem.graph(), color, problem.rules));
}

TEST_CASE("the known numbers of classes are found and proved") {
    const auto classes_of = [](const Problem& problem) {
        const Result result = problem.solve(Method::automatic);
        REQUIRE(result.optimal);
        return count(result.class_weights);
    };
    const auto strong = [&](Problem problem) {
        problem.rules.distance = 2;
        return classes_of(problem);
    };
    CHECK(strong(grid_graph(6)) == 8);
    for (const int dimension : {3, 4, 5}) CHECK(strong(hypercube(dimension)) == 2 * dimension);
    for (int seed = 0; seed < 20; ++seed) {
        Random random(seed);
        CAPTURE(seed);
        const Problem tree = random_tree(random, 300, 1);
        std::vector<int> degree = degrees_of(tree);
        int most = 0;
        for (const auto [u, v] : tree.edges) most = std::max(most, degree[u] + degree[v] - 1);
        CHECK(strong(tree) == most);

        Problem sized = random_bipartite(random, 15, 20, 400, 1);
        Problem ported = sized;
        degree = degrees_of(sized);
        const int size = sized.rules.max_size.emplace(random.between(1, 15));
        most = *std::max_element(degree.begin(), degree.end());
        CHECK(classes_of(sized) == std::max(most, (400 + size - 1) / size));

        most = 0;
        for (const int edges : degree) {
            const int ports = ported.rules.ports.emplace_back(random.between(2, 4));
            most = std::max(most, (edges + ports - 1) / ports);
        }
        CHECK(classes_of(ported) == most);
    }
}

TEST_CASE("under distance a large grid starts with eight classes, in any order of its edges") {
    Random random(GENERATE(1, 2, 3));
    Problem problem = grid_graph(60);
    problem.rules.distance = 2;
    random.shuffle(problem.edges);
    const Instance instance = problem.instance();
    Terminator terminator;
    int successes = 0;
    for (int i = 0; i < 24; ++i) {
        CHECK_FALSE(color_by_saturation(instance, 7, random, terminator));
        successes += color_by_saturation(instance, 8, random, terminator) ? 1 : 0;
    }
    CHECK(successes > 0);
    const Result result = problem.solve(Method::automatic);
    CHECK(result.optimal);
    CHECK(result.cost == 8);
}

TEST_CASE("a large graph under max_size starts closer to the bound than first fit comes") {
    Random random(1);
    Problem problem = random_multigraph(random, 4000, 20'000, 1000);
    problem.rules.max_size = 100;
    const Result greedy = problem.solve(Method::greedy);
    const Instance instance = problem.instance();
    Terminator terminator;
    const double by_rank = cost(instance, color_by_rank(instance, 100, 25, terminator));
    CHECK(by_rank - greedy.lower_bound < (greedy.cost - greedy.lower_bound) / 2);
}

TEST_CASE("balance costs nothing, and evens unit weights to within one edge") {
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const bool unit = random.one_in(2);
        Problem problem = random_multigraph(random, random.between(3, 40), 80, unit ? 1 : 5);
        if (random.one_in(3)) problem.rules.ports = {2};
        const Result uneven = problem.solve(Method::greedy);
        problem.rules.balance = true;
        const Result even = problem.solve(Method::greedy);
        CAPTURE(seed, problem);
        REQUIRE(is_valid(problem, even.color));
        REQUIRE(even.cost <= uneven.cost);
        REQUIRE(spread_of(even) <= (unit ? 1 : spread_of(uneven)));
    }
}

TEST_CASE("classes keep their numbers under lists, and an empty one costs nothing") {
    Problem problem;
    problem.add(0, 1, 2.0);
    problem.add(1, 2, 7.0);
    problem.add(1, 3, 5.0);
    problem.rules.setup = 10.0;
    problem.rules.allowed = {std::vector{1}, std::vector{1, 4, 900}, std::nullopt};
    const Result result = problem.solve(Method::automatic);
    CHECK(result.color == std::vector{1, 4, 0});
    CHECK(result.class_weights == std::vector{5.0, 2.0, 0.0, 0.0, 7.0});
    CHECK(result.cost == 44.0);
}

TEST_CASE("a start under rules is kept if nothing is better, and refused if it breaks one") {
    for (int seed = 0; seed < 1000; ++seed) {
        Random random(seed);
        const Problem problem = random_ruled_problem(random, 9);
        if (!brute_force(problem, unlimited)) continue;
        CAPTURE(seed, problem);
        const Result best = problem.solve(Method::exact);
        Options options;
        options.start = best.color;
        options.control.time_limit = 0.0;
        REQUIRE(problem.solve(options).cost <= best.cost);
        options.start->assign(best.color.size(), 0);
        if (is_valid(problem, *options.start)) continue;
        REQUIRE(error_of([&] { return problem.solve(options); }) == ErrorKind::invalid_coloring);
    }
}

TEST_CASE("list coloring takes any graph") {
    int refuted = 0;
    for (int seed = 0; seed < 1500; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, random.between(3, 7), 8, 1);
        std::vector<std::vector<int>> lists(problem.edges.size(), std::vector<int>(4));
        for (auto& list : lists) {
            for (int& name : list) name = random.below(6);
            problem.rules.allowed.emplace_back(list);
            for (int& name : list) name = (name - 3) * 100'000'000;
        }
        CAPTURE(seed, problem);
        auto color = list_edge_coloring(problem.graph(), lists);
        REQUIRE(color.has_value() == brute_force(problem, unlimited).has_value());
        refuted += color ? 0 : 1;
        if (!color) continue;
        for (int& name : *color) name = name / 100'000'000 + 3;
        REQUIRE(is_valid(problem, *color));
    }
    CHECK(refuted > 150);
}

TEST_CASE("under `distance`, a graph with hubs fits fewer classes than first fit by weight takes") {
    int bettered = 0;
    for (int seed = 0; seed < 4; ++seed) {
        Random random(seed);
        Problem problem;
        problem.vertex_count = 300;
        problem.rules.distance = 2;
        std::vector<Vertex> ends{0};
        for (Vertex v = 1; v < problem.vertex_count; ++v) {
            for (int i = 0; i < 3; ++i) {
                ends.push_back(ends[random.below(count(ends) - i)]);
                problem.add(ends.back(), v, random.between(1, 1000));
            }
            ends.insert(ends.end(), 3, v);
        }
        Terminator terminator;
        const Instance unit = with_unit_weights(problem.instance(), terminator);
        const int fewest = count(class_leaders(color_fullest_first(unit, terminator)));
        const int by_weight = count(class_leaders(color_by_first_fit(unit, terminator).value()));
        CAPTURE(seed, fewest, by_weight);
        Options options;
        options.max_colors = fewest;
        options.gap = 10.0;
        CHECK(is_valid(problem, problem.solve(options).color));
        bettered += fewest < by_weight ? 1 : 0;
    }
    CHECK(bettered >= 3);
}
