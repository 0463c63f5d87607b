#ifndef MEC_ENGINE_SAT_ACTIVITY_HEAP_H
#define MEC_ENGINE_SAT_ACTIVITY_HEAP_H

#include <vector>

#include "base/types.h"

namespace mec {

/// Variables, with those first that have lately been in most conflicts (Moskewicz and others 2001).
class ActivityHeap {
public:
    /// The next variable, which is then in the heap.
    void add() {
        activities_.push_back(0.0);
        places_.push_back(none);
        insert(count(places_) - 1);
    }

    void insert(int variable) {
        if (places_[variable] != none) return;
        heap_.push_back(variable);
        rise(variable, count(heap_) - 1);
    }

    /// `none` if it is empty.
    int pop() {
        if (heap_.empty()) return none;
        const int top = heap_.front();
        int hole = 0;
        for (int child = 1; child < count(heap_) - 1; child = 2 * hole + 1) {
            if (activities_[heap_[child + 1]] > activities_[heap_[child]]) ++child;
            put(heap_[child], hole);
            hole = child;
        }
        const int last = heap_.back();
        heap_.pop_back();
        if (hole < count(heap_)) rise(last, hole);
        places_[top] = none;
        return top;
    }

    void bump(int variable) {
        activities_[variable] += increment_;
        if (places_[variable] != none) rise(variable, places_[variable]);
    }

    /// Leaves all bumps so far `kept` of their worth.
    void decay(double kept) {
        increment_ /= kept;
        if (increment_ < 1e100) return;
        for (double& activity : activities_) activity /= increment_;
        increment_ = 1.0;
    }

private:
    void put(int variable, int place) {
        heap_[place] = variable;
        places_[variable] = place;
    }

    void rise(int variable, int place) {
        for (; place > 0 && activities_[heap_[(place - 1) / 2]] < activities_[variable];
             place = (place - 1) / 2) {
            put(heap_[(place - 1) / 2], place);
        }
        put(variable, place);
    }

    std::vector<double> activities_;
    std::vector<int> heap_;
    std::vector<int> places_;
    double increment_ = 1.0;
};

}  // namespace mec

#endif
