// A local search that shortens a schedule, one attempt after another.
//
// An attempt sets an earlier end, and may also drop a round or cut one in two. The rounds are made
// to fit, which leaves some edges short, and the mender gets some work to serve them. If it fails,
// the schedule is as before, and the next attempt asks for less.
#include <algorithm>
#include <optional>

#include "preemptive/search/mender.h"
#include "preemptive/search/search.h"

namespace mec::preemptive {
namespace {

constexpr Work most_cells = 8'000'000;
/// What an attempt asks for, as a share of the cost.
constexpr double least_stride = 1e-4;
constexpr double first_stride = 0.004;
constexpr double longest_stride = 0.05;
/// The stride's factor after a success, and after a failure.
constexpr double stride_growth = 1.5;
constexpr double stride_decay = 0.5;
/// An attempt gets the work of copying the working schedule so often, and more after a failure at
/// the least stride.
constexpr double patience = 100;
constexpr double patience_growth = 1.05;
/// The shares of the attempts that drop a round, and that cut one.
constexpr double drop_share = 0.25;
constexpr double cut_share = 0.25;
/// The round to drop is the shortest of so many, and the one to cut the longest.
constexpr int drop_picks = 5;
constexpr int cut_picks = 2;
constexpr double merge_chance = 0.5;
constexpr double spread_chance = 0.5;

class Squeezer final : public Technique<Board> {
public:
    Squeezer(const Task& task, const Floor& floor, Terminator& terminator)
        : task_(task),
          floor_(floor),
          terminator_(terminator),
          random_(terminator.seed()),
          mender_(task.demands, random_, terminator) {}

    /// It goes on from the board's schedule whenever that is better than its own.
    Schedule run(const Board& board, Budget budget) override {
        if (!best_ || (board.cost < cost_ && can_squeeze(task_, board.best)))
            start_from(board.best);
        const Work end = terminator_.work() + budget.now;
        while (terminator_.work() < end && !terminator_.stopped() && !at_floor()) {
            if (patience_ <= 0) begin_attempt();
            if (patience_ <= 0) continue;
            const Work start = terminator_.work();
            const bool mended =
                mender_.mend(*trial_, std::min(patience_, std::max(Work{1}, end - start)));
            patience_ -= terminator_.work() - start;
            if (mended || patience_ <= 0) end_attempt(mended);
        }
        const bool gains =
            std::pair(cost_, best_->round_count()) < std::pair(board.cost, count(board.best));
        return gains ? best_->schedule() : Schedule{};
    }

private:
    enum Kind { shrink, drop, cut };

    void start_from(const Schedule& schedule) {
        best_.emplace(task_.demands, schedule);
        cost_ = cost_of(schedule, fabric_);
        terminator_.spend(best_->size() + 10 * piece_count(schedule));
        patience_ = 0;
        stride_ = first_stride;
        effort_ = 1.0;
    }

    [[nodiscard]] bool at_floor() const {
        return cost_ <= floor_.cost &&
               (fabric_.setup > 0.0 || best_->round_count() <= floor_.rounds);
    }

    void begin_attempt() {
        if (!best_->has_room()) best_.emplace(task_.demands, best_->schedule());
        trial_ = best_;
        terminator_.spend(2 * trial_->size() + 200);
        const double u = cost_ <= floor_.cost ? 0.0 : random_.uniform();
        kind_ = u < drop_share && trial_->round_count() > floor_.rounds ? drop
                : u > 1 - cut_share                                     ? cut
                                                                        : shrink;
        if (kind_ == drop) drop_round();
        if (kind_ == cut) cut_round();
        double ask = std::max(1.0, (kind_ == shrink ? stride_ : least_stride) * cost_);
        if (kind_ == drop) ask = std::min(ask, fabric_.setup);
        const bool fits = fit_to(std::max(floor_.cost, cost_ - ask));
        patience_ =
            fits ? static_cast<Work>(effort_ * patience * static_cast<double>(trial_->size())) : 0;
        if (fits) mender_.relax();
    }

    void end_attempt(bool mended) {
        patience_ = 0;
        if (kind_ == shrink) {
            if (!mended && stride_ <= least_stride) effort_ *= patience_growth;
            stride_ = std::clamp(stride_ * (mended ? stride_growth : stride_decay), least_stride,
                                 longest_stride);
        }
        if (!mended) return;
        tidy();
        std::swap(best_, trial_);
        cost_ = cost_of(best_->rounds(), fabric_);
    }

    /// The shortest of so many rounds at random, or with `sign` = -1 the longest.
    int pick_round(int picks, int sign) {
        int r = random_.below(trial_->round_count());
        while (--picks > 0) {
            const int other = random_.below(trial_->round_count());
            if (sign * trial_->length(other) < sign * trial_->length(r)) r = other;
        }
        return r;
    }

