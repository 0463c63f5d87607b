#include <mec/mec.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <sstream>
#include <string>

#include "api/input.h"
#include "support/awkward.h"
#include "support/catch.h"
#include "support/certificates.h"
#include "verify/certificate/statement.h"

using namespace mec;
using namespace mec::test;

namespace {

/// Valid under all rules that a proof covers, and as dear as a coloring can be.
std::vector<int> one_class_each(const Problem& problem) {
    std::vector<int> color(problem.edges.size());
    std::iota(color.begin(), color.end(), 0);
    return color;
}

void add_covered_rules(Problem& problem, Random& random) {
    if (!random.one_in(3)) add_random_rules(problem, random);
    problem.rules.allowed.clear();
}

/// The line at which the checker refuses a text, or -1.
std::int64_t refused_at(const std::string& text) {
    std::istringstream in(text);
    try {
        check_certificate(in);
    } catch (const CertificateError& error) {
        return error.line();
    }
    return -1;
}

/// A ring of five edges, whose optimum is 9 + 4 + 1. The proof starts on line 14.
std::string ring(int bound, const std::string& proof) {
    return "maxedgecolor_certificate 1\nunit 1 1\nsetup 0\n"
           "edge 1 2 9\nedge 2 3 4\nedge 3 4 7\nedge 4 5 3\nedge 1 5 1\n"
           "coloring 1 2 1 2 3\ndistance 1\nports 1\ncost 14\nbound " +
           std::to_string(bound) + '\n' + proof + "end\n";
}
const char* const ring_proof =
    "resource 2 1 2 3 4 5\nleaf 1\nuse 1\nsum\n";  // The whole ring is odd.

void check_is_true(const std::string& text) {
    INFO(text);
    const Claim claim = claim_of(text);
    REQUIRE(is_valid(claim.problem, claim.color));
    for (const int number : claim.color) REQUIRE(number < claim.max_colors);
    const long double slack = claim.cost > 0x1p53L ? 1e-15L * claim.cost : 0.0L;
    REQUIRE(std::fabs(cost_of(claim.problem, claim.color) - claim.cost) <= slack);
    const auto optimum = brute_force(claim.problem, claim.max_colors);
    REQUIRE(claim.bound <= (optimum ? optimum->cost : -1.0L) + slack);
}

}  // namespace

TEST_CASE("a certificate proves the optimum of a small problem, and no more") {
    std::map<std::string, int> kinds;
    for (int seed = 0; seed < case_count(600); ++seed) {
        Random random(seed);
        Problem problem = awkward_problem(random, 11);
        add_covered_rules(problem, random);
        CAPTURE(seed, problem);
        Options exact;
        exact.method = Method::exact;
        if (random.one_in(3)) {
            const int fewest = color_count(problem.solve(Method::greedy).color) - 1;
            exact.max_colors = brute_force(problem, fewest) && fewest > 0 ? fewest : fewest + 1;
        }
        // Half of the claims are false, and the proof must then stop at the optimum.
        const bool dear = !exact.max_colors && random.one_in(2);
        const std::vector<int> color = dear ? one_class_each(problem) : problem.solve(exact).color;
        const std::string text = certificate_of(problem, color, exact.max_colors);
        const Certified proved = verdict_on(text).value_or(Certified{-1.0});

        const long double optimum =
            brute_force(problem, exact.max_colors.value_or(unlimited)).value_or(Optimum()).cost;
        const long double cost = cost_of(problem, color);
        REQUIRE(std::fabs(proved.cost - cost) <= 4e-15L * cost);
        REQUIRE(std::fabs(proved.lower_bound - optimum) <= 1e-14L * optimum);
        if (!dear) REQUIRE(proved.optimal);
        if (proved.optimal) {
            REQUIRE(cost <= optimum * (1.0L + tolerance_of(problem)));
        } else {
            REQUIRE(proved.lower_bound <= optimum * (1.0L + oracle_error));
        }
        for (const char* kind : {"split_class", "split_pair", "halved"}) {
            kinds[kind] += text.find(kind) != std::string::npos ? 1 : 0;
        }
    }
    for (const auto& [kind, uses] : kinds) {
        INFO(kind);
        CHECK(uses > 0);
    }
}

