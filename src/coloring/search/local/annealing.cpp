#include "coloring/search/local/annealing.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/tuning.h"

namespace mec {

CapAnnealing::CapAnnealing(LocalSearch& search, Incumbent& incumbent, Terminator& terminator)
    : search_(search),
      schedule_(search.schedule()),
      incumbent_(incumbent),
      terminator_(terminator),
      random_(search.random()),
      cooling_(terminator) {}

void CapAnnealing::reheat(Work length) {
    const double range = Tuning::Annealing::least_heat / Tuning::Annealing::most_heat;
    cooling_.reheat(length, Tuning::Annealing::most_heat * std::pow(range, random_.uniform()));
}

void CapAnnealing::cool(Work deadline) {
    while (terminator_.work() < deadline && !cold() && !incumbent_.done()) {
        const auto gap = static_cast<double>(incumbent_.price() - incumbent_.bound());
        const Ticks limit =
            schedule_.price() + static_cast<Ticks>(gap * cooling_.allowance(random_));
        const Caps caps =
            incumbent_.instance().numbered() ? propose_unordered() : propose(schedule_.caps());
        if (price_of(caps, incumbent_.levels()) > limit) continue;
        // Short tries are as much work in all as those twice as long, and so on.
        const Work least = Tuning::Repair::least_patience *
                           (incumbent_.instance().plain() || incumbent_.instance().lists().any()
                                ? 1
                                : Tuning::Repair::ruled_patience);
        const Work patience =
            least << lowest_bit(random_.next() | mask_of(Tuning::Annealing::most_doublings));
        // With one price there is only one move, so it may as well take its time.
        const bool only_move =
            incumbent_.instance().keeps_empty() && incumbent_.levels().closed() == 1;
        search_.settle(caps, limit, only_move ? cooling_.length() : patience, cooling_.end());
    }
}

Caps CapAnnealing::propose_unordered() {
    // An order may have thousands of closed slots, of which only the first can open.
    const int slots = std::min(schedule_.slots(), schedule_.open_limit() + 1);
    Caps caps(schedule_.caps().begin(), schedule_.caps().begin() + slots);
    terminator_.spend(20 + 10 * Work{count(caps)});
    std::vector<Color> by_rank(caps.size());
    std::iota(by_rank.begin(), by_rank.end(), 0);
    random_.shuffle(by_rank);
    std::stable_sort(by_rank.begin(), by_rank.end(),
                     [&](Color a, Color b) { return caps[a] < caps[b]; });
    std::sort(caps.begin(), caps.end());
    const bool swaps = random_.one_in(Tuning::Annealing::swapping_move_odds);
    if (swaps) {
        const int rank = random_.below(schedule_.open_slots());
        std::swap(by_rank[rank], by_rank[random_.below(count(caps))]);
    }
    const Caps ranked = swaps ? caps : propose(caps);
    for (int rank = 0; rank < count(caps); ++rank) caps[by_rank[rank]] = ranked[rank];
    if (!incumbent_.instance().keeps_empty()) return caps;
    // Only the last slots can close, so their caps go to those that would have.
    const Level closed = incumbent_.levels().closed();
    const int open = reach_of(closed - 1, ranked);
    for (Color hole = 0, late = open; hole < open; ++hole) {
        while (caps[hole] == closed) std::swap(caps[hole], caps[late++]);
    }
    return caps;
}

Caps CapAnnealing::propose(const Caps& current) {
    const Caps& floor = incumbent_.floor();
    Caps caps = current;
    std::vector<Color> loose;
    for (Color slot = 0; slot < schedule_.open_slots(); ++slot) {
        if (caps[slot] < floor[slot]) loose.push_back(slot);
    }
    terminator_.spend(20 + 2 * count(caps));
    if (loose.empty()) return caps;

    const int width = std::min(count(loose), 1 << random_.below(2 + highest_bit(loose.size())));
    const int first =
        std::clamp(random_.between(1 - width, count(loose) - 1), 0, count(loose) - width);
    const int last = first + width - 1;
    if (incumbent_.guide() != nullptr && random_.one_in(Tuning::Annealing::guided_move_odds)) {
        const Caps guide = search_.likely_caps();
        const Color from = first == 0 ? 0 : loose[first - 1] + 1;
        const Color to = last + 1 == count(loose) ? count(caps) : loose[last + 1];
        std::copy(guide.begin() + from, guide.begin() + to, caps.begin() + from);
    } else {
        const int depth = random_.below(3);
        for (int i = first; i <= last; ++i) {
            const Color slot = loose[i];
            caps[slot] = depth == 0   ? floor[slot]
                         : depth == 1 ? random_.between(caps[slot] + 1, floor[slot])
                                      : caps[slot] + 1;
        }
        if (random_.one_in(Tuning::Annealing::raising_move_odds)) {
            const Color slot =
                random_.between(1, std::min(count(caps) - 1, schedule_.open_slots()));
            const Level above = current[slot - 1];
            if (above < caps[slot]) caps[slot] = random_.between(above, caps[slot] - 1);
        }
    }
    std::sort(caps.begin(), caps.end());
    return caps;
}

void Annealing::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    if (!search_.follow_incumbent()) return;
    while (terminator_.work() < deadline && !incumbent_.done()) {
        if (annealing_.cold()) {
            if (!search_.return_to_incumbent()) return;
            const Work now = deadline - terminator_.work();
            annealing_.reheat(std::min(std::max(now, terminator_.work() / 3), now + budget.later));
        }
        annealing_.cool(deadline);
    }
}

}  // namespace mec
