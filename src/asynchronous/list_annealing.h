// Simulated annealing on the list that the packer turns into a schedule, for two objectives. A move
// takes an edge or two past another with which it shares a resource.
#ifndef MEC_ASYNCHRONOUS_LIST_ANNEALING_H
#define MEC_ASYNCHRONOUS_LIST_ANNEALING_H

#include <memory>

#include "asynchronous/board.h"

namespace mec::asynchronous {

/// For the makespan. Each move ends by justifying the schedule, which turns it round, so that moves
/// work from both of its ends.
std::unique_ptr<Technique<Board>> make_list_annealing(const Board& board, Terminator& terminator);

/// For the sum of each edge's end times its priority. It goes on from `list`, keeps the makespan
/// within `longest`, and stops early at `bound`. Those two are in the weights' unit. Without a time
/// limit the work is bounded.
Plan complete_sooner(const Shop& shop, const std::vector<EdgeId>& list,
                     const std::vector<double>& priority, double longest, double bound,
                     Terminator& terminator);

}  // namespace mec::asynchronous

#endif
