#include "verify/program/coloring_program.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "coloring/classic/first_fit.h"
#include "model/coloring.h"

namespace mec {
namespace {

constexpr int most_terms = 20'000'000;

[[noreturn]] void throw_too_large() {
    throw Error(ErrorKind::too_large,
                "A model may have " + std::to_string(most_terms) +
                    " coefficients, and this one has more. `max_colors` makes it smaller.");
}

/// Enough colors for some optimal coloring.
int colors_to_offer(const Instance& instance, Terminator& terminator) {
    if (instance.edge_count() == 0) return 0;
    const int colors = instance.order().size() > 0
                           ? color_limit(instance)
                           : instance.lists().named() + first_fit_classes(instance);
    const double lightest = instance.price(instance.edge_count() - 1);
    if (!instance.keeps_empty() || lightest == 0.0) return colors;
    // Every class costs something, so the optimum has no more than first fit's cost pays for.
    const std::optional<Coloring> greedy = color_by_first_fit(instance, terminator);
    if (!greedy) return colors;
    return static_cast<int>(std::fmin(colors, cost(instance, *greedy) / lightest * (1.0 + 1e-9)));
}

/// Solvers' tolerances are absolute, and suit coefficients that are not far from 1. So other prices
/// count in the power of ten that gives the highest three digits.
int unit_exponent(const Instance& instance) {
    const double highest = instance.edge_count() > 0 ? instance.price(0) : 0.0;
    if (highest == 0.0 || (highest >= 0.01 && highest <= 1e4)) return 0;
    return std::max(-307, static_cast<int>(std::floor(std::log10(highest))) - 2);
}

class ProgramBuilder {
public:
    ProgramBuilder(const Instance& instance, int colors, Terminator& terminator)
        : instance_(instance),
          terminator_(terminator),
          colors_(colors),
          exponent_(unit_exponent(instance)),
          unit_(std::pow(10.0, exponent_)),
          choices_(instance.edge_count(), std::vector<int>(colors, none)),
          places_(instance.edge_count(), none) {}

    IntegerProgram build() && {
        add_objective();
        add_choices();
        add_resources();
        for (OrderGroup t = 0; t < instance_.order().size(); ++t) {
            add_gap(t);
            add_lag(t);
        }
        if (instance_.ordered() && instance_.constraints().keep_empty) add_empty_classes();
        return std::move(program_);
    }

private:
    int add_column(std::string name, bool binary = false) {
        program_.columns.push_back({std::move(name), binary});
        return count(program_.columns) - 1;
    }

    void add_row(std::vector<Term> terms, double limit, bool equal = false) {
        const auto is_zero = [](const Term& term) { return term.coefficient == 0.0; };
        terms.erase(std::remove_if(terms.begin(), terms.end(), is_zero), terms.end());
        terms_ += count(terms);
        if (terms_ > most_terms) throw_too_large();
        terminator_.spend(20 + 4 * Work{count(terms)});
        program_.rows.push_back({std::move(terms), equal, limit});
    }

    /// The column `second` is at least `distance` above `first`.
    void add_above(int first, int second, int distance) {
        add_row({{first, 1.0}, {second, -1.0}}, -distance);
    }

    [[nodiscard]] std::string edge_name(EdgeId e) const {
        return std::to_string(instance_.origin(e) + 1);
    }
    [[nodiscard]] std::string class_name(Color c) const {
        return std::to_string(instance_.lists().number(c) + 1);
    }
    [[nodiscard]] double price(EdgeId e) const { return instance_.price(e) / unit_; }
    static int price_column(Color c) { return c + 1; }

    void add_objective() {
        program_.comments = {"Max edge coloring, written by maxedgecolor.",
                             "xE_K is 1 if edge E is in class K. Both count from 1.",
                             "wK is the heaviest weight in class K, plus the setup."};
        // CBC takes objectives that differ by less than 1e-5 for equal, and fails on those near
        // 1e16.
        const bool converts = exponent_ >= 0 && exponent_ <= 12;
        (converts ? program_.objective : program_.objective_unit) = unit_;
        if (exponent_ != 0) {
            program_.comments.push_back(
                (converts ? "wK and cost" : "wK, cost and the objective") +
                (" count in units of 1e" + std::to_string(exponent_) + "."));
        }
        std::vector<Term> sum{{add_column("cost"), -1.0}};
        for (Color c = 0; c < colors_; ++c) sum.push_back({add_column("w" + class_name(c)), 1.0});
        add_row(sum, 0.0, true);
        // The classes that no rule tells apart come heaviest first.
        for (Color c = instance_.lists().named() + 1; c < colors_ && !instance_.ordered(); ++c) {
            add_above(price_column(c), price_column(c - 1), 0);
        }
    }

