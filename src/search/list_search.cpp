#include "search/list_search.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace mec {
namespace {

/// Adopting takes a table of classes by slots.
constexpr int most_adopted_slots = 2000;
constexpr int swaps_per_pair = 8;
/// The most that a move may raise the price at first, as a share of the gap.
constexpr double most_heat = 0.25;
constexpr Work least_patience = 3000;
constexpr int most_doublings = 8;
constexpr int swapping_move_odds = 3;
constexpr int purchases_tried = 8;

}  // namespace

ListSearch::ListSearch(Incumbent& incumbent, Terminator& terminator)
    : incumbent_(incumbent),
      levels_(incumbent.levels()),
      terminator_(terminator),
      random_(terminator.seed()),
      timetable_(incumbent.instance(), levels_, incumbent.slots(), terminator),
      repair_(timetable_, random_, terminator) {}

/// The slot of each class, by random swaps that lose nothing.
std::vector<Color> ListSearch::assign_slots(const Coloring& unlisted) {
    const ClassLists& lists = incumbent_.instance().lists();
    const int slots = timetable_.slots();
    std::vector<std::vector<int>> votes(slots, std::vector<int>(slots));
    for (EdgeId e = 0; e < count(unlisted); ++e) {
        for (const Color slot : lists.of(e)) ++votes[unlisted[e]][slot];
        terminator_.spend(1 + count(lists.of(e)));
    }
    std::vector<Color> slot_of(slots);
    std::iota(slot_of.begin(), slot_of.end(), 0);
    for (int i = 0; i < swaps_per_pair * slots * slots && !terminator_.spend(4); ++i) {
        const Color a = random_.below(slots);
        const Color b = random_.below(slots);
        if (votes[a][slot_of[b]] + votes[b][slot_of[a]] >=
            votes[a][slot_of[a]] + votes[b][slot_of[b]]) {
            std::swap(slot_of[a], slot_of[b]);
        }
    }
    return slot_of;
}

void ListSearch::adopt(const Coloring& unlisted, Work budget) {
    const Work slots = timetable_.slots();
    if (slots > most_adopted_slots || swaps_per_pair * slots * slots > budget) return;
    const Work deadline = terminator_.work() + budget;
    const std::vector<Color> slot_of = assign_slots(unlisted);
    complete_ = false;
    if (!timetable_.clear(terminator_)) return;
    for (EdgeId e = 0; e < count(unlisted); ++e) {
        const Color slot = slot_of[unlisted[e]];
        if (!timetable_.fits(e, slot)) timetable_.set_cap(slot, levels_.of(e));
        timetable_.takes(e, slot) ? timetable_.place(e, slot) : timetable_.wait(e);
        terminator_.spend(8);
    }
    const Work patience = std::max(least_patience, budget / (2 * slots));
    complete_ = settle(2 * incumbent_.price(), patience, deadline);
}

void ListSearch::improve(Work budget) {
    if (complete_ && timetable_.price() > incumbent_.price()) anneal(budget / 2);
    if (incumbent_.done()) return;
    if (!complete_ || timetable_.price() > incumbent_.price()) {
        complete_ = timetable_.load(incumbent_.coloring(), terminator_);
    }
    if (complete_) anneal(budget / 2);
}

void ListSearch::anneal(Work budget) {
    const Work end = terminator_.work() + budget;
    const double heat = most_heat * random_.uniform() / static_cast<double>(budget + 1);
    while (terminator_.work() < end && !incumbent_.done()) {
        const auto gap = static_cast<double>(incumbent_.price() - incumbent_.bound());
        const auto left = static_cast<double>(end - terminator_.work());
        const Ticks limit =
            timetable_.price() + static_cast<Ticks>(heat * left * gap * random_.uniform());
        const Caps caps = propose();
        if (!reaches_floor(caps)) continue;
        terminator_.spend(timetable_.set_caps(caps));
        settle(limit, least_patience << lowest_bit(random_.next() | mask_of(most_doublings)), end);
    }
}

Caps ListSearch::propose() {
    Caps caps = timetable_.caps();
    terminator_.spend(20 + 10 * Work{count(caps)});
    Color slot = random_.below(count(caps));
    while (caps[slot] == levels_.closed()) slot = (slot + 1) % count(caps);
    if (random_.one_in(swapping_move_odds)) {
        std::swap(caps[slot], caps[random_.below(count(caps))]);
    } else {
        const int room = levels_.closed() - caps[slot];
        const int depth = 1 << random_.below(2 + highest_bit(static_cast<Word>(room)));
        caps[slot] += std::min(room, random_.between((depth + 1) / 2, depth));
    }
    return caps;
}

bool ListSearch::reaches_floor(Caps caps) const {
    std::sort(caps.begin(), caps.end());
    return std::equal(caps.begin(), caps.end(), incumbent_.floor().begin(), std::less_equal<>());
}

bool ListSearch::settle(Ticks price_limit, Work patience, Work deadline) {
    bool settled = false;
    do {
        settled = repair_.run(patience, deadline);
    } while (!settled && terminator_.work() < deadline && !terminator_.stopped() &&
             buy_cap(price_limit));
    repair_.forget();
    terminator_.spend(settled ? timetable_.trim_caps() : timetable_.roll_back());
    timetable_.commit();
    if (settled && timetable_.price() < incumbent_.price()) {
        incumbent_.offer(timetable_.coloring().colors());
    }
    return settled;
}

bool ListSearch::buy_cap(Ticks price_limit) {
    const std::vector<EdgeId>& contested = repair_.contested();
    EdgeId best = none;
    Ticks least_rise = price_limit - timetable_.price() + 1;
    for (int i = 0; i <= std::min(purchases_tried, count(contested)); ++i) {
        const EdgeId e =
            i == 0 ? timetable_.heaviest_waiting() : contested[random_.below(count(contested))];
        const Color slot = timetable_.next_slot(e);
        terminator_.spend(4 + timetable_.slots());
        if (slot == timetable_.slots()) continue;
        const Ticks rise = levels_.price(levels_.of(e)) - levels_.price(timetable_.caps()[slot]);
        if (rise >= least_rise) continue;
        best = e;
        least_rise = rise;
    }
    if (best != none) timetable_.set_cap(timetable_.next_slot(best), levels_.of(best));
    return best != none;
}

}  // namespace mec
