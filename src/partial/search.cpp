// First fit gives a start. Then the relaxation chooses edges, and repair colors them, which is
// optimal on a bipartite graph without rules (Koenig 1916). Annealing trades those that did not
// fit: a move forces an edge in, and finds slots for those that it evicts. Branch and bound closes
// small problems.
#include "partial/search.h"

#include <array>
#include <numeric>

#include "engine/annealing.h"
#include "model/windows.h"
#include "partial/choice.h"

namespace mec::partial {
namespace {

/// Without a time limit. A small problem needs less, and a large one has spent its time before.
constexpr Work annealing_work = 200'000'000;
constexpr Work annealing_work_per_edge = 1'500'000;
constexpr Work relaxation_work = 600'000'000;
constexpr int most_branched_edges = 400;
/// As shares of the mean value in the schedule. The runs take them in turn.
constexpr std::array temperatures{0.0, 0.02, 0.005, 0.08};

class Chooser {
public:
    /// `best` is the coloring to improve. `unit` is what a grain is worth.
    Chooser(const Packing& packing, const Unit& unit, double gap, Coloring& best, Terminator& run)
        : packing_(packing), unit_(unit), gap_(gap), best_(best), run_(run) {}

    void run() {
        std::vector<EdgeId> edges(best_.size());
        std::iota(edges.begin(), edges.end(), 0);
        for (const EdgeId e : edges) best_value_ += best_[e] == none ? 0 : packing_.values[e];
        if (!instance_.plain()) fill(best_, edges);
        grace_ = 0;
        if (!terminator_.poll() && !done()) follow_relaxation(edges);
        const Work budget =
            std::min(annealing_work_per_edge * count(edges),
                     std::max(annealing_work / 8, annealing_work - 150 * Work{count(edges)}));
        const Work end = run_.time_limit() ? endless : terminator_.work() + budget;
        for (int turn = 0; !done() && terminator_.work() < end; ++turn) {
            const Work left = end - terminator_.work();
            const Work length = (budget / 64) << std::min(30, turn / count(temperatures));
            run_.progress().fraction =
                std::max(0.0, 1.0 - static_cast<double>(left) / static_cast<double>(budget));
            if (turn % count(temperatures) == 1 && count(edges) <= most_branched_edges &&
                schedule_.load({}, terminator_) &&
                branch(0, 0, relaxed_.bound, terminator_.work() + length / 2))
                bound_ = best_value_;
            anneal(std::min(length, left), temperatures[turn % count(temperatures)]);
        }
        // Edges of no value still get the slots that are free.
        if (instance_.weight(count(edges) - 1) == 0.0) fill(best_, edges);
    }

    [[nodiscard]] double upper_bound() const { return unit_.value_of(bound_ / grain); }
    [[nodiscard]] bool is_optimal() const { return is_within(unit_.exact ? 0.0 : 5e-13); }

private:
    [[nodiscard]] bool is_within(double share) const {
        return static_cast<double>(bound_ - best_value_) <=
               share * static_cast<double>(best_value_);
    }
    [[nodiscard]] bool done() const {
        return is_optimal() || is_within(gap_) || terminator_.stopped();
    }

    void keep_if_best() {
        if (schedule_.value() >= best_value_) best_ = schedule_.coloring().colors();
        best_value_ = std::max(best_value_, schedule_.value());
        run_.progress().cost = unit_.value_of(best_value_ / grain);
        run_.progress().lower_bound = upper_bound();
    }

    /// Brings `e` in and finds slots for the edges that it evicts, with so many `forces`. It takes
    /// that back if the value has fallen by more than `allowance`.
    void try_edge(EdgeId e, int forces, double allowance = 0.0) {
        if (packing_.earliest[e] == packing_.slots) return;
        const Ticks least = schedule_.value() - static_cast<Ticks>(allowance);
        const auto may_force = [&] {
            return (schedule_.next_waiting() == e || schedule_.value() <= least) && forces-- > 0;
        };
        terminator_.spend(schedule_.call(e));
        while (schedule_.waiting_count() > 0 && !repair_.run_while(endless, may_force))
            schedule_.stop_waiting();
        terminator_.spend(10 + schedule_.lift_orphans());
        if (schedule_.value() < least) terminator_.spend(schedule_.roll_back());
        schedule_.commit();
        repair_.stakes().forget();
    }

    /// First fit from `start`, in which the edges that the relaxation has chosen may use force.
    void fill(const Coloring& start, const std::vector<EdgeId>& edges) {
        if (!schedule_.load(start, terminator_)) return;
        // An order can make each step as long as a vertex has edges.
        const Work end =
            instance_.plain() ? endless : terminator_.work() + annealing_work + pass_work_;
        for (const EdgeId e : edges) {
            if (terminator_.stopped() || terminator_.work() > end) break;
            try_edge(e, !relaxed_.chosen.empty() && relaxed_.chosen[e] ? 3 : 0);
        }
        keep_if_best();
    }

