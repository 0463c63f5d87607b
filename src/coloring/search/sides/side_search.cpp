#include "coloring/search/sides/side_search.h"

#include <utility>

#include "coloring/search/starts/starts.h"

namespace mec {

SideSearch::SideSearch(Instance instance, std::vector<EdgeId> edges, const Incumbent& board,
                       int max_colors, const Tuning& tuning, Terminator& terminator)
    : terminator_(terminator),
      instance_(std::move(instance)),
      edges_(std::move(edges)),
      levels_(board.levels(), edges_),
      incumbent_(instance_, levels_, {max_colors, 0.0, {}, true, tuning}, terminator),
      portfolio_(start(board)) {}

void SideSearch::follow(const Incumbent& board) {
    Coloring coloring(edges_.size());
    for (EdgeId e = 0; e < count(edges_); ++e) coloring[e] = board.coloring()[edges_[e]];
    incumbent_.offer(std::move(coloring));
}

Portfolio<Incumbent> SideSearch::start(const Incumbent& board) {
    const Shape shape = shape_of(instance_, terminator_);
    follow(board);
    offer_starts(incumbent_, shape, terminator_);
    return portfolio_for(incumbent_, shape, terminator_);
}

void SideSearch::run(const Incumbent& board, Budget budget) {
    follow(board);
    portfolio_.run(budget);
}

}  // namespace mec
