// A Kempe chain under any resources: an edge goes to another class, the edges that it displaces
// there take its old class, and so on.
#ifndef MEC_REFINE_INTERCHANGE_H
#define MEC_REFINE_INTERCHANGE_H

#include "refine/measuring.h"

namespace mec {

class Interchange {
public:
    /// Keeps references to all three.
    Interchange(Measuring& schedule, Random& random, Terminator& terminator)
        : schedule_(schedule), random_(random), terminator_(terminator) {}

    /// The chain that takes `e` to `to`, with all edges of both classes if it is `whole`. False if
    /// it is too long, or has an edge that cannot take its other class.
    bool find(EdgeId e, Color to, bool whole) {
        if (to < 0 || to == schedule_.slot_of(e) || to >= schedule_.slots()) return false;
        for (const auto& [edge, side] : chain_) {
            is_in_chain_[edge] = 0;
            for (const Resource r : instance_.resources(edge)) flows_[r] = 0;
        }
        chain_.clear();
        slots_ = {schedule_.slot_of(e), to};
        // A shared resource, such as the courts, often has room once the others are served.
        has_shared_ = false;
        if (!whole) return join(e, 0) && close(false) && (!has_shared_ || close(true));
        for (const int side : {0, 1}) {
            for (const EdgeId other : schedule_.weights().edges(slots_[side])) {
                if (!join(other, side)) return false;
            }
        }
        return true;
    }

    /// Makes the chain. Partners in the order that are then too near shift as far, by chains of
    /// their own. An edge for which that fails is left waiting. False if several are.
    bool make() {
        moved_.clear();
        flip();
        int chains_left = count(chain_) + 2;
        const Order& order = instance_.order();
        for (int i = 0; order.size() > 0 && i < count(moved_); ++i) {
            const EdgeId e = moved_[i].first;
            terminator_.spend(2 * order.visit_partners(e, [&](EdgeId partner, Distance least) {
                const Color own = schedule_.slot_of(e);
                const Color other = schedule_.slot_of(partner);
                if (own == none || other == none || least.holds(own, other)) return;
                const bool shifts =
                    chains_left-- > 0 && find(partner, other + own - moved_[i].second, false);
                shifts ? flip() : schedule_.evict(e);
            }));
        }
        return schedule_.waiting_count() <= 1;
    }

private:
    struct Link {
        EdgeId edge;
        /// It leaves `slots_[side]`.
        int side;

        [[nodiscard]] int flow() const { return 1 - 2 * side; }
    };

    bool join(EdgeId e, int side) {
        const Uses uses = instance_.resources(e);
        terminator_.spend(4 + uses.size() * (2 + schedule_.coloring().hop_work()));
        if (!schedule_.takes(e, slots_[1 - side])) return false;
        chain_.push_back({e, side});
        is_in_chain_[e] = 1;
        for (const Resource r : uses) flows_[r] += chain_.back().flow();
        return true;
    }

    /// Where the chain overfills a resource, a random user joins it. Unless it goes `with_shared`,
    /// that is only at resources of capacity 1.
    bool close(bool with_shared) {
        using Tuned = Tuning::Refining;
        // NOLINTNEXTLINE(modernize-loop-convert): the chain grows meanwhile.
        for (int i = 0; i < count(chain_); ++i) {
            const Link link = chain_[i];
            const Color slot = slots_[1 - link.side];
            for (const Resource r : instance_.resources(link.edge)) {
                const int arrivals = link.flow() * flows_[r];
                if (arrivals <= (schedule_.coloring().used().contains(r, slot) ? 0 : 1)) continue;
                const int load = schedule_.coloring().load(r, slot);
                if (load + arrivals <= instance_.capacity(r)) continue;
                has_shared_ = has_shared_ || instance_.capacity(r) > 1;
                if (!with_shared && instance_.capacity(r) > 1) continue;
                int skips = load > 1 ? random_.below(std::min(load, Tuned::holders_tried)) : 0;
                terminator_.spend(skips);
                EdgeId chosen = none;
                schedule_.coloring().visit_holders(r, slot, [&](EdgeId holder) {
                    if (is_in_chain_[holder] == 0) chosen = holder;
                    return chosen != holder || skips-- > 0;
                });
                if (chosen == none || count(chain_) >= Tuned::longest_chain) return false;
                if (!join(chosen, 1 - link.side)) return false;
            }
        }
        return true;
    }

    void flip() {
        for (const auto& [e, side] : chain_) schedule_.lift(e);
        for (const auto& [e, side] : chain_) {
            moved_.emplace_back(e, slots_[side]);
            schedule_.place(e, slots_[1 - side]);
        }
    }

    Measuring& schedule_;
    const Instance& instance_ = schedule_.instance();
    Random& random_;
    Terminator& terminator_;
    std::array<Color, 2> slots_{};
    bool has_shared_ = false;
    std::vector<Link> chain_;
    std::vector<char> is_in_chain_ = std::vector<char>(instance_.edge_count());
    /// For each resource, the sum of `flow()` over its users in the chain.
    std::vector<int> flows_ = std::vector<int>(instance_.resource_count());
    /// The edges that `make` has moved, each with its old class.
    std::vector<std::pair<EdgeId, Color>> moved_;
};

}  // namespace mec

#endif
