// No one technique is best on all graphs, and none knows in advance how long it needs. So they take
// turns, each going on from where it left off, and the turns grow by half each round. An instance
// that any of them can close costs only a constant factor more than that one alone.
#include "search/rounds.h"

#include <mec/error.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "lp/slot_lp.h"
#include "search/cap_tree.h"
#include "search/class_branching.h"
#include "search/list_branching.h"
#include "search/local_search.h"
#include "search/odd_sets.h"
#include "search/peeling.h"
#include "search/turns.h"
#include "search/without_lists.h"
#include "sweep/sweep.h"

namespace mec {
namespace {

constexpr Work base_work = 250'000'000;
constexpr Work work_per_edge = 500;
constexpr Work first_turn_per_edge = 100;
constexpr Work least_turn = 20'000;
/// Most small instances close before this much work, and never set up a linear program or a table.
constexpr Work first_costly_turn = 500'000;
/// Branching starts once a turn pays for this many passes over the domains.
constexpr Work passes_per_tree_turn = 100;
constexpr int most_node_bytes = 1 << 27;

/// A turn pays off if it closes this share of the gap for each round's worth of work.
constexpr double good_gain = 0.03;
/// A weighted run whose gap is still wider than this gets the extra work.
constexpr double wide_gap = 0.004;
constexpr Work extra_work = 500'000'000;
/// A sweep starts from nothing, so it waits until it can be this many times as thorough.
constexpr Work sweep_growth = 3;
/// The share of the remaining time that a last round counts on.
constexpr double safe_share = 0.9;

enum Technique {
    rebuilding,
    cap_branching,
    class_branching,
    solving_lp,
    sweeping,
    annealing,
    peeling,
    relaxing
};

class Rounds {
public:
    Rounds(Incumbent& incumbent, const Shape& shape, Work budget, Terminator& terminator)
        : incumbent_(incumbent),
          shape_(shape),
          terminator_(terminator),
          budget_(budget),
          start_(terminator.work()),
          start_seconds_(terminator.seconds()),
          weighted_(incumbent.levels().closed() > 1),
          turns_({1.0, 1.0, 2.0, 2.0, 1.5, 1.5, 24.0, 3.0}),
          local_search_(incumbent, terminator) {
        if (!shape.bipartite) odd_sets_.emplace(incumbent, shape.simple, terminator);
        if (!ClassBranching::applies_to(incumbent.instance())) turns_.retire(class_branching);
        // With one weight the program says no more than the degree bound, and no edge is urgent.
        if (!weighted_) turns_.retire(solving_lp);
        if (!weighted_ || !incumbent.instance().plain()) turns_.retire(sweeping);
        if (!weighted_ || !Peeling::class_size(incumbent.instance())) turns_.retire(peeling);
        if (incumbent.instance().lists().any()) {
            // These need the caps in order, or take part in the search without the lists.
            for (const Technique technique : {rebuilding, solving_lp, peeling})
                turns_.retire(technique);
        } else {
            turns_.retire(relaxing);
        }
    }

    void run() {
        const Work edges = incumbent_.instance().edge_count();
        for (turn_ = least_turn + first_turn_per_edge * edges; allow(turn_) > 0;
             turn_ = std::min(turn_ + turn_ / 2, endless / 8)) {
            // The last round is cut to fit, since a sweep that does not end is lost.
            const double rounds_left = work_left() / turns_.total() / static_cast<double>(turn_);
            last_round_ = rounds_left < 1.5 && !std::exchange(had_last_round_, true);
            turns_.deal(last_round_ ? static_cast<Work>(rounds_left * static_cast<double>(turn_))
                                    : turn_);
            if (odd_sets_) odd_sets_->advance(allow(turn_ / 8));
            relax();
            peel();
            rebuild();
            branch_on_caps();
            branch_on_classes();
            solve_lp();
            sweep();
            take_turn(annealing, [this](Work work) { local_search_.improve(work); });
        }
    }

private:
    [[nodiscard]] double gap() const {
        return static_cast<double>(incumbent_.price() - incumbent_.bound());
    }

    [[nodiscard]] bool wide() const {
        return weighted_ && gap() > wide_gap * static_cast<double>(incumbent_.bound());
    }

    [[nodiscard]] Work budget() const {
        return budget_ + (wide() && !incumbent_.goal().quiet ? extra_work : 0);
    }

    /// Under a time limit, at the pace so far.
    [[nodiscard]] double work_left() const {
        const auto done = static_cast<double>(terminator_.work() - start_);
        const double left = static_cast<double>(budget()) - done;
        if (!terminator_.time_limit() || done == 0.0) return left;
        const double now = terminator_.seconds();
        return std::min(
            left, safe_share * done * (*terminator_.time_limit() - now) / (now - start_seconds_));
    }

    /// As much of `wanted` as the run has left.
    Work allow(Work wanted) {
        const Work done = terminator_.work() - start_;
        if (budget_ < endless && !incumbent_.goal().quiet) {
            double& fraction = terminator_.progress().fraction;
            fraction = std::clamp(static_cast<double>(done) / static_cast<double>(budget()),
                                  fraction, 1.0);
        }
        return incumbent_.done() ? 0 : std::min(wanted, budget() - done);
    }

