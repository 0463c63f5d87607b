// The stand-alone checker, inst/checker/check_certificate.cpp, as the core calls it.
#ifndef MEC_VERIFY_CERTIFICATE_CHECKER_H
#define MEC_VERIFY_CERTIFICATE_CHECKER_H

#include <mec/certificate.h>

#include <istream>
#include <optional>

#include "base/terminator.h"
#include "model/ticks.h"

namespace mec::certificate {

/// The checker follows no case with more splits above it.
int most_depth();

/// Throws `CertificateError`. With a `statement`, the text must have the same lines up to its
/// `cost`, but for the coloring. With `other_cost`, the verdict is on a coloring of that cost.
Certified check(std::istream& text, std::istream* statement, std::optional<Ticks> other_cost,
                Terminator& terminator);

}  // namespace mec::certificate

#endif
