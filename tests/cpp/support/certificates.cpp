#include "support/certificates.h"

#include <mec/mec.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <sstream>

#include "support/awkward.h"

namespace mec::test {
namespace {

using Words = std::vector<std::string>;

std::vector<Words> lines_of(const std::string& text) {
    std::vector<Words> lines;
    std::istringstream in(text);
    for (std::string line; std::getline(in, line);) {
        std::istringstream words(line.substr(0, line.find('#')));
        Words found(std::istream_iterator<std::string>(words), {});
        if (!found.empty()) lines.push_back(std::move(found));
    }
    return lines;
}

std::string changed_number(const std::string& word, Random& random) {
    constexpr std::array extremes{"0",
                                  "2147483647",
                                  "4294967297",
                                  "9903520314283042199192993792",
                                  "79228162514264337593543950336",
                                  "340282366920938463463374607431768211457"};
    if (random.one_in(12)) return extremes[random.below(count(extremes))];
    const bool is_small = word.size() < 18 && word.find_first_not_of("0123456789") == word.npos;
    const long long number = is_small ? std::stoll(word) : 1;
    const std::array<long long, 6> near{number + 1, number - 1,           number * 2,
                                        number / 2, random.between(1, 9), number + number / 8};
    return std::to_string(near[random.below(count(near))]);
}

/// Of a word of digits. The C library cannot read a `long double` in the build that narrows them.
long double number_of(const std::string& word) {
    __extension__ unsigned __int128 number = 0;
    for (const char digit : word) number = 10 * number + (digit - '0');
    const auto high = static_cast<std::uint64_t>(number >> 64);
    return 0x1p64L * high + static_cast<std::uint64_t>(number);
}

}  // namespace

Problem problem_with_any_rules(Random& random, int most_edges) {
    Problem problem =
        random_multigraph(random, random.between(3, 6), random.between(2, most_edges), 9);
    if (random.one_in(5)) problem.edges[0].v = problem.edges[0].u;
    if (random.one_in(8)) problem.weights[1] = 0.0;
    problem.rules.duplex = random.one_in(3);
    problem.rules.setup = random.below(2);
    if (random.one_in(2)) add_random_rules(problem, random);
    add_random_order(problem, random);
    return problem;
}

std::string certificate_of(const Problem& problem, const std::vector<int>& color,
                           std::optional<int> max_colors) {
    Result claim;
    claim.color = color;
    claim.optimal = true;
    Options options;
    options.rules = problem.rules;
    options.max_colors = max_colors;
    std::ostringstream text;
    certify(problem.graph(), problem.weights, claim, text, options);
    return text.str();
}

std::optional<Certified> verdict_on(const std::string& text) {
    std::istringstream in(text);
    try {
        return check_certificate(in);
    } catch (const CertificateError&) {
        return std::nullopt;
    }
}

Claim claim_of(const std::string& text) {
    Claim claim;
    Rules& rules = claim.problem.rules;
    std::map<long double, Vertex> vertices;
    const auto vertex = [&](long double id) {
        return vertices.emplace(id, count(vertices)).first->second;
    };
    for (const Words& words : lines_of(text)) {
        const std::string& keyword = words[0];
        std::vector<long double> n;
        for (int i = 1; i < count(words); ++i) n.push_back(number_of(words[i]));
        const auto id = [&](int i) { return static_cast<int>(n[i]) - 1; };
        std::vector<int> ids;
        if (keyword == "coloring" || keyword == "conflict" || keyword == "allowed") {
            for (int i = 0; i < count(n); ++i) ids.push_back(id(i));
        }
        if (keyword == "setup") rules.setup = static_cast<double>(n[0]);
        if (keyword == "duplex") rules.duplex = true;
        if (keyword == "edge") {
            const Vertex from = vertex(n[0]);
            claim.problem.add(from, vertex(n[1]), static_cast<double>(n[2]));
        }
        if (keyword == "max_colors") claim.max_colors = static_cast<int>(n[0]);
        if (keyword == "coloring") claim.color = ids;
        if (keyword == "distance") rules.distance = static_cast<int>(n[0]);
        if (keyword == "ports") {
            rules.ports.assign(vertices.size() + n.size(), static_cast<int>(n[0]));
            for (int i = 1; i < count(n); i += 2) rules.ports[vertex(n[i])] = id(i + 1) + 1;
        }
        if (keyword == "max_size") rules.max_size = static_cast<int>(n[0]);
        if (keyword == "conflict") rules.conflicts.emplace_back(ids.begin(), ids.end());
        if (keyword == "cost") claim.cost = n[0];
        if (keyword == "bound") claim.bound = n[0];
    }
    return claim;
}

std::string with_line(const std::string& text, const std::string& keyword,
                      const std::string& numbers) {
    const std::size_t first = text.find('\n' + keyword) + 1;
    return text.substr(0, first) + keyword + ' ' + numbers + text.substr(text.find('\n', first));
}

std::string mutated(const std::string& text, std::size_t from, Random& random) {
    std::vector<Words> lines = lines_of(text.substr(from));
    if (lines.empty()) return text;
    const int at = random.below(count(lines));
    const int other = random.below(count(lines));
    Words& words = lines[at];
    const auto word = words.begin() + random.between(count(words) > 1 ? 1 : 0, count(words) - 1);
    switch (random.below(12)) {
        case 0:
            lines.erase(lines.begin() + at);
            break;
        case 1:
            lines.insert(lines.begin() + other, Words(words));
            break;
        case 2:
            std::swap(words, lines[other]);
            break;
        case 3:
            words.erase(word);
            break;
        case 4:
            words.insert(word + 1, changed_number(*word, random));
            break;
        case 5:
            word->front() = static_cast<char>(random.below(256));
            break;
        default:
            *word = changed_number(*word, random);
    }
    std::string result = text.substr(0, from);
    for (const Words& line : lines) {
        for (int i = 0; i < count(line); ++i) result.append(i > 0 ? " " : "").append(line[i]);
        result += '\n';
    }
    return result;
}

}  // namespace mec::test
