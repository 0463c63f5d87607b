// Certificates as text: made, checked, changed at random, and read by other code than the checker.
#ifndef MEC_TESTS_SUPPORT_CERTIFICATES_H
#define MEC_TESTS_SUPPORT_CERTIFICATES_H

#include <mec/certificate.h>

#include <optional>
#include <string>
#include <vector>

#include "support/oracle.h"

namespace mec::test {

/// Has at most `most_edges` edges, whole weights, and a random mix of all rules.
Problem problem_with_any_rules(Random& random, int most_edges);

/// With a proof of as much as can be proved of the claim that `color` is optimal.
std::string certificate_of(const Problem& problem, const std::vector<int>& color,
                           std::optional<int> max_colors = std::nullopt);

/// Nothing if the checker refuses the text.
std::optional<Certified> verdict_on(const std::string& text);

/// What a text states, in its own whole numbers. It must have passed the checker, and have no order
/// rule.
struct Claim {
    Problem problem;
    int max_colors = unlimited;
    std::vector<int> color;
    long double cost = 0.0L;
    long double bound = 0.0L;
};
Claim claim_of(const std::string& text);

/// With other numbers on the first line that has this keyword.
std::string with_line(const std::string& text, const std::string& keyword,
                      const std::string& numbers);

/// With one change to a line, a number or a byte, from the position `from` on.
std::string mutated(const std::string& text, std::size_t from, Random& random);

}  // namespace mec::test

#endif
