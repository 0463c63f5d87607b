// The measures take turns, most important first. Each starts from what theory knows of it, and then
// anneals on Kempe chains, while those before it weigh more. The best plan is kept by all measures
// in their order, so a later one never gains at the price of an earlier one.
#include <algorithm>
#include <numeric>
#include <utility>

#include "engine/annealing.h"
#include "refine/interchange.h"
#include "refine/round_robin.h"
#include "refine/steps.h"

namespace mec {
namespace {

/// Sums of times drift in their last digits.
bool is_below(double value, double other) {
    return value < other - 1e-10 * other;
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
    Refiner(const Refining& problem, const Plan& start, const Values& bounds,
            Terminator& terminator)
        : problem_(problem),
          bounds_(bounds),
          terminator_(terminator),
          random_(terminator.seed()),
          best_(start) {
        for (EdgeId e = 0; e < count(problem.games); ++e) {
            if (!problem.games[e].is_fixed) movable_.push_back(e);
        }
        const Measuring schedule(problem, start, measure_, terminator);
        values_ = schedule.values();
        cost_ = schedule.weights().cost();
    }

    Plan run(double effort) {
        const Work edges = count(problem_.games);
        const int stages = count(problem_.minimize);
        const Work usual = std::min(Tuned::work_per_pair * edges * std::min(edges, Work{1000}),
                                    Tuned::most_work + Tuned::work_per_edge * edges);
        const auto budget = static_cast<Work>(effort * static_cast<double>(usual)) / stages;
        for (int stage = 0; stage < stages; ++stage) {
            measure_ = problem_.minimize[stage];
            if (terminator_.time_limit())
                deadline_ = *terminator_.time_limit() * (stage + 1) / stages;
            // Under a time limit the runs double in length, until a few in a row gain nothing.
            for (Work work = budget, idle = 0; idle < Tuned::idle_runs && !is_over(); work *= 2) {
                const double before = values_[measure_];
                improve(work);
                if (!terminator_.time_limit()) break;
                idle = is_below(values_[measure_], before) ? 0 : idle + 1;
            }
            rates_[measure_] = 1.0 / unit();
            for (const Measure measure : problem_.minimize) rates_[measure] *= Tuned::precedence;
        }
        return std::move(best_);
    }

private:
    using Tuned = Tuning::Refining;

    [[nodiscard]] bool is_over() const {
        return terminator_.stopped() || !is_below(bounds_[measure_], values_[measure_]) ||
               (deadline_ && terminator_.seconds() > *deadline_);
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

    /// Notes the values of a schedule that is better than the best.
    bool is_new_best(const Measuring& schedule) {
        const Ticks cost = schedule.weights().cost();
        if (cost > problem_.ceiling) return false;
        bool is_better = cost < cost_;
        for (const Measure measure : problem_.minimize) {
            if (is_below(values_[measure], schedule.values()[measure])) return false;
            if (!is_below(schedule.values()[measure], values_[measure])) continue;
            is_better = true;
            break;
        }
        if (!is_better) return false;
        values_ = schedule.values();
        cost_ = cost;
        terminator_.progress().cost = values_[measure_];
        terminator_.progress().lower_bound = bounds_[measure_];
        return true;
    }

    /// Takes a plan if it is better, once repair has placed the edges that break a rule.
    void offer(const Plan& plan) {
        if (terminator_.stopped()) return;
        Measuring schedule(problem_, plan, measure_, terminator_);
        Repair repair(schedule, random_, terminator_);
        repair.stakes().step = Measuring::noise;
        const Work end = terminator_.work() + Tuned::repair_work;
        if (repair.run(endless, end) && is_new_best(schedule)) best_ = schedule.plan();
    }

    void improve(Work budget) {
        const Work end = terminator_.work() + budget;
        const bool turns = measure_ == Measure::breaks &&
                           std::any_of(problem_.games.begin(), problem_.games.end(),
                                       [](const Game& game) { return game.may_turn; });
        const auto choose_hosts = [&](Work work) {
            if (!turns || is_over()) return;
            offer(with_best_hosts(problem_, best_, bounds_[measure_], work, random_, terminator_));
        };
        if (movable_.empty()) return choose_hosts(budget * 2 / 3);
        if (measure_ == Measure::breaks) {
            const auto take = [&](const Plan& plan) {
                offer(plan);
                return !is_over() && terminator_.work() < end;
            };
            RoundRobin(problem_, Plan(best_)).propose(take, random_, terminator_);
        }
        choose_hosts(budget / 8);
        // Completion gains from sorting often. A large schedule has work for a descent only.
        const Work per_edge = Tuned::run_per_edge / (measure_ == Measure::completion ? 64 : 1);
        const Work runs =
            std::clamp<Work>(budget / count(movable_) / per_edge, 1, Tuned::most_runs);
        const double heat =
            std::min(1.0, static_cast<double>(budget) / count(movable_) / Tuned::hot_run_per_edge);
        for (Work left = runs; left > 0 && !is_over(); --left) {
            if (measure_ == Measure::completion) offer(with_classes_sorted(problem_, best_));
            // Times have no one scale, so their runs start at several temperatures.
            const double scale = measure_ == Measure::completion ? 1 << 2 * (left / 2 % 3) : 1;
            anneal(std::max(budget / 2 / runs, (end - terminator_.work()) / left), scale * heat,
                   left % 2 == 1);
        }
        if (heat == 1.0) choose_hosts(budget / 8);
    }

    void anneal(Work length, double heat, bool is_firm) {
        if (is_over()) return;
        Measuring schedule(problem_, best_, measure_, terminator_);
        if (terminator_.stopped()) return;
        schedule.rates = rates_;
        (is_about_idling() ? schedule.strain_rate : schedule.rates[measure_]) = 1.0 / unit();
        schedule.fine = is_firm ? 1e12 : Tuned::first_fine;
        Repair repair(schedule, random_, terminator_);
        repair.stakes().step = 8 * Measuring::noise;
        Interchange chain(schedule, random_, terminator_);
        Cooling cooling(terminator_);
        // Counts freeze at a temperature of their own, and times have no such step.
        const double last = measure_ == Measure::completion ? 0.0 : Tuned::last_temperature;
        cooling.reheat(length, heat * Tuned::first_temperature, heat * last);
        const int sweep = std::max(count(movable_), count(problem_.counts));
        while (!cooling.cold() && !is_over()) {
            for (int i = 0; i < sweep && !cooling.cold() && !terminator_.spend(12); ++i) {
                if (move(schedule, chain, repair, cooling) && is_new_best(schedule))
                    schedule.update(best_);
            }
            // The fine adapts, so that the cost stays near the ceiling.
            const bool is_dear = schedule.weights().cost() > problem_.ceiling;
            schedule.fine =
                std::clamp(schedule.fine * (is_dear ? 1.02 : 0.99), is_firm ? 1e12 : 1.0, 1e12);
        }
    }

    /// More likely one that has a gap at an end, or under completion one of a small class.
    EdgeId pick_edge(const Measuring& schedule) {
        const auto any = [&] { return movable_[random_.below(count(movable_))]; };
        if (measure_ == Measure::completion && random_.one_in(2)) {
            const auto& edges = schedule.weights().edges(random_.below(schedule.weights().end()));
            if (!edges.empty()) return edges[random_.below(count(edges))];
        }
        EdgeId e = any();
        for (int left = is_about_idling() ? random_.below(Tuned::edges_tried) : 0; left > 0;
             --left) {
            const auto [u, v] = problem_.games[e].ends;
            if (schedule.agendas().is_strained(u) || schedule.agendas().is_strained(v)) break;
            terminator_.spend(2);
            e = any();
        }
        return e;
    }

    /// Often next to another edge at one of its ends, which is what closes a gap.
    Color pick_target(const Measuring& schedule, EdgeId e) {
        const Game& game = problem_.games[e];
        const int side = random_.one_in(2) ? 1 : -1;
        if (game.mate != none && random_.one_in(4)) return schedule.slot_of(game.mate);
        const auto& agenda = schedule.agendas()[random_.one_in(2) ? game.ends.u : game.ends.v];
        if (!agenda.empty() && !random_.one_in(4)) {
            const int at = random_.one_in(2) ? random_.below(count(agenda))
                           : side < 0        ? 0
                                             : count(agenda) - 1;
            return agenda[at].slot + side;
        }
        const Uses uses = problem_.instance.resources(e);
        if (uses.size() > 0 && random_.one_in(2)) {
            const Resource r = uses.begin()[random_.below(uses.size())];
            return schedule.coloring().used().first_free(r, random_.below(problem_.classes()),
                                                         problem_.classes());
        }
        const ClassLists& lists = problem_.instance.lists();
        if (lists.has_list(e)) return lists.of(e)[random_.below(count(lists.of(e)))];
        return random_.below(problem_.classes());
    }

    /// True if the schedule has changed.
    bool move(Measuring& schedule, Interchange& chain, Repair<Measuring>& repair,
              const Cooling& cooling) {
        const EdgeId e = pick_edge(schedule);
        if (measure_ == Measure::breaks && problem_.games[e].may_turn && random_.one_in(2)) {
            const double limit = schedule.energy() + cooling.allowance(random_);
            schedule.turn(e);
            if (schedule.energy() <= limit) return true;
            schedule.turn(e);
            return false;
        }
        const Color from = schedule.slot_of(e);
        const Color to = pick_target(schedule, e);
        const bool is_whole =
            random_.one_in(Tuned::chains_per_swap * count(schedule.weights().edges(from)));
        const int evictions = random_.one_in(Tuned::chains_per_eviction) ? 1 : 0;
        const double allowance = cooling.allowance(random_);
        if (!(is_whole ? chain.find_whole(from, to, allowance)
                       : chain.find(e, to, allowance, evictions)))
            return false;
        return try_move(schedule, repair, allowance, terminator_, [&] {
            chain.make();
            return schedule.waiting_count() <= 1 + evictions;
        });
    }

    const Refining& problem_;
    const Values& bounds_;
    Terminator& terminator_;
    Random random_;
    std::vector<EdgeId> movable_;
    Plan best_;
    Values values_;
    Ticks cost_ = 0;
    /// The one whose turn it is, when that ends, and the rates of those before it.
    Measure measure_ = Measure::gaps;
    std::optional<double> deadline_;
    Values rates_;
};

}  // namespace

Plan refined_plan(const Refining& problem, const Plan& start, const Values& bounds, double effort,
                  Terminator& terminator) {
    if (terminator.poll()) return start;
    return Refiner(problem, start, bounds, terminator).run(effort);
}

}  // namespace mec
