#include "coloring/search/local/shifting.h"

#include <algorithm>

#include "base/assert.h"
#include "base/tuning.h"
#include "coloring/classic/compact.h"
#include "model/coloring.h"

namespace mec {

Shifting::Shifting(const Incumbent& board, Terminator& terminator)
    : ColoringTechnique(board, terminator),
      instance_(board.instance()),
      levels_(board.levels()),
      random_(terminator.seed()),
      elastic_(!instance_.lists().any() && instance_.order().longest() == 1),
      coloring_(instance_, elastic_ ? 2 * board.slots() + 1 : board.slots(), terminator) {
    MEC_ASSERT(instance_.numbered());
}

void Shifting::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    while (terminator_.work() < deadline && !incumbent_.done()) {
        if (cooling_.cold()) {
            const Work now = deadline - terminator_.work();
            reheat(std::min(std::max(now, terminator_.work()), now + budget.later));
        }
        move(static_cast<Ticks>(cooling_.allowance(random_)));
        if (terminator_.work() >= std::min({next_report_, cooling_.end(), deadline})) report();
    }
}

void Shifting::reheat(Work length) {
    load(incumbent_.coloring());
    const double classes = count(class_leaders(incumbent_.coloring()));
    const double edges = instance_.edge_count();
    const double heat =
        Tuning::Shifting::most_heat * static_cast<double>(incumbent_.price()) / classes *
        std::min(1.0, static_cast<double>(length) /
                          (edges * static_cast<double>(Tuning::Shifting::full_heat_per_edge)));
    cooling_.reheat(length, heat);
}

void Shifting::load(const Coloring& coloring) {
    const int colors = 1 + *std::max_element(coloring.begin(), coloring.end());
    const bool spreads = elastic_ && colors < incumbent_.slots();
    for (std::vector<EdgeId>& edges : classes_) {
        for (const EdgeId e : edges) coloring_.unassign(e);
        edges.clear();
    }
    classes_.resize(spreads ? 2 * colors + 1 : std::min(colors + 1, incumbent_.slots()));
    caps_.resize(classes_.size());
    for (EdgeId e = 0; e < count(coloring); ++e) {
        coloring_.assign(e, spreads ? 2 * coloring[e] + 1 : coloring[e]);
        classes_[coloring_.color(e)].push_back(e);
    }
    const Work size = Work{instance_.use_count()} + count(coloring) + colors;
    terminator_.spend(4 * size);
    next_report_ = terminator_.work() + Tuning::Shifting::report_per_use * size;
}

/// Closes up, offers the coloring, and lays it out afresh.
void Shifting::report() {
    Coloring coloring = coloring_.colors();
    const bool fits = fit_into(instance_, coloring, incumbent_.slots(), terminator_);
    if (fits && levels_.total(class_leaders(instance_, coloring)) < incumbent_.price()) {
        incumbent_.offer(coloring);
    }
    load(fits ? coloring : incumbent_.coloring());
}

void Shifting::move(Ticks allowed_rise) {
    const int width =
        random_.between(Tuning::Shifting::least_window, Tuning::Shifting::most_window) *
        (elastic_ ? 2 : 1);
    const int start = random_.between(2 - width, count(classes_) - 1);
    first_ = std::max(0, start);
    last_ = std::min(start + width, count(classes_)) - 1;
    before_.clear();
    for (Color c = first_; c <= last_; ++c) {
        caps_[c] = level_of(c);
        for (const EdgeId e : classes_[c]) before_.emplace_back(e, c);
    }
    terminator_.spend(20 + width + count(before_));
    if (before_.empty()) return;
    const Ticks limit = window_price() + allowed_rise;
    Color raised = none;
    do {
        // To the weight of an edge, or of its class.
        const auto [e, home] = before_[random_.below(count(before_))];
        raised = random_.between(first_, last_);
        caps_[raised] = std::min(caps_[raised], random_.one_in(4) ? levels_.of(e) : caps_[home]);
    } while (random_.one_in(Tuning::Shifting::second_raise_odds));
    const int step = random_.one_in(2) ? 1 : -1;
    shift(step, false, none);
    shift(-step, true, raised);
    shift(step, true, none);
    if (window_price() > limit) take_back();
}

/// One pass, in which the classes ahead are settled before an edge moves.
void Shifting::shift(int step, bool trims, Color spared) {
    for (Color c = step > 0 ? last_ : first_; c >= first_ && c <= last_; c -= step) {
        std::vector<EdgeId>& edges = classes_[c];
        int staying = 0;
        for (const EdgeId e : edges) {
            const Color to = terminator_.stopped() ? c : farthest_class(e, step);
            if (to == c) {
                edges[staying++] = e;
                continue;
            }
            coloring_.unassign(e);
            coloring_.assign(e, to);
            classes_[to].push_back(e);
            terminator_.spend(4 + 2 * Work{instance_.resources(e).size()});
        }
        edges.resize(staying);
        if (trims && c != spared) caps_[c] = level_of(c);
    }
}

Color Shifting::farthest_class(EdgeId e, int step) {
    const Color from = coloring_.color(e);
    int reach = step > 0 ? last_ - from : from - first_;
    bool has_gap = false;
    const Work partners = instance_.order().visit_partners(e, [&](EdgeId partner, Distance least) {
        const int behind = step > 0 ? least.before : least.after;
        const int ahead = step > 0 ? least.after : least.before;
        has_gap = has_gap || ahead == behind;
        if (ahead != Distance::never) return;
        reach = std::min(reach, step * (coloring_.color(partner) - from) - behind);
    });
    const Uses uses = instance_.resources(e);
    Work work = 4 + 2 * partners;
    Color to = from + step * reach;
    for (; to != from; to -= step) {
        ++work;
        if (levels_.of(e) < caps_[to] || !instance_.lists().allows(e, to)) continue;
        work += uses.size();
        const auto is_full = [&](Resource r) { return coloring_.used().contains(r, to); };
        if (std::any_of(uses.begin(), uses.end(), is_full)) continue;
        work += has_gap ? partners : 0;
        if (!has_gap || instance_.order().allows(e, to, coloring_.colors())) break;
    }
    terminator_.spend(work);
    return to;
}

Level Shifting::level_of(Color c) const {
    const std::vector<EdgeId>& edges = classes_[c];
    return edges.empty() ? levels_.closed()
                         : levels_.of(*std::min_element(edges.begin(), edges.end()));
}

/// The caps must be those of the classes.
Ticks Shifting::window_price() const {
    const bool pays_empty = instance_.keeps_empty() && !elastic_;
    bool passes = pays_empty && last_ + 1 < count(classes_);
    Ticks price = 0;
    for (Color c = last_; c >= first_; --c) {
        passes = passes || (pays_empty && !classes_[c].empty());
        price += levels_.price(std::min(caps_[c], levels_.closed() - (passes ? 1 : 0)));
    }
    return price;
}

void Shifting::take_back() {
    for (Color c = first_; c <= last_; ++c) classes_[c].clear();
    for (const auto& [e, c] : before_) {
        if (coloring_.color(e) != c) coloring_.unassign(e);
    }
    for (const auto& [e, c] : before_) {
        if (coloring_.color(e) != c) coloring_.assign(e, c);
        classes_[c].push_back(e);
        terminator_.spend(2 + instance_.resources(e).size());
    }
}

}  // namespace mec
