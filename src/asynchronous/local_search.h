// Simulated annealing on whole schedules, with two kinds of move. Each ends by justifying the
// schedule, which turns it round, so that moves work from both of its ends.
#ifndef MEC_ASYNCHRONOUS_LOCAL_SEARCH_H
#define MEC_ASYNCHRONOUS_LOCAL_SEARCH_H

#include <memory>

#include "asynchronous/board.h"
#include "base/random.h"

namespace mec::asynchronous {

/// Gives `e` a key next to that of an edge with which it shares a resource, on its far side.
void move_in_list(const Shop& shop, EdgeId e, std::vector<Time>& keys, Random& random);

/// Moves an edge or two within the list, and packs it again. It reaches every schedule that
/// matters.
std::unique_ptr<Technique<Board>> make_list_annealing(const Board& board, Terminator& terminator);

/// Cuts the schedule at some time, and dispatches the rest again with noise. It suits graphs whose
/// optimum keeps some resource busy throughout.
std::unique_ptr<Technique<Board>> make_redispatching(const Board& board, Terminator& terminator);

}  // namespace mec::asynchronous

#endif
