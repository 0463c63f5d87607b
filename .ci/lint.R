# Usage: Rscript .ci/lint.R FILE...

# Test files see testthat and the helpers, and benchmarks see common.R. lintr must too.
library(testthat)
for (shared in c(Sys.glob("tests/testthat/helper-*.R"), "bench/common.R")) {
  sys.source(shared, attach(NULL, name = shared))
}

lints <- lapply(commandArgs(trailingOnly = TRUE), lintr::lint)
for (found in lints[lengths(lints) > 0]) {
  print(found)
}
quit(status = as.integer(sum(lengths(lints)) > 0))
