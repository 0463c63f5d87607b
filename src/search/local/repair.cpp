#include "search/local/repair.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/large_vectors.h"
#include "base/tuning.h"
#include "search/local/sampling.h"

namespace mec {
namespace {

/// So that the sum of two fits an `int`.
constexpr int highest_stake = 1 << 29;

}  // namespace

Repair::Repair(Timetable& timetable, Random& random, Terminator& terminator)
    : timetable_(timetable),
      coloring_(timetable.coloring()),
      random_(random),
      terminator_(terminator),
      stakes_(large_vector<int>(timetable.instance().edge_count())) {
    for (EdgeId e = 0; e < count(stakes_); ++e) stakes_[e] = first_stake(e);
    if (!timetable.instance().plain()) chains_.emplace(timetable, stakes_, random);
}

/// Heavy edges fit fewer slots, so they start out dearer to evict.
int Repair::first_stake(EdgeId e) const {
    return 1 +
           static_cast<int>(Tuning::Repair::stake_spread * (count(stakes_) - e) / count(stakes_));
}

void Repair::raise_stake(EdgeId e, int stake) {
    if (stake <= stakes_[e] || stake > highest_stake) return;
    if (stakes_[e] == first_stake(e)) raised_.push_back(e);
    stakes_[e] = stake;
}

void Repair::forget() {
    for (const EdgeId e : raised_) stakes_[e] = first_stake(e);
    raised_.clear();
}

bool Repair::run(Work patience, Work deadline) {
    contested_.clear();
    int fewest = timetable_.waiting_count();
    Work last_progress = terminator_.work();
    while (timetable_.waiting_count() > 0) {
        if (terminator_.spend(std::exchange(work_, 0) + 6 + coloring_.hop_work() / 2)) return false;
        if (terminator_.work() > deadline) return false;
        const EdgeId e = timetable_.heaviest_waiting();
        int reach = timetable_.reach(e);
        const Color free = free_slot(e, reach);
        if (free == none && (reach == 0 || terminator_.work() - last_progress > patience)) {
            return false;
        }
        timetable_.stop_waiting();
        if (free != none) {
            timetable_.place(e, free);
        } else if (chains_) {
            force_by_ejection(e);
        } else {
            force(e, reach);
        }
        if (timetable_.waiting_count() < fewest) {
            fewest = timetable_.waiting_count();
            last_progress = terminator_.work();
            contested_.clear();
        }
    }
    terminator_.spend(std::exchange(work_, 0));
    return true;
}

/// A slot that has room for `e`, or `none`. Sets `reach` to 0 if no slot takes it at all.
Color Repair::free_slot(EdgeId e, int& reach) {
    if (chains_) {
        const Color slot = chains_->free_slot(e);
        if (!chains_->has_slot()) reach = 0;
        work_ += chains_->take_work();
        return slot;
    }
    const auto [u, v] = timetable_.instance().edge(e);
    work_ += words_for(reach) / 4;
    return coloring_.used().first_free(u, v, 0, reach);
}

void Repair::note_contest(EdgeId e) {
    if (count(contested_) < Tuning::Repair::contests_kept) {
        contested_.push_back(e);
    } else {
        contested_[random_.below(Tuning::Repair::contests_kept)] = e;
    }
}

void Repair::force_by_ejection(EdgeId e) {
    note_contest(e);
    const std::vector<EjectionChains::Move>& moves = chains_->plan(e);
    for (const auto [edge, slot] : moves) {
        if (slot == none) {
            timetable_.evict(edge);
            raise_stake(e, stakes_[edge]);
            raise_stake(edge, stakes_[edge] + 1);
        } else if (edge != e) {
            timetable_.lift(edge);
        }
        work_ += 4 + (2 + 2 * coloring_.hop_work()) * timetable_.instance().resources(edge).size();
    }
    for (const auto [edge, slot] : moves) {
        if (slot != none) timetable_.place(edge, slot);
    }
    work_ += chains_->take_work();
}

Repair::Clearing Repair::cheapest_clearing(Vertex v, Vertex partner, Color slot,
                                           const std::vector<Color>& spares) {
    const auto first = coloring_.hop(v, slot);
    if (first.edge == none) return {};
    Clearing best{none, first.edge, stakes_[first.edge]};
    for (const Color spare : spares) {
        const Color narrower = std::max(slot, spare);
        auto hop = first;
        Color next = spare;
        for (;; next ^= slot ^ spare) {
            if (hop.edge == none) return {spare, none, 0};
            work_ += coloring_.hop_work();
            if (stakes_[hop.edge] < best.price) best = {spare, hop.edge, stakes_[hop.edge]};
            // Flipping an edge at the partner into `slot` would take the slot there.
            if (!timetable_.fits(hop.edge, narrower) || (hop.to == partner && next == slot)) break;
            hop = coloring_.hop(hop.to, next);
        }
    }
    return best;
}

void Repair::clear(Vertex v, Color slot, const Clearing& clearing) {
    if (clearing.victim != none) {
        timetable_.evict(clearing.victim);
        raise_stake(clearing.victim, stakes_[clearing.victim] + 1);
    }
    if (clearing.spare != none)
        work_ += 2 * coloring_.hop_work() * timetable_.flip_chain(v, slot, clearing.spare);
    work_ += 16;
}

void Repair::force(EdgeId e, int reach) {
    auto [u, v] = timetable_.instance().edge(e);
    if (random_.one_in(2)) std::swap(u, v);
    note_contest(e);
    spares_u_.clear();
    spares_v_.clear();
    work_ += sample_spares(timetable_, u, reach, Tuning::Repair::spares_tried, random_, spares_u_);
    work_ += sample_spares(timetable_, v, reach, Tuning::Repair::spares_tried, random_, spares_v_);
    candidates_ = spares_u_;
    candidates_.insert(candidates_.end(), spares_v_.begin(), spares_v_.end());
    sample_candidates(reach, random_, candidates_);

    Color best_slot = none;
    Clearing best_at_u;
    int best_price = std::numeric_limits<int>::max();
    for (const Color slot : candidates_) {
        work_ += 3 + coloring_.hop_work();
        const Clearing at_u = cheapest_clearing(u, v, slot, spares_u_);
        if (at_u.price >= best_price) continue;
        const int price = at_u.price + cheapest_clearing(v, u, slot, spares_v_).price;
        if (price >= best_price) continue;
        best_slot = slot;
        best_at_u = at_u;
        best_price = price;
        if (price == 0) break;
    }
    raise_stake(e, std::max(best_at_u.price, best_price - best_at_u.price));

    clear(u, best_slot, best_at_u);
    // That flip may have taken a spare at the other end, and rerouted its chains.
    const auto taken = [this, end = v](Color c) { return coloring_.used().contains(end, c); };
    spares_v_.erase(std::remove_if(spares_v_.begin(), spares_v_.end(), taken), spares_v_.end());
    clear(v, best_slot, cheapest_clearing(v, u, best_slot, spares_v_));
    timetable_.place(e, best_slot);
}

}  // namespace mec
