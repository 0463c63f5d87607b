// One line of a certificate, written whatever locale the stream has.
#ifndef MEC_VERIFY_CERTIFICATE_LINE_H
#define MEC_VERIFY_CERTIFICATE_LINE_H

#include <algorithm>
#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

#include "model/levels.h"

namespace mec::certificate {

/// As in `Line("edge").add(1).add(2).add(30).write(out)`. No number may be negative.
class Line {
public:
    explicit Line(const char* keyword) : text_(keyword) {}

    Line& add(Ticks number) {
        text_ += ' ';
        add_digits(number);
        return *this;
    }

    /// Ids that count from 0, as a certificate lists them: from 1, ascending, and each once.
    template <class Id>
    Line& add_ids(std::vector<Id> ids) {
        std::sort(ids.begin(), ids.end());
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
        for (const Id id : ids) add(Ticks{id} + 1);
        return *this;
    }

    void write(std::ostream& out) const { out << text_ << '\n'; }

private:
    void add_digits(Ticks number) {
        if (number <= INT64_MAX) {
            text_ += std::to_string(static_cast<std::int64_t>(number));
        } else {
            add_digits(number / 10);
            add_digits(number % 10);
        }
    }

    std::string text_;
};

}  // namespace mec::certificate

#endif
