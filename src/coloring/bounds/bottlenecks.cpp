#include "coloring/bounds/bottlenecks.h"

#include <algorithm>
#include <queue>
#include <utility>

#include "coloring/bounds/degree_bound.h"

namespace mec {
namespace {

/// The terms of the degree bound that no bottleneck has taken yet.
class OpenTerms {
public:
    OpenTerms(const Instance& instance, Terminator& terminator)
        : instance_(instance),
          terminator_(terminator),
          leaders_(degree_leaders(instance)),
          taken_(leaders_.size()) {}

    [[nodiscard]] double price_of(Resource r) const {
        double price = 0.0;
        for_each_forced(r, [&](int term) { price += instance_.price(leaders_[term]); });
        return price;
    }

    Bottleneck take(Resource r) {
        Bottleneck bottleneck;
        bottleneck.source = instance_.source(r);
        for (const EdgeId e : instance_.users(r)) bottleneck.edges.push_back(instance_.origin(e));
        bottleneck.price = price_of(r);
        for_each_forced(r, [&](int term) {
            taken_[term] = true;
            ++bottleneck.classes;
        });
        return bottleneck;
    }

    [[nodiscard]] bool is_open(int term) const {
        return term < count(leaders_) && !taken_[term] && instance_.price(leaders_[term]) > 0.0;
    }

private:
    template <class Visit>
    void for_each_forced(Resource r, Visit visit) const {
        const auto users = instance_.users(r);
        for (int term = 0, user = 0; user < count(users); ++term, user += instance_.capacity(r)) {
            const bool forces = instance_.weight(users[user]) == instance_.weight(leaders_[term]);
            if (forces && is_open(term)) visit(term);
        }
        terminator_.spend(count(users));
    }

    const Instance& instance_;
    Terminator& terminator_;
    std::vector<EdgeId> leaders_;
    std::vector<bool> taken_;
};

}  // namespace

std::vector<Bottleneck> find_bottlenecks(const Instance& instance, Terminator& terminator) {
    OpenTerms terms(instance, terminator);
    // A price and a negated resource, so that of equal prices the first resource wins.
    std::vector<std::pair<double, Resource>> prices;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const double price = terms.price_of(r);
        if (price > 0.0) prices.emplace_back(price, -r);
    }
    std::priority_queue queue(prices.begin(), prices.end());

    // A price only falls as terms are taken, so one that is still right at the top is the highest.
    std::vector<Bottleneck> bottlenecks;
    while (!queue.empty()) {
        const auto [listed, negated] = queue.top();
        queue.pop();
        const double price = terms.price_of(-negated);
        if (price == listed) {
            bottlenecks.push_back(terms.take(-negated));
        } else if (price > 0.0) {
            queue.emplace(price, negated);
        }
    }
    if (!bottlenecks.empty()) {
        const auto ties = [&](const auto& other) { return other.first >= bottlenecks[0].price; };
        bottlenecks[0].ties =
            static_cast<int>(std::count_if(prices.begin(), prices.end(), ties)) - 1;
    }
    // Under rules the heaviest edge may compete for nothing, and still needs a class.
    if (terms.is_open(0)) {
        bottlenecks.push_back({Source{}, {instance.origin(0)}, 1, instance.price(0), 0});
    }
    return bottlenecks;
}

}  // namespace mec
