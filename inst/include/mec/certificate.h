// A result that anyone can check: docs/certificates.md has the format.
#ifndef MEC_CERTIFICATE_H
#define MEC_CERTIFICATE_H

#include <mec/control.h>
#include <mec/error.h>
#include <mec/options.h>
#include <mec/result.h>
#include <mec/views.h>

#include <cstdint>
#include <istream>
#include <ostream>
#include <string>

namespace mec {

/// What a certificate proves.
struct Certified {
    /// Of its coloring.
    double cost = 0.0;
    /// No coloring that keeps its rules and `max_colors` costs less.
    double lower_bound = 0.0;
    /// The two are equal, in the certificate's whole numbers.
    bool optimal = false;
};

/// A text does not prove what it states, is cut short, or is about another problem.
class CertificateError : public Error {
public:
    CertificateError(std::int64_t line, const std::string& message)
        : Error(ErrorKind::invalid_argument, message), line_(line) {}

    /// Counted from 1. It is 0 for an empty text. The message names it too.
    [[nodiscard]] std::int64_t line() const noexcept { return line_; }

private:
    std::int64_t line_;
};

/// Runs the stand-alone checker. It always finishes, unless `control.should_stop` throws.
///
/// Throws `CertificateError`.
Certified check_certificate(std::istream& in, const Control& control = {});

/// Writes the problem, `result.color`, and a proof of as much of `result.lower_bound` as it finds.
/// The text has passed the checker, whose verdict it returns.
///
/// Of `options` it reads `rules`, `max_colors` and `control`. Without a time limit it does a fixed
/// amount of work. Under `allowed` and the rules that order the classes, the bound is one that
/// holds without them.
///
/// Throws as `coloring_cost` does, and `std::ios_base::failure` if `out` does not take it all.
Certified certify(const EdgeView& graph, const WeightView& weights, const Result& result,
                  std::ostream& out, const Options& options = {});

/// As above, and the certificate must state this problem, with the `rules` and
/// `max_colors` of `options`. Its coloring may be any. With a `result`, `cost` and `optimal` are
/// those of `result->color`, and not of the certificate's own coloring. Also throws as `certify`
/// does for bad input.
Certified check_certificate(std::istream& in, const EdgeView& graph, const WeightView& weights,
                            const Options& options = {}, const Result* result = nullptr);

}  // namespace mec

#endif
