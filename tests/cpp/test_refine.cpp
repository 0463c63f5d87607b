#include <mec/mec.h>

#include <algorithm>
#include <array>
#include <map>

#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

using Four = std::array<double, 4>;

/// Gaps, idle classes, breaks and completion, by a walk through each vertex's classes.
Four measures_of(const Problem& problem, const std::vector<int>& color, unsigned turned,
                 const RefineOptions& options) {
    Four values{};
    const int day = options.days.empty() ? 100 : options.days[0];
    const int classes = *std::max_element(color.begin(), color.end()) + 1;
    for (Vertex v = 0; v < problem.vertex_count; ++v) {
        int last = -1;
        int role = -1;
        for (int c = 0; c < classes; ++c) {
            for (int e = 0; e < count(color); ++e) {
                const auto [from, to] = problem.edges[e];
                if (color[e] != c || (from != v && to != v)) continue;
                const int now = (turned != 0 && (turned >> e & 1U) != 0 ? to : from) == v ? 1 : 0;
                if (last >= 0 && last / day == c / day && c > last + 1) {
                    values[0] += 1;
                    values[1] += c - last - 1;
                }
                values[2] += now == role ? 1 : 0;
                last = c;
                role = now;
            }
        }
    }
    const double least = *std::min_element(problem.weights.begin(), problem.weights.end());
    double time = 0.0;
    for (int c = 0; c < classes; ++c) {
        double longest = keeps_empty(problem.rules) ? least : 0.0;
        for (int e = 0; e < count(color); ++e) {
            if (color[e] != c) continue;
            longest = std::max(longest, problem.weights[e]);
            const double priority = options.priority.empty() ? 1.0 : options.priority[e];
            values[3] += priority * (time + problem.rules.setup + problem.weights[e]);
        }
        if (longest > 0.0) time += problem.rules.setup + longest;
    }
    return values;
}

bool hosts_in_turn(const Problem& problem, unsigned turned) {
    std::map<std::pair<int, int>, int> surplus;
    for (int e = 0; e < count(problem.edges); ++e) {
        const auto [u, v] = problem.edges[e];
        surplus[std::minmax(u, v)] += (u < v) == ((turned >> e & 1U) != 0) ? 1 : -1;
    }
    return std::all_of(surplus.begin(), surplus.end(),
                       [](const auto& pair) { return std::abs(pair.second) <= 1; });
}

/// The least of the first measure over all colorings and hosts.
double least_of(const Problem& problem, const RefineOptions& options, double most_cost) {
    const int edges = count(problem.edges);
    double least = 1e300;
    std::vector<int> color(edges);
    for (int e = 0; e < edges;) {
        if (is_valid(problem, color) && cost_of(problem, color) <= most_cost) {
            for (unsigned turned = 0; turned < (options.choose_hosts ? 1U << edges : 1U);
                 ++turned) {
                if (options.choose_hosts && !hosts_in_turn(problem, turned)) continue;
                const Four values = measures_of(problem, color, turned, options);
                least = std::min(least, values[static_cast<int>(options.minimize[0])]);
            }
        }
        for (e = 0; e < edges && ++color[e] == options.max_colors; ++e) color[e] = 0;
    }
    return least;
}

void add_some_rules(Problem& problem, Random& random) {
    Rules& rules = problem.rules;
    rules.setup = random.below(2);
    if (random.one_in(5)) rules.ports = {2};
    if (random.one_in(4)) rules.max_size = 2;
    if (random.one_in(6)) rules.conflicts = {{0, 1, 2}};
    if (random.one_in(6)) rules.before = {{0, 3, random.between(1, 2)}};
    if (random.one_in(6)) rules.spacing = 1;
    if (random.one_in(8)) rules.distance = 2;
    if (random.one_in(8)) rules.rest = {1, 0, 0, 0, 0};
    if (random.one_in(2)) return;
    for (int e = 0; e < count(problem.edges); ++e) {
        const int first = random.below(4);
        rules.allowed.emplace_back(std::vector{first, random.between(first, 3)});
    }
}

