// The quickest way to complete a Birkhoff sum, for when time is up.
//
// It keeps a permutation among the entries from a threshold on. After a term, only the rows whose
// entry fell below the threshold look for another. Once none is left, the threshold is halved.
#include <algorithm>
#include <utility>

#include "base/random.h"
#include "preemptive/birkhoff/square.h"

namespace mec::preemptive {
namespace {

/// A matching of rows to columns, among the entries that have at least a threshold left.
class ThresholdMatching {
public:
    ThresholdMatching(const Square& square, const std::vector<Time>& left, Time threshold,
                      Random& random)
        : square_(square), open_(square.order), taken_(square.order, none), columns_(square.order) {
        for (EdgeId e = 0; e < count(left); ++e) {
            if (left[e] >= threshold) open_[square.row(e)].push_back({e, square.column(e)});
        }
        // Rows that all looked at the same columns first would find those taken.
        for (auto& entries : open_) random.shuffle(entries);
    }

    /// Matches every row, or tells that it cannot.
    bool complete(Terminator& terminator) {
        for (int row = 0; row < square_.order; ++row) {
            if (taken_[row] == none && !augment(row, terminator)) return false;
        }
        return true;
    }

    [[nodiscard]] EdgeId entry(int row) const { return open_[row][taken_[row]].first; }

    /// The row's entry has fallen below the threshold.
    void drop(int row) {
        auto& dropped = open_[row][std::exchange(taken_[row], none)];
        columns_[dropped.second].owner = none;
        dropped = open_[row].back();
        open_[row].pop_back();
    }

private:
    struct Column {
        int owner = none;
        /// The row from which the last search came, and the column's place among its open entries.
        int from = none;
        int place = none;
        Work search = 0;
    };

    /// A breadth-first search for a free column.
    bool augment(int root, Terminator& terminator) {
        ++searches_;
        queue_.assign(1, root);
        for (int next = 0; next < count(queue_); ++next) {
            const int row = queue_[next];
            const auto& entries = open_[row];
            terminator.spend(count(entries));
            const auto is_free = [this](auto entry) {
                return columns_[entry.second].owner == none;
            };
            const auto found = std::find_if(entries.begin(), entries.end(), is_free);
            if (found != entries.end()) {
                take(row, static_cast<int>(found - entries.begin()));
                return true;
            }
            for (int i = 0; i < count(entries); ++i) {
                Column& column = columns_[entries[i].second];
                if (column.search == searches_) continue;
                column = {column.owner, row, i, searches_};
                queue_.push_back(column.owner);
            }
        }
        return false;
    }

    /// Each row on the search's path hands its column to the one before.
    void take(int row, int place) {
        while (true) {
            columns_[open_[row][place].second].owner = row;
            const int before = std::exchange(taken_[row], place);
            if (before == none) return;
            const Column& freed = columns_[open_[row][before].second];
            row = freed.from;
            place = freed.place;
        }
    }

    const Square& square_;
    /// For each row, its entries with their columns, and the place of the one that it has taken.
    std::vector<std::vector<std::pair<EdgeId, int>>> open_;
    std::vector<int> taken_;
    std::vector<Column> columns_;
    std::vector<int> queue_;
    Work searches_ = 0;
};

}  // namespace

Time complete_terms(Terms& terms, const Square& square, Terminator& terminator) {
    std::vector<Time> left = left_after(square.entries, terms);
    Random random(terminator.seed());
    const auto most = [&] { return *std::max_element(left.begin(), left.end()); };
    for (Time threshold = most(); threshold > 0 && most() > square.negligible; threshold /= 2) {
        ThresholdMatching matching(square, left, threshold, random);
        while (matching.complete(terminator)) {
            Round& term = terms.emplace_back(Round{left[matching.entry(0)], {}});
            for (int row = 0; row < square.order; ++row) {
                term.edges.push_back(matching.entry(row));
                term.length = std::min(term.length, left[term.edges.back()]);
            }
            for (int row = 0; row < square.order; ++row) {
                if ((left[term.edges[row]] -= term.length) < threshold) matching.drop(row);
            }
        }
    }
    return most();
}

}  // namespace mec::preemptive
