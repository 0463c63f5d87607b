#include "coloring/search/starts/infeasible_core.h"

#include <mec/error.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "base/tuning.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/search/starts/feasibility.h"
#include "model/windows.h"

namespace mec {
namespace {

/// The users of a resource that are one too many for `classes` classes, as few as there are.
std::vector<EdgeId> smallest_overload(const Instance& instance, int classes) {
    std::vector<EdgeId> edges;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const std::int64_t room = std::int64_t{instance.capacity(r)} * classes;
        const Span<EdgeId> users = instance.users(r);
        if (instance.source(r).scope == Scope::chain) continue;
        if (count(users) > room && (edges.empty() || room + 1 < count(edges))) {
            edges.assign(users.begin(), users.begin() + room + 1);
        }
    }
    return edges;
}

/// The edges that push `e` furthest from either end of `colors` classes, one after another.
std::vector<EdgeId> critical_path(const Instance& instance, EdgeId e, int colors) {
    const Windows windows = windows_of(instance, colors);
    std::vector<EdgeId> path{e};
    for (const bool backwards : {true, false}) {
        for (EdgeId at = e, next = none; at != none; at = std::exchange(next, none)) {
            int most = 0;
            instance.order().visit_partners(at, [&](EdgeId partner, Distance least) {
                if ((backwards ? least.before : least.after) != Distance::never) return;
                const int push = backwards ? windows.earliest[partner] + least.after
                                           : colors - windows.latest[partner] + least.before;
                if (push > most) next = partner;
                most = std::max(most, push);
            });
            if (next != none) path.push_back(next);
        }
    }
    return path;
}

/// The edges that resources and groups connect to `first`, nearest first, and then all others.
std::vector<EdgeId> outwards_from(const Instance& instance, const std::vector<EdgeId>& first) {
    const Order& order = instance.order();
    std::vector<bool> entered(order.size());
    std::vector<bool> listed(instance.edge_count());
    std::vector<bool> visited(instance.resource_count());
    std::vector<EdgeId> edges;
    const auto list = [&](EdgeId e) {
        if (!listed[e]) edges.push_back(e);
        listed[e] = true;
    };
    const auto enter = [&](OrderGroup t) {
        if (!entered[t]) std::for_each(order.members(t).begin(), order.members(t).end(), list);
        entered[t] = true;
    };
    std::for_each(first.begin(), first.end(), list);
    for (int head = 0; head < count(edges); ++head) {
        for (const OrderGroup t : order.of(edges[head])) {
            if (order.lag_into(t) > 0) enter(t - 1);
            if (order.lag(t) > 0) enter(t + 1);
        }
        for (const Resource r : instance.resources(edges[head])) {
            if (visited[r]) continue;
            visited[r] = true;
            // This one connects everything, and so says nothing of what is near.
            if (r == instance.size_resource()) continue;
            std::for_each(instance.users(r).begin(), instance.users(r).end(), list);
        }
    }
    for (EdgeId e = 0; e < instance.edge_count(); ++e) list(e);
    return edges;
}

/// The lists go as a whole, if `rule` has a part in them.
Instance without_rule(Instance instance, Rule rule, Terminator& terminator) {
    const Constraints& all = instance.constraints();
    Constraints rest{all.ports,
                     {},
                     (all.lists.sources() & set_of(rule)) != 0 ? ClassLists() : all.lists,
                     all.order.without(rule),
                     all.keep_empty};
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const Source source = all.resources.source(r);
        if (source.rule != rule)
            rest.resources.add(source, instance.capacity(r), instance.users(r));
    }
    instance.constrain(std::move(rest), terminator);
    return instance;
}

/// One port is the plain problem, and goes without saying.
RuleSet rules_at_work(const Instance& instance) {
    RuleSet rules = instance.lists().sources();
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const Source source = instance.source(r);
        if (source.scope != Scope::port || instance.capacity(r) > 1) rules |= set_of(source.rule);
    }
    const Order& order = instance.order();
    for (OrderGroup t = 0; t < order.size(); ++t) rules |= set_of(order.source(t).rule);
    return rules;
}

class Narrowing {
public:
    /// `effort` is the work that it took to refute the whole instance.
    Narrowing(const Instance& instance, std::optional<int> max_colors, Work effort,
              Terminator& terminator)
        : instance_(instance),
          max_colors_(max_colors),
          terminator_(terminator),
          end_(terminator.work() + Tuning::InfeasibleCore::base_work +
               Tuning::InfeasibleCore::work_per_edge * instance.edge_count()),
          trial_(Tuning::InfeasibleCore::least_trial +
                 std::min(2 * effort, Tuning::InfeasibleCore::base_work / 50)) {}

    std::vector<EdgeId> edges(EdgeId trouble) {
        std::vector<EdgeId> edges;
        if (max_colors_) edges = smallest_overload(instance_, *max_colors_);
        if (edges.empty()) {
            edges = neighborhood(trouble);
        } else if (!instance_.numbered() && count(edges) > word_bits) {
            return edges;
        }
        for (int chunk = count(edges) / 2; chunk > 0; chunk /= 2) {
            for (int end = count(edges); end > 0 && has_work(); end -= chunk) {
                std::vector<EdgeId> rest = edges;
                rest.erase(rest.begin() + std::max(0, end - chunk), rest.begin() + end);
                if (!rest.empty() && refuted(part(rest))) edges = std::move(rest);
            }
        }
        return edges;
    }

