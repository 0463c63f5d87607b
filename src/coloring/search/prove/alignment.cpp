#include "coloring/search/prove/alignment.h"

#include <algorithm>
#include <utility>

#include "base/tuning.h"
#include "model/chains.h"

namespace mec {
namespace {

/// The sum of all prices then fits a `Price`.
constexpr Ticks highest_aligned_price = Ticks{1} << 30;
/// About 64 MB.
constexpr double most_kept_cells = 4e6;

}  // namespace

Alignment::Alignment(const Incumbent& board, Terminator& terminator)
    : ColoringTechnique(board, terminator) {
    const Instance& instance = board.instance();
    while (board.levels().price(0) >> shift_ > highest_aligned_price) ++shift_;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        lengths_.push_back(instance.price(e) / instance.price(0));
    }
    const std::vector<EdgeId> path = heaviest_chain(instance.order(), lengths_, terminator).edges;
    stretches_.resize(1 + count(path) / Tuning::Alignment::longest_stretch);
    for (int i = 1; i < count(stretches_); ++i) {
        cuts_.push_back(path[path.size() * i / stretches_.size()]);
        lengths_[cuts_.back()] = instance.edge_count();
    }
    add_chain(endless);
    stretch_ = count(stretches_);
}

Alignment::Price Alignment::price_of(EdgeId e) const {
    return static_cast<Price>(incumbent_.levels().price(incumbent_.levels().of(e)) >> shift_);
}

/// The heaviest chain through the cuts, where an edge of an earlier chain counts for less.
void Alignment::add_chain(Work most_work) {
    for (std::vector<Prices>& chains : stretches_) chains.emplace_back();
    stretch_ = 0;
    sum_ = 0;
    int passed = 0;
    for (const EdgeId e :
         heaviest_chain(incumbent_.instance().order(), lengths_, terminator_).edges) {
        if (passed < count(cuts_) && e == cuts_[passed]) {
            sum_ += price_of(cuts_[passed++]);
        } else {
            stretches_[passed].back().push_back(price_of(e));
            lengths_[e] *= Tuning::Alignment::worth_of_reuse;
        }
    }
    double work = 0.0;
    for (const std::vector<Prices>& chains : stretches_) {
        double cells = 1.0;
        for (const Prices& chain : chains) {
            finished_ = finished_ || cells > most_kept_cells;
            cells *= count(chain) + 1;
        }
        work += cells * count(chains) / 2;
    }
    finished_ = finished_ || work > static_cast<double>(most_work) ||
                count(stretches_.front()) > Tuning::Alignment::most_chains;
}

/// A class that takes the last edge of one prefix may as well take that of each lighter one. False
/// if the table is full.
bool Alignment::fill_row(const std::vector<Prices>& chains) {
    // The last price of each other chain's prefix, and the rows back to the prefix without it.
    std::vector<std::pair<Price, Work>> lasts;
    Work stride = 1;
    Work reach = 1;
    for (int i = 1; i < count(chains); ++i) {
        const Work length = row_ / stride % (count(chains[i]) + 1);
        if (length > 0) lasts.emplace_back(chains[i][length - 1], stride);
        reach += stride;
        stride *= count(chains[i]) + 1;
    }
    if (row_ == stride) return false;
    std::sort(lasts.begin(), lasts.end());
    rows_.resize(reach);

    const Prices& first = chains.front();
    Prices& row = rows_[row_ % reach];
    row.assign(first.size() + 1, Price{1} << 62);
    if (row_ == 0) row[0] = 0;
    Work back = 0;
    for (const auto& [price, step] : lasts) {
        back += step;
        const Prices& from = rows_[(row_ - back) % reach];
        row[0] = std::min(row[0], price + from[0]);
        for (int j = 0; j < count(first); ++j) {
            const Price both = std::max(price, first[j]) + from[j];
            row[j + 1] = std::min(row[j + 1], std::min(both, price + from[j + 1]));
        }
    }
    for (int j = 0; j < count(first); ++j) row[j + 1] = std::min(row[j + 1], first[j] + row[j]);
    if (++row_ == stride) sum_ += row.back();
    terminator_.spend(Work{count(chains)} * (8 + count(first) / 3));
    return true;
}

void Alignment::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    while (!finished_ && terminator_.work() < deadline && !incumbent_.done()) {
        if (stretch_ == count(stretches_)) {
            add_chain(budget.later_for_all / Tuning::Alignment::work_one_in);
        } else if (!fill_row(stretches_[stretch_])) {
            row_ = 0;
            if (++stretch_ < count(stretches_)) continue;
            bound_ = Ticks{sum_} << shift_;
            incumbent_.raise_bound(bound_);
        }
    }
}

}  // namespace mec
