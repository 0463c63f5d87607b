#include "search/local/ejection_chains.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/tuning.h"
#include "search/local/sampling.h"

namespace mec {

EjectionChains::EjectionChains(const Timetable& timetable, const std::vector<int>& stakes,
                               Random& random)
    : timetable_(timetable),
      instance_(timetable.instance()),
      stakes_(stakes),
      random_(random),
      displaced_(instance_.edge_count()),
      changes_(instance_.resource_count()) {}

Color EjectionChains::free_slot(EdgeId e) {
    const UsedColors& used = timetable_.coloring().used();
    const Uses uses = instance_.resources(e);
    work_ += uses.size() * (2 + timetable_.coloring().hop_work());
    if (!instance_.numbered()) {
        const int reach = timetable_.reach(e);
        has_slot_ = reach > 0;
        work_ += uses.size() * words_for(reach) / 8;
        return used.first_free(uses, 0, reach);
    }
    candidates_.clear();
    if (instance_.order().size() > 0) weigh_partners(e);
    Color free = none;
    timetable_.visit_slots(e, timetable_.open_limit(), [&](Color slot) {
        ++work_;
        if (!timetable_.fits(e, slot)) return true;
        candidates_.push_back(slot);
        if (!too_near_.empty() && too_near_[slot] > 0) return true;
        work_ += 2 * uses.size() + timetable_.coloring().hop_work() / 2;
        free = used.first_free(uses, slot, slot + 1);
        return free == none;
    });
    has_slot_ = !candidates_.empty();
    return free;
}

void EjectionChains::weigh_partners(EdgeId e) {
    const int limit = timetable_.open_limit();
    too_near_.assign(limit + 1, 0);
    work_ += limit + 3 * instance_.order().visit_partners(e, [&](EdgeId partner, Distance least) {
        const Color at = timetable_.coloring().color(partner);
        if (at == none) return;
        too_near_[std::max(0, at - least.before + 1)] += stakes_[partner];
        too_near_[std::min(limit, at + least.after)] -= stakes_[partner];
    });
    std::partial_sum(too_near_.begin(), too_near_.end(), too_near_.begin());
}

/// Among numbered slots, those with the least in the way. Else some that have room at a resource.
void EjectionChains::collect_candidates(EdgeId e) {
    if (instance_.numbered()) {
        random_.shuffle(candidates_);
        if (!too_near_.empty()) {
            std::stable_sort(candidates_.begin(), candidates_.end(),
                             [&](Color a, Color b) { return too_near_[a] < too_near_[b]; });
            work_ += 10 * Work{count(candidates_)};
        }
        candidates_.resize(
            std::min(count(candidates_), Tuning::EjectionChains::numbered_slots_tried));
        return;
    }
    const int reach = timetable_.reach(e);
    const Uses uses = instance_.resources(e);
    candidates_.clear();
    const int first = random_.below(uses.size());
    for (int i = 0; i < std::min(uses.size(), 3); ++i) {
        const Resource r = uses.begin()[(first + i) % uses.size()];
        work_ += sample_spares(timetable_, r, reach, Tuning::EjectionChains::spares_tried, random_,
                               candidates_);
    }
    sample_candidates(reach, random_, candidates_);
}

const std::vector<EjectionChains::Move>& EjectionChains::plan(EdgeId e) {
    collect_candidates(e);
    best_price_ = endless;
    const Uses uses = instance_.resources(e);
    for (const Color slot : candidates_) {
        if (!too_near_.empty() && too_near_[slot] >= best_price_) break;
        explore(e, slot, none);
        const auto is_loose = [&](const Step& step) {
            return count(instance_.order().of(step.edge)) == 0;
        };
        if (count(steps_) > Tuning::EjectionChains::most_in_air ||
            std::none_of(steps_.begin() + 1, steps_.end(), is_loose))
            continue;
        const Resource* full = std::find_if(uses.begin(), uses.end(), [&](Resource r) {
            return timetable_.coloring().used().contains(r, slot);
        });
        spares_.clear();
        work_ += sample_spares(timetable_, *full, timetable_.reach(e),
                               Tuning::EjectionChains::spares_tried, random_, spares_);
        for (const Color spare : spares_) {
            explore(e, slot, spare);
            if (best_price_ == 0) return best_;
        }
    }
    return best_;
}

void EjectionChains::explore(EdgeId e, Color slot, Color spare) {
    slots_ = {slot, spare};
    steps_.assign(1, {e, 0, true});
    Work price = 0;
    work_ += instance_.order().visit_partners(e, [&](EdgeId partner, Distance least) {
        const Color at = timetable_.coloring().color(partner);
        if (at == none || displaced_[partner] || least.holds(slot, at)) return;
        price += displace(partner, at == slot ? 0 : at == spare ? 1 : none);
    });
    price += move(steps_.front());
    Work lost = 0;
    for (int head = 1;; ++head) {
        if (price < best_price_) {
            best_price_ = price;
            best_.clear();
            for (const Step& step : steps_) {
                best_.push_back({step.edge, step.moved ? slots_[step.side] : none});
            }
            work_ += count(steps_);
        }
        const int in_air = count(steps_) - head;
        if (spare == none || in_air == 0 || in_air > Tuning::EjectionChains::most_in_air ||
            head > Tuning::EjectionChains::most_moves)
            break;
        const int stake = stakes_[steps_[head].edge];
        if (can_move(steps_[head])) {
            steps_[head].moved = true;
            price += move(steps_[head]) - stake;
        } else {
            lost += stake;
            if (lost >= best_price_) break;
        }
    }
    for (const Step& step : steps_) displaced_[step.edge] = false;
    for (const Resource r : changed_) changes_[r] = {};
    changed_.clear();
}

/// An edge that has moved is not displaced again, and one that has partners is evicted.
bool EjectionChains::can_move(const Step& step) const {
    if (count(instance_.order().of(step.edge)) > 0) return false;
    if (!timetable_.takes(step.edge, slots_[step.side])) return false;
    const Uses uses = instance_.resources(step.edge);
    return std::all_of(uses.begin(), uses.end(), [&](Resource r) {
        return changes_[r].arrivals[step.side] < instance_.capacity(r);
    });
}

EjectionChains::Change& EjectionChains::change(Resource r) {
    changed_.push_back(r);
    return changes_[r];
}

/// Returns the stakes of the edges that it displaces.
Work EjectionChains::move(Step step) {
    const PartialColoring& coloring = timetable_.coloring();
    Work stakes = 0;
    for (const Resource r : instance_.resources(step.edge)) {
        Change& here = change(r);
        const int load = coloring.loads().load(r, slots_[step.side]) + ++here.arrivals[step.side] -
                         here.departures[step.side];
        work_ += 2 + coloring.hop_work();
        if (load > instance_.capacity(r))
            stakes += displace(choose_holder(r, step.side), step.side);
    }
    return stakes;
}

/// `side` is `none` if it is in neither slot. Returns its stake.
Work EjectionChains::displace(EdgeId holder, int side) {
    displaced_[holder] = true;
    steps_.push_back({holder, side == 0 ? 1 : 0, false});
    for (const Resource held : instance_.resources(holder)) {
        if (side != none) ++change(held).departures[side];
    }
    work_ += 2 + instance_.resources(holder).size();
    return stakes_[holder];
}

/// The user of `r` that has least in its way on the other side, and then the least stake.
EdgeId EjectionChains::choose_holder(Resource r, int side) {
    const PartialColoring& coloring = timetable_.coloring();
    const Color other = slots_[1 - side];
    const bool choice = instance_.capacity(r) > 1;
    EdgeId best = none;
    std::pair<int, int> best_rank;
    int tried = 0;
    coloring.loads().visit_holders(r, slots_[side], [&](EdgeId holder) {
        if (displaced_[holder]) return true;
        std::pair rank(instance_.resource_count(), stakes_[holder]);
        work_ += 1 + coloring.hop_work();
        if (choice && other != none && timetable_.takes(holder, other)) {
            const Uses uses = instance_.resources(holder);
            rank.first = static_cast<int>(std::count_if(uses.begin(), uses.end(), [&](Resource s) {
                return s != r && coloring.used().contains(s, other);
            }));
            work_ += uses.size();
        }
        if (best == none || rank < best_rank) {
            best = holder;
            best_rank = rank;
        }
        return ++tried < Tuning::EjectionChains::holders_tried && best_rank.first > 0;
    });
    return best;
}

}  // namespace mec
