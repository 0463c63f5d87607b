#ifndef MEC_BASE_INDEXED_SETS_H
#define MEC_BASE_INDEXED_SETS_H

#include <vector>

#include "base/types.h"

namespace mec {

/// Disjoint sets of ids, each in no order. Every operation takes constant time.
class IndexedSets {
public:
    IndexedSets(int sets, int ids) : sets_(sets), places_(ids) {}

    const std::vector<int>& operator[](int set) const { return sets_[set]; }

    /// `id` must be in no set.
    void insert(int set, int id) {
        places_[id] = count(sets_[set]);
        sets_[set].push_back(id);
    }
    /// `id` must be in this one.
    void erase(int set, int id) {
        std::vector<int>& ids = sets_[set];
        places_[ids.back()] = places_[id];
        ids[places_[id]] = ids.back();
        ids.pop_back();
    }

private:
    std::vector<std::vector<int>> sets_;
    std::vector<int> places_;
};

}  // namespace mec

#endif
