#include "verify/certificate/checker.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#define MEC_CHECKER_WITHOUT_MAIN
#include "../../../inst/checker/check_certificate.cpp"  // NOLINT(bugprone-suspicious-include)

namespace mec::certificate {
namespace {

/// With one space between two words, and none around.
std::string tidied(const std::string& line) {
    std::string words;
    bool apart = false;
    for (const char c : line) {
        const bool blank = c == ' ' || c == '\t' || c == '\r';
        if (!blank && apart && !words.empty()) words += ' ';
        if (!blank) words += c;
        apart = blank;
    }
    return words;
}

bool is_line(const std::string& words, const std::string& keyword) {
    return words.compare(0, words.find(' '), keyword) == 0;
}

}  // namespace

int most_depth() {
    return checker::most_depth;
}

Certified check(std::istream& text, std::istream* statement, std::optional<Ticks> other_cost,
                Terminator& terminator) {
    // A damaged text is named for its damage first, so a difference waits for the verdict.
    long long first_difference = 0;
    std::string expected;
    checker::Reader reader(text);
    reader.listen = [&](const std::string& line) {
        terminator.spend(200 + static_cast<Work>(line.size()));
        if (statement == nullptr || line.empty()) return;
        const std::string words = tidied(line);
        const bool ended = !std::getline(*statement, expected);
        const bool agrees =
            ended ? is_line(words, "cost")
                  : words == expected || (expected == "coloring" && is_line(words, expected));
        if (!agrees) first_difference = reader.line;
        if (ended || !agrees) statement = nullptr;
    };
    try {
        checker::Problem problem(reader);
        Unit unit{problem.unit.first, problem.unit.second, problem.exponent};
        const double own = unit.value_of(problem.cost);
        reader.require(std::isfinite(own) && (own > 0.0 || problem.cost == 0),
                       "In this unit, the cost is beyond floating point.");
        unit.exact = unit.denominator == 1 && unit.exponent == 0 && own <= 0x1p53;
        const Ticks ticks = other_cost.value_or(problem.cost);
        const Ticks bound = checker::Proof(std::move(problem)).bound;
        if (first_difference > 0) {
            reader.line = first_difference;
            reader.require(false, "The certificate is about another problem.");
        }
        const double cost = unit.value_of(ticks);
        return {cost, bound == ticks ? cost : unit.as_bound(bound), bound == ticks};
    } catch (const checker::Refusal& refusal) {
        throw CertificateError(std::max(reader.line, 1LL), refusal.what());
    }
}

}  // namespace mec::certificate