TEST_CASE("under rules that number the classes, a certificate proves the optimum without them") {
    for (int seed = 0; seed < case_count(200); ++seed) {
        Random random(seed);
        Problem problem = problem_with_any_rules(random, 6);
        CAPTURE(problem);
        if (!brute_force(problem, unlimited)) continue;
        const Result result = problem.solve(Method::exact);
        const Certified proved =
            verdict_on(certificate_of(problem, result.color)).value_or(Certified{-1.0});
        Rules& rules = problem.rules;
        rules.keep_empty = keeps_empty(rules);
        rules.allowed = rules.available = {};
        rules.before.clear();
        rules.sequence.clear();
        rules.rest.clear();
        rules.spacing = 0;
        REQUIRE(proved.cost == result.cost);
        REQUIRE(proved.lower_bound == brute_force(problem).cost);
    }
}

TEST_CASE("the Petersen graph is certified to need four colors, which no odd set shows") {
    const Problem petersen = petersen_graph();
    const std::string text = certificate_of(petersen, petersen.solve(Method::exact).color);
    CHECK(verdict_on(text).value_or(Certified()).lower_bound == 4.0);
    CHECK(text.find("split_pair") != std::string::npos);
}

TEST_CASE("an optimum is certified where `max_size` leaves only the choice of pairs") {
    const std::vector<std::array<int, 3>> edges{
        {0, 4, 344},  {1, 2, 828},  {1, 4, 143},  {8, 12, 53},  {4, 6, 162},
        {1, 11, 507}, {3, 8, 128},  {6, 9, 193},  {4, 11, 372}, {5, 7, 836},
        {6, 11, 200}, {3, 11, 311}, {7, 9, 984},  {6, 12, 753}, {5, 11, 445},
        {6, 8, 770},  {4, 10, 343}, {9, 10, 792}, {7, 8, 429},  {0, 12, 638}};
    Problem problem;
    for (const auto& [from, to, weight] : edges) problem.add(from, to, weight);
    problem.rules.duplex = true;
    problem.rules.distance = 2;
    problem.rules.max_size = 2;
    Options exact;
    exact.method = Method::exact;
    exact.max_colors = 10;
    const std::string text = certificate_of(problem, problem.solve(exact).color, 10);
    CHECK(verdict_on(text).value_or(Certified()).lower_bound == 5415.0);
}

TEST_CASE("a certificate keeps the slot program's bound, on fewer tiers than there are prices") {
    Random random(1);
    const Problem problem = gravity_matrix(random, 16);
    Result result = problem.solve(Method::greedy);
    const double degree_bound = result.lower_bound;
    const double gain =
        lower_bound(problem.graph(), problem.weights, BoundMethod::lp) - degree_bound;
    REQUIRE(gain > 0.0);
    result.lower_bound = degree_bound + 0.9 * gain;
    std::ostringstream text;
    CHECK(certify(problem.graph(), problem.weights, result, text).lower_bound >=
          result.lower_bound);
}

TEST_CASE("the checker refuses a changed certificate, or what it accepts is true") {
    int accepted = 0;
    int refused = 0;
    for (int seed = 0, cases = 0; cases < case_count(100); ++seed) {
        Random random(seed);
        Problem problem =
            random_multigraph(random, random.between(4, 8), random.between(5, 10), 1 + seed % 12);
        problem.rules.duplex = random.one_in(5);
        problem.rules.setup = random.below(2);
        if (random.one_in(5)) problem.edges[0].v = problem.edges[0].u;
        add_covered_rules(problem, random);
        const Result best = problem.solve(Method::exact);
        const bool limited = random.one_in(4);
        const std::string text = limited
                                     ? certificate_of(problem, best.color, color_count(best.color))
                                     : certificate_of(problem, one_class_each(problem));
        // Most proofs are a floor and no more, and those with splits or multipliers tell most.
        if (text.find("leaf 1\n") < text.find("split") && !random.one_in(20)) continue;
        ++cases;
        const auto too_high = std::to_string(static_cast<std::int64_t>(claim_of(text).bound) + 1);
        const std::string false_claim = with_line(text, "bound", too_high);
        REQUIRE_FALSE(verdict_on(false_claim));
        const std::size_t proof = false_claim.find('\n', false_claim.find("bound")) + 1;
        for (int trial = 0; trial < 200; ++trial) {
            // Either the proof is changed to suit a false bound, or anything is.
            const bool forged = trial % 2 == 0;
            std::string changed = forged ? false_claim : text;
            do {
                changed = mutated(changed, forged ? proof : 0, random);
            } while (random.one_in(3));
            const bool passes = verdict_on(changed).has_value();
            ++(passes ? accepted : refused);
            if (passes) check_is_true(changed);
        }
    }
    CHECK(accepted > 100);
    CHECK(refused > accepted);
}

