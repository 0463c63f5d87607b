// What the tests of the rounding share: full graphs, and the profiles that docs/rounding.md claims.
#ifndef MEC_TESTS_SUPPORT_ROUNDING_H
#define MEC_TESTS_SUPPORT_ROUNDING_H

#include <algorithm>
#include <numeric>

#include "paper/rounding/recipes.h"
#include "support/problems.h"

namespace mec::test {

/// The union of `degree` random perfect matchings, so that every vertex is full.
inline Problem regular_multigraph(Random& random, int pairs, int degree, bool bipartite,
                                  int max_weight) {
    Problem problem;
    problem.vertex_count = 2 * pairs;
    std::vector<Vertex> ends(bipartite ? pairs : 2 * pairs);
    std::iota(ends.begin(), ends.end(), 0);
    for (int round = 0; round < degree; ++round) {
        random.shuffle(ends);
        for (int i = 0; i < pairs; ++i) {
            problem.add(ends[i], bipartite ? pairs + i : ends[pairs + i],
                        random.between(1, max_weight));
        }
    }
    return problem;
}

/// The most classes that the edges with a deadline up to k may meet.
inline int claimed_profile(const Recipe& recipe, bool bipartite, int horizon, int k) {
    if (recipe.split > 0) {
        if (!bipartite && k >= horizon) return 2 * k - 1;
        return k <= recipe.split ? recipe.split : 2 * k - recipe.split - 1;
    }
    if (k <= recipe.prefix) return std::max(k, recipe.prefix - 1);
    const int spare = bipartite ? 1 : 2;
    int classes = recipe.prefix + recipe.first_block + spare;
    for (int end = recipe.first_block; end < k; end += recipe.block)
        classes += recipe.block + spare;
    return classes;
}

/// The sum over the recipes of multiplier times profile.
inline int summed_profile(bool bipartite, int horizon, int k) {
    int sum = 0;
    for (const Recipe& recipe : rounding_recipes(bipartite)) {
        sum += recipe.multiplier * claimed_profile(recipe, bipartite, horizon, k);
    }
    return sum;
}

inline int summed_multipliers(bool bipartite) {
    int sum = 0;
    for (const Recipe& recipe : rounding_recipes(bipartite)) sum += recipe.multiplier;
    return sum;
}

}  // namespace mec::test

#endif
