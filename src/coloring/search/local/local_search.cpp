#include "coloring/search/local/local_search.h"

#include <algorithm>

#include "coloring/search/state/guide.h"

namespace mec {

LocalSearch::LocalSearch(Incumbent& incumbent, Terminator& terminator)
    : incumbent_(incumbent),
      levels_(incumbent.levels()),
      terminator_(terminator),
      random_(terminator.seed()),
      schedule_(incumbent.instance(), levels_, incumbent.slots(), terminator),
      repair_(schedule_, random_, terminator) {}

void LocalSearch::keep() {
    terminator_.spend(schedule_.trim_caps());
    schedule_.commit();
    complete_ = true;
    if (schedule_.price() >= incumbent_.price()) return;
    incumbent_.offer(schedule_.coloring().colors());
    followed_ = incumbent_.price();
}

bool LocalSearch::clear() {
    complete_ = false;
    return schedule_.load({}, terminator_);
}

bool LocalSearch::return_to_incumbent() {
    followed_ = incumbent_.price();
    if (!complete_ || schedule_.price() != followed_) {
        complete_ = schedule_.load(incumbent_.coloring(), terminator_);
    }
    return complete_;
}

bool LocalSearch::follow_incumbent() {
    return (complete_ && followed_ == incumbent_.price()) || return_to_incumbent();
}

Caps LocalSearch::likely_caps() {
    const Guide* guide = incumbent_.guide();
    if (guide == nullptr) return incumbent_.floor();
    terminator_.spend(count(guide->cumulative_slots) / 2);
    const double offset = random_.one_in(2) ? 0.5 : 0.05 + 0.9 * random_.uniform();
    return guide->rounded(incumbent_.floor(), offset);
}

bool LocalSearch::adopt(const Coloring& coloring, Work budget) {
    const Work deadline = terminator_.work() + budget;
    if (!clear()) return false;
    for (EdgeId e = 0; e < count(coloring); ++e) {
        const Color slot = coloring[e];
        const bool exists = slot < schedule_.slots();
        if (exists && !schedule_.fits(e, slot)) schedule_.set_cap(slot, levels_.of(e));
        const bool taken = exists && schedule_.takes(e, slot);
        taken ? schedule_.place(e, slot) : schedule_.wait(e);
        terminator_.spend(8);
    }
    const Work patience = std::max(Tuning::Repair::least_patience, budget / 2 / schedule_.slots());
    return settle(schedule_.caps(), 2 * incumbent_.price(), patience, deadline);
}

bool LocalSearch::try_caps(const Caps& caps, Work budget) {
    return follow_incumbent() && settle(caps, -1, budget, terminator_.work() + budget);
}

bool LocalSearch::settle(const Caps& caps, Ticks price_limit, Work patience, Work deadline) {
    terminator_.spend(schedule_.set_caps(caps));
    bool settled = false;
    do {
        settled = repair_.run(patience, deadline);
    } while (!settled && terminator_.work() < deadline && !terminator_.stopped() &&
             buy_cap(price_limit));
    repair_.stakes().forget();
    if (settled) {
        keep();
    } else {
        terminator_.spend(schedule_.roll_back());
    }
    return settled;
}

/// Raises the cap that gives one more slot to the most contested edges for its price.
bool LocalSearch::buy_cap(Ticks price_limit) {
    std::vector<EdgeId> contested = repair_.contested();
    contested.push_back(schedule_.next_waiting());
    std::sort(contested.rbegin(), contested.rend());
    const Work per_edge = incumbent_.instance().numbered() ? 8 + schedule_.open_limit() : 8;
    terminator_.spend(per_edge * count(contested));

    EdgeId best = none;
    double best_value = 0.0;
    Color slot = none;
    int helped = 0;
    for (const EdgeId e : contested) {
        const Color next_slot = schedule_.next_slot(e);
        helped = next_slot == slot ? helped + 1 : 1;
        slot = next_slot;
        if (slot == schedule_.slots()) continue;
        const Ticks rise = levels_.price(levels_.of(e)) - levels_.price(schedule_.caps()[slot]);
        if (schedule_.price() + rise > price_limit) continue;
        const double value = helped * (1.0 + random_.uniform()) / (static_cast<double>(rise) + 0.5);
        if (value > best_value) {
            best = e;
            best_value = value;
        }
    }
    if (best != none) schedule_.set_cap(schedule_.next_slot(best), levels_.of(best));
    return best != none;
}

}  // namespace mec