TEST_CASE("the checker judges a coloring under every rule as brute force does") {
    int valid = 0;
    for (int seed = 0; seed < case_count(1500); ++seed) {
        Random random(seed);
        const Problem problem = problem_with_any_rules(random, 5);
        Options options;
        options.rules = problem.rules;
        Terminator terminator;
        const int edges = count(problem.edges);
        Rules pricing;
        pricing.setup = problem.rules.setup;
        pricing.keep_empty = keeps_empty(problem.rules);
        const Instance instance =
            make_instance(problem.graph(), problem.weights, pricing, terminator);
        const certificate::WholeWeights whole(instance, Levels(instance, terminator));
        for (int trial = 0; trial < 10; ++trial) {
            std::vector<int> color(edges);
            for (int& number : color) number = random.below(3 + trial / 2);
            std::ostringstream text;
            text << certificate::statement_of(problem.graph(), whole, options, color, terminator);
            const auto cost = static_cast<int>(stated_cost(whole, problem.rules, color));
            text << "cost " << cost << "\nbound 0\nleaf 1\nsum\nend\n";
            INFO(text.str());
            const std::optional<Certified> verdict = verdict_on(text.str());
            REQUIRE(verdict.has_value() == is_valid(problem, color));
            if (!verdict) continue;
            ++valid;
            REQUIRE(verdict->cost == cost_of(problem, color));
        }
    }
    CHECK(valid > 100);
}

TEST_CASE("each false step of a proof is refused at its line") {
    REQUIRE(refused_at(ring(14, ring_proof)) == -1);
    const auto [proof, line] = GENERATE(table<std::string, int>({
        {"resource 1 1 2\nleaf 1\nuse 1\nsum\n", 17},      // It proves only 9 + 4.
        {"resource 1 1 3\n", 14},                          // They do not meet.
        {"resource 1 1 2 3\n", 14},                        // Nor do the ends of a path.
        {"resource 1 1 1\n", 14},                          // One edge twice.
        {"resource 0 1\n", 14},                            // No capacity.
        {"resource 2 1 6\n", 14},                          // No such edge.
        {"leaf 1\nuse 1\nsum\n", 15},                      // No such resource.
        {"leaf 0\nsum\n", 14},                             // No scale.
        {"leaf 1 4 7\nsum\n", 14},                         // Tiers that rise.
        {"resource 1 1 2\nleaf 1\nuse 1 2 1\nsum\n", 16},  // No such tier.
        {"resource 1 1 2\nleaf 1\nuse 1 1 -1\n", 16},      // A negative multiplier.
        {"split_class 6 1\n", 14},                         // No such slot.
        {"split_pair 1 3\nsplit_pair 1 3\n", 15},          // They are together already.
        {"split_pair 1 3\nresource 1 1 2 3\n", 15},        // And so do not exclude each other.
        // A case is missing.
        {std::string("split_pair 1 3\n") + ring_proof, 19},
        // A resource holds only in the case that states it.
        {std::string("split_pair 1 3\n") + ring_proof + "leaf 1\nuse 1\n", 20},
        {std::string("split_pair 1 3\nresource 1 1 4\n") + "resource 1 1 3\n", 16},
    }));
    CAPTURE(proof);
    CHECK(refused_at(ring(14, proof)) == line);
}

TEST_CASE("no price falls between the two cases of a split") {
    // Both edges fit one class, for a cost of 5.
    const std::string start =
        "maxedgecolor_certificate 1\nunit 1 1\nsetup 0\nedge 1 2 5\nedge 3 4 4\ncoloring 1 2\n"
        "distance 1\nports 1\ncost 9\nbound 5\nresource 1 1\nsplit_class ";
    const std::string split = GENERATE("1 1", "1 4", "1 5", "2 1", "2 2", "2 5");
    const std::string text = start + split + "\nleaf 1\nuse 1\nsum\nleaf 1\nuse 1\nsum\nend\n";
    CHECK(verdict_on(text));
    CHECK_FALSE(verdict_on(with_line(text, "bound", "6")));
}

