#include "coloring/search/local/sweeping.h"

#include <algorithm>
#include <utility>

#include "base/tuning.h"
#include "coloring/search/state/guide.h"
#include "model/coloring.h"

namespace mec {

bool Sweeping::promising(const Incumbent& board) const {
    return misses_ < Tuning::Sweeping::most_misses && (sweeps_ > 0 || board.gap_is_wide());
}

Caps Sweeping::targets() {
    const double offset = random_.uniform();
    const auto price = [&](const Caps& caps) {
        return static_cast<double>(price_of(caps, incumbent_.levels()));
    };
    const Guide& guide = *incumbent_.guide();
    const auto bound = static_cast<double>(incumbent_.bound());
    const double near = (1.0 + Tuning::Sweeping::widest_aim) * bound;
    const double far = std::max(near, (near + price(guide.rounded(incumbent_.floor(), 0.5))) / 2);
    const double gap = std::min(static_cast<double>(incumbent_.price()), far) - bound;
    const double share =
        Tuning::Sweeping::least_aim +
        (Tuning::Sweeping::most_aim - Tuning::Sweeping::least_aim) * random_.uniform();
    const double aim = bound + gap * (sweeps_ == 0 ? 1.0 : share);
    double stretch = 1.0;
    Caps caps;
    for (int halvings = 4; halvings < 14; ++halvings) {
        caps = guide.rounded(incumbent_.floor(), offset, stretch);
        stretch += (price(caps) < aim ? 1.0 : -1.0) / (1 << halvings);
        terminator_.spend(incumbent_.levels().closed() / 2 + count(caps));
    }
    return caps;
}

/// Filling the slots takes about three times `least_sweep_work`, on top of what is planned. Sweeps
/// grow, and the last is larger still.
Work Sweeping::next_work(Work now, Budget budget) const {
    const Work least = least_sweep_work(incumbent_.instance());
    const Work later =
        sweeps_ == 0 && incumbent_.gap_is_wide() ? budget.later_for_all : budget.later;
    const Work affordable = now + later * 4 / 5 - 3 * least;
    if (affordable < 0 || incumbent_.guide()->warming_up) return 0;
    const Work wanted = std::max(3 * least, terminator_.work() / 3);
    const bool is_last = affordable < Tuning::Sweeping::last_within * wanted;
    return std::min(1 + affordable, is_last && sweeps_ > 0 ? 3 * wanted : wanted);
}

void Sweeping::finish(std::optional<Coloring> coloring) {
    sweep_.reset();
    ++sweeps_;
    const Ticks before = incumbent_.price();
    if (coloring && normalize(*coloring) <= incumbent_.slots())
        incumbent_.offer(std::move(*coloring));
    misses_ = incumbent_.price() < before ? 0 : misses_ + 1;
}

void Sweeping::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    while (terminator_.work() < deadline && !incumbent_.done()) {
        if (!sweep_) {
            const Work work = next_work(deadline - terminator_.work(), budget);
            if (work == 0) return;
            sweep_.emplace(incumbent_.instance(), incumbent_.levels(), targets(), work, random_,
                           terminator_);
        }
        // The first sweep gains most, and the last would be lost, so those go on to their end.
        const Work work =
            sweeps_ == 0 || budget.later_for_all == 0 ? endless : deadline - terminator_.work();
        if (sweep_->advance(work)) finish(sweep_->coloring());
    }
}

}  // namespace mec
