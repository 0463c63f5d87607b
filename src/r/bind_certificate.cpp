#include <mec/mec.h>

#include <fstream>
#include <sstream>

#include "r/bindings.h"

namespace {

using Rcpp::Named;

mec::Options options_of(const mec::r::Problem& input, SEXP max_colors, mec::Control control) {
    mec::Options options;
    options.rules = input.rules();
    options.max_colors = mec::r::as_optional<int>(max_colors);
    options.control = std::move(control);
    return options;
}

mec::Result as_claim(const Rcpp::List& result) {
    mec::Result claim;
    claim.color = Rcpp::as<std::vector<int>>(result["color"]);
    for (int& color : claim.color) --color;
    claim.lower_bound = Rcpp::as<double>(result["lower_bound"]);
    claim.optimal = Rcpp::as<bool>(result["optimal"]);
    return claim;
}

Rcpp::List as_list(const mec::Certified& certified) {
    return Rcpp::List::create(Named("cost") = certified.cost,
                              Named("lower_bound") = certified.lower_bound,
                              Named("optimal") = certified.optimal);
}

/// What `write` returns, or NULL if the file did not take all that it gave.
template <class Write>
Rcpp::RObject write_file(const std::string& path, Write write) {
    std::ofstream file(path, std::ios::binary);
    Rcpp::RObject value;
    try {
        value = Rcpp::wrap(write(file));
    } catch (const std::exception&) {
        if (file.good()) throw;
    }
    file.close();
    return file.good() ? value : Rcpp::RObject();
}

}  // namespace

auto core_certify(const mec::r::Problem& input, const Rcpp::List& result, SEXP max_colors,
                  const std::string& path, const Rcpp::List& control) {
    const mec::Result claim = as_claim(result);
    const mec::Options options = options_of(input, max_colors, mec::r::as_control(control));
    return write_file(path, [&](std::ostream& out) {
        return as_list(mec::certify(input.graph(), input.weights(), claim, out, options));
    });
}
MEC_BIND(core_certify);

auto core_check_certificate(const Rcpp::RawVector& text, SEXP problem, SEXP max_colors,
                            SEXP result) {
    std::istringstream in(std::string(text.begin(), text.end()));
    try {
        if (Rf_isNull(problem)) return as_list(mec::check_certificate(in, mec::r::interruptible()));
        const mec::r::Problem input(problem);
        const mec::Options options = options_of(input, max_colors, mec::r::interruptible());
        const mec::Result claim = Rf_isNull(result) ? mec::Result() : as_claim(result);
        return as_list(mec::check_certificate(in, input.graph(), input.weights(), options,
                                              Rf_isNull(result) ? nullptr : &claim));
    } catch (const mec::CertificateError& error) {
        return Rcpp::List::create(Named("line") = static_cast<int>(error.line()),
                                  Named("message") = error.what());
    }
}
MEC_BIND(core_check_certificate);

auto core_write_model(const mec::r::Problem& input, SEXP max_colors, bool mps,
                      const std::string& path) {
    return write_file(path, [&](std::ostream& out) {
        return mec::write_model(input.graph(), input.weights(), out,
                                mps ? mec::ModelFormat::mps : mec::ModelFormat::lp,
                                options_of(input, max_colors, mec::r::interruptible()));
    });
}
MEC_BIND(core_write_model);
