// timetable() against the definitions, pair by pair, and replan() against every coloring.
#include <mec/mec.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <tuple>

#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"
#include "verify/checker/time_checker.h"

using namespace mec;
using namespace mec::test;

namespace {

Problem ruled_problem(Random& random, int edges) {
    Problem problem = awkward_problem(random, edges);
    problem.directed = problem.rules.duplex || random.one_in(2);
    if (!random.one_in(4)) add_random_rules(problem, random);
    if (random.one_in(2)) add_random_order(problem, random);
    return problem;
}

/// With small whole weights, so that times add up exactly.
Problem timed_problem(Random& random) {
    Problem problem = ruled_problem(random, 12);
    for (double& weight : problem.weights) weight = random.between(1, 9);
    problem.rules.setup = random.below(3);
    return problem;
}

template <class Value>
Value at_vertex(const std::vector<Value>& values, Vertex v, Value otherwise) {
    return values.empty() ? otherwise : values[v % count(values)];
}

/// One timetable, and what the rules say of its edges.
struct Timed {
    Problem problem;
    std::vector<int> color;
    TimetableColumns columns;

    /// When the setup of class `c` begins.
    [[nodiscard]] double begin(int c) const {
        const double lightest = *std::min_element(problem.weights.begin(), problem.weights.end());
        double time = 0.0;
        for (int earlier = 0; earlier < c; ++earlier) {
            double weight = keeps_empty(problem.rules) ? lightest : 0.0;
            for (int e = 0; e < count(color); ++e) {
                if (color[e] == earlier) weight = std::max(weight, problem.weights[e]);
            }
            if (weight > 0.0) time += problem.rules.setup + weight;
        }
        return time;
    }

    /// Each is a vertex, whether it is its receiver, and the port's number.
    [[nodiscard]] std::set<std::tuple<Vertex, bool, int>> ports(int e) const {
        const bool given = !problem.rules.ports.empty();
        return {{problem.edges[e].u, false, given ? columns.from_port[e] : 0},
                {problem.edges[e].v, problem.rules.duplex, given ? columns.to_port[e] : 0}};
    }

    /// How many classes after `e` the edge `f` has to come, given that it does not come earlier.
    [[nodiscard]] int distance(int e, int f) const {
        const Rules& rules = problem.rules;
        int least = columns.lane[e] == columns.lane[f] || kept_apart(problem, e, f) ? 1 : 0;
        for (const auto& port : ports(e)) {
            if (ports(f).count(port) > 0) least = std::max(least, 1);
        }
        for (const auto& [first, second, lag] : rules.before) {
            if (first == e && second == f) least = std::max(least, lag);
        }
        const std::set<Vertex> own{problem.edges[e].u, problem.edges[e].v};
        const std::set<Vertex> other{problem.edges[f].u, problem.edges[f].v};
        if (own == other && rules.spacing > 0) least = std::max(least, rules.spacing + 1);
        for (const Vertex v : own) {
            const int rest = at_vertex(rules.rest, v, 0);
            const bool follows = !rules.sequence.empty() && rules.sequence[e] < rules.sequence[f];
            if (other.count(v) > 0 && (rest > 0 || follows)) least = std::max(least, rest + 1);
        }
        // A member rests as long as any team of theirs.
        for (Vertex team = 0; team < count(rules.members); ++team) {
            for (const int member : rules.members[team]) {
                const auto has_member = [&](Vertex v) {
                    return std::count(rules.members[v].begin(), rules.members[v].end(), member) > 0;
                };
                if (std::any_of(own.begin(), own.end(), has_member) &&
                    std::any_of(other.begin(), other.end(), has_member))
                    least = std::max(least, at_vertex(rules.rest, team, 0) + 1);
            }
        }
        return least;
    }

    [[nodiscard]] bool may_take(int e, int c) const {
        const auto has = [c](const std::optional<std::vector<int>>& list) {
            return !list || std::count(list->begin(), list->end(), c) > 0;
        };
        const Rules& rules = problem.rules;
        return c >= 0 && has(at_vertex(rules.allowed, e, {})) &&
               has(at_vertex(rules.available, problem.edges[e].u, {})) &&
               has(at_vertex(rules.available, problem.edges[e].v, {}));
    }

