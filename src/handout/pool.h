#ifndef MEC_HANDOUT_POOL_H
#define MEC_HANDOUT_POOL_H

#include <limits>
#include <map>
#include <set>
#include <utility>

#include "base/types.h"

namespace mec {

/// Interchangeable places: the ports of one vertex, or the lanes. An edge holds a place while its
/// class is being scheduled, so that the edges of a class get different ones, and then releases it
/// from the time at which it ends. Only places that have been used take memory.
class Pool {
public:
    explicit Pool(int size) : size_(size) {}

    [[nodiscard]] int size() const { return size_; }
    /// Infinity while the place is held.
    [[nodiscard]] double free_from(int place) const {
        const auto found = free_from_.find(place);
        return found == free_from_.end() ? 0.0 : found->second;
    }
    /// The place that is free first, or `none` if all are held.
    [[nodiscard]] int first_free() const {
        if (unused_ < size_) return unused_;
        return released_.empty() ? none : released_.begin()->second;
    }
    /// Adds a place, and returns it.
    int grow() { return size_++; }

    /// Returns the time from which the place was free.
    double hold(int place) {
        const double was =
            std::exchange(free_from_[place], std::numeric_limits<double>::infinity());
        released_.erase({was, place});
        while (free_from_.count(unused_) > 0) ++unused_;
        return was;
    }
    void release(int place, double time) {
        free_from_[place] = time;
        released_.emplace(time, place);
    }

private:
    int size_;
    /// The lowest place that was never held.
    int unused_ = 0;
    std::map<int, double> free_from_;
    /// The places that were held and are not now, by the time from which they are free.
    std::set<std::pair<double, int>> released_;
};

}  // namespace mec

#endif
