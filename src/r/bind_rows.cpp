// Measures the rows of a CSV text for `read_demands()`, so that its errors can name lines and its
// CSV library has nothing left to guess. In R this one pass would take longer than the parsing.
#include <algorithm>
#include <string_view>
#include <vector>

#include "base/terminator.h"
#include "r/bindings.h"

namespace {

struct Rows {
    std::vector<int> line;
    std::vector<int> fields;
    std::vector<bool> quoted;
    bool has_doubled_quotes = false;
    /// The line of a quote that does not close at the end of its field, or 0.
    int open_quote = 0;
};

/// The text ends in a line break. A quote within a bare field is a letter.
class RowScanner {
public:
    RowScanner(std::string_view text, char sep, bool quote)
        : text_(text), sep_(sep), quote_(quote) {}

    Rows scan(mec::Terminator& terminator) {
        while (at_ < text_.size()) {
            rows_.line.push_back(line_);
            rows_.quoted.push_back(text_[at_] == '"');
            rows_.fields.push_back(0);
            do {
                ++rows_.fields.back();
                if (!pass_field()) return rows_;
                terminator.spend(4);
            } while (text_[at_++] != '\n');
            ++line_;
        }
        return rows_;
    }

private:
    [[nodiscard]] bool at_boundary() const { return text_[at_] == sep_ || text_[at_] == '\n'; }

    void pass_spaces() {
        while (sep_ != ' ' && text_[at_] == ' ') ++at_;
    }

    /// Stops on the separator or line break after the field.
    bool pass_field() {
        pass_spaces();
        if (!quote_ || text_[at_] != '"') {
            while (!at_boundary()) ++at_;
            return true;
        }
        const int first_line = line_;
        if (pass_quoted()) return true;
        rows_.open_quote = first_line;
        return false;
    }

    bool pass_quoted() {
        for (++at_; at_ < text_.size(); ++at_) {
            if (text_[at_] == '\n') ++line_;
            if (text_[at_] != '"') continue;
            if (text_[++at_] != '"') {
                pass_spaces();
                return at_boundary();
            }
            rows_.has_doubled_quotes = true;
        }
        return false;
    }

    std::string_view text_;
    char sep_;
    bool quote_;
    std::size_t at_ = 0;
    int line_ = 1;
    Rows rows_;
};

template <int type, class T>
Rcpp::Vector<type> as_vector(const std::vector<T>& values) {
    Rcpp::Vector<type> result(mec::r::allocate(type, values.size()));
    std::copy(values.begin(), values.end(), result.begin());
    return result;
}

}  // namespace

auto core_measure_rows(const Rcpp::CharacterVector& text, char sep, bool quote) {
    SEXP string = STRING_ELT(text, 0);
    const std::string_view bytes(CHAR(string), static_cast<std::size_t>(LENGTH(string)));
    if (bytes.empty() || bytes.back() != '\n') Rcpp::stop("The text must end in a line break.");
    mec::Terminator terminator(mec::r::interruptible());
    const Rows rows = RowScanner(bytes, sep, quote).scan(terminator);
    using Rcpp::Named;
    return Rcpp::List::create(Named("line") = as_vector<INTSXP>(rows.line),
                              Named("fields") = as_vector<INTSXP>(rows.fields),
                              Named("quoted") = as_vector<LGLSXP>(rows.quoted),
                              Named("has_doubled_quotes") = rows.has_doubled_quotes,
                              Named("open_quote") = rows.open_quote);
}
MEC_BIND(core_measure_rows);
