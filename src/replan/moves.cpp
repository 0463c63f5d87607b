#include "replan/moves.h"

namespace mec {

MoveCounting::MoveCounting(const Replanning& problem, Terminator& terminator)
    : WorkingSchedule(problem.instance, problem.classes, terminator),
      problem_(problem),
      heaviest_(instance().price(0) > 0.0 ? instance().price(0) : 1.0),
      weights_(instance(), problem.levels, problem.classes, problem.keep_empty, terminator),
      strays_(1, instance().edge_count()),
      moves_(static_cast<int>(std::count_if(problem.homes.begin(), problem.homes.end(),
                                            [](Color home) { return home != none; }))) {
    if (instance().order().has_chains()) serve_in_turn(instance().order().sorted());
}

void MoveCounting::entered(EdgeId e, Color c) {
    weights_.add(e, c);
    if (c == problem_.homes[e]) {
        --moves_;
    } else {
        strays_.insert(0, e);
    }
}

void MoveCounting::left(EdgeId e, Color c) {
    weights_.remove(e, c);
    if (c == problem_.homes[e]) {
        ++moves_;
    } else {
        strays_.erase(0, e);
    }
}

/// The edge's list, or else the classes between its neighbors in the order and a little beyond. Of
/// very many, it takes those where a free one is likely.
SlotRange MoveCounting::range(EdgeId e) const {
    if (instance().lists().has_list(e)) return {problem_.done, slots()};
    const Order& order = instance().order();
    Color first = problem_.earliest[e];
    Color last =
        std::max({weights_.end(), count(steering.caps), problem_.homes[e] + 1, first + 1}) - 1;
    order.visit_partners(e, [&](EdgeId partner, Distance least) {
        const Color at = slot_of(partner);
        if (at != none && least.before == Distance::never)
            first = std::max(first, at + least.after);
        if (at != none && least.after == Distance::never) last = std::min(last, at - least.before);
    });
    SlotRange range{std::max(problem_.done, std::min(first, last) - order.longest()),
                    std::min(slots(), std::max(first, last) + order.longest() + 1)};
    constexpr int most = Tuning::Replanning::most_candidates;
    if (range.limit - range.first <= most) return range;
    const Color free =
        coloring().used().first_free(instance().resources(e), range.first, range.limit);
    if (free != none && order.size() == 0) range.limit = std::min(range.limit, free + most / 2);
    return {std::max(range.first, range.limit - most), range.limit};
}

/// A heavy edge fits fewer classes.
int MoveCounting::first_stake(EdgeId e) const {
    const double share = instance().price(e) / heaviest_;
    return Tuning::Replanning::least_stake +
           static_cast<int>(Tuning::Replanning::stake_of_weight * share);
}

Penalty MoveCounting::partner_penalty(Distance least) const {
    constexpr Penalty last_resort = 100'000 * one_move;
    return steering.pushes_later && least.before == Distance::never ? last_resort : 0;
}

/// It will have to evict another edge, unless some class has room for it and would not get heavier.
Penalty MoveCounting::waiting_penalty(EdgeId e, Work& work) const {
    const Uses uses = instance().resources(e);
    Color c = problem_.done;
    for (int tried = 0; tried < Tuning::Replanning::refuges_tried; ++tried, ++c) {
        work += 2 * Work{uses.size()};
        c = coloring().used().first_free(uses, c, weights_.end());
        if (c == none) break;
        const bool is_light = !steering.caps.empty() || weights_.level(c) <= problem_.levels.of(e);
        if (is_light && takes(e, c)) return 0;
    }
    return Tuning::Replanning::penalty_of_no_refuge;
}

double MoveCounting::energy() const {
    const auto heaviest = static_cast<double>(std::max(Ticks{1}, problem_.levels.price(0)));
    return moves_ + steering.rate * static_cast<double>(weights_.cost()) / heaviest;
}

}  // namespace mec