    void add_choices() {
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
            // With classes heaviest first, each one before an edge's own holds an earlier edge.
            const int end = instance_.numbered() ? colors_ : std::min(colors_, e + 1);
            std::vector<Term> one;
            for (Color c = 0; c < end; ++c) {
                if (!instance_.lists().allows(e, c)) continue;
                choices_[e][c] = add_column("x" + edge_name(e) + "_" + class_name(c), true);
                one.push_back({choices_[e][c], 1.0});
            }
            add_row(one, 1.0, true);
        }
    }

    void add_resources() {
        std::vector<bool> priced(instance_.edge_count());
        for (Resource r = 0; r < instance_.resource_count(); ++r) {
            add_resource(instance_.users(r), instance_.capacity(r));
            for (const EdgeId e : instance_.users(r))
                priced[e] = priced[e] || instance_.capacity(r) == 1;
        }
        for (EdgeId e = 0; e < instance_.edge_count(); ++e) {
            if (!priced[e]) add_resource({&e, &e + 1}, 1);
        }
    }

    /// A class holds at most `capacity` of the users, and costs at least their mean over so many.
    void add_resource(Span<EdgeId> users, int capacity) {
        for (Color c = 0; c < colors_; ++c) {
            std::vector<Term> load;
            std::vector<Term> prices;
            for (const EdgeId e : users) {
                if (choices_[e][c] == none) continue;
                load.push_back({choices_[e][c], 1.0});
                prices.push_back({choices_[e][c], price(e)});
            }
            if (count(load) > capacity) add_row(std::move(load), capacity);
            if (prices.empty()) continue;
            prices.push_back({price_column(c), -1.0 * capacity});
            add_row(std::move(prices), 0.0);
        }
    }

    /// The column that holds the number of an edge's class.
    int place(EdgeId e) {
        if (places_[e] != none) return places_[e];
        places_[e] = add_column("c" + edge_name(e));
        std::vector<Term> terms{{places_[e], -1.0}};
        for (Color c = 0; c < colors_; ++c) {
            if (choices_[e][c] != none) terms.push_back({choices_[e][c], c + 1.0});
        }
        add_row(std::move(terms), 0.0, true);
        return places_[e];
    }

    /// The next group's edges come the lag after this one's last, which has a column of its own.
    void add_lag(OrderGroup t) {
        const Order& order = instance_.order();
        if (order.lag(t) == 0) return;
        int last = place(order.members(t)[0]);
        if (count(order.members(t)) > 1) {
            last = add_column("s" + std::to_string(t + 1));
            for (const EdgeId e : order.members(t)) add_above(place(e), last, 0);
        }
        for (const EdgeId e : order.members(t + 1)) add_above(last, place(e), order.lag(t));
    }

    /// Any `gap` classes in a row hold at most one of the group's edges.
    void add_gap(OrderGroup t) {
        const int gap = instance_.order().gap(t);
        for (Color first = 0; gap > 1 && first <= std::max(0, colors_ - gap); ++first) {
            std::vector<Term> terms;
            for (const EdgeId e : instance_.order().members(t)) {
                for (Color c = first; c < std::min(colors_, first + gap); ++c) {
                    if (choices_[e][c] != none) terms.push_back({choices_[e][c], 1.0});
                }
            }
            if (count(terms) > 1) add_row(std::move(terms), 1.0);
        }
    }

    /// A class passes if it, or a later one, has an edge. It then costs at least the lowest price.
    void add_empty_classes() {
        for (int c = 0, earlier = none; c < colors_; ++c) {
            const int passes = add_column("u" + class_name(c));
            for (const std::vector<int>& of_edge : choices_) {
                if (of_edge[c] != none) add_above(of_edge[c], passes, 0);
            }
            if (earlier != none) add_above(passes, earlier, 0);
            add_row({{passes, price(instance_.edge_count() - 1)}, {price_column(c), -1.0}}, 0.0);
            earlier = passes;
        }
    }

    const Instance& instance_;
    Terminator& terminator_;
    int colors_;
    int exponent_;
    double unit_;
    /// The column of each edge and color, or `none`.
    std::vector<std::vector<int>> choices_;
    std::vector<int> places_;
    Work terms_ = 0;
    IntegerProgram program_;
};

}  // namespace

IntegerProgram coloring_program(const Instance& instance, std::optional<int> max_colors,
                                Terminator& terminator) {
    const int enough = colors_to_offer(instance, terminator);
    const int colors = std::min(enough, max_colors.value_or(enough));
    if (Work{colors} * instance.edge_count() > most_terms) throw_too_large();
    return ProgramBuilder(instance, colors, terminator).build();
}

}  // namespace mec
