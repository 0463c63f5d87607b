// Saves moves. The old schedule is mended in a few ways, each is annealed briefly, and then the
// best for longer. A move of the annealing sends an edge home, forces one elsewhere or makes a
// class lighter, and the engine mends the rest.
//
// The cost's rate of exchange for moves rises while the cost is above the ceiling, and falls while
// it is below. So the schedule hovers at the ceiling, and spends the slack where that saves most.
#include <numeric>

#include "engine/annealing.h"
#include "replan/moves.h"

namespace mec {
namespace {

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

class MoveSaver {
public:
    MoveSaver(const Replanning& problem, Terminator& terminator)
        : problem_(problem), terminator_(terminator) {
        repair_.stakes().step = Tuned::stake_step_in_a_move;
    }

    std::optional<Coloring> mended() {
        if (!mend({1.0}, long_run())) return std::nullopt;
        return schedule_.coloring().colors();
    }

    Coloring fewest_moves(Coloring scratch) {
        const double slack = problem_.options.slack;
        if (!schedule_.load(scratch, terminator_)) return scratch;
        first_cost_ = schedule_.weights().cost();
        ceiling_ = ceiling_over(first_cost_, slack);
        record();

        // Within the caps of `scratch`, and without. Under chains, making room either side of an
        // edge leads to quite different schedules. With any cost allowed, only the moves count.
        std::vector<Steering> ways{{0.0, stretched_caps(schedule_, slack)}, {10.0}};
        if (problem_.instance.order().has_chains()) ways.push_back({1.0, {}, true});
        if (slack >= 1.0) ways.insert(ways.begin(), {Tuned::least_rate});
        for (const Steering& way : ways) {
            if (!is_over() && mend(way, long_run() / 8)) anneal(long_run() / 8, false);
        }
        // Under a time limit the runs double in length, until a few in a row save no move.
        for (Work work = long_run(), idle = 0; idle < Tuned::idle_runs && !is_over(); work *= 2) {
            const int moves = least_.first;
            if (schedule_.load(best_, terminator_)) anneal(work, true);
            if (!terminator_.time_limit()) break;
            idle = least_.first < moves ? 0 : idle + 1;
        }
        if (!problem_.options.rules.balance || !schedule_.load(best_, terminator_)) return best_;
        even_out_strays();
        return schedule_.coloring().colors();
    }

private:
    using Tuned = Tuning::Replanning;

    [[nodiscard]] Work long_run() const {
        const Work edges = problem_.instance.edge_count();
        return std::min(40'000 * std::min(edges, Work{10}) * edges, 150'000'000 + 5'000 * edges);
    }

    [[nodiscard]] bool is_over() const { return is_final_ || terminator_.stopped(); }

    void record() {
        const std::pair worth(schedule_.moves(), schedule_.weights().cost());
        if (worth.second > ceiling_ || worth >= least_) return;
        best_ = schedule_.coloring().colors();
        least_ = worth;
        is_final_ = worth.first == 0 && (schedule_.strays().empty() || worth.second <= first_cost_);
        terminator_.spend(count(best_) / 8);
    }

    /// Keeps each old edge at home that can stay, and inserts the others as `steering` says. False
    /// if `budget` does not suffice, or the terminator stops it.
    bool mend(const Steering& steering, Work budget) {
        Coloring finished = problem_.homes;
        for (Color& c : finished) c = c < problem_.done ? c : none;
        if (!schedule_.load(finished, terminator_)) return false;
        schedule_.steering = steering;
        for (EdgeId e = 0; e < count(finished); ++e) {
            if (problem_.has_run(e)) continue;
            const Color home = problem_.homes[e];
            schedule_.is_free(e, home) ? schedule_.place(e, home) : schedule_.wait(e);
            if (terminator_.spend(20 * Work{problem_.instance.resources(e).size()})) return false;
        }
        Repair repair(schedule_, random_, terminator_);
        repair.stakes().step = Tuned::stake_step;
        if (!repair.run(endless, terminator_.work() + budget)) return false;
        schedule_.commit();
        return true;
    }

