// No one technique is best on all inputs, and none knows in advance how long it needs. So they run
// side by side, in batches, each going on from where it left off.
//
// Within a batch all see the same snapshot, and their findings are merged afterwards in the table's
// order. Budgets are counted in work, not time. So the result does not depend on which thread ran
// what, or on how many there are.
#ifndef MEC_ENGINE_PORTFOLIO_PORTFOLIO_H
#define MEC_ENGINE_PORTFOLIO_PORTFOLIO_H

#include <algorithm>
#include <atomic>
#include <chrono>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "base/libraries.h"
#include "base/random.h"
#include "base/tuning.h"
#include "engine/portfolio/shares.h"
#include "engine/portfolio/thread_pool.h"

namespace mec {

template <class Board>
class Portfolio {
public:
    /// A batch has at least `least_batch` work, which should pay for reading the snapshot.
    Portfolio(Board& board, std::vector<TechniqueRow<Board>> table, Work least_batch,
              Terminator& terminator)
        : board_(board),
          terminator_(terminator),
          least_batch_(least_batch),
          accounts_(table.size()),
          members_(table.size()),
          pool_(terminator) {
        for (int i = 0; i < count(table); ++i) members_[i].row = std::move(table[i]);
    }

    /// Runs batches until the board is done, the terminator stops it, no technique is left, or it
    /// has done `limit()` work in all, which is asked before each batch and may be `endless`.
    /// The caller may mean to go on for `later` more.
    void run(const std::function<Work()>& limit, Work later = 0) {
        while (!board_.standing().done && !terminator_.poll()) {
            const Work left = limit() - spent_;
            if (left <= 0 || (!enlist(spent_) && !enlist(endless))) return;
            const Work size = std::min(left, batch_size(least_batch_, spent_));
            run_batch(size, std::max(Work{0}, likely_left(left + later) - size));
        }
    }

    void run(Budget budget) {
        run([end = spent_ + budget.now] { return end; }, budget.later);
    }

    [[nodiscard]] Work spent() const { return spent_; }

    /// Of the techniques that have run, in the table's order.
    [[nodiscard]] std::vector<TechniqueStatistics> statistics() const {
        std::vector<TechniqueStatistics> all;
        for (const Member& member : members_) {
            if (!member.statistics.name.empty()) all.push_back(member.statistics);
        }
        return all;
    }

private:
    struct Run {
        typename Board::Findings findings;
        Standing standing;
        double seconds = 0.0;
    };

    /// Aligned, so that two threads never count their work in one line of the cache.
    struct alignas(128) Member {
        TechniqueRow<Board> row;
        std::optional<Terminator> terminator;
        std::unique_ptr<Technique<Board>> technique;
        TechniqueStatistics statistics;
        Work credit = 0;
        std::optional<Run> run;
    };

    /// Admits the techniques that apply after so much work. False if none takes part. A search
    /// inside another one's technique may have to do without the libraries.
    bool enlist(Work spent) {
        bool any = false;
        for (int i = 0; i < count(members_); ++i) {
            Member& member = members_[i];
            const bool may_run = member.row.runs_on == RunsOn::any_thread || may_call_libraries();
            if (!member.terminator && may_run && member.row.applies(board_, spent)) admit(i);
            accounts_[i].promising = member.technique && member.technique->promising(board_);
            any = any || accounts_[i].weight > 0.0;
        }
        return any;
    }

    /// The seed follows the name, so that a technique keeps its stream when others are turned off.
    void admit(int i) {
        std::uint64_t seed = terminator_.seed();
        for (const char c : std::string_view(members_[i].row.name)) seed = Random(seed + c).next();
        members_[i].terminator.emplace(terminator_, seed,
                                       [this, i] { return pool_.must_stop() || first_done_ < i; });
        accounts_[i].weight = members_[i].row.weight;
    }

    /// Under a time limit, no more than the pace so far leaves, with a margin.
    [[nodiscard]] Work likely_left(Work left) const {
        const std::optional<double> limit = terminator_.time_limit();
        if (!limit || seconds_ <= 0.0) return left;
        const double pace = static_cast<double>(spent_) / seconds_;
        return static_cast<Work>(std::clamp(0.9 * pace * (*limit - terminator_.seconds()), 0.0,
                                            static_cast<double>(left)));
    }

    void run_batch(Work size, Work later) {
        const double start = terminator_.seconds();
        const std::vector<double> shares = shares_of(accounts_, spent_);
        std::vector<int> order;
        for (int i = 0; i < count(members_); ++i) {
            members_[i].credit += part(size, shares[i]);
            if (members_[i].credit > 0) order.push_back(i);
        }
        const bool in_parallel =
            size >= Tuning::Shares::least_parallel_batch && terminator_.threads() > 1;
        if (in_parallel) {
            std::stable_sort(order.begin(), order.end(),
                             [&](int a, int b) { return members_[a].credit > members_[b].credit; });
        }
        std::vector<ThreadPool::Task> tasks;
        for (const int i : order) {
            const Budget budget{members_[i].credit, part(later, shares[i]), later};
            tasks.push_back({[this, i, budget] { run_one(i, budget); }, members_[i].row.runs_on});
        }
        first_done_ = count(members_);
        pool_.run(tasks, in_parallel);
        merge(size);
        seconds_ += terminator_.seconds() - start;
    }

    static Work part(Work work, double share) {
        return share > 0.0 ? 1 + static_cast<Work>(share * static_cast<double>(work)) : 0;
    }

    /// A technique that ends the search stops those after it in the table, whose findings then do
    /// not count, since they depend on when they were stopped.
    void run_one(int i, Budget budget) {
        if (first_done_ < i) return;
        Member& member = members_[i];
        const auto start = std::chrono::steady_clock::now();
        if (!member.technique) member.technique = member.row.make(board_, *member.terminator);
        Run& run = member.run.emplace(Run{member.technique->run(board_, budget), {}, 0.0});
        run.standing = board_.standing(run.findings);
        run.seconds =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        for (int first = first_done_; run.standing.done && i < first;) {
            if (first_done_.compare_exchange_weak(first, i)) break;
        }
    }

    void merge(Work size) {
        const double gap = board_.standing().gap;
        age(accounts_, size, spent_);
        Work total = 0;
        for (int i = 0; i < count(members_); ++i) {
            Member& member = members_[i];
            std::optional<Run> run = std::exchange(member.run, std::nullopt);
            if (!run || i > first_done_) continue;
            const Gains gains = board_.merge(std::move(run->findings));
            TechniqueStatistics& sums = member.statistics;
            const Work work = member.terminator->work() - sums.work;
            sums = {member.row.name, sums.work + work, sums.seconds + run->seconds,
                    sums.colorings + gains.cost, sums.bounds + gains.bound};
            total += work;
            member.credit = std::min(Work{0}, member.credit - work);
            accounts_[i].work += static_cast<double>(work);
            if (run->standing.gap < gap) accounts_[i].gain += 1.0 - run->standing.gap / gap;
            if (member.technique->finished()) {
                member.technique.reset();
                accounts_[i] = {};
            }
        }
        // Techniques that find nothing to do must not keep a search going.
        spent_ += std::max(total, size / 64 + 1);
        terminator_.spend(total);
    }

    Board& board_;
    Terminator& terminator_;
    Work least_batch_;
    Work spent_ = 0;
    double seconds_ = 0.0;
    std::vector<Account> accounts_;
    std::vector<Member> members_;
    std::atomic<int> first_done_{0};
    ThreadPool pool_;
};

}  // namespace mec

#endif
