// A Kempe chain under any resources: an edge goes to another class, the edges that it displaces
// there take its old class, and so on. The chain is found first and made later, so that most bad
// ones are refused before anything has changed.
#ifndef MEC_REFINE_INTERCHANGE_H
#define MEC_REFINE_INTERCHANGE_H

#include <vector>

#include "base/random.h"
#include "refine/measuring.h"

namespace mec {

class Interchange {
public:
    /// Keeps references to all three.
    Interchange(Measuring& schedule, Random& random, Terminator& terminator);

    /// The chain that takes `e` to `to`. False if it is too long, adds more than `allowance` to the
    /// strain, or has more than `evictions` edges that cannot take their other class.
    bool find(EdgeId e, Color to, double allowance, int evictions);
    /// All edges of two classes.
    bool find_whole(Color a, Color b, double allowance);
    /// Makes the chain. Partners in the order that are then too near shift as far, by chains of
    /// their own. An edge for which that fails is left waiting.
    void make();

private:
    void start(Color a, Color b, int evictions);
    bool join(EdgeId e);
    void shrink(int size);
    bool make_room(Resource r, Color slot);
    bool close(bool with_shared);
    bool is_within(double allowance);
    void flip();
    [[nodiscard]] Color target(EdgeId e) const { return schedule_.slot_of(e) ^ a_ ^ b_; }

    Measuring& schedule_;
    const Instance& instance_;
    Random& random_;
    Terminator& terminator_;
    Color a_ = 0;
    Color b_ = 0;
    int evictions_ = 0;
    std::vector<EdgeId> chain_;
    std::vector<bool> is_in_chain_;
    /// For each resource, its users in the chain that leave `a_`, less those that leave `b_`.
    std::vector<int> flows_;
    /// The same for each vertex, within `is_within`.
    std::vector<int> vertex_flows_;
    /// The edges that `make` has moved, each with its old class.
    std::vector<std::pair<EdgeId, Color>> moved_;
};

}  // namespace mec

#endif