    /// Cools the schedule, which must be complete, once. Unless the ceiling is `firm`, the schedule
    /// may start above it and pass it, but may then never come back.
    void anneal(Work budget, bool firm) {
        record();
        schedule_.steering = {Tuned::first_rate};
        if (firm) schedule_.steering.ceiling = ceiling_;
        const double aim = static_cast<double>(ceiling_) * (firm ? Tuned::firm_aim : 1.0);
        Cooling cooling(terminator_);
        cooling.reheat(budget, Tuned::first_temperature, Tuned::last_temperature);
        while (!cooling.cold() && !is_over()) {
            double& rate = schedule_.steering.rate;
            const bool is_dear = static_cast<double>(schedule_.weights().cost()) > aim;
            rate = std::clamp(is_dear ? rate * Tuned::rate_step : rate / Tuned::rate_step,
                              Tuned::least_rate, Tuned::most_rate);
            const Work next_rate = terminator_.work() + budget / Tuned::fewest_rates;
            for (int i = 0;
                 i < Tuned::moves_per_rate && terminator_.work() <= next_rate && !is_over(); ++i) {
                const double allowance = cooling.allowance(random_);
                if (try_move(schedule_, repair_, allowance, terminator_,
                             [this] { return disturb(); }))
                    record();
            }
        }
    }

    bool force_at_random(EdgeId e) {
        if (problem_.has_run(e)) return false;
        const Color from = schedule_.slot_of(e);
        schedule_.lift(e);
        const int reach = 1 + problem_.instance.order().longest();
        const Color to = random_.one_in(2)
                             ? random_.between(problem_.done, schedule_.weights().end() + reach)
                             : from + random_.between(-reach, reach);
        return to != from && repair_.force(e, to);
    }

    /// Evicts the edges of the class's heaviest level, and sometimes of the next ones.
    bool lighten(Color c) {
        const ClassWeights& weights = schedule_.weights();
        if (weights.edges(c).empty()) return false;
        do {
            leaving_.clear();
            for (const EdgeId e : weights.edges(c)) {
                if (problem_.levels.of(e) == weights.level(c)) leaving_.push_back(e);
            }
            terminator_.spend(count(weights.edges(c)));
            if (random_.below(count(leaving_)) > 3) return false;
            for (const EdgeId e : leaving_) schedule_.evict(e);
        } while (!weights.edges(c).empty() && random_.one_in(2));
        return true;
    }

    bool disturb() {
        const int kind = random_.below(100);
        if (kind >= Tuned::homecomings + Tuned::stray_moves + Tuned::other_moves) {
            return lighten(random_.between(problem_.done, schedule_.weights().end() - 1));
        }
        const std::vector<EdgeId>& strays = schedule_.strays();
        if (kind >= Tuned::homecomings + Tuned::stray_moves || strays.empty()) {
            return force_at_random(random_.below(problem_.instance.edge_count()));
        }
        const EdgeId e = strays[random_.below(count(strays))];
        if (kind >= Tuned::homecomings) return force_at_random(e);
        schedule_.lift(e);
        if (problem_.homes[e] != none) return repair_.force(e, problem_.homes[e]);
        schedule_.wait(e);
        return true;
    }

    void even_out_strays() {
        schedule_.steering = {};
        const ClassWeights& weights = schedule_.weights();
        const Work end = terminator_.work() + Tuned::most_balancing_work;
        for (const EdgeId e : std::vector<EdgeId>(schedule_.strays())) {
            if (terminator_.spend(weights.end()) || terminator_.work() > end) break;
            Color best = schedule_.slot_of(e);
            schedule_.lift(e);
            for (Color c = problem_.done; c < weights.end(); ++c) {
                if (weights.edges(c).size() < weights.edges(best).size() &&
                    weights.level(c) <= problem_.levels.of(e) && schedule_.is_free(e, c)) {
                    best = c;
                }
            }
            schedule_.place(e, best);
        }
    }

    const Replanning& problem_;
    Terminator& terminator_;
    Random random_{terminator_.seed()};
    MoveCounting schedule_{problem_, terminator_};
    Repair<MoveCounting> repair_{schedule_, random_, terminator_};
    Ticks first_cost_ = 0;
    Ticks ceiling_ = 0;
    Coloring best_;
    /// Its moves and its cost.
    std::pair<int, Ticks> least_{problem_.instance.edge_count() + 1, 0};
    /// Nothing has moved, and no new edge is left to put in a cheaper place.
    bool is_final_ = false;
    std::vector<EdgeId> leaving_;
};

}  // namespace

Coloring fewest_moves(const Replanning& problem, const Coloring& scratch, Terminator& terminator) {
    const auto is_open = [&](Color c) { return c >= problem.done; };
    if (std::none_of(scratch.begin(), scratch.end(), is_open)) return scratch;
    Coloring best = renumbered(problem, scratch);
    if (!terminator.poll()) best = MoveSaver(problem, terminator).fewest_moves(std::move(best));
    return closed_up(problem, std::move(best));
}

std::optional<Coloring> mended(const Replanning& problem, Terminator& terminator) {
    return MoveSaver(problem, terminator).mended();
}

}  // namespace mec
