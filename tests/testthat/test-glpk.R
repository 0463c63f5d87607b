test_that("a linear program leaves Rglpk's output where R can capture it", {
  skip_if_not_installed("Rglpk")
  rglpk_output <- function() {
    utils::capture.output(
      invisible(Rglpk::Rglpk_solve_LP(1, matrix(1), ">=", 1, control = list(verbose = TRUE)))
    )
  }
  before <- rglpk_output()
  expect_false(anyNA(mec_ratio(8)$implied))
  expect_match(before, "OPTIMAL", all = FALSE)
  expect_identical(rglpk_output(), before)
})
