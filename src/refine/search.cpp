// The measures take turns, most important first. Each starts from what theory knows of it, and then
// anneals on Kempe chains, while those before it weigh more. The best plan is kept by all measures
// in their order, so a later one never gains at the price of an earlier one.
#include <cmath>
#include <numeric>

#include "engine/annealing.h"
#include "refine/interchange.h"

namespace mec {
namespace {

/// Sums of times drift in their last digits.
bool is_below(double value, double other) {
    return value < other * (1.0 - 1e-10);
}

/// The classes that may move, by their length over the priority that they hold (Smith 1956).
Plan with_classes_sorted(const Refining& problem, Plan plan) {
    std::vector<double> lengths(problem.classes());
    std::vector<double> priorities(problem.classes());
    std::vector<bool> is_fixed(problem.classes());
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const Game& game = problem.games[e];
        const Color c = plan.coloring[e];
        lengths[c] = std::max(lengths[c], problem.instance.price(e));
        is_fixed[c] = is_fixed[c] || game.is_fixed;
        EdgeId later = game.next_piece;
        while (plan.coloring[later] < c) later = problem.games[later].next_piece;
        if (later == e) priorities[c] += game.priority;
    }
    std::vector<Color> places;
    for (Color c = 0; c < problem.classes(); ++c) {
        if (!is_fixed[c] && lengths[c] + priorities[c] > 0.0) places.push_back(c);
    }
    std::vector<Color> sorted = places;
    std::stable_sort(sorted.begin(), sorted.end(), [&](Color a, Color b) {
        return lengths[a] / priorities[a] < lengths[b] / priorities[b];
    });
    std::vector<Color> numbers(problem.classes());
    std::iota(numbers.begin(), numbers.end(), 0);
    for (int i = 0; i < count(places); ++i) numbers[sorted[i]] = places[i];
    for (Color& c : plan.coloring) c = numbers[c];
    return plan;
}

class Refiner {
public:
    Refiner(const Refining& problem, const Values& bounds, Terminator& terminator)
        : problem_(problem), bounds_(bounds), terminator_(terminator) {
        for (EdgeId e = 0; e < count(problem.games); ++e) {
            if (!problem.games[e].is_fixed) movable_.push_back(e);
        }
        values_.all.fill(HUGE_VAL);
        offer(problem.start);
    }

    Plan run(double effort) {
        const Work edges = count(problem_.games);
        const std::vector<Measure>& measures = problem_.options.minimize;
        const Work usual = std::min(Tuned::work_per_pair * edges * std::min(edges, Work{1000}),
                                    Tuned::most_work + Tuned::work_per_edge * edges);
        const auto budget =
            static_cast<Work>(effort * static_cast<double>(usual)) / count(measures);
        for (int stage = 0; stage < count(measures); ++stage) {
            measure_ = measures[stage];
            deadline_ = terminator_.time_limit().value_or(HUGE_VAL) * (stage + 1) / count(measures);
            // Under a time limit the runs double in length, until a few in a row gain nothing.
            for (Work work = budget, idle = 0; idle < Tuned::idle_runs && !is_over(); work *= 2) {
                const double before = values_[measure_];
                improve(work);
                if (!terminator_.time_limit()) break;
                idle = is_below(values_[measure_], before) ? 0 : idle + 1;
            }
            rates_[measure_] = 1.0 / unit();
            for (double& rate : rates_.all) rate *= Tuned::precedence;
        }
        return std::move(best_);
    }

private:
    using Tuned = Tuning::Refining;

    [[nodiscard]] bool is_over() const {
        return terminator_.stopped() || !is_below(bounds_[measure_], values_[measure_]) ||
               terminator_.seconds() > deadline_;
    }

    [[nodiscard]] bool is_about_idling() const {
        return measure_ == Measure::gaps || measure_ == Measure::idle;
    }

    /// About what a small move changes in the measure in hand.
    [[nodiscard]] double unit() const {
        if (measure_ != Measure::completion) return measure_ == Measure::breaks ? 2.0 : 1.0;
        const double mean = values_[measure_] / count(problem_.games) / problem_.classes();
        return mean > 1e-300 ? Tuned::completion_unit * mean : 1.0;
    }

