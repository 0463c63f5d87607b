# Usage: Rscript .ci/lint.R FILE...

# Tests see testthat and the helpers, and benchmarks the files that they source. So must lintr.
library(testthat)
helpers <- Sys.glob("tests/testthat/helper-*.R")
sourced <- c("bench/common.R", "bench/families.R", "bench/baselines/integer-program.R")
for (shared in c(helpers, sourced)) {
  sys.source(shared, attach(NULL, name = shared))
}

lints <- lapply(commandArgs(trailingOnly = TRUE), lintr::lint)
for (found in lints[lengths(lints) > 0]) {
  print(found)
}
quit(status = as.integer(sum(lengths(lints)) > 0))
