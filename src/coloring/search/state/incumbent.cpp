#include "coloring/search/state/incumbent.h"

#include <mec/error.h>

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/classic/compact.h"
#include "coloring/search/state/guide.h"
#include "model/coloring.h"

namespace mec {
namespace {

/// Branching can raise the bound thousands of times a second for hours. Past so many rows, the
/// trace keeps one such rise for each percent of the time.
constexpr int full_trace = 10'000;
constexpr double least_time_ratio = 1.01;

}  // namespace

Incumbent::Incumbent(const Instance& instance, const Levels& levels, const Goal& goal,
                     Terminator& terminator)
    : instance_(instance), levels_(levels), goal_(goal), terminator_(terminator) {
    MEC_ASSERT(instance.edge_count() > 0);
    const std::vector<EdgeId> leaders = least_leaders(instance, terminator);
    const int slots = std::min(color_limit(instance), goal.max_colors.value_or(Distance::never));
    MEC_ASSERT(count(leaders) <= slots);
    known_.floor = caps_of(leaders, levels, slots);
    bound_ = price_of(known_.floor, levels);
    known_.proved.fill(bound_);
    degree_bound_ = total_price(instance, leaders);
}

Incumbent::Incumbent(const Incumbent& board, Terminator& terminator)
    : instance_(board.instance_),
      levels_(board.levels_),
      goal_(board.goal_),
      terminator_(terminator),
      known_(board.known_),
      bound_(board.bound_),
      degree_bound_(board.degree_bound_) {
    goal_.quiet = true;
}

/// Colorings that tie in ticks may differ in the last digit of their cost.
bool Incumbent::is_cheaper(Ticks price, double cost) const {
    return std::pair(price, cost) < std::pair(known_.price, known_.cost);
}

void Incumbent::offer(Coloring coloring) {
    terminator_.spend(count(coloring) / 2);
    if (!fit_into(instance_, coloring, slots(), terminator_)) return;
    const std::vector<EdgeId> leaders = class_leaders(instance_, coloring);
    const Ticks price = levels_.total(leaders);
    const double cost = total_price(instance_, leaders);
    if (!is_cheaper(price, cost)) return;
    known_.coloring = std::make_shared<const Coloring>(std::move(coloring));
    known_.price = price;
    known_.cost = cost;
    update();
}

int Incumbent::useful_slots() const {
    const Ticks lightest = levels_.price(levels_.closed() - 1);
    if (!instance_.ordered() || !has_coloring() || lightest == 0) return slots();
    const Ticks room = std::max(Ticks{0}, price() - price_of(floor(), levels_));
    Ticks classes =
        std::min(reach_of(levels_.closed() - 1, floor()) + room / lightest, Ticks{slots()});
    if (!instance_.keeps_empty()) {
        classes = instance_.lists().named() + classes * instance_.order().longest();
    }
    return static_cast<int>(std::min(classes, Ticks{slots()}));
}

void Incumbent::drop_useless_slots() {
    known_.floor.resize(std::min(slots(), std::max(useful_slots(), instance_.lists().named())));
}

void Incumbent::raise_bound(Ticks bound, Proof proof) {
    Ticks& proved = known_.proved[static_cast<int>(proof)];
    if (bound <= proved) return;
    proved = bound;
    update();
}

void Incumbent::take_floor(const Caps& floor, Ticks cutoff) {
    for (int slot = 0; slot < slots(); ++slot) {
        if (floor[slot] >= known_.floor[slot]) continue;
        known_.floor[slot] = floor[slot];
        known_.floor_cutoff = std::min(known_.floor_cutoff, cutoff);
    }
    Ticks& proved = known_.proved[static_cast<int>(Proof::search)];
    proved = std::max(proved, std::min(price_of(known_.floor, levels_), known_.floor_cutoff));
}

void Incumbent::raise_floor(const Caps& floor, Proof proof) {
    const Ticks before = price_of(known_.floor, levels_);
    take_floor(floor, proof == Proof::search ? price() : above_any_price);
    // Branching raises the same floor, so odd sets are credited with their own steps only.
    if (proof == Proof::odd_sets) {
        Ticks& proved = known_.proved[static_cast<int>(proof)];
        proved +=
            std::min(price_of(known_.floor, levels_) - before, bound_by(Proof::search) - proved);
    }
    update();
}

void Incumbent::set_guide(Guide guide) {
    guide.edition = known_.guide ? known_.guide->edition + 1 : 0;
    if (!guide.replaces(known_.guide.get())) return;
    known_.guide = std::make_shared<const Guide>(std::move(guide));
}

Gains Incumbent::merge(const Findings& findings) {
    const Ticks price_before = price();
    const Ticks bound_before = bound_;
    if (is_cheaper(findings.price, findings.cost)) {
        known_.coloring = findings.coloring;
        known_.price = findings.price;
        known_.cost = findings.cost;
    }
    for (int proof = 0; proof < count(known_.proved); ++proof) {
        known_.proved[proof] = std::max(known_.proved[proof], findings.proved[proof]);
    }
    take_floor(findings.floor, findings.floor_cutoff);
    if (findings.guide && findings.guide->replaces(guide())) known_.guide = findings.guide;
    update();
    return {price() < price_before, bound_ > bound_before};
}

void Incumbent::update() {
    bound_ = bound_by(Proof::search);
    if (bound_ > price()) {
        throw Error(ErrorKind::internal, "The search found a bound above the cost of a coloring.");
    }
    record();
}

Ticks Incumbent::bound_by(Proof proof) const {
    const int proofs = static_cast<int>(proof) + 1;
    return *std::max_element(known_.proved.begin(), known_.proved.begin() + proofs);
}

double Incumbent::in_unit(Ticks bound, const Findings& findings) const {
    if (bound == findings.price) return findings.cost;
    return std::max(degree_bound_, levels_.as_bound(bound));
}

double Incumbent::lower_bound_by(Proof proof) const {
    return in_unit(bound_by(proof), known_);
}

bool Incumbent::within_gap(const Findings& findings, Ticks bound) const {
    if (goal_.gap <= 0.0 || !findings.coloring) return false;
    const double least = in_unit(bound, findings);
    return findings.cost <= (1.0 + goal_.gap) * least && findings.cost / least - 1.0 <= goal_.gap;
}

bool Incumbent::meets_goal(const Findings& findings, Ticks bound) const {
    const auto threshold = goal_.threshold;
    const bool decided =
        threshold && findings.coloring && (findings.price <= *threshold || bound > *threshold);
    return bound == findings.price || within_gap(findings, bound) || decided;
}

Standing Incumbent::standing(const Findings& findings) const {
    const Ticks bound = *std::max_element(findings.proved.begin(), findings.proved.end());
    return {static_cast<double>(findings.price - bound), meets_goal(findings, bound)};
}

void Incumbent::record() {
    if (!has_coloring() || goal_.quiet) return;
    const TracePoint point{terminator_.seconds(), cost(), std::min(cost(), lower_bound())};
    terminator_.progress().cost = point.cost;
    terminator_.progress().lower_bound = point.lower_bound;
    if (!trace_.empty() && point.cost == trace_.back().cost) {
        if (point.lower_bound == trace_.back().lower_bound) return;
        const int last = count(trace_) - 1;
        if (last >= full_trace && trace_[last - 1].cost == point.cost &&
            point.seconds < trace_[last - 1].seconds * least_time_ratio) {
            trace_.pop_back();
        }
    }
    trace_.push_back(point);
}

}  // namespace mec
