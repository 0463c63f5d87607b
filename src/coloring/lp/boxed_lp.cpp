#include "coloring/lp/boxed_lp.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mec {
namespace {

// As shares of what the bound falls short by: how close the ceiling must be to settle that it will
// not get there, or else, how close while the bound hardly moves.
constexpr double settled = 0.5;
constexpr double in_sight = 5.0;
constexpr double slow_gain = 0.1;

}  // namespace

BoxedLp::BoxedLp(SlotModel model, SlotSolution start, Terminator& terminator)
    : model_(std::move(model)), start_(std::move(start)), terminator_(terminator) {}

// What the ranges ask for are the demands of one more resource.
void BoxedLp::start(const SlotRanges& ranges) {
    if (solver_ && !solver_->slots().empty()) start_ = solver_->solution();
    SlotModel model = model_;
    const int resource = model.add_resource();
    const int tiers = model.tier_count();
    for (int tier = 0; tier < tiers; ++tier) {
        const int more = ranges.least[tier] - (tier == 0 ? 0 : ranges.least[tier - 1]);
        if (more > 0) model.add_demand({resource}, tier + 1, more);
        if (tier + 1 == tiers || ranges.most[tier] < ranges.most[tier + 1]) {
            model.limit_slots(tier, ranges.most[tier]);
        }
    }
    while (!start_.shares.empty() && start_.shares.back().demand >= count(model_.demands)) {
        start_.shares.pop_back();
    }
    start_.multipliers.resize(model.load_count());
    ranges_ = ranges;
    solver_ = std::make_unique<SlotSolver>(std::move(model), terminator_, start_);
}

bool BoxedLp::decided(Ticks to_beat) const {
    if (solver_->finished() || solver_->bound() >= to_beat) return true;
    const auto short_by = static_cast<double>(to_beat - solver_->bound());
    const double left = solver_->ceiling() - static_cast<double>(solver_->bound());
    return left < settled * short_by ||
           (left < in_sight * short_by && solver_->recent_gain() < slow_gain * short_by);
}

std::optional<BoxedLp::Verdict> BoxedLp::solve(const SlotRanges& ranges, Ticks to_beat,
                                               Work budget) {
    const Work end = terminator_.work() + budget;
    if (!solver_ || ranges.least != ranges_.least || ranges.most != ranges_.most) start(ranges);
    while (!decided(to_beat)) {
        if (terminator_.work() >= end || terminator_.stopped()) return std::nullopt;
        solver_->advance(end - terminator_.work());
    }
    Verdict verdict{solver_->bound(), solver_->slots()};
    verdict.cumulative.resize(model_.tier_count());
    std::partial_sum(verdict.cumulative.begin(), verdict.cumulative.end(),
                     verdict.cumulative.begin());
    return verdict;
}

}  // namespace mec
