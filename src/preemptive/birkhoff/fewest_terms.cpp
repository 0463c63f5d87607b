// Lower bounds on the number of terms.
//
// Each entry of a line needs a term of its own. Where the sums are exact there is more. Take two
// lines, with each term as a link between its entries in them. The entries that are linked together
// have one sum in both lines. So with d and d' entries that fall into at most b such blocks, there
// are d + d' - b links.
#include <algorithm>
#include <iterator>
#include <vector>

#include "preemptive/birkhoff/square.h"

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

int fullest_line(const Square& square, const std::vector<Time>& left) {
    std::vector<int> entries(square.entries.vertex_count);
    for (EdgeId e = 0; e < count(left); ++e) {
        if (left[e] <= square.negligible) continue;
        ++entries[square.entries.ends[e].u];
        ++entries[square.entries.ends[e].v];
    }
    return *std::max_element(entries.begin(), entries.end());
}

int fewest_terms(const Square& square, int enough, Work budget, Terminator& terminator) {
    int fewest = fullest_line(square, square.entries.need);
    if (square.negligible > 0 || terminator.stopped()) return fewest;

    std::vector<Line> lines(square.entries.vertex_count);
    for (EdgeId e = 0; e < square.entries.edge_count(); ++e) {
        const auto [u, v] = square.entries.ends[e];
        for (const Vertex line : {u, v}) lines[line].push_back(square.entries.need[e]);
    }
    std::stable_sort(lines.begin(), lines.end(),
                     [](const Line& a, const Line& b) { return a.size() > b.size(); });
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