    /// One of the shorter rounds goes, and its edges move to the rounds where they are free.
    void drop_round() {
        WorkingSchedule& working = *trial_;
        const int r = pick_round(drop_picks, 1);
        const Round gone = working.round(r);
        working.remove_round(r);
        // Its time goes to one round, which then is the two merged.
        const int heir = random_.below(working.round_count());
        if (random_.uniform() < merge_chance && working.round(heir).on_switch == gone.on_switch) {
            working.set_length(heir, working.length(heir) + gone.length);
        }
    }

    void cut_round() {
        WorkingSchedule& working = *trial_;
        const int r = pick_round(cut_picks, -1);
        const double u = random_.uniform();
        auto part = static_cast<Time>(real(working.length(r)) * (0.03 + 0.47 * u * u));
        part = std::min(std::max(part, Time{1}), working.length(r));
        const int twin = working.add_round(working.round(r).on_switch);
        working.set_length(twin, part);
        for (const EdgeId e : working.round(r).edges) {
            if (working.surplus(e) < part) working.place(e, twin);
        }
        working.set_length(r, working.length(r) - part);
    }

    /// Makes each switch end at `end`, or as soon as the floor allows. False if that gains nothing.
    bool fit_to(double end) {
        const WorkingSchedule& working = *trial_;
        std::vector<std::vector<int>> rounds(fabric_.switches);
        for (int r = 0; r < working.round_count(); ++r)
            rounds[working.round(r).on_switch].push_back(r);
        for (std::vector<int>& own : rounds) {
            if (own.empty()) continue;
            const double room = end - fabric_.setup * count(own);
            if (room < 1.0) return false;
            Time length = 0;
            for (const int r : own) length += working.length(r);
            // More than the floor's length is of no use, and could overflow.
            const double most = real(length) + real(floor_.length) / fabric_.switches;
            auto target = static_cast<Time>(std::min(room, most));
            if (fabric_.switches == 1 && room < real(floor_.length) * (1.0 + 1e-14)) {
                target = floor_.length;
            }
            change_lengths(own, length, target - length);
        }
        const double cost = cost_of(working.rounds(), fabric_);
        return cost < cost_ || (kind_ == drop && cost == cost_);
    }

    /// Spreads `change` over all these rounds, of `length` together, or else takes it from a few.
    void change_lengths(std::vector<int>& rounds, Time length, Time change) {
        WorkingSchedule& working = *trial_;
        const auto add = [&](int r, Time wanted) {
            const Time part = std::max(wanted, -working.length(r));
            if (part != 0) working.set_length(r, working.length(r) + part);
            change -= part;
        };
        random_.shuffle(rounds);
        const bool all = change > 0 || random_.uniform() < spread_chance;
        for (const int r : rounds) {
            const Time old = working.length(r);
            const auto fair = [&] {
                return static_cast<Time>(real(change) * real(old) / real(length));
            };
            add(r, length == old ? change : all ? fair() : std::max(change, -old / 4));
            length -= old;
        }
        for (const int r : rounds) add(r, change);
    }

    /// Takes away the time and the rounds that no edge needs.
    void tidy() {
        WorkingSchedule& working = *trial_;
        for (int r = working.round_count() - 1; r >= 0; --r) {
            Time spare = working.length(r);
            for (const EdgeId e : working.round(r).edges)
                spare = std::min(spare, working.surplus(e));
            if (spare > 0) working.set_length(r, working.length(r) - spare);
            if (working.length(r) == 0) working.remove_round(r);
        }
    }

    const Task& task_;
    const Fabric& fabric_ = task_.fabric;
    const Floor& floor_;
    Terminator& terminator_;
    Random random_;
    Mender mender_;
    std::optional<WorkingSchedule> best_;
    double cost_ = 0.0;
    std::optional<WorkingSchedule> trial_;
    Kind kind_ = shrink;
    /// The work that the attempt at hand has left.
    Work patience_ = 0;
    /// What the next attempt asks for, as a share of the cost.
    double stride_ = 0.0;
    double effort_ = 1.0;
};

}  // namespace

bool can_squeeze(const Task& task, const Schedule& schedule) {
    return Work{task.demands.vertex_count} * (count(schedule) + 8) <= most_cells;
}

std::unique_ptr<Technique<Board>> make_squeezer(const Task& task, const Floor& floor,
                                                Terminator& terminator) {
    return std::make_unique<Squeezer>(task, floor, terminator);
}

}  // namespace mec::preemptive
