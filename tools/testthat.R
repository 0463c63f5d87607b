# Runs the testthat tests against the installed package. A warning fails its test.
#
# Usage: Rscript tools/testthat.R TESTS_FOLDER TALLY_FILE FILTER

arguments <- commandArgs(trailingOnly = TRUE)
Sys.setenv(NOT_CRAN = "true")
cat("Testing with igraph", format(utils::packageVersion("igraph")), "\n")
results <- as.data.frame(testthat::test_dir(
  arguments[[1]],
  filter = arguments[[3]], reporter = "summary", stop_on_failure = FALSE,
  package = "maxedgecolor", load_package = "installed"
))
failed <- results$failed > 0 | results$error | results$warning > 0
cat(sum(!failed & !results$skipped), " ", sum(failed), "\n",
  sep = "", file = arguments[[2]], append = TRUE
)
quit(status = as.integer(any(failed)))
