#include "preemptive/birkhoff/fewest_terms.h"

#include <algorithm>
#include <iterator>
#include <vector>

namespace mec::preemptive {
namespace {

/// Up to so many entries, all their subsets are tried.
constexpr int most_enumerated = 16;

/// In ascending order.
using Line = std::vector<Time>;

/// The most parts with the sum 0 into which `values` fall.
int most_blocks(const std::vector<Time>& values, Terminator& terminator) {
    const int size = count(values);
    // No two of them cancel.
    if (size > most_enumerated) return size / 3;
    std::vector<Time> sums(std::size_t{1} << size);
    std::vector<int> blocks(sums.size());
    for (int set = 1; set < count(sums); ++set) {
        for (int i = 0; i < size; ++i) {
            if ((set >> i & 1) == 0) continue;
            sums[set] = sums[set ^ (1 << i)] + values[i];
            blocks[set] = std::max(blocks[set], blocks[set ^ (1 << i)]);
        }
        blocks[set] += sums[set] == 0 ? 1 : 0;
    }
    terminator.spend(Work{size} * count(sums));
    return blocks.back();
}

/// Two equal entries are best made a block of their own.
int fewest_links(const Line& a, const Line& b, Terminator& terminator) {
    std::vector<Time> rest;
    std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(rest));
    const int pairs = count(a) - count(rest);
    for (Time& value : rest) value = -value;
    std::set_difference(b.begin(), b.end(), a.begin(), a.end(), std::back_inserter(rest));
    terminator.spend(20 + 4 * Work{count(a) + count(b)});
    return pairs + count(rest) - most_blocks(rest, terminator);
}

}  // namespace

int fewest_terms(const Square& square, int enough, Work budget, Terminator& terminator) {
    const Demands& entries = square.entries;
    std::vector<Line> lines(entries.vertex_count);
    for (EdgeId e = 0; e < entries.edge_count(); ++e) {
        if (entries.need[e] <= square.negligible) continue;
        lines[entries.ends[e].u].push_back(entries.need[e]);
        lines[entries.ends[e].v].push_back(entries.need[e]);
    }
    std::stable_sort(lines.begin(), lines.end(),
                     [](const Line& a, const Line& b) { return a.size() > b.size(); });
    int fewest = count(lines.front());
    if (square.negligible > 0 || terminator.stopped()) return fewest;

    const Work end = terminator.work() + budget;
    const auto goes_on = [&] {
        return fewest < enough && terminator.work() < end && !terminator.stopped();
    };
    for (Line& line : lines) std::sort(line.begin(), line.end());
    for (int i = 1; i < count(lines) && goes_on(); ++i) {
        for (int j = 0; j < i && count(lines[i]) + count(lines[j]) - 1 > fewest && goes_on(); ++j) {
            fewest = std::max(fewest, fewest_links(lines[i], lines[j], terminator));
        }
    }
    return fewest;
}

}  // namespace mec::preemptive
