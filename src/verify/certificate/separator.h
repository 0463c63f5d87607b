// What cuts off a case's fractional solution: lemmas that it breaks, or else a split.
#ifndef MEC_VERIFY_CERTIFICATE_SEPARATOR_H
#define MEC_VERIFY_CERTIFICATE_SEPARATOR_H

#include <optional>
#include <vector>

#include "verify/certificate/case.h"

namespace mec::certificate {

/// A case of very many groups gets no cliques and no split on a pair.
class Separator {
public:
    /// `model` is that of `at`. Both must outlive this, and `at` may only gain lemmas meanwhile.
    Separator(const Case& at, const SlotModel& model, Terminator& terminator);

    /// The clique that the groups make if taken heaviest first.
    [[nodiscard]] Lemma heavy_clique() const { return lemma_of(heavy_clique_); }
    /// Cliques of groups, found greedily on each tier.
    [[nodiscard]] std::vector<Lemma> broken_cliques(const SlotSolution& solution) const;
    /// Classes must be matchings.
    [[nodiscard]] std::vector<Lemma> broken_odd_sets(const SlotSolution& solution) const;

    /// Where these `slots` buy part of a class, or else on whether two edges share one. After all
    /// splits of that kind the groups are a clique, the floor is exact, and there is no other.
    [[nodiscard]] std::optional<Split> split(const std::vector<double>& slots,
                                             const SlotSolution& solution) const;

private:
    /// Together the two groups would overfill a resource. False for a group and itself.
    [[nodiscard]] bool exclude(int a, int b) const { return exclusions_[a * count(all_) + b]; }
    /// The edge that stands for a group.
    [[nodiscard]] EdgeId edge_of(int group) const { return at_.ground().edges[groups_[group][0]]; }
    [[nodiscard]] Lemma lemma_of(const std::vector<int>& clique) const;
    /// By tier, and then by group.
    [[nodiscard]] std::vector<std::vector<double>> shares_of(const SlotSolution& solution) const;
    /// Adds each of `candidates` in turn that all of `clique` exclude.
    [[nodiscard]] std::vector<int> extend(std::vector<int> clique,
                                          const std::vector<int>& candidates) const;
    [[nodiscard]] std::vector<int> fullest_clique(const std::vector<double>& shares,
                                                  double slots) const;

    const Case& at_;
    const SlotModel& model_;
    Terminator& terminator_;
    std::vector<std::vector<int>> groups_;
    /// The groups in the table of exclusions, heaviest first: all or none.
    std::vector<int> all_;
    std::vector<bool> exclusions_;
    std::vector<int> heavy_clique_;
};

}  // namespace mec::certificate

#endif
