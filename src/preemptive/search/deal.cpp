#include "preemptive/search/deal.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace mec::preemptive {
namespace {

constexpr int bisections = 44;

/// A round, or a part of one.
struct Share {
    int round = 0;
    Time length = 0;
    int on_switch = none;
};

/// Nothing if the switches cannot end by `target`. `waiting` is longest first.
std::optional<std::vector<Share>> pack(std::vector<Share> waiting, const Fabric& fabric,
                                       double target, Terminator& terminator) {
    std::vector<Share> placed;
    for (int s = 0; s < fabric.switches && !waiting.empty(); ++s) {
        terminator.spend(4 * Work{count(waiting)});
        double room = target - fabric.setup;
        std::vector<Share> rest;
        for (Share share : waiting) {
            share.on_switch = s;
            const bool fits = real(share.length) <= room;
            (fits ? placed : rest).push_back(share);
            if (fits) room -= real(share.length) + fabric.setup;
        }
        waiting = std::move(rest);
        if (waiting.empty() || room < 1.0) continue;
        Share& longest = waiting.front();
        const auto head = static_cast<Time>(std::min(room, 0x1p60));
        placed.push_back({longest.round, std::min(head, longest.length), s});
        longest.length -= placed.back().length;
        std::stable_sort(waiting.begin(), waiting.end(),
                         [](const Share& a, const Share& b) { return a.length > b.length; });
        if (waiting.back().length == 0) waiting.pop_back();
    }
    if (!waiting.empty()) return std::nullopt;
    return placed;
}

}  // namespace

Schedule deal_whole(Schedule schedule, const Fabric& fabric) {
    std::stable_sort(schedule.begin(), schedule.end(),
                     [](const Round& a, const Round& b) { return a.length > b.length; });
    std::vector<double> ends(fabric.switches);
    for (Round& round : schedule) {
        const auto soonest = std::min_element(ends.begin(), ends.end());
        round.on_switch = static_cast<int>(soonest - ends.begin());
        *soonest += real(round.length) + fabric.setup;
    }
    return schedule;
}

Schedule deal(const Schedule& schedule, const Fabric& fabric, Terminator& terminator) {
    Schedule whole = deal_whole(schedule, fabric);
    if (fabric.switches == 1 || whole.empty()) return whole;
    std::vector<Share> rounds;
    rounds.reserve(whole.size());
    for (int r = 0; r < count(whole); ++r) rounds.push_back({r, whole[r].length});

    const double total = real(length_of(whole)) + fabric.setup * count(whole);
    // Past 2^53 ticks, a tick is less than what doubles lose.
    const auto end_with = [&](int cuts) {
        return (total + fabric.setup * cuts) / fabric.switches * (1.0 + 1e-14) + 1.0;
    };
    double low = total / fabric.switches;
    double high = cost_of(whole, fabric);
    std::optional<std::vector<Share>> best;
    const auto try_target = [&](double target) {
        if (target <= low || target >= high) return;
        auto packed = pack(rounds, fabric, target, terminator);
        (packed ? high : low) = target;
        if (packed) best = std::move(packed);
    };
    try_target(end_with(fabric.switches - 1));
    try_target(end_with(0));
    for (int i = 0; i < bisections && high - low > 1e-13 * high && !terminator.stopped(); ++i) {
        try_target(low / 2 + high / 2);
    }
    if (!best) return whole;
    Schedule dealt;
    for (const auto& [r, length, on_switch] : *best) {
        dealt.push_back({length, whole[r].edges, on_switch});
    }
    return dealt;
}

}  // namespace mec::preemptive
