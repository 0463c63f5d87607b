// The proof in a certificate, as plain data: a tree of case splits with multipliers in its leaves.
// docs/certificates.md says what each part means to the checker.
#ifndef MEC_VERIFY_CERTIFICATE_PROOF_H
#define MEC_VERIFY_CERTIFICATE_PROOF_H

#include <array>
#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "model/levels.h"

namespace mec::certificate {

/// In the case `home` and all below it, a class holds at most `capacity` of these edges.
struct Lemma {
    std::vector<EdgeId> edges;
    int capacity = 1;
    int home = 0;
};

struct Leaf {
    /// A lemma raises the floor, and may charge a multiplier on some tiers.
    struct Use {
        int lemma = 0;
        std::vector<std::pair<int, Ticks>> multipliers;
    };

    /// The multipliers count in parts of a tick, so many to the tick.
    Ticks scale = 1;
    /// Prices, descending from the highest of all, which the file leaves unsaid.
    std::vector<Ticks> tiers;
    std::vector<Use> uses;
    /// No coloring of its case costs less.
    Ticks bound = 0;
};

/// The class of this rank is lighter than the level, or it is not.
struct ClassSplit {
    Color slot = 0;
    Level level = 0;
};

/// The two edges share a class, or they do not.
struct PairSplit {
    EdgeId first = 0;
    EdgeId second = 0;
};

using Split = std::variant<ClassSplit, PairSplit>;

struct Proof {
    /// It has a leaf, or else a split and its two cases. A leaf also holds in any case below its
    /// own, so cases may share one.
    struct Node {
        std::shared_ptr<const Leaf> leaf;
        Split split;
        std::array<int, 2> cases{};
    };

    /// Returns its index.
    int add(Lemma lemma) {
        lemmas.push_back(std::move(lemma));
        return count(lemmas) - 1;
    }
    /// The least of the leaves' bounds.
    [[nodiscard]] Ticks bound() const;
    /// Appends the lines from `bound` to `end`, with the lemmas that some leaf uses and the
    /// caller's ids for the edges.
    void write(std::string& out, const Instance& instance, const Levels& levels,
               Terminator& terminator) const;

    std::vector<Lemma> lemmas;
    /// The first is the root.
    std::vector<Node> nodes{1};
};

}  // namespace mec::certificate

#endif
