// How repair makes room for an edge under any rules and any objective: by ejection chains (Glover
// 1996).
//
// The edge enters a slot. It displaces its blockers: a user of each resource that is full there,
// and under an order the partners that are too near. Those may move to a spare slot and displace
// others, which move back, and so on. The chain may stop after any move, and whoever is then
// without a slot is evicted. It stops where the stakes and the objective's penalties add up to
// least.
#ifndef MEC_ENGINE_EJECTION_CHAINS_H
#define MEC_ENGINE_EJECTION_CHAINS_H

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

#include "engine/sampling.h"
#include "engine/schedule.h"
#include "engine/stakes.h"

namespace mec {

/// Where an edge goes; `none` if it is evicted.
struct Move {
    EdgeId edge;
    Color slot;
};

template <class Objective>
class EjectionChains {
public:
    /// Keeps references to all four, and adds its steps to `work`.
    EjectionChains(const Objective& schedule, const Stakes<Objective>& stakes, Random& random,
                   Work& work)
        : schedule_(schedule),
          instance_(schedule.instance()),
          coloring_(schedule.coloring()),
          stakes_(stakes),
          random_(random),
          work_(work),
          displaced_(instance_.edge_count()),
          changes_(instance_.resource_count()) {}

    /// Looks at the slots of `e`. Returns one that is free for it, unless the objective ranks
    /// slots; or `none`.
    Color survey(EdgeId e) {
        range_ = schedule_.range(e);
        const Uses uses = instance_.resources(e);
        work_ += uses.size() * (2 + coloring_.hop_work());
        if (!lists_slots()) {
            work_ += uses.size() * words_for(range_.limit) / 8;
            return coloring_.used().first_free(uses, 0, range_.limit);
        }
        candidates_.clear();
        if (instance_.order().size() > 0 && range_.first < range_.limit) weigh_partners(e);
        Color free = none;
        schedule_.visit_slots(e, range_, [&](Color slot) {
            ++work_;
            if (!schedule_.fits(e, slot)) return true;
            candidates_.push_back(slot);
            if (Objective::ranks_slots || too_near(slot) > 0) return true;
            work_ += 2 * uses.size() + coloring_.hop_work() / 2;
            free = coloring_.used().first_free(uses, slot, slot + 1);
            return free == none;
        });
        return free;
    }

    /// Whether any slot takes the edge of the last `survey`.
    [[nodiscard]] bool has_slot() const {
        return lists_slots() ? !candidates_.empty() : range_.limit > 0;
    }

    /// The cheapest moves found for that edge, which must have a slot. Its own is the first. There
    /// are none if all are forbidden.
    const std::vector<Move>& plan(EdgeId e) {
        choose_candidates(e);
        start_plan();
        for (const Color slot : candidates_) {
            Penalty penalty = schedule_.entry_penalty(e, slot);
            if (penalty + too_near(slot) >= least_) continue;
            if constexpr (Objective::ranks_slots) penalty += random_.below(Objective::noise);
            explore(e, slot, none, penalty);
            if constexpr (!Objective::ranks_slots) explore_spares(e, slot);
            if (least_ == 0) break;
        }
        return best_;
    }

    /// The same for one given slot, which must take `e`.
    const std::vector<Move>& plan(EdgeId e, Color slot) {
        start_plan();
        explore(e, slot, none, 0);
        return best_;
    }

private:
    using Tuned = Tuning::EjectionChains;

    /// What the chain in hand does to a resource, in the slot and in the spare.
    struct Change {
        std::array<int, 2> arrivals{};
        std::array<int, 2> departures{};
    };
    struct Step {
        EdgeId edge;
        /// Where it wants to go: 0 for the slot, 1 for the spare.
        int side;
        bool moved;
    };

    /// Otherwise an edge fits all of its range, and a sample of that will do.
    [[nodiscard]] bool lists_slots() const {
        return Objective::ranks_slots || instance_.numbered();
    }

    [[nodiscard]] Penalty eviction_penalty(EdgeId e) const {
        return stakes_[e] + schedule_.exit_penalty(e);
    }

    [[nodiscard]] Penalty too_near(Color slot) const {
        return too_near_.empty() ? 0 : too_near_[slot - range_.first];
    }

