// Leagues in which each two teams meet once, or twice with one game at each ground. Their least
// numbers of breaks are known, and so are schedules that have them (de Werra 1981).
#ifndef MEC_REFINE_ROUND_ROBIN_H
#define MEC_REFINE_ROUND_ROBIN_H

#include <functional>
#include <vector>

#include "base/random.h"
#include "refine/refining.h"

namespace mec {

class RoundRobin {
public:
    /// Keeps references to both. The edges must have their mates.
    RoundRobin(const Refining& problem, const Plan& start);

    /// No schedule has fewer. It is 0 if the graph is no such league.
    [[nodiscard]] int fewest_breaks() const;

    /// Calls `offer` with forms of the canonical schedule, while it is true. They keep the lists
    /// as far as the choice of each team's place can, and may break any rule.
    void propose(const std::function<bool(const Plan&)>& offer, Random& random,
                 Terminator& terminator) const;

private:
    /// How the return games follow the first: in the same order; with the first round last; in
    /// reverse; or each at once.
    enum class Layout { mirrored, rotated, inverted, back_to_back };
    /// The games between two places. The host of the first is the guest of the second.
    struct Pairing {
        int host;
        int guest;
        std::array<Color, 2> slots;
    };

    [[nodiscard]] std::vector<Pairing> canonical(Layout layout, int shift) const;
    [[nodiscard]] std::vector<int> assign_places(const std::vector<Pairing>& pairings,
                                                 Random& random, Terminator& terminator) const;
    void enter(const Pairing& pairing, int host, int guest, Plan& plan) const;

    const Refining& problem_;
    const Plan& start_;
    std::vector<Vertex> teams_;
    /// How often two teams meet; 0 if this is no league.
    int legs_ = 0;
    /// Of one leg.
    int rounds_ = 0;
    /// For each two teams the game that the first hosts at the start, or else their only one.
    std::vector<std::vector<EdgeId>> games_;
};

}  // namespace mec

#endif
