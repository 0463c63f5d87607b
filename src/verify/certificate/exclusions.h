// Which groups of a case cannot share a class, because together they would overfill a resource.
#ifndef MEC_VERIFY_CERTIFICATE_EXCLUSIONS_H
#define MEC_VERIFY_CERTIFICATE_EXCLUSIONS_H

#include <vector>

#include "coloring/lp/slot_model.h"

namespace mec::certificate {

class Exclusions {
public:
    /// The table is square, so larger cases do without.
    static constexpr int most_groups = 1000;

    /// The groups are the first `groups` demands of `model`.
    Exclusions(const SlotModel& model, int groups, Terminator& terminator);

    [[nodiscard]] int size() const { return size_; }
    /// False for a group and itself.
    [[nodiscard]] bool between(int a, int b) const { return table_[a * size_ + b]; }

    /// Adds each of `candidates` in turn that all of `clique` exclude.
    void extend(std::vector<int>& clique, const std::vector<int>& candidates) const;
    /// The same for all groups, heaviest first.
    void extend(std::vector<int>& clique) const { extend(clique, all_); }

private:
    int size_;
    std::vector<bool> table_;
    std::vector<int> all_;
};

}  // namespace mec::certificate

#endif
