// The few slots that repair looks at when an edge has no free one, with or without rules.
#ifndef MEC_ENGINE_SAMPLING_H
#define MEC_ENGINE_SAMPLING_H

#include <algorithm>
#include <vector>

#include "base/random.h"
#include "base/tuning.h"
#include "engine/tables/used_colors.h"

namespace mec {

/// Adds up to `wanted` open slots in which `r` has room, from a random place within `reach` on.
/// Returns the work done.
template <class Objective>
Work sample_spares(const Objective& schedule, Resource r, int reach, int wanted, Random& random,
                   std::vector<Color>& spares) {
    const int limit = schedule.open_limit();
    const Color from = random.below(std::min(limit, reach + 1));
    Work work = words_for(limit) / 2;
    for (const auto& [first, end] : {std::pair{from, limit}, std::pair{0, from}}) {
        for (Color c = first - 1; wanted > 0;) {
            c = schedule.coloring().used().first_free(r, c + 1, end);
            if (c == none) break;
            work += 2;
            if (!schedule.is_open(c)) continue;
            spares.push_back(c);
            --wanted;
        }
    }
    return work;
}

/// Turns spares into candidates: those in reach, then the last slots in reach, and one from
/// anywhere. The last are the best to take, since fewer edges fit them.
inline void sample_candidates(int reach, Random& random, std::vector<Color>& slots) {
    const auto elsewhere = [reach](Color c) { return c >= reach; };
    slots.erase(std::remove_if(slots.begin(), slots.end(), elsewhere), slots.end());
    random.shuffle(slots);
    const int window = std::min(reach, Tuning::Repair::last_slots_tried);
    const int offset = random.below(window);
    for (int i = 0; i < window; ++i) slots.push_back(reach - 1 - (offset + i) % window);
    if (reach > window) slots.push_back(random.below(reach - window));
}

}  // namespace mec

#endif
