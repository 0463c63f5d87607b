#include "coloring/sweep/sweep.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/assert.h"
#include "base/tuning.h"
#include "coloring/sweep/ruled_auction.h"
#include "model/coloring.h"

namespace mec {
namespace {

constexpr Work most_scales = 1 << 24;

// What an edge is worth to a slot, beside the logarithm of how little room it would have later.

Sweep::Plan plan_for(const Instance& instance, int slots, Work budget) {
    const Work affordable =
        budget / Tuning::Sweep::work_per_drawn / slots / instance.vertex_count();
    const auto drawn = static_cast<float>(
        std::clamp(affordable, Tuning::Sweep::fewest_drawn, Tuning::Sweep::most_drawn));
    for (int width = 1;; width += 1 + width / 3) {
        const int bins = (slots + width - 1) / width;
        const double passes = static_cast<double>(budget) /
                              static_cast<double>(SinkhornScaling::refine_work(instance, bins));
        const bool fits =
            Work{instance.vertex_count() + instance.constraints().resources.size()} * bins <=
            most_scales;
        if (bins > Tuning::Sweep::fewest_bins &&
            (!fits || passes < Tuning::Sweep::passes_per_bin * bins))
            continue;
        const double per_slot = (1.0 - Tuning::Sweep::share_before_first_slot) *
                                Tuning::Sweep::thinning * passes / slots;
        const double scale = std::min(1.0, Tuning::Sweep::most_passes_per_slot / per_slot);
        return {width, 1.0 + scale * Tuning::Sweep::share_before_first_slot * passes,
                scale * per_slot, drawn};
    }
}

int open_slots(const Levels& levels, const std::vector<Level>& targets) {
    return static_cast<int>(std::find(targets.begin(), targets.end(), levels.closed()) -
                            targets.begin());
}

/// Each target stands for `fold` slots.
std::vector<float> deadlines_under(const Levels& levels, const std::vector<Level>& targets,
                                   int fold) {
    const auto price = [&](Level level) { return static_cast<double>(levels.price(level)); };
    const int open = open_slots(levels, targets);
    const double step = (price(targets.front()) - price(targets[open - 1]) + 1.0) / open;
    std::vector<float> deadlines(levels.first_edge(levels.closed()));
    int reach = 0;
    for (EdgeId e = 0; e < count(deadlines); ++e) {
        while (reach < open && targets[reach] <= levels.of(e)) ++reach;
        double deadline = fold * reach;
        if (reach < open) {
            const double excess = (price(levels.of(e)) - price(targets[reach])) / step;
            deadline += Tuning::Sweep::chance_of_next_slot *
                        std::exp(-std::min(50.0, excess / Tuning::Sweep::softness));
        }
        deadlines[e] = static_cast<float>(deadline);
    }
    return deadlines;
}

}  // namespace

bool can_sweep(const Instance& instance) {
    return !instance.numbered() &&
           instance.use_count() <= Tuning::Sweep::most_uses_per_edge * instance.edge_count();
}

Work least_sweep_work(const Instance& instance) {
    return 20 * Work{std::max(instance.max_degree(), instance.least_classes())} *
               instance.vertex_count() +
           100 * std::max<Work>(2 * Work{instance.edge_count()}, instance.use_count());
}

Sweep::Sweep(const Instance& instance, const Levels& levels, const std::vector<Level>& targets,
             Work budget, Random& random, Terminator& terminator)
    : ports_(instance, terminator),
      instance_(ports_.instance()),
      slots_(ports_.fold() * open_slots(levels, targets)),
      plan_(plan_for(instance_, slots_, budget)),
      terminator_(terminator),
      deadline_(terminator.work() +
                Tuning::Sweep::most_overrun * (budget + least_sweep_work(instance))),
      uncolored_(instance_, deadlines_under(levels, targets, ports_.fold()), terminator),
      scaling_(uncolored_, slots_, plan_.width),
      candidates_(uncolored_, scaling_, plan_.drawn, random, terminator),
      class_(uncolored_),
      cover_(class_, deadline_, terminator),
      passes_(plan_.first_passes) {
    MEC_ASSERT(can_sweep(instance) && slots_ >= instance_.least_classes());
    terminator_.spend(20 * Work{instance_.edge_count()});
}

bool Sweep::advance(Work budget) {
    const Work end = terminator_.work() + budget;
    while (uncolored_.heaviest() < instance_.edge_count()) {
        if (terminator_.stopped() || terminator_.work() > deadline_) return true;
        if (terminator_.work() >= end) return false;
        scaling_.start_slot(std::min(slot_, slots_ - 1));
        if (passes_ >= 1.0 || slot_ >= slots_ - 1) {
            if (std::exchange(tidied_, slot_) != slot_) terminator_.spend(uncolored_.tidy());
            terminator_.spend(scaling_.refine());
            if (--passes_ >= 1.0) continue;
            const double span = std::max(1.0, 1.0 / plan_.passes_per_slot);
            candidates_.fill_pool(slot_, static_cast<float>(span));
        }
        passes_ += plan_.passes_per_slot;
        fill_slot();
        ++slot_;
    }
    return true;
}

std::optional<Coloring> Sweep::coloring() const {
    if (uncolored_.heaviest() < instance_.edge_count()) return std::nullopt;
    Coloring coloring = uncolored_.coloring();
    if (ports_.fold() > 1) normalize(coloring);
    for (Color& color : coloring) color /= ports_.fold();
    return coloring;
}

float Sweep::worth(Vertex v) const {
    const bool full = uncolored_.degree(v) >= slots_ - slot_;
    return full ? Tuning::Sweep::worth_of_full_vertex : 0.0F;
}

float Sweep::worth(const Candidate& candidate) {
    const auto slots_left = static_cast<float>(std::max(1, slots_ - slot_));
    const float room = scaling_.later_room(candidate.edge, candidate.ends, candidate.deadline);
    float sum = Tuning::Sweep::worth_of_any_edge + worth(candidate.ends.u) +
                worth(candidate.ends.v) + std::log(slots_left / std::max(room, 1e-30F));
    if (uncolored_.has_sides()) {
        sum = std::max(Tuning::Sweep::worth_of_any_edge,
                       sum + std::log(scaling_.side_scale(candidate.edge)));
    }
    const auto rank = static_cast<float>(candidate.edge - uncolored_.heaviest());
    if (room == 0.0F) sum += Tuning::Sweep::worth_of_last_chance / (1.0F + std::log1p(rank));
    return rank == 0.0F ? sum + Tuning::Sweep::worth_of_heaviest : sum;
}

void Sweep::complete_class(const std::vector<Candidate>& drawn) {
    EdgeId first_spare = uncolored_.heaviest() + 1;
    for (const Candidate& candidate : drawn) {
        if (candidate.deadline < static_cast<float>(slot_ + 2) && slot_ + 2 < slots_) {
            first_spare = std::max(first_spare, candidate.edge + 1);
        }
    }
    if (instance_.plain()) {
        const Work later = Work{slots_ - slot_ - 1} * (instance_.vertex_count() / 2);
        const auto due = static_cast<int>(std::max(Work{0}, uncolored_.size() - later));
        for (const EdgeId spare : {first_spare, 0}) cover_.enlarge(due, spare);
    } else {
        // The auction knows nothing of the sides, so it leaves gaps.
        cover_.enlarge(uncolored_.size(), first_spare);
    }
    cover_.cover_full_vertices(slots_ - slot_, first_spare);
}

void Sweep::fill_slot() {
    const std::vector<Candidate> drawn = candidates_.draw(slot_);
    std::vector<Offer> offers;
    offers.reserve(drawn.size());
    for (const Candidate& candidate : drawn) offers.push_back({candidate.ends, worth(candidate)});
    // The scale factors are the scaling's own prices.
    std::vector<float> prices(instance_.vertex_count());
    for (Vertex v = 0; v < count(prices); ++v) {
        prices[v] = worth(v) - std::log(scaling_.scale(v));
    }
    terminator_.spend(count(offers) * (2 + scaling_.room_work()) + 4 * Work{count(prices)});

    fill_by_auction(class_, drawn, offers, prices, Tuning::Sweep::least_bid, terminator_);
    if (slot_ < slots_) complete_class(drawn);
    class_.add(uncolored_.heaviest());
    for (const EdgeId e : class_.take()) uncolored_.color(e, slot_);
}

}  // namespace mec