    void follow_relaxation(std::vector<EdgeId> edges) {
        Terminator own(run_.share(0.6));
        const bool is_patient = run_.time_limit() && instance_.plain();
        relaxed_ = relax(packing_, is_patient ? endless : relaxation_work, own);
        bound_ = std::min(bound_, relaxed_.bound / grain * grain);
        if (done() || terminator_.poll()) return;
        const auto rest = std::stable_partition(edges.begin(), edges.end(),
                                                [&](EdgeId e) { return relaxed_.chosen[e]; });
        mean_ = static_cast<double>(bound_) / static_cast<double>(1 + (rest - edges.begin()));
        fill({}, edges);
    }

    void anneal(Work length, double temperature) {
        if (done() || !schedule_.load(best_, terminator_)) return;
        Cooling cooling(terminator_);
        cooling.reheat(length, temperature * mean_);
        // A copy of the best takes time, so a large schedule is copied seldom.
        for (Work next_copy = 0; !cooling.cold() && !done() && schedule_.value() < bound_;) {
            // It tries the most profitable of a few.
            const std::vector<EdgeId>& left_out = schedule_.left_out();
            EdgeId e = none;
            for (int draws = 1 << random_.below(7); draws > 0 && !terminator_.spend(2); --draws) {
                const EdgeId other = left_out[random_.below(count(left_out))];
                if (e == none || relaxed_.profits[other] > relaxed_.profits[e]) e = other;
            }
            if (e != none) try_edge(e, 2 << random_.below(4), cooling.allowance(random_));
            if (schedule_.value() <= best_value_ || terminator_.work() < next_copy) continue;
            keep_if_best();
            next_copy = terminator_.work() + count(best_) / 2;
        }
        keep_if_best();
    }

    /// Tries all ways to go on from the first `depth` edges, which lie in the first `used` slots.
    /// By the relaxation's prices, none is worth more than `priced`. False if it gives up.
    bool branch(int depth, int used, Ticks priced, Work end) {
        if (priced < best_value_ + grain) return true;
        if (terminator_.spend(30 + 4 * Work{packing_.slots}) || terminator_.work() > end)
            return false;
        schedule_.unplaced.clear();
        if (depth == count(best_)) {
            keep_if_best();
            return true;
        }
        const EdgeId e = instance_.order().has_chains() ? instance_.order().sorted()[depth] : depth;
        const Ticks profit = relaxed_.profits[e];
        int limit = instance_.numbered() ? packing_.slots : std::min(packing_.slots, used + 1);
        schedule_.visit_chain(e, true, [&](EdgeId earlier) {
            if (schedule_.slot_of(earlier) == none) limit = 0;
        });
        bool complete = true;
        for (Color slot = 0; slot < limit && complete; ++slot) {
            if (!schedule_.is_free(e, slot)) continue;
            schedule_.place(e, slot);
            complete = branch(depth + 1, std::max(used, slot + 1),
                              priced + std::min(Ticks{0}, profit), end);
            schedule_.lift(e);
        }
        return complete && branch(depth + 1, used, priced - std::max(Ticks{0}, profit), end);
    }

    const Packing& packing_;
    const Unit& unit_;
    double gap_;
    Coloring& best_;
    Terminator& run_;
    const Instance& instance_ = packing_.instance;
    Work pass_work_ = 200 * (Work{instance_.use_count()} + instance_.edge_count());
    /// So much work is done whatever the time limit, so that first fit is completed.
    Work grace_ = 1'000'000 + pass_work_;
    Terminator terminator_{run_, run_.seed(),
                           [this] { return run_.poll() && terminator_.work() > grace_; }};
    Random random_{run_.seed()};
    Ticks best_value_ = 0;
    Ticks bound_ = std::accumulate(packing_.values.begin(), packing_.values.end(), Ticks{0});
    Relaxation relaxed_;
    /// The value of an edge that the relaxation has chosen.
    double mean_ = 0.0;
    Choice schedule_{packing_, terminator_};
    Repair<Choice> repair_{schedule_, random_, terminator_};
};

}  // namespace

void choose(const Instance& instance, const PartialOptions& options, PartialResult& result,
            Terminator& terminator) {
    // No more slots than could be of use.
    const int used = 1 + *std::max_element(result.color.begin(), result.color.end());
    const int slots = std::min(options.max_colors, std::max({1, used, color_limit(instance)}));
    Packing packing{instance, slots, windows_of(instance, slots).earliest, {}};
    std::vector<double> weights(result.color.size());
    for (EdgeId e = 0; e < count(weights); ++e)
        weights[e] = packing.earliest[e] < slots ? instance.weight(e) : 0.0;
    auto [unit, ticks, by_digits] = in_ticks(weights);
    // Values that have too many digits are rounded up.
    const Ticks most = *std::max_element(ticks.begin(), ticks.end());
    int shift = 0;
    while (most >> shift >= Ticks{1} << 70) ++shift;
    for (const Ticks value : ticks) packing.values.push_back((((value - 1) >> shift) + 1) * grain);
    unit.exponent += shift;
    Chooser chooser(packing, unit, options.gap, result.color, terminator);
    chooser.run();
    result.upper_bound = chooser.upper_bound();
    result.optimal = chooser.is_optimal();
}

}  // namespace mec::partial
