#include "coloring/sweep/candidates.h"

#include <algorithm>

#include "base/tuning.h"

namespace mec {

void Candidates::fill_pool(int slot, float span) {
    depth_ = drawn_ + Tuning::Sweep::pooled_per_slot * span;
    const float soon = static_cast<float>(slot + 1) + span;
    pool_.clear();
    Work work = 0;
    for (Vertex v = 0; v < uncolored_.instance().vertex_count(); ++v) {
        int arc = uncolored_.first_arc(v);
        for (const auto [e, to, deadline] : uncolored_.arcs(v)) {
            const float room = scaling_.room(arc++);
            if (to > v) continue;
            const float chance =
                scaling_.scale(v) * scaling_.scale(to) * scaling_.side_scale(e) / room;
            if (deadline <= soon || depth_ * chance > uniform()) {
                pool_.push_back({e, {v, to}, deadline, chance});
            }
        }
        work += 1 + uncolored_.degree(v);
    }
    terminator_.spend(work);
}

std::vector<Candidate> Candidates::draw(int slot) {
    const EdgeId heaviest = uncolored_.heaviest();
    std::vector<Candidate> drawn{{heaviest, uncolored_.instance().edge(heaviest)}};
    const float soon = static_cast<float>(slot) + Tuning::Sweep::urgent_within;
    for (Candidate& candidate : pool_) {
        float& chance = candidate.chance;
        const float pooled = std::min(1.0F, depth_ * chance);
        if ((candidate.deadline <= soon || drawn_ * chance > uniform() * pooled) &&
            candidate.edge != heaviest && uncolored_.has(candidate.edge)) {
            drawn.push_back(candidate);
        }
        // The chance of the next slot, given that this one has passed.
        chance = chance < 0.5F ? chance / (1.0F - chance) : 1.0F;
    }
    terminator_.spend(count(pool_));
    return drawn;
}

}  // namespace mec