    /// Each partner rules out a run of slots, so the penalties are sums of differences.
    void weigh_partners(EdgeId e) {
        const int size = range_.limit - range_.first;
        too_near_.assign(size + 1, 0);
        work_ +=
            size + 3 * instance_.order().visit_partners(e, [&](EdgeId partner, Distance least) {
                if (coloring_.color(partner) == none) return;
                const Color at = coloring_.color(partner) - range_.first;
                const Penalty penalty =
                    eviction_penalty(partner) + schedule_.partner_penalty(least);
                too_near_[std::clamp(at - least.before + 1, 0, size)] += penalty;
                too_near_[std::clamp(at + least.after, 0, size)] -= penalty;
            });
        std::partial_sum(too_near_.begin(), too_near_.end(), too_near_.begin());
    }

    /// Among numbered slots, those with the least in the way. Else some that have room at a
    /// resource.
    void choose_candidates(EdgeId e) {
        if constexpr (Objective::ranks_slots) return;
        if (instance_.numbered()) {
            random_.shuffle(candidates_);
            if (!too_near_.empty()) {
                std::stable_sort(candidates_.begin(), candidates_.end(),
                                 [&](Color a, Color b) { return too_near(a) < too_near(b); });
                work_ += 10 * Work{count(candidates_)};
            }
            candidates_.resize(std::min(count(candidates_), Tuned::numbered_slots_tried));
            return;
        }
        const Uses uses = instance_.resources(e);
        candidates_.clear();
        const int first = random_.below(uses.size());
        for (int i = 0; i < std::min(uses.size(), 3); ++i) {
            const Resource r = uses.begin()[(first + i) % uses.size()];
            work_ += sample_spares(schedule_, r, range_.limit, Tuned::spares_tried, random_,
                                   candidates_);
        }
        sample_candidates(range_.limit, random_, candidates_);
    }

    void start_plan() {
        best_.clear();
        least_ = forbidden;
    }

    /// After `explore` without a spare: tries to move its blockers on, if they are few.
    void explore_spares(EdgeId e, Color slot) {
        const Uses uses = instance_.resources(e);
        const auto is_full = [&](Resource r) { return coloring_.used().contains(r, slot); };
        const Resource* full = std::find_if(uses.begin(), uses.end(), is_full);
        if (count(steps_) > Tuned::most_in_air || full == uses.end()) return;
        const int reach = instance_.numbered() ? schedule_.slots() : range_.limit;
        spares_.clear();
        work_ += sample_spares(schedule_, *full, reach, Tuned::spares_tried, random_, spares_);
        for (const Color spare : spares_) {
            if (least_ > 0) explore(e, slot, spare, 0);
        }
    }

    /// Follows one chain, and keeps it up to any place where it is the best so far.
    void explore(EdgeId e, Color slot, Color spare, Penalty penalty) {
        slots_ = {slot, spare};
        steps_.assign(1, {e, 0, true});
        displaced_[e] = true;
        work_ += instance_.order().visit_partners(e, [&](EdgeId partner, Distance least) {
            const Color at = coloring_.color(partner);
            if (at == none || displaced_[partner] || least.holds(slot, at)) return;
            penalty += displace(partner, at == slot    ? 0
                                         : at == spare ? 1
                                                       : none) +
                       schedule_.partner_penalty(least);
        });
        penalty += move(steps_.front());
        Penalty lost = 0;
        for (int head = 1;; ++head) {
            keep_if_best(penalty);
            const int in_air = count(steps_) - head;
            if (spare == none || in_air == 0 || in_air > Tuned::most_in_air ||
                head > Tuned::most_moves)
                break;
            const int stake = stakes_[steps_[head].edge];
            if (can_move(steps_[head])) {
                steps_[head].moved = true;
                penalty += move(steps_[head]) - stake;
            } else {
                lost += stake;
                if (lost >= least_) break;
            }
        }
        for (const Step& step : steps_) displaced_[step.edge] = false;
        for (const Resource r : changed_) changes_[r] = {};
        changed_.clear();
    }

