#include "replan/fewest_moves.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "replan/saving.h"

namespace mec {
namespace {

/// The work of the long run. Each short one gets an eighth.
Work long_run(const Replanning& problem) {
    const Work edges = problem.instance.edge_count();
    const Work per_edge = 40'000 * std::min(edges, Work{10});
    return std::min(per_edge * edges, 150'000'000 + 5'000 * edges);
}

/// The open classes by their heaviest edge in `coloring`, and then the larger first.
std::vector<Color> classes_by_weight(const Replanning& problem, const Coloring& coloring) {
    std::vector<std::pair<Level, int>> keys(problem.classes, {problem.levels.closed(), 0});
    for (EdgeId e = 0; e < count(coloring); ++e) {
        if (coloring[e] == none || coloring[e] >= problem.classes) continue;
        auto& [level, negated_size] = keys[coloring[e]];
        level = std::min(level, problem.levels.of(e));
        --negated_size;
    }
    std::vector<Color> classes(std::max(0, problem.classes - problem.done));
    std::iota(classes.begin(), classes.end(), problem.done);
    std::stable_sort(classes.begin(), classes.end(),
                     [&](Color a, Color b) { return keys[a] < keys[b]; });
    return classes;
}

/// Unless the rules give classes their numbers, the heaviest class of `scratch` takes the number of
/// the heaviest old class, and so on.
Coloring renumbered(const Replanning& problem, Coloring scratch) {
    if (problem.numbered()) return scratch;
    const std::vector<Color> own = classes_by_weight(problem, scratch);
    const std::vector<Color> old = classes_by_weight(problem, problem.homes);
    std::vector<Color> numbers(problem.classes);
    std::iota(numbers.begin(), numbers.end(), 0);
    for (int rank = 0; rank < count(own); ++rank) numbers[own[rank]] = old[rank];
    for (Color& c : scratch) c = numbers[c];
    return scratch;
}

/// For each class, the heaviest level within `1 + slack` times its price in `model`. A schedule
/// under these caps exists, and any is within the slack of `model`, up to rounding.
std::vector<Level> stretched_caps(const MoveCounting& model, double slack) {
    const Levels& levels = model.problem().levels;
    std::vector<double> prices(levels.closed());
    for (Level level = 0; level < count(prices); ++level) {
        prices[level] = model.instance().price(levels.first_edge(level));
    }
    std::vector<Level> caps(model.weights().end(), levels.closed());
    for (Color c = 0; c < count(caps); ++c) {
        if (model.weights().edges(c).empty() && !model.problem().keep_empty) continue;
        const double price = prices[std::min(model.weights().level(c), levels.closed() - 1)];
        const auto is_too_heavy = [&](double other) { return other - price > slack * price; };
        caps[c] = static_cast<Level>(
            std::partition_point(prices.begin(), prices.end(), is_too_heavy) - prices.begin());
    }
    return caps;
}

/// Within the caps of `scratch`, and without. Under chains, making room either side of an edge
/// leads to quite different schedules. With any cost allowed, only the moves count.
std::vector<Steering> steerings(const MoveCounting& scratch, double slack) {
    std::vector<Steering> all{{0.0, stretched_caps(scratch, slack)}, {10.0}};
    if (scratch.instance().order().has_chains()) all.push_back({1.0, {}, true});
    if (slack >= 1.0) all.insert(all.begin(), {Tuning::Replanning::least_rate});
    return all;
}

/// Keeps each old edge at home that can stay, and inserts the others as `steering` says. False if
/// `budget` does not suffice, or the terminator stops it.
bool mend(MoveCounting& schedule, Steering steering, Work budget, Random& random,
          Terminator& terminator) {
    const Replanning& problem = schedule.problem();
    Coloring finished = problem.homes;
    std::replace_if(
        finished.begin(), finished.end(), [&](Color c) { return c >= problem.done; }, none);
    if (!schedule.load(finished, terminator)) return false;
    schedule.steering = std::move(steering);
    for (EdgeId e = 0; e < count(finished); ++e) {
        if (problem.has_run(e)) continue;
        schedule.is_free(e, problem.homes[e]) ? schedule.place(e, problem.homes[e])
                                              : schedule.wait(e);
        if (terminator.spend(20 * Work{schedule.instance().resources(e).size()})) return false;
    }
    Repair repair(schedule, random, terminator);
    repair.stakes().step = Tuning::Replanning::stake_step;
    if (!repair.run(endless, terminator.work() + budget)) return false;
    schedule.commit();
    return true;
}

void even_out_strays(MoveCounting& schedule, Terminator& terminator) {
    const ClassWeights& weights = schedule.weights();
    const Work end = terminator.work() + Tuning::Replanning::most_balancing_work;
    for (const EdgeId e : std::vector<EdgeId>(schedule.strays())) {
        if (terminator.spend(weights.end()) || terminator.work() > end) break;
        Color best = schedule.slot_of(e);
        schedule.lift(e);
        for (Color c = schedule.problem().done; c < weights.end(); ++c) {
            if (weights.edges(c).size() < weights.edges(best).size() &&
                weights.level(c) <= schedule.problem().levels.of(e) && schedule.is_free(e, c)) {
                best = c;
            }
        }
        schedule.place(e, best);
    }
}

/// Unless the rules give classes their numbers, a class in which no edge is at home takes the first
/// open number that is empty.
Coloring closed_up(const Replanning& problem, Coloring coloring) {
    if (problem.numbered()) return coloring;
    enum Kind : char { empty, movable, fixed };
    std::vector<Kind> kinds(problem.classes, empty);
    for (EdgeId e = 0; e < count(coloring); ++e) {
        Kind& kind = kinds[coloring[e]];
        kind = std::max(kind, coloring[e] == problem.homes[e] ? fixed : movable);
    }
    std::vector<Color> numbers(problem.classes);
    std::iota(numbers.begin(), numbers.end(), 0);
    for (Color c = problem.classes - 1, hole = problem.done; c > hole; --c) {
        if (kinds[c] != movable) continue;
        while (hole < c && kinds[hole] != empty) ++hole;
        numbers[c] = hole++;
    }
    for (Color& c : coloring) c = numbers[c];
    return coloring;
}

}  // namespace

Coloring fewest_moves(const Replanning& problem, const Coloring& scratch, double slack,
                      bool balance, Terminator& terminator) {
    const auto is_open = [&](Color c) { return c >= problem.done; };
    if (std::none_of(scratch.begin(), scratch.end(), is_open)) return scratch;
    Random random(terminator.seed());
    const Coloring first = renumbered(problem, scratch);
    if (terminator.poll()) return closed_up(problem, first);
    MoveCounting schedule(problem, terminator);
    if (!schedule.load(first, terminator)) return closed_up(problem, first);
    MoveSaving saving(schedule, ceiling_over(schedule.weights().cost(), slack), random, terminator);
    const Work budget = long_run(problem);

    for (Steering& steering : steerings(schedule, slack)) {
        if (saving.done()) break;
        if (mend(schedule, std::move(steering), budget / 8, random, terminator))
            saving.run(budget / 8, false);
    }
    // Under a time limit the runs double in length, until a few in a row save no move.
    for (Work work = budget, idle = 0; idle < Tuning::Replanning::idle_runs && !saving.done();
         work *= 2) {
        const int moves = saving.fewest_moves();
        if (schedule.load(saving.best(), terminator)) saving.run(work, true);
        if (!terminator.time_limit()) break;
        idle = saving.fewest_moves() < moves ? 0 : idle + 1;
    }
    if (!balance || !schedule.load(saving.best(), terminator))
        return closed_up(problem, saving.best());
    schedule.steering = {};
    even_out_strays(schedule, terminator);
    return closed_up(problem, schedule.coloring().colors());
}

std::optional<Coloring> mended(const Replanning& problem, Terminator& terminator) {
    Random random(terminator.seed());
    MoveCounting schedule(problem, terminator);
    if (!mend(schedule, {1.0}, long_run(problem), random, terminator)) return std::nullopt;
    return schedule.coloring().colors();
}

}  // namespace mec
