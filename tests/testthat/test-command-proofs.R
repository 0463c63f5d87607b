ring <- c("from,to,weight", "a,b,9", "b,c,4", "c,d,7", "d,e,3", "e,a,1")

test_that("a certificate is written, and checked alone or against its input", {
  file <- text_file(ring)
  proof <- withr::local_tempfile(fileext = ".cert")
  options <- c("--setup", "1", "--max-colors", "3", "--max-size", "2")
  printed <- run(file, options, "--certificate", proof)$output
  expect_true("Certificate: cost 17, proved optimal" %in% printed)
  expect_match(run("--check", proof)$output, "valid .* cost 17, proved optimal")
  expect_match(run(file, options, "--check", proof)$output[[2]], "valid for this input")
  expect_identical(run("--check", proof, "-q")$output, character())
  fails(1L, "is refused", file, options[-(1:2)], "--check", proof)
  fails(1L, "is refused", text_file(sub("9", "8", ring)), options, "--check", proof)
  fails(1L, "is refused", "--check", text_file(sub("^cost 17", "cost 16", readLines(proof))))
  piped <- run(file, "--certificate", "-")
  expect_identical(run("--check", text_file(piped$output))$status, 0L)
})

test_that("--threads reaches the proof", {
  local_stand_in("certify", function(..., threads) stop("It has ", threads, " thread."))
  fails(1L, "It has 1 thread", text_file(ring), "--certificate", "-", "--threads", "1")
})

test_that("Ctrl-C during the proof loses neither the schedule nor the report", {
  local_stand_in("certify", function(...) rlang::interrupt())
  files <- withr::local_tempfile(fileext = c(".csv", ".cert"))
  ran <- run(text_file(ring), "-o", files[[1]], "--certificate", files[[2]])
  expect_identical(ran$status, 130L)
  expect_identical(file.exists(files), c(TRUE, FALSE))
  expect_match(ran$output, "^Cost: 14", all = FALSE)
})

test_that("--model writes what write_model() does, and solves only if asked to", {
  file <- text_file(ring)
  models <- withr::local_tempfile(fileext = c(".1.lp", ".2.lp"))
  write_model(read_demands(file), models[[1]], setup = 2, rules = mec_rules(rest = 1))
  ran <- run(file, "--setup=2", "--rest=1", "--model", models[[2]])
  expect_identical(readLines(models[[2]]), readLines(models[[1]]))
  expect_false(any(grepl("^Cost", ran$output)))
  expect_identical(run(file, "--setup=2", "--rest=1", "--model=-")$output, readLines(models[[1]]))
  expect_identical(cost_of(file, "--model", models[[2]], "--all"), 14)
})
