// From the rounds of one switch to those of several.
#include <algorithm>
#include <utility>

#include "preemptive/search/search.h"

namespace mec::preemptive {

Schedule deal_whole(Schedule schedule, const Fabric& fabric) {
    longest_first(schedule);
    std::vector<double> ends(fabric.switches);
    for (Round& round : schedule) {
        const auto soonest = std::min_element(ends.begin(), ends.end());
        round.on_switch = static_cast<int>(soonest - ends.begin());
        *soonest += real(round.length) + fabric.setup;
    }
    return schedule;
}

Schedule pack(Schedule rounds, const Fabric& fabric, double end, Terminator& terminator) {
    Schedule packed;
    for (int s = 0; s < fabric.switches && !rounds.empty(); ++s) {
        terminator.spend(8 * Work{count(rounds)});
        const int first = count(packed);
        Time used = 0;
        const auto room = [&] { return fabric.room(end, count(packed) - first + 1) - used; };
        Schedule rest;
        for (Round& round : rounds) {
            // A later round may fill a gap and save a cut, unless an earlier one would be left out.
            const bool fits = round.length <= room() && (rest.empty() || s + 1 < fabric.switches);
            round.on_switch = s;
            used += fits ? round.length : 0;
            (fits ? packed : rest).push_back(std::move(round));
        }
        rounds = std::move(rest);
        if (rounds.empty() || room() <= 0) continue;
        packed.push_back({room(), rounds.front().edges, s});
        rounds.front().length -= packed.back().length;
        longest_first(rounds);
    }
    return packed;
}

Schedule deal(const Schedule& schedule, const Fabric& fabric, Terminator& terminator) {
    Schedule whole = deal_whole(schedule, fabric);
    // The bisection packs stand-ins, which are quicker to copy.
    Schedule lengths;
    for (const Round& round : whole) lengths.push_back({round.length, {}});
    const Time length = length_of(whole);
    const double total = real(length) + fabric.setup * count(whole);
    const double uncut = cost_of(whole, fabric);
    double low = total / fabric.switches;
    double high = uncut;
    const auto try_end = [&](double end) {
        if (end <= low || end >= high) return;
        (length_of(pack(lengths, fabric, end, terminator)) == length ? high : low) = end;
    };
    for (const int cuts : {fabric.switches - 1, 0}) {
        // Past 2^53 ticks, a tick is less than what doubles lose.
        try_end((total + fabric.setup * cuts) / fabric.switches * (1.0 + 1e-14) + 1.0);
    }
    while (high - low > 1e-13 * high && !terminator.stopped()) try_end(low / 2 + high / 2);
    return high < uncut ? pack(std::move(whole), fabric, high, terminator) : whole;
}

}  // namespace mec::preemptive
