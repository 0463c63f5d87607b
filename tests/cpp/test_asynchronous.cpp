// Schedules without rounds, against every list of the edges.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>

#include "asynchronous/search.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

/// Any mix of the rules that count no classes. The order may have a cycle.
Problem problem_without_rounds(Random& random, int edges, bool is_whole) {
    Problem problem = awkward_problem(random, edges);
    Rules& rules = problem.rules;
    problem.directed = rules.duplex || random.one_in(2);
    if (!random.one_in(4)) add_random_rules(problem, random);
    if (random.one_in(2)) add_random_order(problem, random);
    rules.allowed = rules.available = {};
    rules.rest = {};
    rules.spacing = 0;
    rules.balance = false;
    rules.keep_empty.reset();
    for (Precedence& pair : rules.before) pair.lag = 1;
    if (!is_whole) return problem;
    for (double& weight : problem.weights) weight = random.below(12);
    rules.setup = random.one_in(3) ? 1.0 : 0.0;
    return problem;
}

/// The rules in time, straight from their words. Times are those at which setups begin.
class Definition {
public:
    explicit Definition(const Problem& problem) : problem_(problem), edges_(count(problem.edges)) {
        Problem unordered = problem;
        unordered.rules.before = {};
        unordered.rules.sequence = {};
        for (int set = 0; set < 1 << edges_; ++set) {
            std::vector<int> color(edges_);
            for (int e = 0; e < edges_; ++e) color[e] = (set >> e & 1) != 0 ? 0 : e + 1;
            may_run_together_.push_back(is_valid(unordered, color));
        }
    }

    [[nodiscard]] double length(int e) const { return problem_.weights[e] + problem_.rules.setup; }

    [[nodiscard]] bool precedes(int e, int f) const {
        const Rules& rules = problem_.rules;
        for (const Precedence& pair : rules.before) {
            if (pair.first == e && pair.second == f) return true;
        }
        const auto [u, v] = problem_.edges[e];
        const auto [x, y] = problem_.edges[f];
        return !rules.sequence.empty() && rules.sequence[e] < rules.sequence[f] &&
               (u == x || u == y || v == x || v == y);
    }

    /// Of the edges that have a time: the others have NaN. They may overlap by `error`.
    [[nodiscard]] bool allows(const std::vector<double>& begin, double error = 0.0) const {
        for (int e = 0; e < edges_; ++e) {
            int running = 0;
            for (int f = 0; f < edges_ && !std::isnan(begin[e]); ++f) {
                const bool has_ended = begin[f] + length(f) - error <= begin[e];
                if (!has_ended && precedes(f, e)) return false;
                if (!has_ended && begin[f] <= begin[e]) running |= 1 << f;
            }
            if (begin[e] < -error || !may_run_together_[running]) return false;
        }
        return true;
    }

    /// Calls `visit` for every schedule in which each edge begins at 0 or at another one's end.
    template <class Visit>
    void visit_all(std::vector<double> begin, double now, Visit& visit) const {
        std::vector<double> times{now};
        for (int e = 0; e < edges_; ++e) {
            if (begin[e] + length(e) > now) times.push_back(begin[e] + length(e));
        }
        std::sort(times.begin(), times.end());
        bool is_complete = true;
        for (int e = 0; e < edges_; ++e) {
            if (!std::isnan(begin[e])) continue;
            is_complete = false;
            const auto fits = [&](double time) { return begin[e] = time, allows(begin); };
            if (!precedes(e, e) && std::any_of(times.begin(), times.end(), fits) &&
                !closes_cycle(begin, e)) {
                visit_all(begin, begin[e], visit);
            }
            begin[e] = std::nan("");
        }
        if (is_complete) visit(begin);
    }

    /// The least of `measure(ends)` among the schedules; infinite if there is none.
    template <class Measure>
    [[nodiscard]] double least(Measure measure) const {
        double best = HUGE_VAL;
        auto visit = [&](std::vector<double> ends) {
            for (int e = 0; e < edges_; ++e) ends[e] += length(e);
            best = std::min(best, measure(ends));
        };
        visit_all(std::vector<double>(edges_, std::nan("")), 0.0, visit);
        return best;
    }

private:
    [[nodiscard]] bool closes_cycle(const std::vector<double>& begin, int e) const {
        for (int f = 0; f < edges_; ++f) {
            if (!std::isnan(begin[f]) && precedes(e, f)) return true;
        }
        return false;
    }

    const Problem& problem_;
    int edges_;
    std::vector<bool> may_run_together_;
};

double last_of(const std::vector<double>& ends) {
    return std::accumulate(ends.begin(), ends.end(), 0.0,
                           [](double a, double b) { return std::max(a, b); });
}

