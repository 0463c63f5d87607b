#include "asynchronous/packer.h"

#include <limits>

namespace mec::asynchronous {
namespace {

constexpr Time end_of_time = std::numeric_limits<Time>::max();
/// Resources with very many gaps would make one list take quadratic time.
constexpr Work most_work_per_list = 300'000'000;

}  // namespace

Packer::Packer(const Shop& shop, Terminator& terminator)
    : shop_(shop),
      terminator_(terminator),
      full_(shop.instance.resource_count()),
      steps_(shop.instance.plain() ? 0 : full_.size()) {}

Time Packer::earliest_gap(EdgeId e, Time from) {
    cursors_.clear();
    for (const Resource r : shop_.instance.resources(e)) {
        const auto is_past = [from](const Interval& full) { return full.end <= from; };
        cursors_.push_back(from == 0
                               ? full_[r].data()
                               : &*std::partition_point(full_[r].begin(), full_[r].end(), is_past));
    }
    // Goes round the resources until all in a row have room.
    const Time length = shop_.length[e];
    for (int i = 0, agreed = 0; agreed < count(cursors_); ++agreed) {
        const Interval* full = cursors_[i];
        for (; full->begin < from + length; ++full) {
            if (full->end <= from) continue;
            from = full->end;
            agreed = 0;
        }
        work_ += 3 + (full - cursors_[i]);
        cursors_[i] = full;
        if (++i == count(cursors_)) i = 0;
    }
    return from;
}

void Packer::close(Resource r, Interval interval) {
    std::vector<Interval>& full = full_[r];
    auto next = full.end() - 1;
    while (next != full.begin() && next[-1].begin > interval.begin) --next;
    work_ += 5 + (full.end() - next);
    if (next != full.begin() && next[-1].end == interval.begin) {
        const bool joins_both = next->begin == interval.end;
        next[-1].end = joins_both ? next->end : interval.end;
        if (joins_both) full.erase(next);
    } else if (next->begin == interval.end) {
        next->begin = interval.begin;
    } else {
        full.insert(next, interval);
    }
}

void Packer::occupy(Resource r, Interval interval) {
    const int capacity = shop_.instance.capacity(r);
    if (capacity == 1) return close(r, interval);
    std::vector<Step>& steps = steps_[r];
    const auto step_at = [&](Time time) {
        int i = count(steps) - 1;
        for (; steps[i].time > time; --i) work_ += 2;
        if (steps[i].time == time) return i;
        steps.insert(steps.begin() + i + 1, {time, steps[i].users});
        return i + 1;
    };
    const int first = step_at(interval.begin);
    for (int i = first, last = step_at(interval.end); i < last; ++i) {
        if (++steps[i].users == capacity) close(r, {steps[i].time, steps[i + 1].time});
    }
}

Plan Packer::pack(const std::vector<EdgeId>& list, Direction direction) {
    for (std::vector<Interval>& full : full_) full.assign(1, {end_of_time, end_of_time});
    for (std::vector<Step>& steps : steps_) steps.assign(1, {0, 0});
    std::vector<Time> group_ends(shop_.instance.order().size());
    Plan plan{std::vector<Time>(shop_.size()), 0, direction};
    const Work deadline = terminator_.work() + most_work_per_list;
    for (const EdgeId e : list) {
        Time begin = shop_.latest_before(e, direction, group_ends, Time{0});
        if (terminator_.spend(4 + std::exchange(work_, 0)) || terminator_.work() > deadline) {
            begin = plan.makespan;
        } else if (shop_.length[e] > 0) {
            begin = earliest_gap(e, begin);
            for (const Resource r : shop_.instance.resources(e)) {
                occupy(r, {begin, begin + shop_.length[e]});
            }
        }
        plan.begin[e] = begin;
        shop_.note(e, group_ends, begin + shop_.length[e]);
        plan.makespan = std::max(plan.makespan, begin + shop_.length[e]);
    }
    return plan;
}

Plan Packer::justify(const Plan& plan) {
    const Direction direction = opposite(plan.direction);
    return pack_by(shop_.turned(plan, direction).begin, direction);
}

}  // namespace mec::asynchronous
