// A bound on what a window serves, which knows that the pieces of a round share one length.
//
// Each vertex charges a price for a place in a round. The price depends on the round's length, and
// is linear between a few lengths, the knots. At every length the prices add up to one rate times
// the round's time with its setup, so no schedule pays more than that rate for the whole window.
// An edge is served in rounds of the length that costs it least, which is a knot or its own. The
// window's cost and the edges' profits together are a bound at any prices (Lagrangian relaxation).
//
// The prices follow subgradients, by the steps of Adam (Kingma and Ba 2015) on their logarithms.
// As a linear program it would have a column for each edge and knot, which is too much for GLPK.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "preemptive/window/most_served.h"

namespace mec::preemptive {
namespace {

constexpr int knots = 16;
constexpr Work pricing_work = 400'000'000;
constexpr Work most_steps = 400;
constexpr Work fewest_steps = 30;
/// Each takes about 500 bytes.
constexpr int most_priced_vertices = 100'000;

struct Price {
    double value = 1.0;
    /// Running means of the excess demand, and of its square.
    double mean = 0.0;
    double square = 0.0;

    void follow(double excess, double step) {
        mean += 0.2 * (excess - mean);
        square += 0.05 * (excess * excess - square);
        value *= 1.0 + step * mean / std::sqrt(square + 1e-30);
    }
};

}  // namespace

Outline price_lengths(const Task& task, double window, const std::vector<double>& wanted,
                      double bound, Terminator& terminator) {
    // Times are shares of the window.
    const Demands& demands = task.demands;
    const double switches = task.fabric.switches;
    const double setup = task.fabric.setup / window;
    const double longest = std::min(1.0 - setup, wanted.front() / window);
    const Work step_work = knots * (demands.edge_count() + 4 * Work{demands.vertex_count});
    const Work steps = std::clamp(pricing_work / step_work, fewest_steps, most_steps);
    Outline outline{bound, std::vector<double>(wanted.size(), 1.0), {}};
    if (std::min(setup, longest) < 1e-12 || demands.vertex_count > most_priced_vertices ||
        terminator.poll())
        return outline;
    // The knots are closest where a round is about as short as a setup.
    const double unit = std::clamp(setup, 1e-4 * longest, longest);
    std::vector<double> lengths(knots, longest);
    for (int k = 0; k + 1 < knots; ++k)
        lengths[k] = unit * (std::pow(1.0 + longest / unit, k / (knots - 1.0)) - 1.0);

    // Each vertex has a price and a number of pieces for each knot.
    std::vector<Price> prices(Work{knots} * demands.vertex_count);
    // A running mean of the rounds that the edges ask for at each knot.
    std::vector<double> rounds(knots);
    Price rate{bound / window / switches / 2};
    for (Work done = 0; done < steps && !terminator.spend(step_work); ++done) {
        for (int k = 0; k < knots; ++k) {
            double sum = 0.0;
            for (int i = k; i < count(prices); i += knots) sum += prices[i].value;
            for (int i = k; i < count(prices); i += knots)
                prices[i].value *= rate.value * (lengths[k] + setup) / sum;
        }
        std::vector<double> pieces(prices.size());
        double total = rate.value * switches;
        // The edges come heaviest first, so the first knot at or above their size only falls.
        for (int e = 0, above = knots - 1; e < demands.edge_count(); ++e) {
            const double size = std::min(wanted[e] / window, switches * (1.0 - setup));
            const double piece = std::min(size, longest);
            while (above > 1 && lengths[above - 1] >= piece) --above;
            const int u = knots * demands.ends[e].u;
            const int v = knots * demands.ends[e].v;
            const auto price = [&](int k) { return prices[u + k].value + prices[v + k].value; };
            // So many pieces at the knot `best`, and so many at the one below.
            int best = above;
            double lower = (lengths[above] - piece) / (lengths[above] - lengths[above - 1]);
            double upper = std::max(1.0, size / longest) - lower;
            double cost = upper * price(above) + lower * price(above - 1);
            for (int k = 1; k < knots; ++k) {
                const double needed = std::max(1.0, size / lengths[k]);
                if (needed * price(k) >= cost) continue;
                std::tie(best, lower, upper, cost) = std::tuple(k, 0.0, needed, needed * price(k));
            }
            outline.scarcity[e] = cost >= size ? 1.0 : cost / size;
            if (cost >= size) continue;
            total += size - cost;
            for (const int end : {u, v}) {
                pieces[end + best] += upper;
                pieces[end + best - 1] += lower;
            }
        }
        // The margin covers rounding.
        outline.bound = std::min(outline.bound, window * total * (1.0 + 1e-9));

        // The steps shrink as their number or the time runs out.
        const auto limit = terminator.time_limit();
        const double late = limit > 0.0 ? terminator.seconds() / *limit : 0.0;
        const double step = 0.2 * std::pow(0.015, std::max(late, real(done) / real(steps)));
        double time = 0.0;
        for (int k = 0; k < knots; ++k) {
            double paid = 0.0;
            for (int i = k; i < count(prices); i += knots) paid += prices[i].value * pieces[i];
            time += paid / rate.value;
            const double asked = paid / rate.value / (lengths[k] + setup);
            for (int i = k; i < count(prices); i += knots)
                prices[i].follow(pieces[i] - asked, step);
            rounds[k] += std::max(0.02, 4.0 / real(done + 4)) * (asked - rounds[k]);
        }
        rate.follow(time - switches, step / 2);
    }

    // The lengths of whole rounds are quantiles of those that were asked for.
    std::partial_sum(rounds.begin(), rounds.end(), rounds.begin());
    const int fewer = static_cast<int>(std::min(rounds.back(), real(demands.edge_count())));
    for (const int whole : {fewer, fewer + 1}) {
        std::vector<double> parts;
        for (int i = whole - 1; i >= 0; --i) {
            const double rank = (i + 0.5) / whole * rounds.back();
            parts.push_back(
                lengths[std::lower_bound(rounds.begin() + 1, rounds.end(), rank) - rounds.begin()]);
        }
        const double room = real(task.fabric.room(switches * window, whole));
        const double scale = room / std::accumulate(parts.begin(), parts.end(), 0.0);
        Schedule& start = outline.starts.emplace_back();
        for (const double part : parts) start.push_back({static_cast<Time>(part * scale), {}});
    }
    return outline;
}

}  // namespace mec::preemptive
