#include "coloring/search/prove/clause_learning.h"

#include <algorithm>
#include <utility>

#include "base/bits.h"
#include "base/tuning.h"

namespace mec {
namespace {

int slots_for(const Incumbent& board) {
    const Levels& levels = board.levels();
    const Ticks lightest = levels.price(levels.closed() - 1);
    if (board.instance().numbered() || lightest == 0) return board.useful_slots();
    const Ticks more = (board.price() - 1 - price_of(board.floor(), levels)) / lightest;
    const Ticks slots = reach_of(levels.closed() - 1, board.floor()) + std::max(Ticks{0}, more);
    return static_cast<int>(std::min(slots, Ticks{board.slots()}));
}

}  // namespace

Work ClauseLearning::size_for(const Incumbent& board) {
    const Instance& instance = board.instance();
    Work size = Work{instance.use_count()} + 3 * Work{instance.edge_count()} +
                4 * Work{board.levels().closed()};
    const Order& order = instance.order();
    for (OrderGroup t = 0; t < order.size(); ++t)
        size += count(order.members(t)) * (order.gap(t) + 6LL);
    return size * slots_for(board);
}

ClauseLearning::ClauseLearning(const Incumbent& board, Terminator& terminator)
    : ColoringTechnique(board, terminator),
      instance_(board.instance()),
      levels_(board.levels()),
      slots_(slots_for(board)),
      solver_(terminator, [this] { return limit_price(); }),
      caps_(slots_) {
    state_slots();
    const Order& order = instance_.order();
    for (Color slot = 0; slot < slots_; ++slot) {
        for (Resource r = 0; r < instance_.resource_count(); ++r) {
            state_at_most(instance_.capacity(r), instance_.users(r), slot, slot + 1);
        }
        for (OrderGroup t = 0; t < order.size(); ++t) {
            if (order.gap(t) <= 1) continue;
            state_at_most(1, order.members(t), slot, std::min(slots_, slot + order.gap(t)));
        }
    }
    if (order.has_chains()) state_chains();
}

void ClauseLearning::state_slots() {
    const Level closed = levels_.closed();
    for (Color slot = 0; slot < slots_; ++slot) {
        for (Level level = 0; level < closed; ++level) {
            const Literal literal = reaches_.emplace_back(solver_.add_variable());
            if (level > 0) solver_.add_clause({negated(reaches(slot, level - 1)), literal});
            const bool descends =
                !instance_.numbered() || (instance_.keeps_empty() && level + 1 == closed);
            if (slot > 0 && descends)
                solver_.add_clause({negated(literal), reaches(slot - 1, level)});
        }
    }
    for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
        for (Color slot = 0; slot < slots_; ++slot) {
            const Literal elsewhere = negated(takes_.emplace_back(solver_.add_variable()));
            solver_.add_clause({elsewhere, reaches(slot, levels_.of(e))});
            if (!instance_.lists().allows(e, slot)) solver_.add_clause({elsewhere});
        }
        solver_.add_clause({takes_.end() - slots_, takes_.end()});
    }
}

void ClauseLearning::state_at_most(int most, Span<EdgeId> edges, Color first, Color end) {
    std::vector<Literal> literals;
    for (const EdgeId e : edges) {
        for (Color slot = first; slot < end; ++slot) {
            if (!solver_.is_false(takes(e, slot))) literals.push_back(takes(e, slot));
        }
    }
    solver_.add_at_most(most, literals);
}

/// By variables that say that an edge, or some edge of a group, is in a slot or a later one.
void ClauseLearning::state_chains() {
    std::vector<Literal> variables;
    const auto from = [&](EdgeId e, Color slot) {
        return variables[e * (slots_ + 1) + std::min(slot, slots_)];
    };
    for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
        for (Color slot = 0; slot <= slots_; ++slot) variables.push_back(solver_.add_variable());
        solver_.add_clause({from(e, 0)});
        solver_.add_clause({negated(from(e, slots_))});
        for (Color slot = 0; slot < slots_; ++slot) {
            solver_.add_clause({negated(from(e, slot + 1)), from(e, slot)});
            solver_.add_clause({negated(from(e, slot)), takes(e, slot), from(e, slot + 1)});
            solver_.add_clause({negated(takes(e, slot)), from(e, slot)});
            solver_.add_clause({negated(takes(e, slot)), negated(from(e, slot + 1))});
        }
    }
    const Order& order = instance_.order();
    for (OrderGroup t = 0; t < order.size(); ++t) {
        for (Color slot = 0; slot < slots_ && order.lag(t) > 0; ++slot) {
            const Literal late = solver_.add_variable();
            for (const EdgeId e : order.members(t))
                solver_.add_clause({negated(from(e, slot)), late});
            for (const EdgeId e : order.members(t + 1)) {
                solver_.add_clause({negated(late), from(e, slot + std::min(slots_, order.lag(t)))});
            }
        }
    }
}

