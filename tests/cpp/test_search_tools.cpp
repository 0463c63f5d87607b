// Repair, its ejection chains and the propagator, each against colorings that are known to exist.
#include <algorithm>

#include "coloring/search/local/capped_schedule.h"
#include "coloring/search/propagate/propagator.h"
#include "engine/repair.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/oracle.h"

using namespace mec;
using namespace mec::test;

namespace {

/// A problem, an optimal coloring of it, and that coloring's caps, which leave nothing to spare.
struct Planted {
    explicit Planted(Problem given)
        : problem(std::move(given)), instance(problem.instance()), levels(instance, terminator) {
        const Result best = problem.solve(Method::exact);
        for (EdgeId e = 0; e < instance.edge_count(); ++e) {
            coloring.push_back(instance.lists().color(best.color[instance.origin(e)]));
            caps.resize(std::max({count(caps), coloring[e] + 1, instance.lists().named()}),
                        levels.closed());
            caps[coloring[e]] = std::min(caps[coloring[e]], levels.of(e));
        }
        for (Color slot = 0; instance.keeps_empty() && slot < count(best.class_weights); ++slot) {
            caps[slot] = std::min(caps[slot], levels.closed() - 1);
        }
    }

    /// By the oracle's reading of the rules.
    [[nodiscard]] bool is_valid_under_caps(const Coloring& found) const {
        std::vector<int> color(found.size());
        for (EdgeId e = 0; e < count(found); ++e) {
            if (found[e] == none || levels.of(e) < caps[found[e]]) return false;
            color[instance.origin(e)] = instance.lists().number(found[e]);
        }
        return is_valid(problem, color);
    }

    Terminator terminator;
    Problem problem;
    Instance instance;
    Levels levels;
    Coloring coloring;
    Caps caps;
};

enum Kind { plain, ruled, ordered };

std::optional<Problem> feasible_problem(Kind kind, int seed) {
    Random random(seed);
    Problem problem = random_multigraph(random, 8, kind == ordered ? 7 : 14, 30);
    if (kind == ruled) add_random_rules(problem, random);
    if (kind == ordered) add_random_order(problem, random);
    problem.rules.balance = false;
    if (error_of([&] { return problem.solve(Method::greedy); })) return std::nullopt;
    return problem;
}

}  // namespace

TEST_CASE("repair colors under an optimum's caps, and a roll back undoes all that it did") {
    const Kind kind = GENERATE(plain, ruled, ordered);
    int tried = 0;
    int repaired = 0;
    for (int seed = 0; seed < 300; ++seed) {
        const std::optional<Problem> problem = feasible_problem(kind, seed);
        if (!problem) continue;
        CAPTURE(kind, seed, *problem);
        Planted planted(*problem);
        CappedSchedule schedule(planted.instance, planted.levels, count(planted.caps),
                                planted.terminator);
        schedule.set_caps(planted.caps);
        schedule.commit();
        for (EdgeId e = 0; e < planted.instance.edge_count(); ++e) schedule.wait(e);
        Random random(seed);
        Repair repair(schedule, random, planted.terminator);
        ++tried;
        if (repair.run(endless, planted.terminator.work() + 300'000)) {
            REQUIRE(planted.is_valid_under_caps(schedule.coloring().colors()));
            ++repaired;
        }
        schedule.roll_back();
        REQUIRE(schedule.coloring().colors() == Coloring(planted.coloring.size(), none));
    }
    CHECK(tried > 100);
    CHECK(repaired > 0.97 * tried);
}

TEST_CASE("an ejection chain moves edges to a spare slot, and evicts the least stake if it must") {
    // Five edges apart. Conflicts make a path of the first four, and the last wants to join its
    // ends.
    Problem problem;
    for (int e = 0; e < 5; ++e) problem.add(2 * e, 2 * e + 1);
    const bool odd_cycle = GENERATE(false, true);
    problem.rules.conflicts = {{0, 1}, {2, 3}, {4, 0}, {4, 3}};
    if (odd_cycle) problem.rules.conflicts.push_back({1, 2});
    Terminator terminator;
    const Instance instance = problem.instance();
    const Levels levels(instance, terminator);
    CappedSchedule schedule(instance, levels, 2, terminator);
    schedule.set_caps({0, 0});
    for (EdgeId e = 0; e < 4; ++e) schedule.place(e, e % 2);
    Stakes stakes(schedule);
    for (const EdgeId e : {0, 1, 3, 4}) stakes.raise_to(e, 99);
    Work work = 0;
    Random random(GENERATE(range(0, 5)));
    EjectionChains chains(schedule, stakes, random, work);
    REQUIRE(chains.survey(4) == none);

    Coloring after = schedule.coloring().colors();
    for (const auto [edge, slot] : chains.plan(4)) after[edge] = slot;
    for (EdgeId e = 0; e < 5; ++e) CHECK((after[e] == none) == (odd_cycle && e == 2));
    for (const auto& pair : problem.rules.conflicts) CHECK(after[pair[0]] != after[pair[1]]);
}

TEST_CASE("propagation never removes a slot that a coloring uses, and undoing restores all") {
    const Kind kind = GENERATE(plain, ruled, ordered);
    int removed = 0;
    for (int seed = 0; seed < 300; ++seed) {
        const std::optional<Problem> problem = feasible_problem(kind, seed);
        if (!problem) continue;
        CAPTURE(kind, seed, *problem);
        Planted planted(*problem);
        const int slots = count(planted.caps);
        Propagator propagator(planted.instance, planted.levels, slots, planted.terminator);
        REQUIRE(propagator.impose_lists());
        REQUIRE(propagator.impose_unordered(planted.caps));
        for (EdgeId e = 0; e < count(planted.coloring); ++e) {
            REQUIRE(propagator.domains().contains(e, planted.coloring[e]));
            removed +=
                reach_of(planted.levels.of(e), planted.caps) > propagator.domains().size(e) ? 1 : 0;
            REQUIRE(propagator.assign(e, planted.coloring[e]));
        }
        REQUIRE(propagator.coloring() == planted.coloring);
        REQUIRE_FALSE(propagator.forbid(0, planted.coloring[0]));
        propagator.undo_to(0);
        for (EdgeId e = 0; e < count(planted.coloring); ++e)
            REQUIRE(propagator.domains().size(e) == slots);
    }
    CHECK(removed > 200);
}

TEST_CASE("on a forest, propagation refutes all caps that are cheaper than the optimum") {
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        Planted planted(random_tree(random, 12, 30));
        Propagator propagator(planted.instance, planted.levels, count(planted.caps),
                              planted.terminator);
        CAPTURE(seed, planted.problem);
        REQUIRE(propagator.admits(planted.caps));
        for (Color slot = 0; slot < count(planted.caps); ++slot) {
            Caps lighter = planted.caps;
            ++lighter[slot];
            std::sort(lighter.begin(), lighter.end());
            REQUIRE_FALSE(propagator.admits(lighter));
        }
    }
}
