# Expects an error of class `maxedgecolor_error_<kind>` whose message holds each text in `...`.
expect_mec_error <- function(code, kind, ...) {
  error <- testthat::expect_error(code, class = paste0("maxedgecolor_error_", kind))
  testthat::expect_s3_class(error, "maxedgecolor_error")
  for (text in c(...)) {
    testthat::expect_match(conditionMessage(error), text, fixed = TRUE)
  }
  invisible(error)
}

# The folder of public instances. Skips the test unless MEC_INSTANCES names it.
instances_dir <- function() {
  dir <- Sys.getenv("MEC_INSTANCES")
  testthat::skip_if(!nzchar(dir), "MEC_INSTANCES is not set")
  dir
}
