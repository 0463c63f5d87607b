#include <mec/mec.h>

#include <algorithm>
#include <limits>
#include <sstream>
#include <string>

#include "api/input.h"
#include "coloring/bounds/implied_resources.h"
#include "rules/table.h"
#include "verify/certificate/checker.h"
#include "verify/certificate/line.h"
#include "verify/certificate/prover.h"
#include "verify/certificate/statement.h"
#include "verify/program/coloring_program.h"

namespace mec {
namespace {

/// Of a time limit, for the search that tells what can be proved.
constexpr double search_share = 0.3;

/// The rules that a proof may use: those that the checker turns into resources.
struct CoveredRules {
    explicit CoveredRules(Rules others) {
        covered.duplex = others.duplex;
        covered.setup = others.setup;
        covered.keep_empty = keeps_empty(others);  // Alone, it only lifts the weights of 0.
        std::swap(covered.ports, others.ports);
        std::swap(covered.max_size, others.max_size);
        std::swap(covered.distance, others.distance);
        std::swap(covered.network, others.network);
        std::swap(covered.conflicts, others.conflicts);
        std::swap(covered.members, others.members);
        are_all = rules_in_force(others).empty();
    }

    Rules covered;
    bool are_all;
};

void validate_coloring(const EdgeView& graph, const WeightView& weights,
                       const std::vector<int>& color, const Options& options) {
    coloring_cost(graph, weights, color, options.rules, options.control);
    const int end = options.max_colors.value_or(std::numeric_limits<int>::max());
    const auto stray =
        std::find_if(color.begin(), color.end(), [end](int c) { return c < 0 || c >= end; });
    if (stray != color.end()) {
        throw Error(ErrorKind::invalid_coloring, "A color is negative, or past `max_colors`.",
                    {stray - color.begin()});
    }
}

/// No proof under the covered rules gets past this.
double covered_cost(const EdgeView& graph, const WeightView& weights, const Result& result,
                    const Rules& covered, const Options& options) {
    Options search;
    search.rules = covered;
    search.max_colors = options.max_colors;
    search.start = result.color;
    search.control = options.control;
    if (search.control.time_limit) *search.control.time_limit *= search_share;
    return max_edge_coloring(graph, weights, search).cost;
}

void require_written(std::ostream& out) {
    if (!out.flush()) throw std::ios_base::failure("The text could not be written in full.");
}

}  // namespace

Certified certify(const EdgeView& graph, const WeightView& weights, const Result& result,
                  std::ostream& out, const Options& options) {
    using namespace certificate;
    Terminator terminator(options.control);
    validate_max_colors(options.max_colors);
    validate_coloring(graph, weights, result.color, options);
    const Rules& rules = options.rules;
    const auto [covered, are_all] = CoveredRules(rules);
    Instance instance = make_instance(graph, weights, covered, terminator);
    if (!terminator.poll()) instance = with_implied_resources(std::move(instance), terminator);
    const Levels levels(instance, terminator);
    const WholeWeights whole(instance, levels);
    const Ticks cost = stated_cost(whole, rules, result.color);
    terminator.progress().cost = whole.unit.value_of(cost);
    Ticks goal = result.optimal ? cost : whole.unit.ticks_of(result.lower_bound, cost);
    if (!are_all && !terminator.poll()) {
        goal = whole.unit.ticks_of(covered_cost(graph, weights, result, covered, options), goal);
    }

    // The statement comes first, so that its time counts towards the limit.
    std::string text = statement_of(graph, whole, options, result.color, terminator);
    add_line(text, "cost", cost);
    prove(instance, levels, options.max_colors, goal, terminator)
        .write(text, instance, levels, terminator);
    try {
        std::istringstream in(text);
        const Certified certified = check(in, nullptr, std::nullopt, terminator);
        require_written(out << text);
        return certified;
    } catch (const CertificateError& error) {
        throw Error(ErrorKind::internal,
                    std::string("A certificate failed its check. ") + error.what());
    }
}

Certified check_certificate(std::istream& in, const Control& control) {
    Terminator terminator(control);
    return certificate::check(in, nullptr, std::nullopt, terminator);
}

Certified check_certificate(std::istream& in, const EdgeView& graph, const WeightView& weights,
                            const Options& options, const Result* result) {
    using namespace certificate;
    Terminator terminator(options.control);
    validate_max_colors(options.max_colors);
    validate_input(graph, weights, options.rules);
    const Rules covered = CoveredRules(options.rules).covered;
    const Instance instance = make_instance(graph, weights, covered, terminator);
    const WholeWeights whole(instance, Levels(instance, terminator));
    std::optional<Ticks> cost;
    if (result != nullptr) {
        validate_coloring(graph, weights, result->color, options);
        cost = stated_cost(whole, options.rules, result->color);
    }
    std::istringstream statement(statement_of(graph, whole, options, {}, terminator));
    return check(in, &statement, cost, terminator);
}

double write_model(const EdgeView& graph, const WeightView& weights, std::ostream& out,
                   ModelFormat format, const Options& options) {
    Terminator terminator(options.control);
    validate_max_colors(options.max_colors);
    const Instance instance =
        make_instance(graph, weights, options.rules, terminator, options.max_colors);
    const IntegerProgram program = coloring_program(instance, options.max_colors, terminator);
    (format == ModelFormat::mps ? write_mps : write_lp)(out, program, terminator);
    require_written(out);
    return program.objective_unit;
}

}  // namespace mec
