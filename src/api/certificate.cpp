#include "api/certificate.h"

#include <algorithm>
#include <limits>
#include <sstream>
#include <string>

#include "api/api.h"
#include "api/input.h"
#include "bounds/implied_resources.h"
#include "certificate/checker.h"
#include "certificate/line.h"
#include "certificate/prover.h"
#include "certificate/statement.h"
#include "program/coloring_program.h"
#include "program/program_files.h"
#include "rules/table.h"

namespace mec {
namespace {

/// Of a time limit, for the search that tells what can be proved.
constexpr double search_share = 0.3;

/// Those that are resources. The others give the classes numbers.
Rules covered_rules(const Rules& rules) {
    Rules covered;
    covered.duplex = rules.duplex;
    covered.setup = rules.setup;
    covered.ports = rules.ports;
    covered.max_size = rules.max_size;
    covered.distance = rules.distance;
    covered.network = rules.network;
    covered.conflicts = rules.conflicts;
    return covered;
}

void validate(const EdgeView& graph, const WeightView& weights, const Options& options) {
    validate_input(graph, weights, options.rules);
    if (options.max_colors.value_or(0) < 0) {
        throw Error(ErrorKind::invalid_argument, "`max_colors` must not be negative.");
    }
}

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
                    const Options& options) {
    Options search;
    search.rules = covered_rules(options.rules);
    search.max_colors = options.max_colors;
    search.start = result.color;
    search.control = options.control;
    if (search.control.time_limit) *search.control.time_limit *= search_share;
    return max_edge_coloring(graph, weights, search).cost;
}

/// The cost of a quick coloring within `max_colors`, if it finds one.
std::optional<double> greedy_cost(const EdgeView& graph, const WeightView& weights,
                                  const Options& options) {
    Options quick;
    quick.method = Method::greedy;
    quick.rules = options.rules;
    quick.control = options.control;
    try {
        const Result result = max_edge_coloring(graph, weights, quick);
        const int classes = count(result.class_weights);
        if (classes <= options.max_colors.value_or(classes)) return result.cost;
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::infeasible && error.kind() != ErrorKind::undecided) throw;
    }
    return std::nullopt;
}

void require_written(std::ostream& out) {
    if (!out.flush()) throw std::ios_base::failure("The text could not be written in full.");
}

}  // namespace

Certified certify(const EdgeView& graph, const WeightView& weights, const Result& result,
                  std::ostream& out, const Options& options) {
    using namespace certificate;
    Terminator terminator(options.control);
    validate(graph, weights, options);
    validate_coloring(graph, weights, result.color, options);
    const Rules& rules = options.rules;
    const WholeWeights whole = whole_weights(weights, count(result.color), rules.setup, terminator);
    const Ticks cost = stated_cost(whole, rules, result.color);
    terminator.progress().cost = whole.unit.value_of(cost);
    Ticks goal = result.optimal ? cost : whole.unit.ticks_of(result.lower_bound, cost);
    if (numbers_classes(rules)) {
        goal = whole.unit.ticks_of(covered_cost(graph, weights, result, options), goal);
    }

    const Instance instance = with_implied_resources(
        make_instance(graph, weights, covered_rules(rules), terminator), terminator);
    const Levels levels(instance, terminator);
    const Proof proof = prove(instance, levels, options.max_colors, goal, terminator);

    std::stringstream text;
    text.exceptions(std::ios::badbit);
    write_statement(text, graph, whole, options, result.color, terminator);
    Line("cost").add(cost).write(text);
    Line("bound").add(proof.bound()).write(text);
    write_proof(text, proof, instance, levels, terminator);
    Line("end").write(text);

    Certified certified;
    try {
        certified = check(text, nullptr, terminator);
    } catch (const CertificateError& error) {
        throw Error(ErrorKind::internal,
                    std::string("A certificate failed its check. ") + error.what());
    }
    text.clear();
    text.seekg(0);
    // Copying a buffer reports a short write only by what it leaves unread.
    out << text.rdbuf();
    if (text.rdbuf()->in_avail() > 0) out.setstate(std::ios::badbit);
    require_written(out);
    return certified;
}

Certified check_certificate(std::istream& in, const Control& control) {
    Terminator terminator(control);
    return certificate::check(in, nullptr, terminator);
}

Certified check_certificate(std::istream& in, const EdgeView& graph, const WeightView& weights,
                            const Options& options) {
    using namespace certificate;
    Terminator terminator(options.control);
    validate(graph, weights, options);
    const auto edge_count = static_cast<int>(graph.edge_count());
    const WholeWeights whole = whole_weights(weights, edge_count, options.rules.setup, terminator);
    std::stringstream statement;
    statement.exceptions(std::ios::badbit);
    write_statement(statement, graph, whole, options, {}, terminator);
    return check(in, &statement, terminator);
}

void write_model(const EdgeView& graph, const WeightView& weights, std::ostream& out,
                 ModelFormat format, const Options& options) {
    Terminator terminator(options.control);
    validate(graph, weights, options);
    const Instance instance =
        make_instance(graph, weights, covered_rules(options.rules), terminator);
    const std::optional<double> ceiling =
        numbers_classes(options.rules) ? greedy_cost(graph, weights, options) : std::nullopt;
    const IntegerProgram program = coloring_program(graph, instance, options, ceiling, terminator);
    (format == ModelFormat::mps ? write_mps : write_lp)(out, program, terminator);
    require_written(out);
}

}  // namespace mec
