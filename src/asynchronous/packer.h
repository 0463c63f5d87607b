// The serial schedule generation scheme (Kelley 1963): each edge of a list in turn takes the
// earliest gap in which all its resources have room. Some list gives an optimal schedule, and the
// list of a schedule's edges by their beginnings gives one in which no edge begins later.
#ifndef MEC_ASYNCHRONOUS_PACKER_H
#define MEC_ASYNCHRONOUS_PACKER_H

#include "asynchronous/shop.h"

namespace mec::asynchronous {

class Packer {
public:
    Packer(const Shop& shop, Terminator& terminator) : shop_(shop), terminator_(terminator) {}

    /// Takes the edges as they would begin at these times, or `backward` as they would end, and
    /// pushes each towards that side. So a schedule gets no longer, and often shorter (Valls,
    /// Ballestin and Quintanilla 2005).
    Plan push(std::vector<Time> begin, Direction direction) {
        if (direction == backward) mirror(begin, 0);
        return pack(shop_.list_by(begin, direction, terminator_), direction);
    }

    /// The list must keep the order. Once the terminator has stopped, or after about a second of
    /// work, the remaining edges run one after another.
    Plan pack(const std::vector<EdgeId>& list, Direction direction = forward) {
        for (Resource r = 0; r < count(steps_); ++r) {
            steps_[r].reserve(2 * shop_.instance.users(r).size() + 2);
            steps_[r] = {{-1, false, 0}, {end_of_time, false, 0}};
        }
        Plan plan{std::vector<Time>(shop_.size()), 0};
        const Work deadline = terminator_.work() + most_work_per_list;
        shop_.pass_along(list, direction, Time{0}, [&](EdgeId e, Time begin) {
            if (terminator_.spend(4 + std::exchange(work_, 0)) || terminator_.work() > deadline) {
                begin = plan.makespan;
            } else if (shop_.length[e] > 0) {
                begin = earliest_gap(e, begin);
                for (const Resource r : shop_.instance.resources(e))
                    occupy(r, begin, begin + shop_.length[e]);
            }
            plan.begin[e] = begin;
            plan.makespan = std::max(plan.makespan, begin + shop_.length[e]);
            return begin + shop_.length[e];
        });
        if (direction == backward) mirror(plan.begin, plan.makespan);
        return plan;
    }

private:
    /// Resources with very many gaps would make one list take quadratic time.
    static constexpr Work most_work_per_list = 300'000'000;

    /// From `time` until the next step, a resource has so many users.
    struct Step {
        Time time;
        bool is_full;
        int users;
    };

    /// Counts the times back from `end`.
    void mirror(std::vector<Time>& begin, Time end) const {
        for (EdgeId e = 0; e < shop_.size(); ++e) begin[e] = end - begin[e] - shop_.length[e];
    }

    Time earliest_gap(EdgeId e, Time from) {
        cursors_.clear();
        for (const Resource r : shop_.instance.resources(e)) {
            const auto has_begun = [from](const Step& step) { return step.time <= from; };
            cursors_.push_back(
                &std::partition_point(steps_[r].begin(), steps_[r].end(), has_begun)[-1]);
        }
        // Goes round the resources until all in a row have room.
        const Time length = shop_.length[e];
        for (int i = 0, agreed = 0; agreed < count(cursors_); ++agreed) {
            const Step* step = cursors_[i];
            for (; step->time < from + length; ++step) {
                if (!step->is_full || step[1].time <= from) continue;
                from = step[1].time;
                agreed = 0;
            }
            work_ += 3 + (step - cursors_[i]) / 2;
            cursors_[i] = step;
            if (++i == count(cursors_)) i = 0;
        }
        return from;
    }

    void occupy(Resource r, Time begin, Time end) {
        std::vector<Step>& steps = steps_[r];
        const auto step_at = [&](Time time) {
            int i = count(steps) - 1;
            for (; steps[i].time > time; --i) ++work_;
            if (steps[i].time == time) return i;
            steps.insert(steps.begin() + i + 1, {time, steps[i].is_full, steps[i].users});
            return i + 1;
        };
        const int first = step_at(begin);
        const int last = step_at(end);
        for (int i = first; i < last; ++i)
            steps[i].is_full = ++steps[i].users == shop_.instance.capacity(r);
        for (const int i : {last, first}) {
            if (steps[i].users == steps[i - 1].users) steps.erase(steps.begin() + i);
        }
        work_ += 5;
    }

    const Shop& shop_;
    Terminator& terminator_;
    /// For each resource. Neighbors differ, but for the last.
    std::vector<std::vector<Step>> steps_{
        static_cast<std::size_t>(shop_.instance.resource_count())};
    /// For each resource of the edge at hand, the first step that may be in its way.
    std::vector<const Step*> cursors_;
    Work work_ = 0;
};

}  // namespace mec::asynchronous

#endif