    /// The earliest start that leaves the edges of earlier classes where they are.
    [[nodiscard]] double earliest(int f) const {
        int first = color[f];
        while (may_take(f, first - 1)) --first;
        double time = begin(first);
        for (int e = 0; e < count(color); ++e) {
            if (color[e] >= color[f] || distance(e, f) == 0) continue;
            const double pause = begin(color[e] + distance(e, f)) - begin(color[e] + 1);
            time = std::max(time, columns.end[e] + pause);
        }
        return time + problem.rules.setup;
    }

    /// Whether `f` begins late enough to follow `e`.
    [[nodiscard]] bool follows(int e, int f) const {
        const int classes = 1 + *std::max_element(color.begin(), color.end());
        const int until = std::min(color[e] + std::max(distance(e, f), 1), classes);
        const double pause = begin(until) - begin(color[e] + 1);
        return columns.start[f] - problem.rules.setup >= columns.end[e] + pause;
    }

    /// Whether a rule puts `e` before `f`.
    [[nodiscard]] bool precedes(int e, int f) const {
        const Rules& rules = problem.rules;
        for (const Precedence& pair : rules.before) {
            if (pair.first == e && pair.second == f) return true;
        }
        const auto [u, v] = problem.edges[e];
        const auto [x, y] = problem.edges[f];
        return !rules.sequence.empty() && rules.sequence[e] < rules.sequence[f] &&
               (u == x || u == y || v == x || v == y);
    }
};

TimetableColumns timetable_of(const Problem& problem, const std::vector<int>& color,
                              TimetableOptions options = {}) {
    options.rules = problem.rules;
    return timetable(problem.graph(), problem.weights, color, options);
}

/// The most by which some vertex sees one lane more often than another.
int lane_spread(const Problem& problem, const std::vector<int>& lane, int lanes) {
    std::vector<std::vector<int>> visits(problem.vertex_count, std::vector<int>(lanes));
    for (int e = 0; e < count(lane); ++e) {
        for (const Vertex v : {problem.edges[e].u, problem.edges[e].v}) ++visits[v].at(lane[e]);
    }
    int spread = 0;
    for (const std::vector<int>& seen : visits) {
        const auto [least, most] = std::minmax_element(seen.begin(), seen.end());
        spread = std::max(spread, *most - *least);
    }
    return spread;
}

Replanned replan_of(const Problem& problem, const std::vector<int>& previous,
                    ReplanOptions options = {}) {
    options.rules = problem.rules;
    return replan(problem.graph(), problem.weights, previous, options);
}

std::vector<std::int64_t> moved_edges(const std::vector<int>& previous,
                                      const std::vector<int>& color) {
    std::vector<std::int64_t> moved;
    for (int e = 0; e < count(color); ++e) {
        if (previous[e] != new_edge && previous[e] != color[e]) moved.push_back(e);
    }
    return moved;
}

bool keeps_done(const std::vector<int>& previous, const std::vector<int>& color,
                const ReplanOptions& options) {
    for (int e = 0; e < count(color); ++e) {
        const bool has_run = previous[e] != new_edge && previous[e] < options.done;
        const int first =
            std::max(options.done, options.earliest.empty() ? 0 : options.earliest[e]);
        if (has_run ? color[e] != previous[e] : color[e] < first) return false;
    }
    return true;
}

/// For each number of moves, the least cost among all colorings with so many `classes`.
std::map<int, long double> costs_by_moves(const Problem& problem, const std::vector<int>& previous,
                                          const ReplanOptions& options, int classes) {
    std::map<int, long double> costs;
    std::vector<int> color(previous.size());
    for (int e = 0; e < count(color);) {
        if (keeps_done(previous, color, options) && is_valid(problem, color)) {
            const long double cost = cost_of(problem, color);
            long double& least =
                costs.emplace(count(moved_edges(previous, color)), cost).first->second;
            least = std::min(least, cost);
        }
        for (e = 0; e < count(color) && ++color[e] == classes; ++e) color[e] = 0;
    }
    return costs;
}

}  // namespace

