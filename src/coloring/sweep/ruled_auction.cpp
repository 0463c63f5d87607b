#include "coloring/sweep/ruled_auction.h"

#include <algorithm>
#include <numeric>

#include "base/tuning.h"

namespace mec {

void fill_by_auction(OpenClass& chosen, const std::vector<Candidate>& candidates,
                     const std::vector<Offer>& offers, const std::vector<float>& prices,
                     float increment, Terminator& terminator) {
    const Uncolored& uncolored = chosen.uncolored();
    if (uncolored.instance().plain()) {
        for (const int i : match_by_auction(offers, prices, increment, terminator)) {
            chosen.add(candidates[i].edge);
        }
        return;
    }
    std::vector<int> by_value(offers.size());
    std::iota(by_value.begin(), by_value.end(), 0);
    std::stable_sort(by_value.begin(), by_value.end(),
                     [&](int a, int b) { return offers[a].value > offers[b].value; });
    terminator.spend(10 * Work{count(offers)});

    std::vector<int> open = by_value;
    for (int auction = 0; auction < Tuning::Sweep::most_auctions; ++auction) {
        std::vector<Offer> bids;
        bids.reserve(open.size());
        for (const int i : open) {
            const float bonus =
                chosen.holds(candidates[i].edge) ? Tuning::Sweep::worth_of_staying : 0.0F;
            bids.push_back({offers[i].ends, offers[i].value + bonus});
        }
        chosen.take();
        std::vector<int> won = match_by_auction(bids, prices, increment, terminator);
        std::sort(won.begin(), won.end());
        for (const int place : won) chosen.add(candidates[open[place]].edge);
        terminator.spend(3 * Work{count(open)} + uncolored.row_count() / 8);
        if (chosen.size() == count(won)) break;
        const auto shut_out = [&](int i) {
            return !chosen.holds(candidates[i].edge) && !chosen.sides_take(candidates[i].edge);
        };
        open = by_value;
        open.erase(std::remove_if(open.begin(), open.end(), shut_out), open.end());
    }
    for (const int i : by_value) chosen.add(candidates[i].edge);
}

}  // namespace mec
