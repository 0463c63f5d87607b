#include "partial/search.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>
#include <utility>

#include "engine/annealing.h"
#include "model/levels.h"
#include "partial/choice.h"

namespace mec::partial {
namespace {

/// Without a time limit. A small problem has less, by its edges.
constexpr Work annealing_work = 200'000'000;
constexpr Work annealing_work_per_edge = 1'500'000;
constexpr Work relaxation_work = 600'000'000;
constexpr int most_branched_edges = 400;
/// As shares of the mean value in the schedule. The runs take them in turn.
constexpr std::array temperatures{0.0, 0.02, 0.005, 0.08};
/// The stake of an edge whose profit is the mean value, and of one that has just any.
constexpr double stake_of_mean = 40.0;
constexpr int stake_of_profit = 4;
constexpr int fillers_seen = 24;

/// No more than could be of use.
int slots_for(const Instance& instance, int max_colors, const Coloring& start) {
    const int used = start.empty() ? 0 : 1 + *std::max_element(start.begin(), start.end());
    return std::min(max_colors, std::max({1, used, color_limit(instance)}));
}

std::vector<Color> earliest_slots(const Instance& instance, int slots) {
    const Order& order = instance.order();
    std::vector<Color> earliest(instance.edge_count());
    std::vector<Color> latest_in_group(order.size());
    for (int i = 0; i < count(earliest); ++i) {
        const EdgeId e = order.size() > 0 ? order.sorted()[i] : i;
        Color first = 0;
        for (const OrderGroup t : order.of(e)) {
            if (order.lag_into(t) > 0)
                first = std::max(first, latest_in_group[t - 1] + order.lag_into(t));
        }
        first = instance.lists().first_from(e, first);
        earliest[e] = first == none ? slots : std::min(first, slots);
        for (const OrderGroup t : order.of(e))
            latest_in_group[t] = std::max(latest_in_group[t], earliest[e]);
    }
    return earliest;
}

class Chooser {
public:
    Chooser(const Instance& instance, const PartialOptions& options, const Coloring& start,
            Terminator& run)
        : instance_(instance),
          gap_(options.gap),
          run_(run),
          terminator_(run, run.seed(),
                      [this] { return run_.poll() && terminator_.work() > grace_; }),
          random_(run.seed()),
          packing_(packing_for(slots_for(instance, options.max_colors, start))),
          schedule_(packing_, terminator_),
          best_(instance.edge_count(), none),
          called_(instance.edge_count()) {}

    PartialResult run(const Coloring& start) {
        std::vector<EdgeId> edges(instance_.edge_count());
        std::iota(edges.begin(), edges.end(), 0);
        if (!start.empty()) schedule_.load(start, terminator_);
        repair_.emplace(schedule_, random_, terminator_);
        fill(edges);
        grace_ = 0;
        if (!terminator_.poll() && !done()) follow_relaxation(edges);
        const Work budget = std::min(annealing_work, annealing_work_per_edge * count(edges));
        const Work end = run_.time_limit() ? endless : terminator_.work() + budget;
        for (int turn = 0; !done() && terminator_.work() < end; ++turn) {
            const Work length = (budget / 64) << std::min(30, turn / count(temperatures));
            if (turn % count(temperatures) == 1 && count(edges) <= most_branched_edges)
                branch(length / 2);
            run_.progress().fraction = run_.time_limit()
                                           ? run_.seconds() / *run_.time_limit()
                                           : 1.0 - static_cast<double>(end - terminator_.work()) /
                                                       static_cast<double>(budget);
            if (!done())
                anneal(std::min(length, end - terminator_.work()),
                       temperatures[turn % count(temperatures)]);
        }
        // Edges of no value still get the slots that are free.
        if (packing_.values.back() == 0 && schedule_.load(best_, terminator_)) fill(edges);

        PartialResult result{std::move(best_), 0.0, worth(bound_), 0.0, is_optimal()};
        result.stop_reason = result.optimal    ? StopReason::optimal
                             : is_within(gap_) ? StopReason::gap
                                               : run_.reason().value_or(StopReason::finished);
        return result;
    }

private:
    /// Values that have too many digits are rounded up. An edge that fits no slot has none.
    Packing packing_for(int slots) {
        const Levels levels(instance_, run_);
        unit_ = levels.unit();
        Packing packing{instance_, slots, {}, earliest_slots(instance_, slots)};
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
            const Ticks ticks = packing.earliest[e] < slots ? levels.price(levels.of(e)) : 0;
            while (ticks >> shift_ >= Ticks{1} << 57) ++shift_;
            packing.values.push_back((ticks == 0 ? 0 : ((ticks - 1) >> shift_) + 1) * grain);
            bound_ += packing.values.back();
        }
        return packing;
    }

