#include "coloring/search/local/undercutting.h"

#include <vector>

namespace mec {

void Undercutting::lighten() {
    const ClassWeights& weights = schedule_.weights();
    const Color c = random_.below(std::max(1, weights.end()));
    const Level level = weights.level(c);
    for (const EdgeId e : std::vector<EdgeId>(weights.edges(c))) {
        if (incumbent_.levels().of(e) == level) schedule_.evict(e);
    }
    terminator_.spend(20 + count(weights.edges(c)));
}

void Undercutting::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    const bool is_behind = schedule_.budget != incumbent_.price() - 1;
    if (is_behind && !schedule_.load(incumbent_.coloring(), terminator_)) return;
    while (terminator_.work() < deadline && !incumbent_.done()) {
        schedule_.budget = incumbent_.price() - 1;
        while (schedule_.weights().cost() > schedule_.budget) lighten();
        // Short tries are as much work in all as those twice as long, and so on.
        int steps = Tuning::Undercutting::least_steps
                    << lowest_bit(random_.next() | mask_of(Tuning::Undercutting::most_doublings));
        if (repair_.run_while(deadline, [&] { return steps-- > 0; })) {
            incumbent_.offer(schedule_.coloring().colors());
        } else {
            lighten();
        }
        repair_.stakes().forget();
    }
    schedule_.budget = incumbent_.price() - 1;
}

}  // namespace mec