    /// Keeps a complete schedule if it is within the ceiling and better than the best.
    void record(const Measuring& schedule) {
        const Ticks cost = schedule.weights().cost();
        if (!schedule.is_acceptable()) return;
        bool is_better = cost < cost_;
        for (const Measure measure : problem_.options.minimize) {
            if (is_below(values_[measure], schedule.values()[measure])) return;
            if (!is_below(schedule.values()[measure], values_[measure])) continue;
            is_better = true;
            break;
        }
        if (!is_better) return;
        best_ = schedule.plan();
        values_ = schedule.values();
        cost_ = cost;
        terminator_.progress().cost = values_[measure_];
        terminator_.progress().lower_bound = bounds_[measure_];
    }

    /// Records a plan once repair has placed the edges that break a rule, and `step` has run.
    void offer(const Plan& plan, const std::function<void(Measuring&)>& step = nullptr) {
        if (terminator_.stopped()) return;
        Measuring schedule(problem_, plan, measure_, terminator_);
        if (terminator_.stopped()) return;
        Repair repair(schedule, random_, terminator_);
        repair.stakes().step = Measuring::noise;
        if (!repair.run(endless, terminator_.work() + Tuned::repair_work)) return;
        schedule.commit();
        if (step) step(schedule);
        record(schedule);
    }

    void improve(Work budget) {
        const Work end = terminator_.work() + budget;
        const double bound = bounds_[measure_];
        const auto turn_games = [&](Work work) {
            if (measure_ != Measure::breaks || !problem_.options.choose_hosts || is_over()) return;
            offer(best_,
                  [&](Measuring& at) { choose_hosts(at, bound, work, random_, terminator_); });
        };
        if (movable_.empty()) return turn_games(budget * 2 / 3);
        const auto take = [&](const Plan& plan) {
            offer(plan);
            return !is_over() && terminator_.work() < end;
        };
        if (measure_ == Measure::breaks) propose_seasons(problem_, take, random_, terminator_);
        turn_games(budget / 8);

        // Completion gains from sorting often. Masks cannot make a class heavier, so where the cost
        // binds they get the second of two runs. A large schedule has work for a descent only.
        const bool is_timed = measure_ == Measure::completion;
        const bool has_masks = is_about_idling() && measure_ == problem_.options.minimize.front() &&
                               fits_masks(problem_);
        const Work per_edge = budget / count(movable_);
        const double heat = std::min(1.0, static_cast<double>(per_edge) / Tuned::hot_run_per_edge);
        Work runs = per_edge * (is_timed ? 64 : has_masks ? 4 : 1) / Tuned::run_per_edge;
        if (has_masks && problem_.cost_binds()) runs = heat == 1.0 ? 2 : 1;
        runs = std::clamp<Work>(runs, 1, Tuned::most_runs);
        for (Work left = runs; left > 0 && !is_over(); --left) {
            if (is_timed) offer(with_classes_sorted(problem_, best_));
            const Work length = std::max(budget / 2 / runs, (end - terminator_.work()) / left);
            offer(best_, [&](Measuring& schedule) {
                if (has_masks && (left == 1 || !problem_.cost_binds()))
                    return close_gaps(schedule, measure_, bound, length, heat, random_,
                                      terminator_);
                // Times have no one scale, so their runs start at several temperatures.
                anneal(schedule, length, is_timed ? heat * (1 << 2 * (left / 2 % 3)) : heat);
            });
        }
        if (heat == 1.0) turn_games(budget / 8);
    }

