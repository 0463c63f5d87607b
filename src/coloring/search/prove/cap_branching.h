// The cap tree as a technique, with or without the slot program, and with repair to try its caps.
#ifndef MEC_COLORING_SEARCH_PROVE_CAP_BRANCHING_H
#define MEC_COLORING_SEARCH_PROVE_CAP_BRANCHING_H

#include <mec/error.h>

#include <memory>

#include "coloring/search/prove/cap_tree.h"
#include "coloring/search/state/coloring_technique.h"
#include "coloring/search/state/guide.h"

namespace mec {

class CapBranching : public ColoringTechnique {
public:
    /// With the guide's program a node costs thousands of times as much, and far fewer are needed.
    CapBranching(const Incumbent& board, Terminator& terminator, bool with_program)
        : ColoringTechnique(board, terminator),
          program_(with_program
                       ? std::make_unique<BoxedLp>(board.guide()->program->model,
                                                   board.guide()->program->solution, terminator)
                       : nullptr),
          tree_(incumbent_, terminator, most_node_bytes / node_bytes(board), program_.get()) {}

    [[nodiscard]] bool finished() const override { return failed_; }

private:
    static constexpr int most_node_bytes = 1 << 27;

    static int node_bytes(const Incumbent& board) {
        return 128 + 2 * board.slots() * static_cast<int>(sizeof(Level));
    }

    void advance(Budget budget) override {
        try {
            tree_.advance(budget.now, &search_);
        } catch (const Error& error) {
            // The search goes on without GLPK.
            if (error.kind() != ErrorKind::library_failure) throw;
            failed_ = true;
        }
    }

    LocalSearch search_{incumbent_, terminator_};
    std::unique_ptr<BoxedLp> program_;
    CapTree tree_;
    bool failed_ = false;
};

}  // namespace mec

#endif
