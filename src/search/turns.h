// How a round's work is shared among the techniques.
//
// A technique that pays off gets a larger share, and one that does not a smaller. None falls
// below a fixed part of the largest, so whatever one could do alone still gets done, within a
// constant factor. Where none pays off, the shares even out again.
#ifndef MEC_SEARCH_TURNS_H
#define MEC_SEARCH_TURNS_H

#include <algorithm>
#include <vector>

#include "model/terminator.h"

namespace mec {

class Turns {
public:
    /// A technique's weight is its work in a round of size 1, at a full share.
    explicit Turns(const std::vector<double>& weights) {
        for (const double weight : weights) accounts_.push_back({weight});
    }

    /// The work of a round of size 1.
    [[nodiscard]] double total() const {
        double sum = 0.0;
        for (const Account& account : accounts_) sum += account.weight * account.share;
        return sum;
    }

    /// Adds a round's work to each technique's credit.
    void deal(Work size) {
        double largest = least_share;
        for (const Account& account : accounts_) {
            if (account.weight > 0.0) largest = std::max(largest, account.share);
        }
        for (Account& account : accounts_) {
            account.share = std::min(1.0, account.share / largest);
            const double work = account.weight * account.share * static_cast<double>(size);
            account.credit = std::min(endless / 8, account.credit + static_cast<Work>(work));
        }
    }

    [[nodiscard]] Work credit(int technique) const { return accounts_[technique].credit; }
    /// Clears the credit.
    void take(int technique) { accounts_[technique].credit = 0; }
    void judge(int technique, bool paid_off) {
        double& share = accounts_[technique].share;
        share = std::clamp(paid_off ? 4.0 * share : share / 3.0, least_share, 1.0);
    }
    /// It gets no more work.
    void retire(int technique) { accounts_[technique] = {}; }

private:
    static constexpr double least_share = 1.0 / 16;

    struct Account {
        double weight = 0.0;
        double share = 1.0;
        Work credit = 0;
    };

    std::vector<Account> accounts_;
};

}  // namespace mec

#endif
