#include "verify/program/integer_program.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <locale>
#include <map>
#include <sstream>
#include <utility>

namespace mec {
namespace {

/// Some readers take no long lines.
constexpr int terms_in_a_line = 6;
constexpr Work work_per_term = 30;

/// Remembers each number's text, since a program has few distinct ones.
class Numbers {
public:
    const std::string& operator()(double number) {
        std::string& text = texts_[number];
        for (int digits = std::numeric_limits<double>::digits10; text.empty(); ++digits) {
            std::stringstream stream;
            stream.imbue(std::locale::classic());
            stream.precision(digits);
            stream << number;
            double back = 0.0;
            stream >> back;
            if (back == number || digits == std::numeric_limits<double>::max_digits10) {
                text = stream.str();
            }
        }
        return text;
    }

private:
    std::map<double, std::string> texts_{{0.0, "0"}};
};

std::string row_name(int row) {
    return "r" + std::to_string(row + 1);
}

void write_card(std::ostream& out, const char* code, const std::string& first,
                const std::string& second = "", const std::string& third = "") {
    std::string card = std::string(" ") + code;
    const auto add = [&card](std::size_t start, const std::string& field) {
        if (field.empty()) return;
        card.resize(std::max(start, card.size() + 1), ' ');
        card += field;
    };
    add(4, first);
    add(14, second);
    add(24, third);
    out << card << '\n';
}

}  // namespace

void write_lp(std::ostream& out, const IntegerProgram& program, Terminator& terminator) {
    Numbers text_of;
    for (const std::string& comment : program.comments) out << "\\ " << comment << '\n';
    out << "Minimize\n obj: " << text_of(program.objective) << ' ' << program.columns.front().name
        << "\nSubject To\n";
    for (int i = 0; i < count(program.rows); ++i) {
        const IntegerProgram::Row& row = program.rows[i];
        out << ' ' << row_name(i) << ':';
        if (row.terms.empty()) out << " 0 " << program.columns.front().name;
        for (int j = 0; j < count(row.terms); ++j) {
            const auto [column, coefficient] = row.terms[j];
            if (j > 0 && j % terms_in_a_line == 0) out << "\n   ";
            out << (coefficient < 0.0 ? " - " : " + ");
            if (std::fabs(coefficient) != 1.0) out << text_of(std::fabs(coefficient)) << ' ';
            out << program.columns[column].name;
        }
        out << (row.equal ? " = " : " <= ") << text_of(row.limit) << '\n';
        terminator.spend(work_per_term * count(row.terms));
    }
    const char* heading = "Binary\n";
    for (const auto& [name, binary] : program.columns) {
        if (binary) out << std::exchange(heading, "") << ' ' << name << '\n';
    }
    out << "End\n";
}

void write_mps(std::ostream& out, const IntegerProgram& program, Terminator& terminator) {
    Numbers text_of;
    for (const std::string& comment : program.comments) out << "* " << comment << '\n';
    out << "NAME          coloring\nROWS\n";
    write_card(out, "N", "obj");
    std::vector<std::vector<Term>> by_column(program.columns.size());
    for (int i = 0; i < count(program.rows); ++i) {
        write_card(out, program.rows[i].equal ? "E" : "L", row_name(i));
        for (const auto [column, coefficient] : program.rows[i].terms) {
            by_column[column].push_back({i, coefficient});
        }
        terminator.spend(work_per_term * count(program.rows[i].terms));
    }
    out << "COLUMNS\n";
    write_card(out, "", program.columns.front().name, "obj", text_of(program.objective));
    for (int column = 0; column < count(by_column); ++column) {
        for (const auto [row, coefficient] : by_column[column]) {
            write_card(out, "", program.columns[column].name, row_name(row), text_of(coefficient));
        }
        terminator.spend(work_per_term * count(by_column[column]));
    }
    out << "RHS\n";
    for (int i = 0; i < count(program.rows); ++i) {
        const double limit = program.rows[i].limit;
        if (limit != 0.0) write_card(out, "", "rhs", row_name(i), text_of(limit));
    }
    out << "BOUNDS\n";
    for (const auto& [name, binary] : program.columns) {
        if (binary) write_card(out, "BV", "bounds", name);
    }
    out << "ENDATA\n";
}

}  // namespace mec