/// Returns whether it met the least value.
bool check_against_brute_force(const Problem& problem, const RefineOptions& options,
                               const Result& given) {
    const RefinedColoring result = refine(problem.graph(), problem.weights, given.color, options);
    unsigned turned = 0;
    for (const auto e : result.turned) turned |= 1U << e;
    const double most_cost = given.cost * (1.0 + options.slack);
    CHECK(is_valid(problem, result.color));
    CHECK(cost_of(problem, result.color) <= most_cost);
    CHECK((options.choose_hosts ? hosts_in_turn(problem, turned) : turned == 0));
    std::vector<double> before;
    std::vector<double> after;
    for (const Measured& row : result.measures) {
        const auto i = static_cast<int>(row.measure);
        before.push_back(measures_of(problem, given.color, 0, options)[i]);
        after.push_back(measures_of(problem, result.color, turned, options)[i]);
        CHECK(row.before == before.back());
        CHECK(row.value == after.back());
    }
    if (!options.choose_hosts || hosts_in_turn(problem, 0)) CHECK(after <= before);
    const double least = least_of(problem, options, most_cost);
    CHECK(result.measures[0].lower_bound <= least);
    return after[0] == least;
}

}  // namespace

TEST_CASE("under any rules the values are right, the bounds true, and nearly all optima met") {
    int cases = 0;
    int met = 0;
    for (int seed = 0; seed < 240; ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, 5, 5, random.one_in(2) ? 1 : 9);
        add_some_rules(problem, random);
        RefineOptions options;
        options.minimize = {Measure::gaps, Measure::idle, Measure::breaks, Measure::completion};
        random.shuffle(options.minimize);
        options.rules = problem.rules;
        options.max_colors = 4;
        options.slack = std::array{0.0, 0.25, 1e9}[random.below(3)];
        options.choose_hosts = options.minimize[0] == Measure::breaks && random.one_in(2);
        if (random.one_in(4)) options.days = {2};
        for (int e = 0; seed % 2 == 0 && e < 5; ++e) options.priority.push_back(random.below(4));
        Options first;
        first.max_colors = 4;
        Result given;
        if (error_of([&] { given = problem.solve(first); })) continue;
        CAPTURE(seed, problem);
        ++cases;
        met += check_against_brute_force(problem, options, given) ? 1 : 0;
    }
    CHECK(cases > 100);
    CHECK(met >= cases - 2);
}

TEST_CASE("a planted day without gaps is found, though every class is full") {
    // Each vertex's run of classes starts where another's has ended, so six edges run at a time.
    constexpr int classes = 12;
    constexpr int tables = 6;
    Random random(GENERATE(range(0, 5)));
    Problem fair;
    std::vector<Vertex> present(std::size_t{2} * tables);
    for (int c = 0; c < classes; ++c) {
        for (Vertex& v : present) v = c == 0 || random.one_in(4) ? fair.vertex_count++ : v;
        random.shuffle(present);
        for (int i = 0; i < count(present); i += 2) fair.add(present[i], present[i + 1]);
    }
    fair.rules.max_size = tables;
    RefineOptions options;
    options.minimize = {Measure::gaps};
    options.rules = fair.rules;
    options.max_colors = classes;
    std::vector<int> color(fair.edges.size());
    for (int e = 0; e < count(color); ++e) color[e] = e / tables * 5 % classes;
    const RefinedColoring result = refine(fair.graph(), fair.weights, color, options);
    CHECK(is_valid(fair, result.color));
    CHECK(result.measures[0].before > 20);
    CHECK(measures_of(fair, result.color, 0, options)[0] == 0);
}

TEST_CASE("the bounds for round robins hold only where the rounds are few enough") {
    const int teams = GENERATE(3, 4);
    Problem league = complete_graph(teams);
    for (int e = 0; teams == 3 && e < 3; ++e) league.add(league.edges[e].v, league.edges[e].u);
    league.rules.spacing = teams == 3 ? GENERATE(1, 2) : 0;
    RefineOptions options;
    options.minimize = {Measure::breaks};
    options.rules = league.rules;
    options.choose_hosts = teams == 4;
    options.max_colors = teams == 3 ? 6 : GENERATE(3, 4);
    options.slack = GENERATE(0.0, 1.0);
    CHECK(check_against_brute_force(league, options, league.solve(Method::automatic)));
}

TEST_CASE("a coloring that breaks a rule, or options out of range, are refused") {
    const Problem triangle = complete_graph(3);
    RefineOptions options;
    options.minimize = {Measure::gaps};
    const auto error = [&](const std::vector<int>& color) {
        return error_of([&] { refine(triangle.graph(), {}, color, options); });
    };
    CHECK(error({0, 0, 1}) == ErrorKind::invalid_coloring);
    CHECK(error({0, 1, -1}) == ErrorKind::invalid_coloring);
    options.vertices = {3};
    CHECK(error({0, 1, 2}) == ErrorKind::invalid_argument);
}
