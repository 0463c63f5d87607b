rscript_command <- function(...) {
  skip_on_cran()
  output <- withr::local_tempfile()
  libraries <- paste(.libPaths(), collapse = .Platform$path.sep)
  status <- withr::with_envvar(c(R_LIBS = libraries, R_TESTS = NA), system2(
    file.path(R.home("bin"), "Rscript"), shQuote(c("-e", "maxedgecolor::mec_command()", ...)),
    stdout = output, stderr = output
  ))
  list(status = status, output = readLines(output))
}

test_that("Rscript alone solves a file and writes its schedule", {
  folder <- withr::local_tempdir(pattern = "with a space")
  paths <- file.path(folder, c("in.csv", "out.csv"))
  writeLines(c("from,to,weight", "a,b,5", "b,c,4", "c,d,4", "d,e,5"), paths[[1]])
  run <- rscript_command(paths[[1]], "--output", paths[[2]], "--encoding", "UTF-8")
  expect_identical(run$status, 0L)
  expect_match(run$output, "Cost: 10, proved optimal", all = FALSE)
  expect_equal(max(utils::read.csv(paths[[2]])$end), 10)
})

test_that("Rscript ends with the command's exit status", {
  expect_identical(rscript_command("no-such-file.csv")$status, 1L)
  expect_identical(rscript_command("any.csv", "--no-such-option")$status, 2L)
})

test_that("the help names the way it was reached", {
  expect_output(status <- mec_command("--help"), "Usage: Rscript -e")
  expect_identical(status, 0L)
})

test_that("mec_command() takes words only", {
  expect_mec_error(mec_command(3), "invalid_argument", "character vector")
  expect_mec_error(mec_command(NA_character_), "invalid_argument", "character vector")
})