TEST_CASE("a timetable keeps every rule in time, and under asap no edge waits for nothing") {
    Random random(GENERATE(range(0, case_count(1500))));
    Timed timed{timed_problem(random), {}, {}};
    const Problem& problem = timed.problem;
    TimetableOptions options;
    options.asap = !random.one_in(3);
    CAPTURE(problem, options.asap);
    if (error_of([&] { timed.color = problem.solve(Method::greedy).color; })) return;
    timed.columns = timetable_of(problem, timed.color, options);
    CAPTURE(timed.color, timed.columns.start, timed.columns.lane);

    for (int f = 0; f < count(timed.color); ++f) {
        CAPTURE(f);
        const double with_class = timed.begin(timed.color[f]) + problem.rules.setup;
        REQUIRE(timed.columns.start[f] == (options.asap ? timed.earliest(f) : with_class));
        REQUIRE(timed.columns.start[f] <= with_class);
        REQUIRE(timed.columns.end[f] == timed.columns.start[f] + problem.weights[f]);
        REQUIRE(timed.columns.lane[f] >= 0);
        REQUIRE(timed.columns.lane[f] < problem.rules.max_size.value_or(unlimited));
        for (const auto& [v, receives, port] : timed.ports(f)) {
            REQUIRE((port >= 0 && port < at_vertex(problem.rules.ports, v, 1)));
        }
        for (int e = 0; e < f; ++e) {
            if (timed.color[e] == timed.color[f]) REQUIRE(timed.distance(e, f) == 0);
        }
    }
}

TEST_CASE("the checker of times refuses a shifted edge just if it collides with another") {
    Random random(GENERATE(range(0, case_count(3000))));
    Timed timed{timed_problem(random), {}, {}};
    const Problem& problem = timed.problem;
    if (error_of([&] { timed.color = problem.solve(Method::greedy).color; })) return;
    if (timed.color.empty()) return;
    timed.columns = timetable_of(problem, timed.color);
    const int e = random.below(count(timed.color));
    const int shift = random.between(-12, 12);
    timed.columns.start[e] += shift;
    timed.columns.end[e] += shift;
    CAPTURE(problem, timed.color, timed.columns.start, timed.columns.lane, e);

    bool collides = false;
    for (int f = 0; f < count(timed.color); ++f) {
        if (f == e || timed.distance(e, f) + timed.distance(f, e) == 0) continue;
        collides = collides || !((timed.follows(e, f) && !timed.precedes(f, e)) ||
                                 (timed.follows(f, e) && !timed.precedes(e, f)));
    }
    Terminator terminator;
    const auto error = error_of([&] {
        check_times(problem.graph(), problem.rules, timed.color, timed.columns, terminator);
    });
    REQUIRE(error.has_value() == collides);
}

TEST_CASE("on parallel switches an edge has one port number, and a free switch is used") {
    Random random(GENERATE(range(0, 100)));
    Timed timed{random_bipartite(random, 3, 4, 24, 9), {}, {}};
    timed.problem.rules.ports = {random.between(2, 4)};
    timed.color = timed.problem.solve(Method::greedy).color;
    TimetableOptions options;
    options.asap = random.one_in(2);
    timed.columns = timetable_of(timed.problem, timed.color, options);
    CHECK(timed.columns.from_port == timed.columns.to_port);
    for (int f = 0; f < count(timed.color); ++f) {
        REQUIRE(timed.columns.start[f] >= timed.earliest(f));
        for (int e = 0; e < f; ++e) {
            if (timed.color[e] == timed.color[f]) REQUIRE(timed.distance(e, f) == 0);
        }
    }

    Problem pair;
    pair.add(0, 1, 5.0);
    pair.add(0, 1, 3.0);
    pair.rules.ports = {2};
    options.asap = true;
    CHECK(timetable_of(pair, {0, 1}, options).start == std::vector<double>{0.0, 0.0});
}

TEST_CASE("each team sees each court about equally often") {
    const auto [teams, courts] = GENERATE(table<int, int>({{6, 3}, {10, 3}, {13, 4}, {20, 4}}));
    Problem league = complete_graph(teams);
    league.rules.max_size = courts;
    const std::vector<int> color = league.solve(Method::automatic).color;
    const std::vector<int> lanes = timetable_of(league, color).lane;
    CHECK(lane_spread(league, lanes, courts) <= 2);

    TimetableOptions options;
    options.control.seed = 2;
    options.kept_lanes = lanes;
    options.kept_lanes.back() = none;
    const std::vector<int> again = timetable_of(league, color, options).lane;
    CHECK(std::equal(lanes.begin(), lanes.end() - 1, again.begin()));
}

