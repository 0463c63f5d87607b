#include <mec/ratio.h>

#include <algorithm>
#include <map>

#include "coloring/classic/koenig.h"
#include "coloring/classic/vizing.h"
#include "model/coloring.h"
#include "model/shape.h"
#include "paper/critical_set.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

/// With weights that tie, or that fall steeply, which is where a cut pays.
Problem sample(int seed, Method method, int edges) {
    Random random(seed);
    const int side = random.between(2, 1 + edges / 4);
    Problem problem = method == Method::bipartite
                          ? random_bipartite(random, side, side + 1, edges, 12)
                          : random_simple_graph(random, side + 3, edges, 12);
    if (seed % 3 != 0) {
        for (double& weight : problem.weights) weight = random.below(3) + (1 << int(weight));
    }
    problem.rules.setup = seed % 7 == 0 ? 1.0 : 0.0;
    return problem;
}

/// The paper's double loop with the added budgets, and no bound, stride or shortcut.
class PlainEnumeration {
public:
    explicit PlainEnumeration(const Problem& problem)
        : instance_(problem.instance()), bipartite_(shape_of(instance_, terminator_).bipartite) {
        for (EdgeId e = 0; e <= instance_.edge_count(); ++e) {
            if (e == 0 || e == instance_.edge_count() ||
                instance_.weight(e) != instance_.weight(e - 1)) {
                cuts_.push_back(e);
            }
        }
    }

    double least_cost() {
        double least = cost_with(0, {});
        for (const EdgeId q : cuts_) {
            // Where several p have a critical set for one budget, the last one's serves them all.
            std::map<std::pair<int, int>, std::vector<EdgeId>> critical_sets;
            for (const EdgeId p : cuts_) {
                if (p >= q) break;
                std::vector<DegreeLimits> budgets{paper_budget(instance_, p, q)};
                for (int i = 2; i <= instance_.max_degree(); ++i) {
                    budgets.push_back({(i + 1) / 2 - 1, i / 2});
                }
                for (const DegreeLimits budget : budgets) {
                    const auto found = find_critical_set(instance_, p, q, budget, terminator_);
                    if (found) critical_sets[{budget.heavy, budget.critical}] = *found;
                    if (!found) least = std::min(least, cost_with(q, {}));
                }
            }
            for (const auto& set : critical_sets) least = std::min(least, cost_with(q, set.second));
        }
        return least;
    }

private:
    double cost_with(EdgeId q, const std::vector<EdgeId>& critical) {
        std::vector<std::vector<EdgeId>> parts{{}, {}, critical};
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
            if (std::count(critical.begin(), critical.end(), e) == 0) parts[e < q].push_back(e);
        }
        double total = 0.0;
        for (const auto& edges : parts) {
            const Instance part = subinstance(instance_, edges, terminator_);
            const auto color = bipartite_ ? color_koenig : color_vizing;
            total += cost(part, color(part, terminator_).value());
        }
        return total;
    }

    Terminator terminator_;
    Instance instance_;
    bool bipartite_;
    std::vector<EdgeId> cuts_;
};

/// The right-hand side of the i-th inequality, written out from the paper; `w` counts from 1.
double inequality(Method method, int i, int degree, const std::vector<double>& w) {
    const int up = (i + 1) / 2;
    const int down = i / 2;
    if (method == Method::bipartite) return (up - 1) * w[1] + down * w[up] + degree * w[i];
    const double light = (degree + 1) * w[i];
    if (i == 1) return light;
    if (i == 2) return w[1] + light;
    if (i == 3) return w[1] + w[2] + light;
    if (i == 4) return w[1] + 3 * w[2] + light;
    return up * w[1] + (down + 1) * w[up] + light;
}

}  // namespace

TEST_CASE("Theorems 2 and 3: the cost meets each inequality, and so the implied ratio") {
    const Method method = GENERATE(Method::bipartite, Method::general);
    const int seed = GENERATE(range(0, 500));
    const Problem problem = sample(seed, method, 4 + seed % 10);
    CAPTURE(problem);
    const Optimum optimum = brute_force(problem);
    std::vector<double> prices{0.0};
    for (const double weight : optimum.class_weights)
        prices.push_back(weight + problem.rules.setup);
    const Result result = problem.solve(method);
    const int degree = problem.instance().max_degree();
    for (int i = 1; i <= degree; ++i) {
        CAPTURE(i);
        CHECK(result.cost <= inequality(method, i, degree, prices));
    }
    const auto graph_class =
        method == Method::general ? GraphClass::general : GraphClass::bipartite;
    CHECK(result.guarantee == ratios(degree, graph_class).implied.value());
    CHECK(result.cost <= result.guarantee.value() * optimum.cost * (1 + 1e-9));
}