    void keep_if_best(Penalty penalty) {
        for (const Step& step : steps_) {
            if (penalty >= least_) return;
            if (!step.moved) penalty += schedule_.waiting_penalty(step.edge, work_);
        }
        if (penalty >= least_) return;
        least_ = penalty;
        best_.clear();
        for (const Step& step : steps_)
            best_.push_back({step.edge, step.moved ? slots_[step.side] : none});
        work_ += count(steps_);
    }

    /// An edge that has moved is not displaced again, and its partners stay where they are or wait.
    [[nodiscard]] bool can_move(const Step& step) const {
        const Color slot = slots_[step.side];
        if (!schedule_.takes(step.edge, slot)) return false;
        bool kept = true;
        work_ += instance_.order().visit_partners(step.edge, [&](EdgeId partner, Distance least) {
            const Color at = coloring_.color(partner);
            kept = kept && !displaced_[partner] && (at == none || least.holds(slot, at));
        });
        if (!kept) return false;
        const Uses uses = instance_.resources(step.edge);
        return std::all_of(uses.begin(), uses.end(), [&](Resource r) {
            return changes_[r].arrivals[step.side] < instance_.capacity(r);
        });
    }

    Change& change(Resource r) {
        changed_.push_back(r);
        return changes_[r];
    }

    /// Returns the penalties of the edges that it displaces.
    Penalty move(Step step) {
        Penalty penalty = 0;
        for (const Resource r : instance_.resources(step.edge)) {
            Change& here = change(r);
            const int load = coloring_.load(r, slots_[step.side]) + ++here.arrivals[step.side] -
                             here.departures[step.side];
            work_ += 2 + coloring_.hop_work();
            if (load > instance_.capacity(r))
                penalty += displace(choose_holder(r, step.side), step.side);
        }
        return penalty;
    }

    /// `side` is `none` if the edge is in neither slot. Returns its penalty.
    Penalty displace(EdgeId holder, int side) {
        displaced_[holder] = true;
        steps_.push_back({holder, side == 0 ? 1 : 0, false});
        for (const Resource held : instance_.resources(holder)) {
            if (side != none) ++change(held).departures[side];
        }
        work_ += 2 + instance_.resources(holder).size();
        return eviction_penalty(holder);
    }

    /// The user of `r` that has least in its way on the other side, and then the least penalty.
    EdgeId choose_holder(Resource r, int side) {
        const Color other = slots_[1 - side];
        const bool has_choice = instance_.capacity(r) > 1;
        EdgeId best = none;
        std::pair<int, Penalty> best_rank;
        int tried = 0;
        coloring_.visit_holders(r, slots_[side], [&](EdgeId holder) {
            if (displaced_[holder]) return true;
            std::pair rank(instance_.resource_count(), eviction_penalty(holder));
            work_ += 1 + coloring_.hop_work();
            if (has_choice && other != none && schedule_.takes(holder, other)) {
                const Uses uses = instance_.resources(holder);
                rank.first =
                    static_cast<int>(std::count_if(uses.begin(), uses.end(), [&](Resource s) {
                        return s != r && coloring_.used().contains(s, other);
                    }));
                work_ += uses.size();
            }
            if constexpr (Objective::ranks_slots)
                rank.second += has_choice ? random_.below(Objective::noise) : 0;
            if (best == none || rank < best_rank) {
                best = holder;
                best_rank = rank;
            }
            return ++tried < Tuned::holders_tried && best_rank.first > 0;
        });
        return best;
    }

    const Objective& schedule_;
    const Instance& instance_;
    const PartialColoring& coloring_;
    const Stakes<Objective>& stakes_;
    Random& random_;
    Work& work_;

    // Of the edge in hand.
    SlotRange range_;
    std::vector<Color> candidates_;
    std::vector<Color> spares_;
    /// For each slot of the range, the penalties of the partners that are too near. Empty without
    /// an order.
    std::vector<Penalty> too_near_;

    // Of the chain in hand.
    std::array<Color, 2> slots_{};
    std::vector<Step> steps_;
    std::vector<bool> displaced_;
    std::vector<Change> changes_;
    std::vector<Resource> changed_;

    std::vector<Move> best_;
    Penalty least_ = 0;
};

}  // namespace mec

#endif
