#include "replan/saving.h"

#include <algorithm>
#include <utility>

namespace mec {

MoveSaving::MoveSaving(MoveCounting& schedule, Ticks ceiling, Random& random,
                       Terminator& terminator)
    : schedule_(schedule),
      problem_(schedule.problem()),
      random_(random),
      terminator_(terminator),
      repair_(schedule, random, terminator),
      ceiling_(ceiling),
      first_cost_(schedule.weights().cost()),
      fewest_moves_(schedule.moves() + 1) {
    repair_.stakes().step = Tuning::Replanning::stake_step_in_a_move;
    record();
}

bool MoveSaving::force_at_random(EdgeId e) {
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
bool MoveSaving::lighten(Color c) {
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

bool MoveSaving::disturb() {
    using Tuned = Tuning::Replanning;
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

void MoveSaving::record() {
    const Ticks cost = schedule_.weights().cost();
    const int moves = schedule_.moves();
    if (cost > ceiling_ || std::pair(moves, cost) >= std::pair(fewest_moves_, best_cost_)) return;
    best_ = schedule_.coloring().colors();
    fewest_moves_ = moves;
    best_cost_ = cost;
    is_final_ = moves == 0 && (schedule_.strays().empty() || cost <= first_cost_);
    terminator_.spend(count(best_) / 8);
}

void MoveSaving::run(Work budget, bool firm) {
    using Tuned = Tuning::Replanning;
    record();
    schedule_.steering = {Tuned::first_rate};
    if (firm) schedule_.steering.ceiling = ceiling_;
    const double aim = static_cast<double>(ceiling_) * (firm ? Tuned::firm_aim : 1.0);
    Cooling cooling(terminator_);
    cooling.reheat(budget, Tuned::first_temperature, Tuned::last_temperature);
    while (!cooling.cold() && !done()) {
        double& rate = schedule_.steering.rate;
        const bool is_dear = static_cast<double>(schedule_.weights().cost()) > aim;
        rate = std::clamp(is_dear ? rate * Tuned::rate_step : rate / Tuned::rate_step,
                          Tuned::least_rate, Tuned::most_rate);
        const Work next_rate = terminator_.work() + budget / Tuned::fewest_rates;
        for (int i = 0; i < Tuned::moves_per_rate && terminator_.work() <= next_rate && !done();
             ++i) {
            const double allowance = cooling.allowance(random_);
            if (try_move(schedule_, repair_, allowance, terminator_, [this] { return disturb(); }))
                record();
        }
    }
}

}  // namespace mec
