#include "engine/portfolio/shares.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/tuning.h"
#include "base/types.h"

namespace mec {
namespace {

void scale_to_one(std::vector<double>& shares) {
    const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares) share = share > 0.0 ? share / sum : 0.0;
}

}  // namespace

std::vector<double> shares_of(const std::vector<Account>& accounts, Work spent) {
    std::vector<double> usual;
    std::vector<double> shares;
    const auto pace = [spent](const Account& account) {
        return account.gain * static_cast<double>(spent) / (1.0 + account.work);
    };
    double best_pace = Tuning::Shares::good_pace;
    for (const Account& account : accounts) best_pace = std::max(best_pace, pace(account));
    for (const Account& account : accounts) {
        const double boost = 1.0 + (Tuning::Shares::most_boost - 1.0) * pace(account) / best_pace;
        usual.push_back(account.weight);
        shares.push_back(account.weight *
                         (account.promising ? Tuning::Shares::promising_boost : boost));
    }
    scale_to_one(usual);
    scale_to_one(shares);
    const auto top = std::max_element(shares.begin(), shares.end()) - shares.begin();
    const double most = std::max(Tuning::Shares::largest_share, usual[top]);
    if (shares[top] > most) {
        shares[top] = (1.0 - shares[top]) * most / (1.0 - most);
        scale_to_one(shares);
    }
    return shares;
}

void age(std::vector<Account>& accounts, Work work, Work spent) {
    const double past = static_cast<double>(spent) / static_cast<double>(1 + spent + work);
    const double kept = std::pow(past, Tuning::Shares::fading);
    for (Account& account : accounts) {
        account.gain *= kept;
        account.work *= kept;
    }
}

Work batch_size(Work least, Work spent) {
    return std::max({least, std::min(spent / 2, Tuning::Shares::small_batch), spent / 8});
}

}  // namespace mec
