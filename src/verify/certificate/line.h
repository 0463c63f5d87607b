// The lines of a certificate, appended to its text whatever the locale. No number may be negative.
#ifndef MEC_VERIFY_CERTIFICATE_LINE_H
#define MEC_VERIFY_CERTIFICATE_LINE_H

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/ticks.h"

namespace mec::certificate {

/// Adds a number to the last line.
inline void extend_line(std::string& text, Ticks number) {
    std::array<char, 48> digits{};
    char* const end = &digits.back();
    char* first = end;
    *end = '\n';
    // Division is far slower in 128 bits.
    for (; number > UINT32_MAX; number /= 10) *--first = static_cast<char>('0' + number % 10);
    for (auto rest = static_cast<std::uint32_t>(number); rest > 0 || first == end; rest /= 10) {
        *--first = static_cast<char>('0' + rest % 10);
    }
    text.back() = ' ';
    text.append(first, end + 1 - first);
}

/// Adds ids that count from 0, as a certificate lists them: from 1, ascending, and each once.
template <class Id>
void extend_line(std::string& text, std::vector<Id> ids) {
    std::sort(ids.begin(), ids.end());
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    for (const Id id : ids) extend_line(text, Ticks{id} + 1);
}

/// Each of `values` is a number or a vector of ids.
template <class... Values>
void add_line(std::string& text, std::string_view keyword, const Values&... values) {
    text.append(keyword).push_back('\n');
    (extend_line(text, values), ...);
}

}  // namespace mec::certificate

#endif