std::vector<double> begins_of(const Problem& problem, std::vector<double> start) {
    for (double& time : start) time -= problem.rules.setup;
    return start;
}

AsynchronousResult schedule_of(const Problem& problem, AsynchronousOptions options = {}) {
    options.rules = problem.rules;
    return asynchronous_schedule(problem.graph(), problem.weights, options);
}

AsynchronousOptions without_time() {
    AsynchronousOptions options;
    options.control.time_limit = 0.0;
    return options;
}

}  // namespace

TEST_CASE("a small schedule without rounds is valid and optimal, and every bound is true") {
    Random random(GENERATE(range(0, case_count(500))));
    const Problem problem = problem_without_rounds(random, 6, random.one_in(2));
    CAPTURE(problem);
    const Definition definition(problem);
    const double optimum = definition.least(last_of);
    if (std::isinf(optimum)) {
        REQUIRE(error_of([&] { schedule_of(problem); }) == ErrorKind::infeasible);
        return;
    }
    const double error = 1e-13 * optimum;
    for (const bool has_time : {false, true}) {
        const AsynchronousResult result =
            schedule_of(problem, has_time ? AsynchronousOptions{} : without_time());
        CAPTURE(has_time, result.start, optimum);
        REQUIRE(definition.allows(begins_of(problem, result.start), error));
        REQUIRE(result.lower_bound <= optimum + error);
        REQUIRE(result.cost >= optimum - error);
        REQUIRE((!result.optimal || result.cost <= optimum + error));
        REQUIRE((result.optimal || !has_time));
        const TimetableColumns columns =
            asynchronous_timetable(problem.graph(), problem.weights, result.start, problem.rules);
        REQUIRE(last_of(columns.end) == result.cost);
    }
}

TEST_CASE("clause learning alone finds and proves the optimum") {
    using namespace asynchronous;
    Random random(GENERATE(range(0, case_count(400))));
    const Problem problem = problem_without_rounds(random, 6, true);
    CAPTURE(problem);
    const double optimum = Definition(problem).least(last_of);
    if (std::isinf(optimum) || optimum == 0.0) return;
    Terminator terminator;
    const Instance instance = problem.instance();
    const Shop shop(instance, terminator);
    Board board{shop, 0.0, terminator.progress(), {std::vector<Time>(shop.size()), 1000}};
    for (EdgeId e = 0; e < shop.size(); ++e)
        board.bound = std::max(board.bound, shop.head[forward][e] + shop.length[e]);
    board.merge(order_search(shop).make(board, terminator)->run(board, {endless / 2}));
    REQUIRE(shop.value_of(board.best.makespan) == optimum);
    REQUIRE(board.bound == board.best.makespan);
}

TEST_CASE("the checker takes just the times that keep the rules") {
    Random random(GENERATE(range(0, case_count(1500))));
    const Problem problem = problem_without_rounds(random, 7, true);
    std::vector<double> start;
    if (error_of([&] { start = schedule_of(problem, without_time()).start; }) || start.empty())
        return;
    start[random.below(count(start))] += random.between(-8, 8);
    CAPTURE(problem, start);
    const auto error = error_of(
        [&] { asynchronous_cost(problem.graph(), problem.weights, start, problem.rules); });
    REQUIRE(error.has_value() != Definition(problem).allows(begins_of(problem, start)));
    REQUIRE(error.value_or(ErrorKind::invalid_coloring) == ErrorKind::invalid_coloring);
}

TEST_CASE("a schedule without rounds is no longer than its start, even with no time") {
    Random random(GENERATE(range(0, case_count(200))));
    const Problem problem = problem_without_rounds(random, 40, random.one_in(2));
    std::vector<int> color;
    if (error_of([&] { color = problem.solve(Method::greedy).color; })) return;
    TimetableOptions asap;
    asap.rules = problem.rules;
    asap.asap = true;
    asap.kept_lanes.assign(color.size(), 0);
    const TimetableColumns columns = timetable(problem.graph(), problem.weights, color, asap);
    AsynchronousOptions options = without_time();
    options.start = columns.start;
    CAPTURE(problem);
    REQUIRE(schedule_of(problem, options).cost <= last_of(columns.end));
}