TEST_CASE("replan keeps its promises, and on few edges finds the fewest moves") {
    constexpr int classes = 6;
    Random random(GENERATE(range(0, case_count(600))));
    const Problem problem = ruled_problem(random, 5);
    if (problem.edges.empty()) return;
    std::vector<int> previous;
    while (previous.size() < problem.edges.size()) previous.push_back(random.between(-1, 4));
    ReplanOptions options;
    options.done = random.one_in(2) ? 0 : random.between(1, 2);
    options.slack =
        std::array{0.0, 0.02, 0.3, std::numeric_limits<double>::infinity()}[random.below(4)];
    if (random.one_in(2)) options.max_colors = random.between(3, classes);
    if (options.done > 0 && random.one_in(2)) {
        for (int e = 0; e < count(previous); ++e) options.earliest.push_back(random.below(4));
    }
    CAPTURE(problem, previous, options.earliest, options.done, options.slack,
            options.max_colors.value_or(none));
    const auto costs =
        costs_by_moves(problem, previous, options, options.max_colors.value_or(classes));

    Replanned result;
    if (const auto error = error_of([&] { result = replan_of(problem, previous, options); })) {
        REQUIRE(error == ErrorKind::infeasible);
        REQUIRE(costs.empty());
        return;
    }
    CAPTURE(result.color, result.cost, result.lower_bound);
    const long double error = tolerance_of(problem) + 1e-14L * result.cost;
    REQUIRE(is_valid(problem, result.color));
    REQUIRE(keeps_done(previous, result.color, options));
    REQUIRE(count(result.class_weights) <= options.max_colors.value_or(unlimited));
    REQUIRE(result.moved == moved_edges(previous, result.color));
    REQUIRE(std::fabs(result.cost - cost_of(problem, result.color)) <= error);
    REQUIRE((!result.optimal || result.lower_bound == result.cost));
    for (const auto& [moves, cost] : costs) {
        CAPTURE(moves, cost);
        REQUIRE(result.lower_bound <= cost + error);
        const bool any_cost = std::isinf(options.slack);
        REQUIRE((any_cost || result.cost <= (1 + options.slack) * (cost + error)));
        if (any_cost || cost + error < (1 + options.slack) * result.lower_bound) {
            CHECK(count(result.moved) <= moves);
        }
    }
}

TEST_CASE("a schedule that still fits is left alone, even with no time") {
    Random random(GENERATE(range(0, 5)));
    const Problem problem = random_bipartite(random, 8, 8, 40, 100);
    std::vector<int> previous = problem.solve(Method::automatic).color;
    for (int& c : previous) c = 40 - 2 * c;
    ReplanOptions options;
    if (random.one_in(2)) options.control.time_limit = 0.0;
    CHECK(replan_of(problem, previous, options).color == previous);
}

TEST_CASE("replan ends with a schedule when it is told to stop once") {
    Random random(1);
    const Problem problem = random_bipartite(random, 30, 30, 500, 1000);
    ReplanOptions options;
    int calls = 0;
    options.control.should_stop = [&](const Progress& /*progress*/) { return ++calls == 1; };
    const Replanned result = replan_of(problem, std::vector<int>(500, 0), options);
    CHECK(result.stop_reason == StopReason::cancelled);
    CHECK(is_valid(problem, result.color));
}

TEST_CASE("timetable and replan refuse what does not fit the graph") {
    const Problem triangle = complete_graph(3);
    CHECK(error_of([&] { timetable_of(triangle, {0, 0, 1}); }) == ErrorKind::invalid_coloring);
    CHECK(error_of([&] { timetable_of(triangle, {-1, 0, 1}); }) == ErrorKind::invalid_coloring);
    TimetableOptions lanes;
    lanes.lanes = 0;
    CHECK(error_of([&] {
              timetable_of(triangle, {0, 1, 2}, lanes);
          }) == ErrorKind::invalid_argument);
    CHECK(error_of([&] { replan_of(triangle, {0, 1}); }) == ErrorKind::invalid_coloring);
    CHECK(error_of([&] { replan_of(triangle, {0, 1, -2}); }) == ErrorKind::invalid_coloring);
    ReplanOptions options;
    options.slack = std::nan("");
    CHECK(error_of([&] {
              replan_of(triangle, {0, 1, 2}, options);
          }) == ErrorKind::invalid_argument);
    CHECK(replan_of({}, {}).optimal);
    CHECK(timetable_of({}, {}).start.empty());
}