/// The caps of the other slots, made lighter by up to `excess` in all.
void ClauseLearning::explain(Color spared, Ticks excess, bool aiming) {
    reason_.assign(aiming ? 1 : 0, negated(aiming_));
    for (Color slot = 0; slot < slots_; ++slot) {
        if (slot == spared) continue;
        Level level = caps_[slot];
        const Ticks least = levels_.price(level) - excess;
        while (level < levels_.closed() && levels_.price(level + 1) >= least) ++level;
        excess = levels_.price(level) - least;
        if (level < levels_.closed()) reason_.push_back(negated(reaches(slot, level)));
    }
}

bool ClauseLearning::limit_price() {
    const Level closed = levels_.closed();
    Ticks price = 0;
    for (Color slot = 0; slot < slots_; ++slot) {
        Level& cap = caps_[slot];
        while (cap > 0 && solver_.is_true(reaches(slot, cap - 1))) --cap;
        while (cap < closed && !solver_.is_true(reaches(slot, cap))) ++cap;
        price += levels_.price(cap);
    }
    terminator_.spend(3 * Work{slots_});
    const bool aiming = solver_.is_true(aiming_) && aim_ < incumbent_.price();
    const Ticks room = (aiming ? aim_ : incumbent_.price() - 1) - price;
    if (room < 0) {
        explain(none, -room - 1, aiming);
        return solver_.imply(none, reason_);
    }
    for (Color slot = 0; slot < slots_; ++slot) {
        const Ticks most = levels_.price(caps_[slot]) + room;
        const Literal* row = &reaches_[slot * static_cast<std::size_t>(closed)];
        const auto is_settled = [&](Literal literal) { return solver_.is_false(literal); };
        auto level =
            static_cast<Level>(std::partition_point(row, row + caps_[slot], is_settled) - row);
        if (levels_.price(level) <= most) continue;
        while (levels_.price(level + 1) > most) ++level;
        explain(slot, levels_.price(level) - most - 1, aiming);
        if (!solver_.imply(negated(row[level]), reason_)) return false;
    }
    return true;
}

void ClauseLearning::follow_incumbent() {
    for (Color slot = 0; slot < slots_ && !instance_.numbered(); ++slot) {
        const Level level = incumbent_.floor()[slot];
        if (level < levels_.closed()) solver_.add_clause({reaches(slot, level)});
    }
    if (std::exchange(followed_, incumbent_.price()) == incumbent_.price()) return;
    for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
        for (Color slot = 0; slot < slots_; ++slot) {
            const bool there = incumbent_.coloring()[e] == slot;
            solver_.prefer(there ? takes(e, slot) : negated(takes(e, slot)));
        }
    }
    terminator_.spend(count(takes_));
}

void ClauseLearning::offer_solution() {
    Coloring coloring(instance_.edge_count());
    for (EdgeId e = 0; e < count(coloring); ++e) {
        while (!solver_.is_true(takes(e, coloring[e]))) ++coloring[e];
    }
    incumbent_.offer(std::move(coloring));
    followed_ = incumbent_.price();
}

void ClauseLearning::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    follow_incumbent();
    while (terminator_.work() < deadline && !incumbent_.done()) {
        if (aim_ < incumbent_.bound()) {
            if (aiming_ != none) solver_.add_clause({negated(aiming_)});
            aiming_ = solver_.add_variable();
            aim_ = incumbent_.bound() +
                   (incumbent_.price() - incumbent_.bound()) / Tuning::ClauseLearning::aim_one_in;
        }
        solver_.prefer(negated(aiming_));
        const Literal assumed =
            ++runs_ / Tuning::ClauseLearning::runs_per_mode % 2 == 1 ? aiming_ : none;
        // The lengths of the runs are the ruler sequence, which is much like Luby's.
        const int conflicts = Tuning::ClauseLearning::conflicts_per_run
                              << std::min(10, lowest_bit(runs_));
        const std::optional<bool> satisfied = solver_.solve(assumed, conflicts, deadline);
        if (satisfied == true) offer_solution();
        if (satisfied != false) continue;
        const Ticks price = incumbent_.price();
        incumbent_.raise_bound(assumed == none ? price : std::min(price, aim_ + 1));
    }
}

}  // namespace mec