TEST_CASE("the added budgets admit the critical set that the proof takes from an optimum") {
    int beyond_the_paper = 0;
    for (int seed = 0; seed < 1500; ++seed) {
        const Problem problem = sample(seed, seed % 2 ? Method::bipartite : Method::general, 12);
        const Instance instance = problem.instance();
        const std::vector<double> optimal = brute_force(problem).class_weights;
        const auto heavier_than_class = [&](int i) {
            return static_cast<EdgeId>(std::count_if(problem.weights.begin(), problem.weights.end(),
                                                     [&](double w) { return w > optimal[i - 1]; }));
        };
        Terminator terminator;
        for (int i = 2; i <= instance.max_degree(); ++i) {
            CAPTURE(problem, i);
            const EdgeId p = heavier_than_class((i + 1) / 2);
            const EdgeId q = heavier_than_class(i);
            REQUIRE(find_critical_set(instance, p, q, {(i + 1) / 2 - 1, i / 2}, terminator));
            if (!find_critical_set(instance, p, q, paper_budget(instance, p, q), terminator)) {
                ++beyond_the_paper;
            }
        }
    }
    CHECK(beyond_the_paper > 0);
}

TEST_CASE("pruning never changes the cost that plain enumeration finds") {
    const Method method = GENERATE(Method::bipartite, Method::general);
    const int seed = GENERATE(range(0, 120));
    Problem problem = sample(seed, method, 6 + seed % 30);
    if (seed % 4 == 0) problem.add(problem.edges[0].v, problem.edges[0].u, 5.0);
    CAPTURE(problem);
    CHECK(problem.solve(method).cost == PlainEnumeration(problem).least_cost());
}

TEST_CASE("there is a guarantee except on a multigraph that is not bipartite, or a huge degree") {
    Problem triangle = complete_graph(3);
    CHECK(triangle.solve(Method::general).guarantee.value() == Approx(1.8));
    CHECK(error_of([&] { return triangle.solve(Method::bipartite); }) == ErrorKind::wrong_graph);
    triangle.add(1, 0);
    CHECK_FALSE(triangle.solve(Method::general).guarantee);
    triangle.rules.duplex = true;
    CHECK(triangle.solve(Method::bipartite).guarantee.value() == Approx(4.0 / 3.0));

    Problem bundle;
    CHECK(bundle.solve(Method::general).guarantee == 1.0);
    bundle.add(0, 1);
    CHECK(bundle.solve(Method::bipartite).guarantee == 1.0);
    for (int e = 0; e < ratio_lp_degree_limit; ++e) bundle.add(0, 1);
    CHECK_FALSE(bundle.solve(Method::bipartite).guarantee);
}

TEST_CASE("a run that is cut short is no worse than greedy, and promises nothing") {
    Options options;
    options.method = GENERATE(Method::bipartite, Method::general);
    Random random(1);
    const Problem problem = options.method == Method::bipartite
                                ? random_bipartite(random, 60, 60, 5000, 1'000'000)
                                : random_simple_graph(random, 120, 5000, 1'000'000);
    int calls_left = GENERATE(1, 3);
    options.control.should_stop = [&](const Progress&) { return --calls_left <= 0; };
    const Result result = problem.solve(options);
    CHECK(result.stop_reason == StopReason::cancelled);
    CHECK_FALSE(result.guarantee);
    CHECK(result.cost <= problem.solve(Method::greedy).cost);
}

TEST_CASE("a graph past the limits is refused, unless there is a time limit") {
    const Problem problem = complete_graph(200);
    CHECK(error_of([&] { return problem.solve(Method::general); }) == ErrorKind::too_large);
    Options options;
    options.method = Method::general;
    options.control.time_limit = 0.0;
    CHECK(problem.solve(options).stop_reason == StopReason::time_limit);
}