    void anneal(Measuring& schedule, Work length, double heat) {
        schedule.rates = rates_;
        (is_about_idling() ? schedule.strain_rate : schedule.rates[measure_]) = 1.0 / unit();
        Repair repair(schedule, random_, terminator_);
        repair.stakes().step = 8 * Measuring::noise;
        Interchange chain(schedule, random_, terminator_);
        Cooling cooling(terminator_);
        // Counts freeze at a temperature of their own, and times have no such step.
        const double last = measure_ == Measure::completion ? 0.0 : Tuned::last_temperature;
        cooling.reheat(length, heat * Tuned::first_temperature, heat * last);
        const int stride = 1 + count(problem_.games) / Tuned::edges_per_copy;
        for (Work i = 0; !cooling.cold() && !terminator_.spend(12); ++i) {
            if (i % 256 == 0 && is_over()) break;
            if (move(schedule, chain, repair, cooling.allowance(random_)) && i % stride == 0)
                record(schedule);
        }
    }

    /// Often an edge of a small class under completion, and one at a gap under gaps. It may go
    /// where its mate is, next to the first or last edge at one of its ends, or to a class in which
    /// one of its resources has room.
    Move pick(const Measuring& schedule) {
        EdgeId e = movable_[random_.below(count(movable_))];
        if (measure_ == Measure::completion && random_.one_in(2)) {
            const auto& edges = schedule.weights().edges(random_.below(schedule.weights().end()));
            if (!edges.empty()) e = edges[random_.below(count(edges))];
        }
        const auto idles = [&](Vertex v) {
            const auto& agenda = schedule.agenda(v);
            return !agenda.empty() && agenda.back().slot - agenda.front().slot >= count(agenda);
        };
        for (int left = is_about_idling() ? random_.below(Tuned::edges_tried) : 0; left > 0;
             --left) {
            if (idles(problem_.games[e].ends.u) || idles(problem_.games[e].ends.v)) break;
            e = movable_[random_.below(count(movable_))];
            terminator_.spend(2);
        }
        const Game& game = problem_.games[e];
        if (game.mate != none && random_.one_in(4)) return {e, schedule.slot_of(game.mate)};
        const auto& agenda = schedule.agenda(random_.one_in(2) ? game.ends.u : game.ends.v);
        if (is_about_idling() && !agenda.empty() && !random_.one_in(4)) {
            const Color side = random_.one_in(2) ? 1 : -1;
            const auto& outermost = side < 0 ? agenda.front() : agenda.back();
            return {
                e,
                side + (random_.one_in(2) ? outermost : agenda[random_.below(count(agenda))]).slot};
        }
        const ClassLists& lists = problem_.instance.lists();
        const Color c = lists.has_list(e) ? lists.of(e)[random_.below(count(lists.of(e)))]
                                          : random_.below(problem_.classes());
        const Uses uses = problem_.instance.resources(e);
        if (uses.size() == 0 || random_.one_in(2)) return {e, c};
        const Resource r = uses.begin()[random_.below(uses.size())];
        return {e, schedule.coloring().used().first_free(r, c, problem_.classes())};
    }

    /// True if the schedule has changed.
    bool move(Measuring& schedule, Interchange& chain, Repair<Measuring>& repair,
              double allowance) {
        const auto [e, to] = pick(schedule);
        if (measure_ == Measure::breaks && problem_.games[e].may_turn && random_.one_in(2)) {
            const double limit = schedule.energy() + allowance;
            schedule.turn(e);
            if (schedule.energy() <= limit) return true;
            schedule.turn(e);
            return false;
        }
        const int size = count(schedule.weights().edges(schedule.slot_of(e)));
        return chain.find(e, to, random_.one_in(Tuned::chains_per_swap * size)) &&
               try_move(schedule, repair, allowance, terminator_, [&] { return chain.make(); });
    }

    const Refining& problem_;
    const Values& bounds_;
    Terminator& terminator_;
    Random random_{terminator_.seed()};
    std::vector<EdgeId> movable_;
    Plan best_ = problem_.start;
    Values values_;
    Ticks cost_ = 0;
    /// The one whose turn it is, when that ends, and the rates of those before it.
    Measure measure_ = problem_.options.minimize.front();
    double deadline_ = 0.0;
    Values rates_;
};

}  // namespace

Plan refined_plan(const Refining& problem, const Values& bounds, double effort,
                  Terminator& terminator) {
    return terminator.poll() ? problem.start : Refiner(problem, bounds, terminator).run(effort);
}

}  // namespace mec
