#include "paper/trees/scheme.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "coloring/bounds/cuts.h"
#include "paper/best_candidate.h"
#include "paper/trees/forest_optimum.h"
#include "paper/trees/trees.h"

namespace mec {
namespace {

/// The least whose guarantee beats that of TREES.
constexpr int default_order = 4;
/// A fraction of a second, and an hour or two.
constexpr Work trial_work = 60'000'000;
constexpr double most_work = 1e12;

/// The ways to choose `caps` non-increasing caps among `values`; past `most_work`, any large
/// number.
double cap_choices(int caps, int values) {
    const int fewer = std::min(caps, values - 1);
    double choices = 1.0;
    for (int i = 1; i <= fewer && choices <= most_work; ++i) {
        choices *= (1.0 * caps + values - i) / i;
    }
    return choices;
}

class Scheme {
public:
    Scheme(const Instance& forest, int p, bool may_refuse, Terminator& terminator)
        : forest_(forest),
          terminator_(terminator),
          p_(p),
          may_refuse_(may_refuse),
          rooting_(require_forest(forest, "ptas", terminator)),
          levels_(forest, terminator),
          cuts_(forest, levels_),
          best_(forest, levels_, terminator) {}

    Outcome run() {
        best_.offer(color_light_side(0));
        trial_start_ = terminator_.work();
        const Level last = cuts_.last_within(p_ - 1);
        for (Level cut = last; cut > 0; --cut) {
            terminator_.progress().fraction = 1.0 - 1.0 * cut / last;
            if (!is_open(cut)) continue;
            try_cut(cut);
            if (terminator_.stopped()) return best_.cut_short();
        }
        Outcome outcome = best_.finished(scheme_guarantee(p_));
        // The cut with no light edge has then searched all colorings that matter.
        outcome.optimal = p_ - 1 >= most_useful_colors(forest_);
        return outcome;
    }

private:
    [[nodiscard]] bool is_open(Level cut) const {
        terminator_.spend();
        return cuts_.bound(cut) < best_.cost();
    }

    /// The light edges by TREES, in the first max_degree classes. The heavy ones have `none`.
    Coloring color_light_side(Level cut) {
        Coloring coloring(forest_.edge_count(), none);
        color_light_edges(forest_, rooting_, levels_.first_edge(cut), coloring, terminator_);
        return coloring;
    }

    void try_cut(Level cut) {
        cut_start_ = terminator_.work();
        refuse_if_hopeless(cut);
        ++tried_cuts_;
        Coloring coloring = color_light_side(cut);
        const EdgeId heavy_count = levels_.first_edge(cut);
        const Ticks light_cost = cost_from(levels_, coloring, heavy_count);
        if (cuts_.heavy_bound(cut) + light_cost >= best_.cost()) return;

        const Instance heavy = subinstance(forest_, edge_range(0, heavy_count), terminator_);
        ForestOptimum optimum(heavy, levels_, p_ - 1, best_.cost() - light_cost, terminator_);
        while (optimum.step()) refuse_if_hopeless(cut);
        if (const auto& found = optimum.best()) {
            for (EdgeId e = 0; e < heavy_count; ++e) {
                coloring[e] = forest_.max_degree() + (*found)[e];
            }
            best_.offer(std::move(coloring));
        }
    }

    /// The cuts that are still open, each taken to cost what the tried ones did. If this one alone
    /// has used half of the trial there is no telling where it ends, so its worst case stands in.
    [[nodiscard]] double scaling(Level cut) const {
        int open_cuts = 0;
        for (Level next = cut; next > 0; --next) open_cuts += is_open(next) ? 1 : 0;
        const auto spent = static_cast<double>(terminator_.work() - trial_start_);
        if (terminator_.work() - cut_start_ < trial_work / 2)
            return open_cuts * spent / tried_cuts_;
        const int colors = std::min(p_ - 1, most_useful_colors(forest_));
        const double heavy_side =
            cap_choices(colors - 1, cut + 1) * levels_.first_edge(cut) * colors;
        return open_cuts * (forest_.edge_count() + heavy_side);
    }

    void refuse_if_hopeless(Level cut) {
        if (!may_refuse_ || terminator_.work() - trial_start_ < trial_work) return;
        may_refuse_ = false;
        if (scaling(cut) <= most_work) return;
        throw Error(ErrorKind::too_large,
                    "The method \"ptas\" with `p` = " + std::to_string(p_) +
                        " could run for hours or far longer on this forest. Choose a smaller "
                        "`p`, or give a `time_limit`, or use the method \"auto\".");
    }

    const Instance& forest_;
    Terminator& terminator_;
    int p_;
    bool may_refuse_;
    Work trial_start_ = 0;
    Work cut_start_ = 0;
    int tried_cuts_ = 0;
    Rooting rooting_;
    Levels levels_;
    Cuts cuts_;
    BestCandidate best_;
};

}  // namespace

double scheme_guarantee(int p) {
    constexpr int summed_terms = 1000;
    double harmonic = 0.0;
    for (int i = std::min(p, summed_terms); i >= 1; --i) harmonic += 1.0 / i;
    // The Euler-Maclaurin series, exact to rounding this far out.
    const auto series = [](double n) { return std::log(n) + 0.5 / n - 1.0 / (12.0 * n * n); };
    if (p > summed_terms) harmonic += series(p) - series(summed_terms);
    return 1.0 + 1.0 / harmonic;
}

Outcome run_scheme(const Instance& instance, const Options& options, Terminator& terminator) {
    const bool may_refuse = !options.control.time_limit;
    return Scheme(instance, options.p.value_or(default_order), may_refuse, terminator).run();
}

}  // namespace mec
