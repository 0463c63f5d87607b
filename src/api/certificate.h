// The functions of <mec/certificate.h> and <mec/model.h>, on views.
#ifndef MEC_API_CERTIFICATE_H
#define MEC_API_CERTIFICATE_H

#include <mec/certified.h>
#include <mec/model_format.h>
#include <mec/options.h>
#include <mec/result.h>

#include <istream>
#include <ostream>

#include "model/edge_view.h"

namespace mec {

Certified certify(const EdgeView& graph, const WeightView& weights, const Result& result,
                  std::ostream& out, const Options& options = {});
Certified check_certificate(std::istream& in, const EdgeView& graph, const WeightView& weights,
                            const Options& options = {}, const Result* result = nullptr);

double write_model(const EdgeView& graph, const WeightView& weights, std::ostream& out,
                   ModelFormat format, const Options& options = {});

}  // namespace mec

#endif
