// Edges whose lists share no class are separate problems. Each is searched alone, and their bounds
// add up. So do their colorings, if every edge has a list.
#ifndef MEC_COLORING_SEARCH_SIDES_PARTS_H
#define MEC_COLORING_SEARCH_SIDES_PARTS_H

#include <memory>
#include <vector>

#include "coloring/search/sides/side_search.h"
#include "coloring/search/state/coloring_technique.h"

namespace mec {

class Parts : public ColoringTechnique {
public:
    /// The instance must not be ordered.
    Parts(const Incumbent& board, Terminator& terminator);

    [[nodiscard]] bool finished() const override { return open_ == 0; }
    [[nodiscard]] bool promising(const Incumbent& /*board*/) const override { return all_listed_; }

private:
    struct Part {
        /// Until its search starts.
        std::vector<EdgeId> edges;
        std::unique_ptr<SideSearch> side{};
        Ticks bound = 0;
    };

    void advance(Budget budget) override;
    [[nodiscard]] bool has_one_list(const std::vector<EdgeId>& edges) const;
    void start(Part& part);
    void search(Part& part, Budget budget, Coloring& whole);

    std::vector<Part> parts_;
    /// Those that are not solved, and whose turn it is.
    int open_ = 0;
    int next_ = 0;
    bool all_listed_ = false;
};

}  // namespace mec

#endif