TEST_CASE("a large problem with no time gets rounds, which keep the rules in time") {
    Random random(GENERATE(range(0, 12)));
    Problem problem = random_multigraph(random, 9000, 31'000, 9);
    for (double& weight : problem.weights) weight = (weight - 1.0) / 7.0;
    Rules& rules = problem.rules;
    rules.setup = random.below(2) / 3.0;
    rules.ports = {random.between(1, 2)};
    rules.distance = random.between(1, 2);
    if (random.one_in(2)) rules.max_size = 500;
    rules.sequence.resize(random.one_in(2) ? problem.edges.size() : 0);
    for (double& number : rules.sequence) number = random.below(4);
    const AsynchronousResult result = schedule_of(problem, without_time());
    CHECK(asynchronous_cost(problem.graph(), problem.weights, result.start, rules) == result.cost);
    CHECK(result.cost <= 2.0 * problem.solve(Method::greedy).cost);
    CHECK(result.lower_bound > 0.0);
    CHECK(result.stop_reason == StopReason::time_limit);
}

TEST_CASE("without rounds, a seed gives one result at any number of threads") {
    Random random(GENERATE(range(0, 3)));
    Problem problem;
    for (int cell = 0; cell < 64; ++cell)
        problem.add(cell / 8, 8 + cell % 8, random.between(80, 120));
    AsynchronousOptions options;
    options.gap = 0.002;
    options.control.threads = 1;
    const AsynchronousResult alone = schedule_of(problem, options);
    options.control.threads = 2;
    CHECK(schedule_of(problem, options).start == alone.start);
}

TEST_CASE("odd sets and long queues of parallel edges are no obstacle") {
    Random random(1);
    Problem problem;
    for (int e = 0; e < 9000; ++e) problem.add(e % 3, (e + 1) % 3, random.between(1, 9));
    const AsynchronousResult result = schedule_of(problem);
    CHECK(result.optimal);
    CHECK(result.cost == std::accumulate(problem.weights.begin(), problem.weights.end(), 0.0));
}

TEST_CASE("with equal weights, it is as short as the best coloring") {
    const auto [vertices, classes] = GENERATE(table<int, int>({{40, 39}, {41, 41}}));
    const AsynchronousResult result = schedule_of(complete_graph(vertices));
    CHECK(result.optimal);
    CHECK(result.cost == classes);
}

TEST_CASE("completion falls, keeps the makespan, and has a true bound") {
    Random random(GENERATE(range(0, case_count(150))));
    const Problem problem = problem_without_rounds(random, 5, true);
    AsynchronousResult first;
    if (error_of([&] { first = schedule_of(problem); })) return;
    RefineOptions options;
    options.minimize = {Measure::completion};
    options.rules = problem.rules;
    options.slack = random.one_in(2) ? 0.0 : 0.5;
    while (options.priority.size() < problem.edges.size())
        options.priority.push_back(random.below(4));
    options.control.time_limit = 0.002;
    const RefinedTimes result =
        refine_times(problem.graph(), problem.weights, first.start, options);
    const Measured& completion = result.measures.at(0);
    const Definition definition(problem);
    const double optimum = definition.least([&](const std::vector<double>& ends) {
        const bool fits = last_of(ends) <= (1.0 + options.slack) * first.cost;
        return fits ? std::inner_product(ends.begin(), ends.end(), options.priority.begin(), 0.0)
                    : HUGE_VAL;
    });
    CAPTURE(problem, options.priority, options.slack);
    REQUIRE(definition.allows(begins_of(problem, result.start)));
    REQUIRE(result.cost <= (1.0 + options.slack) * first.cost);
    REQUIRE(completion.lower_bound <= optimum * (1.0 + 1e-13));
    REQUIRE(optimum <= completion.value);
    REQUIRE(completion.value <= completion.before);
}

TEST_CASE("rules that count classes are refused by name") {
    const auto refuses = [](const std::string& name, auto set) {
        Problem problem = complete_graph(3);
        set(problem.rules);
        try {
            schedule_of(problem);
        } catch (const Error& error) {
            return error.kind() == ErrorKind::invalid_argument &&
                   std::string(error.what()).find(name) != std::string::npos;
        }
        return false;
    };
    CHECK(refuses("`rest`", [](Rules& rules) { rules.rest = {1}; }));
    CHECK(refuses("`before`", [](Rules& rules) { rules.before = {{0, 1, 2}}; }));
    CHECK(refuses("`spacing`", [](Rules& rules) { rules.spacing = 1; }));
    CHECK(refuses("`allowed`", [](Rules& rules) {
        rules.allowed.assign(3, std::vector{0, 1, 2});
    }));
    CHECK(refuses("`available`", [](Rules& rules) {
        rules.available.assign(3, std::vector{0, 1, 2});
    }));
    CHECK(refuses("`keep_empty`", [](Rules& rules) { rules.keep_empty = true; }));
    CHECK(refuses("`balance`", [](Rules& rules) { rules.balance = true; }));
    const EdgeView huge(2, asynchronous_size_limit + 1, false, [](int /*e*/) {
        return Edge{0, 1};
    });
    CHECK(error_of([&] { asynchronous_schedule(huge, {}); }) == ErrorKind::too_large);
}