TEST_CASE("a certificate that is cut short anywhere is refused") {
    const std::string text = ring(14, ring_proof);
    for (std::size_t size = 1; size + 1 < text.size(); ++size) {
        const std::string part = text.substr(0, size);
        const auto lines = std::count(part.begin(), part.end(), '\n');
        CAPTURE(part);
        CHECK(refused_at(part) == lines + (part.back() != '\n' ? 1 : 0));
    }
    CHECK(refused_at("") == 1);
    CHECK(refused_at(text + "end") == 19);
    CHECK(refused_at(text + "junk") == 19);
}

TEST_CASE("huge numbers and deep nesting are refused, and nothing overflows") {
    const std::string text = ring(14, ring_proof);
    const std::string past_128_bits = "340282366920938463463374607431768211470";  // 2^128 + 14
    CHECK(refused_at(with_line(text, "cost", past_128_bits)) == 12);
    CHECK(refused_at(with_line(text, "bound", std::string(100'000, '9'))) == 13);
    CHECK(refused_at(with_line(text, "coloring", "4294967297 2 1 2 3")) == 9);
    CHECK(refused_at(with_line(text, "unit", "1 1\ndoubled 2147483647")) == 13);
    CHECK(refused_at(with_line(text, "unit", "1 1\nhalved 2147483647")) == 13);

    const std::string most = " 1 79228162514264337593543950336";  // 2^96
    CHECK(refused_at(ring(14, "resource 200000000 1 2\nleaf 1\nuse 1" + most + "\n")) == 16);
    CHECK(refused_at(ring(14, "resource 1 1\nleaf 1\nuse 1" + most + most + "\n")) == 16);
    CHECK(refused_at(ring(14, "resource 1 1\nleaf 1\nuse 1" + most + "\nsum\n")) == 17);

    std::string splits;
    for (int depth = 0; depth < 100'000; ++depth) splits += "split_class 1 1\n";
    CHECK(refused_at(ring(14, splits)) == 14 + 500);
}

TEST_CASE("fractional weights are stated as whole multiples of an exact unit") {
    Problem path;
    path.add(0, 1, 0.1);
    path.add(1, 2, 0.25);
    CHECK_THAT(certificate_of(path, {0, 1}),
               Catch::Matchers::StartsWith("maxedgecolor_certificate 1\nunit 1 20\nsetup 0\n"
                                           "edge 1 2 2\nedge 2 3 5\n"));
    // No small unit suits these, so each double is stated digit for digit.
    path.weights = {std::sqrt(2.0), std::sqrt(3.0)};
    const std::string text = certificate_of(path, {0, 1});
    const Claim claim = claim_of(text);
    const int halvings = std::stoi(text.substr(text.find("halved") + 6));
    const double numerator = std::stod(text.substr(text.find("unit") + 4));
    for (const int e : {0, 1}) {
        CHECK(std::ldexp(numerator * claim.problem.weights[e], -halvings) == path.weights[e]);
    }
}

TEST_CASE("a certificate of another problem is refused") {
    Problem problem = complete_graph(4);
    problem.weights = {6, 5, 4, 3, 2, 1};
    const std::string text = certificate_of(problem, problem.solve(Method::exact).color);
    Options options;
    const int change = GENERATE(range(0, 8));
    if (change == 1) problem.weights[5] = 2;
    if (change == 2) std::swap(problem.edges[0], problem.edges[1]);
    if (change == 3) problem.add(0, 1);
    if (change == 4) options.rules.setup = 1.0;
    if (change == 5) options.rules.max_size = 2;
    if (change == 6) options.rules.spacing = 1;
    if (change == 7) options.max_colors = 3;
    std::istringstream in(text);
    const auto check = [&] { check_certificate(in, problem.graph(), problem.weights, options); };
    CHECK(error_of(check).has_value() == (change > 0));
}

TEST_CASE("a stream that does not take the whole certificate is an error") {
    struct Small : std::streambuf {
        std::string room = std::string(60, ' ');
        Small() { setp(room.data(), room.data() + room.size()); }
    } small;
    std::ostream out(&small);
    const Problem problem = complete_graph(4);
    CHECK_THROWS_AS(certify(problem.graph(), problem.weights, problem.solve(Method::exact), out),
                    std::ios_base::failure);
}
