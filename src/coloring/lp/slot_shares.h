// The demands' side of the first-order method: how each is spread over its tiers.
//
// At the optimum nearly all shares are 0, and most demands lie on one tier. So a demand keeps a
// short list of live tiers, and a step moves its shares among those alone. Now and then a pass over
// all tiers drops the dead ones and adds some that have become cheap. A demand with one live tier
// cannot move, and costs a step nothing.
#ifndef MEC_COLORING_LP_SLOT_SHARES_H
#define MEC_COLORING_LP_SLOT_SHARES_H

#include <vector>

#include "base/random.h"
#include "coloring/lp/slot_model.h"

namespace mec {

class SlotShares {
public:
    /// A demand that has no share in `start` begins on its last tier. The model must outlive this.
    SlotShares(const SlotModel& model, const std::vector<SlotSolution::Share>& start);

    /// Renews the lists of live tiers, and returns the work.
    Work reprice(const std::vector<double>& multipliers);

    /// Projects each demand's shares, less `steps` (one for each tier) times their multipliers, and
    /// adds up the reflected shares in `loads`. The iterate moves there and `pull` of the way back
    /// to its anchor, or on a `restart` both move to the projection. Returns the squared distance
    /// of the projection from the last iterate, or on a restart from the anchor.
    double move(const std::vector<double>& multipliers, const std::vector<double>& steps,
                double pull, bool restart, std::vector<double>& loads);
    [[nodiscard]] Work move_work() const { return move_work_; }

    /// For each load, the sum over the shares that can move it of their step times the number of
    /// their resources. A multiplier's step of at most the inverse makes the method converge.
    void measure_mobility(const std::vector<double>& steps, std::vector<double>& mobility) const;

    /// Writes the last projection, and the slots that it needs, into `solution`.
    void report(SlotSolution& solution) const;

private:
    struct Live {
        int tier = 0;
        /// The part that loads the tier before.
        double lift = 0.0;
        double iterate = 0.0;
        double anchor = 0.0;
        double projected = 0.0;
    };

    /// The demands that have the same number of live tiers, with their resources and those tiers
    /// end to end. Loops of one length, over memory in a row, are much the fastest.
    struct Batch {
        std::vector<SlotModel::Demand> demands;
        std::vector<int> uses;
        std::vector<Live> lives;

        [[nodiscard]] Span<int> resources_of(const SlotModel::Demand& demand) const {
            return {uses.data() + demand.first_use, uses.data() + demand.end_use};
        }
    };

    void file(int index, const std::vector<Live>& lives);
    void add_load(Span<int> resources, const Live& live, double amount,
                  std::vector<double>& loads) const;
    void project(Span<int> resources, int copies, Live* first, Live* end,
                 const std::vector<double>& multipliers, const std::vector<double>& steps) const;
    void renew(const SlotModel::Demand& demand, const std::vector<double>& dual_costs,
               std::vector<Live>& lives);

    const SlotModel& model_;
    int tiers_;
    /// Of each demand's list of live tiers.
    std::vector<int> sizes_;
    /// By the number of live tiers. The spare ones only keep their memory.
    std::vector<Batch> batches_;
    std::vector<Batch> spare_batches_;
    /// Of the demands with one live tier.
    std::vector<double> fixed_loads_;
    Work move_work_ = 0;
    Random random_{1};
};

}  // namespace mec

#endif