    [[nodiscard]] Work pass_work() const {
        return 200 * (Work{instance_.use_count()} + instance_.edge_count());
    }
    [[nodiscard]] double worth(Ticks value) const {
        return unit_.value_of(value / grain << shift_);
    }
    [[nodiscard]] bool is_within(double share) const {
        return static_cast<double>(bound_ - best_value_ + rounding()) <=
               share * static_cast<double>(best_value_);
    }
    [[nodiscard]] Ticks rounding() const {
        return shift_ > 0 ? grain * (count(best_) - left_by_best_) : 0;
    }
    [[nodiscard]] bool is_optimal() const {
        return is_within(unit_.exact && shift_ == 0 ? 0.0 : 5e-13);
    }
    [[nodiscard]] bool done() const {
        return bound_ == best_value_ || is_optimal() || is_within(gap_) || terminator_.stopped();
    }

    void keep_if_best() {
        if (schedule_.value() < best_value_) return;
        best_value_ = schedule_.value();
        best_ = schedule_.coloring().colors();
        left_by_best_ = count(schedule_.left_out());
        run_.progress().cost = worth(best_value_);
        run_.progress().lower_bound = worth(bound_);
    }

    /// Makes `e` wait, with all that must come before it and has no slot; each edge once in a turn.
    void call(EdgeId e) {
        const auto add = [&](EdgeId edge) {
            if (schedule_.slot_of(edge) != none || std::exchange(called_[edge], turn_) == turn_)
                return;
            schedule_.wait(edge);
            if (packing_.earliest[edge] < packing_.slots) stack_.push_back(edge);
        };
        for (add(e); !stack_.empty();) {
            const EdgeId later = stack_.back();
            stack_.pop_back();
            terminator_.spend(4 + schedule_.visit_chain(later, true, add));
        }
    }

    /// Serves the waiting edges, by force where `may_force` allows it. The others are left out.
    template <class MayForce>
    void settle(MayForce may_force) {
        while (schedule_.waiting_count() > 0 && !repair_->run_while(endless, may_force))
            schedule_.stop_waiting();
    }

    /// Keeps the changes if the schedule is still worth `least`.
    void conclude(Ticks least) {
        terminator_.spend(10 + schedule_.lift_orphans());
        if (schedule_.value() < least) terminator_.spend(schedule_.roll_back());
        schedule_.commit();
        schedule_.touched.clear();
        repair_->stakes().forget();
    }

    /// First fit, in which the edges that the relaxation has chosen may use force.
    void fill(const std::vector<EdgeId>& edges) {
        ++turn_;
        conclude(0);
        // An order can make each step as long as a vertex has edges.
        const Work end =
            instance_.plain() ? endless : terminator_.work() + annealing_work + pass_work();
        for (int i = 0; i < count(edges) && !terminator_.stopped() && terminator_.work() < end;
             ++i) {
            const EdgeId e = edges[i];
            const Ticks before = schedule_.value();
            const bool is_chosen = !relaxed_.chosen.empty() && relaxed_.chosen[e];
            int forces = is_chosen ? 3 : 0;
            call(e);
            settle([&] { return forces-- > 0; });
            conclude(before);
        }
        keep_if_best();
    }

    void follow_relaxation(std::vector<EdgeId> edges) {
        Terminator own(run_.share(0.6));
        const bool is_patient = run_.time_limit() && instance_.plain();
        relaxed_ = relax(packing_, is_patient ? endless : relaxation_work, own);
        bound_ = std::min(bound_, relaxed_.bound / grain * grain);
        if (done() || terminator_.poll()) return;
        mean_ = static_cast<double>(best_value_ + 1) / (1 + count(best_) - left_by_best_);
        for (const EdgeId e : edges) {
            const double profit =
                std::clamp(static_cast<double>(relaxed_.profits[e]) / mean_, 0.0, 1e3);
            schedule_.first_stakes[e] = 1 + (profit > 1e-9 ? stake_of_profit : 0) +
                                        static_cast<int>(stake_of_mean * profit);
        }
        repair_.emplace(schedule_, random_, terminator_);
        repair_->stakes().step = stake_of_profit;
        const auto rest = std::stable_partition(edges.begin(), edges.end(),
                                                [&](EdgeId e) { return relaxed_.chosen[e]; });
        const auto by_profit = [&](EdgeId a, EdgeId b) {
            return relaxed_.profits[a] > relaxed_.profits[b];
        };
        if (!instance_.plain()) std::stable_sort(edges.begin(), rest, by_profit);
        if (schedule_.load({}, terminator_)) fill(edges);
    }

    /// The most profitable edge without a slot among a few of `edges`, or `none`.
    EdgeId best_of(Span<EdgeId> edges, int draws) {
        EdgeId best = none;
        for (int i = 0; i < draws; ++i) {
            const EdgeId e = edges[random_.below(count(edges))];
            if (schedule_.slot_of(e) != none || called_[e] == turn_ ||
                packing_.earliest[e] == packing_.slots)
                continue;
            if (best == none || relaxed_.profits[e] > relaxed_.profits[best]) best = e;
        }
        terminator_.spend(2 * Work{draws});
        return best;
    }

