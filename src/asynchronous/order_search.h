// A complete search for a shorter schedule than the best: clause learning on a Boolean for each
// pair of edges that exclude each other. It restarts often, and then tries the best schedule's
// order first (Grimes, Hebrard and Malapert 2009).
//
// Capacities above 1 are met lazily. When a schedule runs too many users of a resource at once, a
// new clause says that one of those ends before another begins.
#ifndef MEC_ASYNCHRONOUS_ORDER_SEARCH_H
#define MEC_ASYNCHRONOUS_ORDER_SEARCH_H

#include <memory>

#include "asynchronous/board.h"

namespace mec::asynchronous {

/// Whether the shop has few enough pairs.
bool suits_order_search(const Shop& shop);

std::unique_ptr<Technique<Board>> make_order_search(const Board& board, Terminator& terminator);

}  // namespace mec::asynchronous

#endif