    std::vector<Rule> rules(const std::vector<EdgeId>& edges) {
        end_ = std::max(end_, terminator_.work() + Tuning::InfeasibleCore::base_work / 10);
        Instance core = part(edges);
        const std::vector<Rule> rules = rules_of(rules_at_work(core));
        // The rarer rules go first. Without `ports` it would be no edge coloring.
        for (auto rule = rules.rbegin();
             rule != rules.rend() && *rule != Rule::ports && !terminator_.stopped(); ++rule) {
            Instance rest = without_rule(core, *rule, terminator_);
            if (refuted(rest)) core = std::move(rest);
        }
        return rules_of(rules_at_work(core));
    }

private:
    [[nodiscard]] bool has_work() const {
        return terminator_.work() < end_ && !terminator_.stopped();
    }

    Instance part(std::vector<EdgeId> edges) {
        std::sort(edges.begin(), edges.end());
        return subinstance(instance_, edges, terminator_);
    }

    bool refuted(const Instance& part) {
        const Work budget =
            std::min(trial_ + Tuning::InfeasibleCore::work_per_edge * part.edge_count(),
                     end_ - terminator_.work());
        return find_coloring(part, max_colors_, budget, terminator_).answer == Answer::refuted;
    }

    std::vector<EdgeId> neighborhood(EdgeId trouble) {
        const int colors = std::min(color_limit(instance_), max_colors_.value_or(Distance::never));
        const std::vector<EdgeId> path = critical_path(instance_, trouble, colors);
        std::vector<EdgeId> edges = outwards_from(instance_, path);
        for (int size = count(path); size < count(edges) && has_work(); size *= 2) {
            std::vector<EdgeId> nearest(edges.begin(), edges.begin() + size);
            if (refuted(part(nearest))) return nearest;
        }
        return edges;
    }

    const Instance& instance_;
    std::optional<int> max_colors_;
    Terminator& terminator_;
    Work end_;
    Work trial_;
};

std::string in_words(const std::vector<Rule>& rules, std::optional<int> max_colors) {
    std::vector<std::string> names;
    names.reserve(rules.size() + 1);
    for (const Rule rule : rules) names.push_back(std::string("`") + name_of(rule) + "`");
    if (max_colors) names.push_back("`max_colors` = " + std::to_string(*max_colors));
    std::string words;
    for (int i = 0; i < count(names); ++i) {
        if (i > 0) words += i + 1 == count(names) ? " and " : ", ";
        words += names[i];
    }
    return words;
}

/// `edges` have no coloring under `rules`. There are none if time ran out before they were found.
[[noreturn]] void throw_refuted(const Instance& instance, std::optional<int> max_colors,
                                int least_colors, const std::vector<EdgeId>& edges,
                                const std::vector<Rule>& rules) {
    std::vector<std::int64_t> origins;
    origins.reserve(edges.size());
    for (const EdgeId e : edges) origins.push_back(instance.origin(e));
    std::sort(origins.begin(), origins.end());
    const std::string who = edges.empty() ? "The edges cannot all get a class under "
                            : count(edges) == 1
                                ? "One edge has no class under "
                                : "Even on their own, " + std::to_string(edges.size()) +
                                      " edges cannot all get a class under ";
    std::string message = "No coloring keeps the rules. " + who + in_words(rules, max_colors) + ".";
    if (max_colors && least_colors - 1 > *max_colors && !instance.lists().any()) {
        message += " It takes at least " + std::to_string(least_colors) + " classes.";
    }
    throw Error(ErrorKind::infeasible, message, std::move(origins), rules);
}

[[noreturn]] void throw_infeasible_core(const Instance& instance, std::optional<int> max_colors,
                                        EdgeId trouble, Work effort, Terminator& terminator) {
    if (terminator.poll()) refuse_in_haste(instance, max_colors, 0);
    const int least = least_colors(instance, terminator);
    Narrowing narrowing(instance, max_colors, effort, terminator);
    const std::vector<EdgeId> edges = narrowing.edges(trouble);
    if (terminator.stopped() && count(edges) == instance.edge_count())
        refuse_in_haste(instance, max_colors, least);
    throw_refuted(instance, max_colors, least, edges, narrowing.rules(edges));
}

}  // namespace

void refuse_in_haste(const Instance& instance, std::optional<int> max_colors, int least_colors) {
    throw_refuted(instance, max_colors, least_colors, {}, rules_of(rules_at_work(instance)));
}

Coloring color_within_rules(const Instance& instance, std::optional<int> max_colors, Work budget,
                            Terminator& terminator) {
    const Work start = terminator.work();
    Feasibility found = find_coloring(instance, max_colors, budget, terminator);
    if (found.answer == Answer::colorable) return std::move(found.coloring);
    const bool is_cut = instance.horizon() == highest_horizon(instance) && !instance.lists().any();
    if (is_cut && max_colors.value_or(Distance::never) > instance.horizon()) {
        throw Error(ErrorKind::too_large, "The order rules may use at most " +
                                              std::to_string(instance.horizon()) +
                                              " classes, and no coloring with so few was found.");
    }
    if (found.answer == Answer::refuted) {
        throw_infeasible_core(instance, max_colors, found.trouble, terminator.work() - start,
                              terminator);
    }
    const std::vector<Rule> listing = rules_of(instance.lists().sources());
    throw Error(ErrorKind::undecided,
                std::string("The rules were neither met nor refuted within the limit. ") +
                    (terminator.stopped() ? "Raise `time_limit`" : "Give a `time_limit`") +
                    ", or allow more classes in `" +
                    (max_colors || listing.empty() ? "max_colors" : name_of(listing.front())) +
                    "`.");
}

}  // namespace mec