    /// An edge that could use the room which the last one to leave has made, or `none`.
    EdgeId filler() {
        const auto has_left = [&](EdgeId e) { return schedule_.slot_of(e) == none; };
        const auto last =
            std::find_if(schedule_.touched.rbegin(), schedule_.touched.rend(), has_left);
        if (last == schedule_.touched.rend()) return none;
        called_[*last] = turn_;
        Resource roomiest = none;
        for (const Resource r : instance_.resources(*last)) {
            if (schedule_.coloring().used().first_free(r, 0, packing_.slots) == none) continue;
            if (roomiest == none || random_.one_in(2)) roomiest = r;
        }
        if (roomiest == none) return none;
        const Span<EdgeId> users = instance_.users(roomiest);
        return best_of(users, std::min(fillers_seen, 2 * count(users)));
    }

    void trade(double allowance) {
        ++turn_;
        const Ticks least = schedule_.value() - static_cast<Ticks>(allowance);
        int forces = 2 << random_.below(4);
        for (EdgeId e = best_of(schedule_.left_out(), 1 << random_.below(7)); e != none;
             e = filler()) {
            call(e);
            bool entering = true;
            settle([&] {
                const EdgeId next = schedule_.next_waiting();
                const bool is_wanted = schedule_.first_stakes[next] > 1 || random_.one_in(3);
                return (next == e ? std::exchange(entering, false) || is_wanted
                                  : is_wanted && schedule_.value() < least) &&
                       forces-- > 0;
            });
            if (schedule_.value() >= least || forces-- <= 0) break;
        }
        conclude(least);
    }

    void anneal(Work length, double temperature) {
        if (!schedule_.load(best_, terminator_)) return;
        schedule_.touched.clear();
        Cooling cooling(terminator_);
        cooling.reheat(length, temperature * mean_);
        // A copy of the best takes time, so a large schedule is copied seldom.
        for (Work next_copy = 0; !cooling.cold() && !done() && schedule_.value() < bound_;) {
            trade(cooling.allowance(random_));
            if (schedule_.value() <= best_value_ || terminator_.work() < next_copy) continue;
            keep_if_best();
            next_copy = terminator_.work() + count(best_) / 2;
        }
        keep_if_best();
    }

    void branch(Work length) {
        if (!schedule_.load({}, terminator_)) return;
        spare_.clear();
        for (Resource r = 0; r < relaxed_.limits.size(); ++r) {
            spare_.push_back(count(relaxed_.limits.users(r)) - relaxed_.limits.capacity(r));
        }
        const Ticks total =
            std::accumulate(packing_.values.begin(), packing_.values.end(), Ticks{0});
        if (branch(0, 0, relaxed_.bound, total, terminator_.work() + length)) bound_ = best_value_;
    }

    /// Tries all ways to go on from the first `depth` edges, which lie in the first `used` slots.
    /// None is worth more than `priced`, the bound at the relaxation's prices, or than `total`, all
    /// that is not left out yet. False if it gives up.
    bool branch(int depth, int used, Ticks priced, Ticks total, Work end) {
        if (std::min(priced, total) < best_value_ + grain) return true;
        if (terminator_.spend(30 + 4 * Work{packing_.slots}) || terminator_.work() > end)
            return false;
        schedule_.touched.clear();
        if (depth == count(best_)) {
            keep_if_best();
            return true;
        }
        const EdgeId e = instance_.order().has_chains() ? instance_.order().sorted()[depth] : depth;
        const Ticks profit = relaxed_.profits[e];
        const int limit =
            instance_.numbered() ? packing_.slots : std::min(packing_.slots, used + 1);
        bool complete = true;
        for (Color slot = schedule_.is_ready(e) ? 0 : limit; slot < limit && complete; ++slot) {
            if (!schedule_.is_free(e, slot)) continue;
            schedule_.place(e, slot);
            complete = branch(depth + 1, std::max(used, slot + 1),
                              priced + std::min(Ticks{0}, profit), total, end);
            schedule_.lift(e);
        }
        priced -= std::max(Ticks{0}, profit);
        for (const Resource r : relaxed_.limits.of(e))
            priced -= --spare_[r] < 0 ? relaxed_.prices[r] : 0;
        complete = complete && branch(depth + 1, used, priced, total - packing_.values[e], end);
        for (const Resource r : relaxed_.limits.of(e)) ++spare_[r];
        return complete;
    }

    const Instance& instance_;
    double gap_;
    Terminator& run_;
    /// So much work is done whatever the time limit, so that first fit is completed.
    Work grace_ = 1'000'000 + pass_work();
    Terminator terminator_;
    Random random_;
    Unit unit_;
    /// The binary digits of the ticks that the values lack.
    int shift_ = 0;
    Ticks bound_ = 0;
    Packing packing_;
    Relaxation relaxed_;
    double mean_ = 0.0;
    Choice schedule_;
    std::optional<Repair<Choice>> repair_;

    Coloring best_;
    Ticks best_value_ = 0;
    int left_by_best_ = 0;

    /// The last turn in which each edge was called.
    std::vector<Work> called_;
    Work turn_ = 0;
    std::vector<EdgeId> stack_;
    /// For each limit, how many more of its edges may be left out before it cannot be filled.
    std::vector<int> spare_;
};

}  // namespace

PartialResult choose(const Instance& instance, const PartialOptions& options, const Coloring& start,
                     Terminator& terminator) {
    return Chooser(instance, options, start, terminator).run(start);
}

}  // namespace mec::partial
