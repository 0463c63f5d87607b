#include "verify/checker/order_checker.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

namespace mec {
namespace {

class OrderChecker {
public:
    OrderChecker(const EdgeView& graph, const Rules& rules, const std::vector<int>& color,
                 Terminator& terminator)
        : graph_(graph), rules_(rules), color_(color), terminator_(terminator) {}

    std::optional<Clash> before() {
        for (const auto& [first, second, lag] : rules_.before) {
            if (ahead(first, second) < lag) return Clash{first, second};
            terminator_.spend(2);
        }
        return std::nullopt;
    }

    /// Takes the edges by their numbers, and notes at each vertex the latest with a lower one.
    std::optional<Clash> sequence() {
        if (rules_.sequence.empty()) return std::nullopt;
        std::vector<std::pair<double, int>> numbered;
        for (int e = 0; e < count(color_); ++e) {
            if (!std::isnan(rules_.sequence[e])) numbered.emplace_back(rules_.sequence[e], e);
        }
        sort(numbered);
        std::vector<int> latest(graph_.vertex_count(), -1);
        int noted = 0;
        for (const auto& [number, e] : numbered) {
            for (; numbered[noted].first < number; ++noted) {
                const int lower = numbered[noted].second;
                for (const int v : ends(lower)) {
                    if (latest[v] < 0 || ahead(latest[v], lower) > 0) latest[v] = lower;
                }
            }
            for (const int v : ends(e)) {
                if (latest[v] >= 0 && ahead(latest[v], e) <= 0) return Clash{latest[v], e};
            }
            terminator_.spend(8);
        }
        return std::nullopt;
    }

    /// Takes the edges by their classes, and notes the last at each vertex.
    std::optional<Clash> rest() {
        if (rules_.rest.empty()) return std::nullopt;
        std::vector<std::pair<int, int>> by_class(color_.size());
        for (int e = 0; e < count(color_); ++e) by_class[e] = {color_[e], e};
        sort(by_class);
        std::vector<int> last(graph_.vertex_count(), -1);
        for (const auto& [number, e] : by_class) {
            for (const int v : ends(e)) {
                const int rest = rules_.rest[v % count(rules_.rest)];
                const int other = std::exchange(last[v], e);
                if (rest > 0 && other >= 0 && other != e && ahead(other, e) <= rest) {
                    return Clash{std::min(other, e), std::max(other, e)};
                }
            }
            terminator_.spend(4);
        }
        return std::nullopt;
    }

    std::optional<Clash> spacing() {
        if (rules_.spacing == 0) return std::nullopt;
        std::vector<std::array<int, 4>> rows(color_.size());
        for (int e = 0; e < count(color_); ++e) {
            const auto [u, v] = ends(e);
            rows[e] = {std::min(u, v), std::max(u, v), color_[e], e};
        }
        sort(rows);
        for (int i = 1; i < count(rows); ++i) {
            const int e = rows[i - 1][3];
            const int f = rows[i][3];
            const bool same_ends = rows[i - 1][0] == rows[i][0] && rows[i - 1][1] == rows[i][1];
            if (same_ends && ahead(e, f) <= rules_.spacing) {
                return Clash{std::min(e, f), std::max(e, f)};
            }
        }
        return std::nullopt;
    }

    std::optional<Clash> available() {
        auto lists = rules_.available;
        for (auto& list : lists) {
            if (list) sort(*list);
        }
        for (int e = 0; !lists.empty() && e < count(color_); ++e) {
            for (const int v : ends(e)) {
                const auto& list = lists[v];
                if (list && !std::binary_search(list->begin(), list->end(), color_[e])) {
                    return Clash{e, e};
                }
            }
            terminator_.spend(8);
        }
        return std::nullopt;
    }

private:
    /// By how many classes `e` comes before `f`.
    [[nodiscard]] std::int64_t ahead(std::int64_t e, std::int64_t f) const {
        return std::int64_t{color_[f]} - color_[e];
    }
    [[nodiscard]] std::array<int, 2> ends(int e) const {
        const Edge edge = graph_.ends(e);
        return {edge.u, edge.v};
    }
    template <class Row>
    void sort(std::vector<Row>& rows) {
        std::sort(rows.begin(), rows.end());
        terminator_.spend(20 * Work{count(rows)});
    }

    const EdgeView& graph_;
    const Rules& rules_;
    const std::vector<int>& color_;
    Terminator& terminator_;
};

}  // namespace

std::optional<Breach> find_order_breach(const EdgeView& graph, const Rules& rules,
                                        const std::vector<int>& color, Terminator& terminator) {
    OrderChecker checker(graph, rules, color, terminator);
    if (const auto clash = checker.before()) return Breach{*clash, Rule::before};
    if (const auto clash = checker.sequence()) return Breach{*clash, Rule::sequence};
    if (const auto clash = checker.rest()) return Breach{*clash, Rule::rest};
    if (const auto clash = checker.spacing()) return Breach{*clash, Rule::spacing};
    if (const auto clash = checker.available()) return Breach{*clash, Rule::available};
    return std::nullopt;
}

}  // namespace mec
