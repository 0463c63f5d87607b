#include "sweep/auction.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace mec {
namespace {

/// After so many bids for each vertex, the increment doubles.
constexpr int bids_per_doubling = 3;

struct Option {
    Vertex to = none;
    float value = 0.0F;
    /// `none` for staying idle.
    int offer = none;
};

/// The option that each vertex ends up with. No two lead to the same vertex.
std::vector<Option> assign(const std::vector<Offer>& offers, std::vector<float>& prices,
                           float increment, Terminator& terminator) {
    const int vertices = count(prices);
    std::vector<int> starts(vertices + 1);
    for (const Offer& offer : offers) {
        ++starts[offer.ends.u];
        ++starts[offer.ends.v];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Option> options(2 * offers.size());
    for (int i = 0; i < count(offers); ++i) {
        const auto [ends, value] = offers[i];
        options[--starts[ends.u]] = {ends.v, value, i};
        options[--starts[ends.v]] = {ends.u, value, i};
    }

    std::vector<Option> chosen(vertices);
    std::vector<Vertex> owners(vertices, none);
    std::vector<Vertex> bidders;
    for (Vertex v = 0; v < vertices; ++v) {
        if (starts[v] < starts[v + 1]) bidders.push_back(v);
    }
    const Work doubling = Work{bids_per_doubling} * count(bidders);
    Work work = 2 * vertices + 3 * Work{count(offers)};
    std::vector<Vertex> outbid;
    for (Work bids = 0; !bidders.empty(); bidders.swap(outbid), outbid.clear()) {
        for (const Vertex v : bidders) {
            int best = none;
            float most = -prices[v];
            float second = std::numeric_limits<float>::lowest();
            for (int i = starts[v]; i < starts[v + 1]; ++i) {
                const float gain = options[i].value - prices[options[i].to];
                second = std::max(second, std::min(gain, most));
                best = gain > most ? i : best;
                most = std::max(most, gain);
            }
            chosen[v] = best == none ? Option{v} : options[best];
            prices[chosen[v].to] += most - second + increment;
            const Vertex loser = std::exchange(owners[chosen[v].to], v);
            if (loser != none) outbid.push_back(loser);
            if (++bids % doubling == 0) increment *= 2.0F;
            work += 4 + (starts[v + 1] - starts[v]) / 2;
        }
        terminator.spend(std::exchange(work, 0));
    }
    return chosen;
}

/// Adds the heaviest way to take every other edge of a cycle.
void take_alternately(const std::vector<Option>& cycle, std::vector<int>& matching) {
    const int size = count(cycle);
    const int taken = size / 2;
    const auto at = [&](int i) -> const Option& { return cycle[i % size]; };
    // Moving the start on by two drops one edge and adds one, and on an odd cycle gets everywhere.
    int best = 0;
    float gain = 0.0F;
    if (size % 2 == 0) {
        for (int i = 0; i < size; i += 2) gain += at(i + 1).value - at(i).value;
        best = gain > 0.0F ? 1 : 0;
    } else {
        float most = 0.0F;
        for (int start = 0; start < 2 * size; start += 2) {
            gain += at(start + 2 * taken).value - at(start).value;
            if (gain <= most) continue;
            most = gain;
            best = start + 2;
        }
    }
    for (int i = 0; i < taken; ++i) matching.push_back(at(best + 2 * i).offer);
}

}  // namespace

std::vector<int> match_by_auction(const std::vector<Offer>& offers, std::vector<float> prices,
                                  float increment, Terminator& terminator) {
    std::vector<Option> chosen = assign(offers, prices, increment, terminator);
    std::vector<int> matching;
    std::vector<Option> cycle;
    for (Vertex start = 0; start < count(chosen); ++start) {
        cycle.clear();
        for (Vertex v = start; chosen[v].offer != none; v = cycle.back().to) {
            cycle.push_back(std::exchange(chosen[v], {}));
        }
        take_alternately(cycle, matching);
    }
    return matching;
}

}  // namespace mec
