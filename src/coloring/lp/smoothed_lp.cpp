#include "coloring/lp/smoothed_lp.h"

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "coloring/bounds/degree_bound.h"
#include "coloring/lp/slot_counts.h"
#include "coloring/lp/slot_dual.h"

namespace mec {
namespace {

constexpr std::int64_t most_cells = 16'000'000;
constexpr int first_tiers = 24;
/// Under lists, the choice of a class matters more than that of a tier.
constexpr int first_tiers_of_kinds = 6;
constexpr int first_steps = 50;
constexpr int most_stages = 9;
/// From this stage on only the steps double.
constexpr int finest_stage = 4;
constexpr int steps_between_proofs = 25;
/// It gives up once it cannot hope to close this part of the gap. A gap counts up to a part of
/// the bound, since a wider one may be the coloring's fault.
constexpr int least_progress_one_in = 12;
constexpr int widest_gap_one_in = 30;

bool same_demands(const KindsModel& from, const KindsModel& to) {
    return std::equal(from.kinds.begin(), from.kinds.end(), to.kinds.begin(), to.kinds.end(),
                      [](const SlotModel& a, const SlotModel& b) { return same_demands(a, b); });
}

}  // namespace

SmoothedLp::SmoothedLp(const Instance& instance, const Levels& levels, int colors, bool limited,
                       Terminator& terminator)
    : instance_(instance),
      levels_(levels),
      colors_(colors),
      limited_(limited),
      terminator_(terminator),
      leaders_(degree_leaders(instance)) {
    MEC_ASSERT(levels.closed() > 1);
}

void SmoothedLp::improve(Work budget, std::optional<Gap> gap) {
    const Work end = terminator_.work() + budget;
    while (!finished_ && !terminator_.stopped() && terminator_.work() < end) {
        if (!dual_ || dual_->steps() == first_steps << stage_) {
            refine(gap);
            continue;
        }
        dual_->step();
        terminator_.spend(dual_->step_work());
        if (dual_->steps() % (steps_between_proofs << std::max(0, stage_ - 3)) == 0) certify();
    }
}

void SmoothedLp::refine(std::optional<Gap> gap) {
    const auto [known, price] = gap.value_or(Gap{bound_, 2 * bound_});
    gain_ = bound_ - std::exchange(bound_before_stage_, bound_);
    const Ticks wanted = std::min(price - known, known / widest_gap_one_in) / least_progress_one_in;
    finished_ = (stage_ > 0 && hope() + gain_ <= std::max(known, bound_) + wanted) ||
                ++stage_ == most_stages;
    if (finished_ || finest_) return;
    const int tiers = (instance_.lists().any() ? first_tiers_of_kinds : first_tiers) << stage_;
    std::optional<KindsModel> model = select_kinds_model(
        instance_, levels_, leaders_, colors_, limited_, {most_cells, tiers}, terminator_);
    finest_ = !model || !model->all_edges || tiers >= levels_.closed() || stage_ == finest_stage;
    if (model && (!dual_ || same_demands(dual_->model(), *model))) {
        dual_ = std::make_unique<SmoothedDual>(std::move(*model), dual_.get());
    }
    finished_ = !dual_;
}

void SmoothedLp::certify() {
    const Ticks bound = certified_bound(dual_->model(), dual_->solutions());
    for (const SlotModel& kind : dual_->model().kinds) {
        terminator_.spend(kind.share_count() + 4 * kind.load_count());
    }
    if (bound <= bound_) return;
    bound_ = bound;
    tiers_ = dual_->model().kinds.front().tiers;
    slots_ = dual_->solutions().front().slots;
}

std::vector<double> SmoothedLp::cumulative_slots() const {
    return slots_by_level(levels_, leaders_, tiers_, slots_);
}

}  // namespace mec
