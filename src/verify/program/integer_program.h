// A mixed integer program as plain data: minimize the first column, with all columns at least 0.
#ifndef MEC_VERIFY_PROGRAM_INTEGER_PROGRAM_H
#define MEC_VERIFY_PROGRAM_INTEGER_PROGRAM_H

#include <ostream>
#include <string>
#include <vector>

#include "adapters/glpk_program.h"
#include "base/types.h"

namespace mec {

struct IntegerProgram {
    struct Column {
        std::string name;
        bool binary = false;
    };

    /// The sum of its terms, which name no column twice, is `limit` or at most that.
    struct Row {
        std::vector<Term> terms;
        bool equal = false;
        double limit = 0.0;
    };

    /// Lines that open the file.
    std::vector<std::string> comments;
    /// The first column's coefficient in the objective, and what 1 in the objective stands for.
    double objective = 1.0;
    double objective_unit = 1.0;
    std::vector<Column> columns;
    std::vector<Row> rows;
};

// The two formats that every solver of integer programs reads. GLPK's own writers keep only 15
// digits, and write to a file's name. These write each number so that it reads back the same.

void write_lp(std::ostream& out, const IntegerProgram& program, Terminator& terminator);

/// Fields start where fixed MPS has them, unless a longer one pushes them on.
void write_mps(std::ostream& out, const IntegerProgram& program, Terminator& terminator);

}  // namespace mec

#endif