    /// It keeps its share without a gain. Where peeling has the best bound it is the likeliest to
    /// end in a proof.
    [[nodiscard]] bool excused(Technique technique) const {
        if (peeling_ && peeling_->leads()) return technique == peeling;
        return technique == solving_lp && wide() && !lp_->finishing();
    }

    template <class Step>
    Work take_turn(Technique technique, Step step) {
        const Work work = allow(turns_.credit(technique));
        if (work <= 0) return 0;
        turns_.take(technique);
        const double before = gap();
        const Work start = terminator_.work();
        step(work);
        const double rounds =
            static_cast<double>(terminator_.work() - start) / static_cast<double>(turn_);
        turns_.judge(technique, excused(technique) || before - gap() > good_gain * rounds * before);
        return std::min(work, terminator_.work() - start);
    }

    void relax() {
        take_turn(relaxing, [this](Work work) {
            if (!without_lists_) without_lists_.emplace(incumbent_, shape_, terminator_);
            without_lists_->advance(work * 2 / 3);
            if (incumbent_.done()) return;
            const Coloring start = without_lists_->numbered_coloring(work / 3);
            if (!start.empty()) local_search_.adopt(start, work / 3);
        });
    }

    void peel() {
        take_turn(peeling, [this](Work work) {
            if (!peeling_) peeling_.emplace(incumbent_, terminator_);
            peeling_->advance(work * 4 / 5);
            // It has no coloring until it has its proof.
            if (peeling_->leads() && !incumbent_.done()) local_search_.improve(work / 5);
        });
        if (!peeling_ || !peeling_->finished()) return;
        turns_.retire(peeling);
        peeling_.reset();
    }

    void rebuild() {
        const Work work = turns_.credit(rebuilding);
        if (work < last_rebuild_ || allow(work) < work) return;
        last_rebuild_ = take_turn(rebuilding, [this](Work budget) {
            local_search_.rebuild(budget, terminator_.work() + allow(4 * budget));
        });
    }

    void sweep() {
        const Work work = allow(turns_.credit(sweeping));
        if (!lp_ || work < least_sweep_work(incumbent_.instance())) return;
        if (!last_round_ &&
            (work < sweep_growth * last_sweep_ || (lp_->warming_up() && last_sweep_ == 0)))
            return;
        last_sweep_ = take_turn(sweeping, [this](Work budget) { local_search_.resweep(budget); });
    }

    void branch_on_caps() {
        const Work words = CapTree::domain_words(incumbent_);
        if (allow(turn_) <= 0 ||
            turn_ < passes_per_tree_turn * std::min(words, Propagator::most_domain_words)) {
            turns_.take(cap_branching);
            turns_.judge(cap_branching, false);
            return;
        }
        if (words > Propagator::most_domain_words) {
            turns_.retire(cap_branching);
            if (budget_ < endless || terminator_.time_limit()) return;
            throw Error(ErrorKind::too_large,
                        "The bounds leave a gap, and this graph is too large to close it by "
                        "branching. Give a finite `time_limit`.");
        }
        take_turn(cap_branching, [this](Work work) {
            if (incumbent_.instance().lists().any()) {
                if (!lists_) lists_.emplace(incumbent_, terminator_);
                lists_->advance(work);
                return;
            }
            const int node_bytes = 128 + 2 * incumbent_.slots() * static_cast<int>(sizeof(Level));
            if (!tree_) tree_.emplace(incumbent_, terminator_, most_node_bytes / node_bytes);
            tree_->advance(work, &local_search_);
        });
    }

    void branch_on_classes() {
        if (turn_ < first_costly_turn) return;
        take_turn(class_branching, [this](Work work) {
            if (!classes_) classes_.emplace(incumbent_, terminator_);
            classes_->advance(work);
        });
    }

    void solve_lp() {
        if (turn_ < first_costly_turn) return;
        take_turn(solving_lp, [this](Work work) {
            if (!lp_) {
                lp_.emplace(incumbent_.instance(), incumbent_.levels(),
                            incumbent_.goal().max_colors, terminator_);
            }
            try {
                lp_->improve(work);
            } catch (const Error& error) {
                if (error.kind() != ErrorKind::library_failure) throw;
            }
            incumbent_.raise_bound(lp_->bound(), Proof::lp);
            local_search_.set_guide(lp_->cumulative_slots());
        });
        if (lp_ && lp_->solved()) turns_.retire(solving_lp);
    }

    Incumbent& incumbent_;
    const Shape& shape_;
    Terminator& terminator_;
    Work budget_;
    Work start_;
    double start_seconds_;
    bool weighted_;
    Turns turns_;
    Work turn_ = 0;
    bool last_round_ = false;
    bool had_last_round_ = false;
    Work last_rebuild_ = 0;
    Work last_sweep_ = 0;
    LocalSearch local_search_;
    std::optional<OddSets> odd_sets_;
    std::optional<CapTree> tree_;
    std::optional<ClassBranching> classes_;
    std::optional<SlotLp> lp_;
    std::optional<Peeling> peeling_;
    std::optional<WithoutLists> without_lists_;
    std::optional<ListBranching> lists_;
};

}  // namespace

Work default_work(const Instance& instance) {
    return base_work + work_per_edge * instance.edge_count();
}

void search_in_rounds(Incumbent& incumbent, const Shape& shape, Work budget,
                      Terminator& terminator) {
    if (terminator.poll() || incumbent.done()) return;
    Rounds(incumbent, shape, budget, terminator).run();
}

}  // namespace mec
