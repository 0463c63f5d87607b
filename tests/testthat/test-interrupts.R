# Runs `code` in a new R process, and presses Ctrl-C once a run there has a coloring.
interrupt_child <- function(code, ...) {
  skip_on_cran()
  skip_if_not_installed("callr")
  ready <- withr::local_tempfile()
  child <- callr::r_bg(function(code, data, ready) {
    trace(
      "progress_status", bquote(if (is.finite(cost)) file.create(.(ready))),
      where = asNamespace("maxedgecolor"), print = FALSE
    )
    options(cli.progress_show_after = 0)
    eval(code, data, asNamespace("maxedgecolor"))
  }, list(substitute(code), list(...), ready), stderr = NULL, arch = interruptible_r())
  withr::defer(child$kill())
  while (child$is_alive() && !file.exists(ready)) Sys.sleep(0.05)
  child$interrupt()
  child$wait(60000)
  child$get_result()
}

# A run whose core makes one report of `cost`, hears Ctrl-C `presses` times, and ends with `value`.
pretend_run <- function(value, cost = 1, presses = 1, pause = 0) {
  frame <- rlang::env(time_limit = NULL, progress = FALSE, threads = 1)
  searching(frame, function(control) {
    report <- control(random = FALSE)$report
    stopifnot(!report(0, NaN, cost, NaN))
    for (press in seq_len(presses)) {
      rlang::interrupt()
      environment(control)$pressed <- environment(control)$pressed - pause
    }
    stopifnot(report(0, NaN, cost, NaN) == (presses > 0))
    value
  })
}

kept_by <- function(code) {
  tryCatch(list(returned = code), interrupt = function(condition) last_coloring())
}

test_that("Ctrl-C is a real interrupt, and the best coloring is there for whoever handles it", {
  seen <- interrupt_child(graph = hard_graph(), {
    before <- last_coloring()
    kept <- list()
    outcome <- tryCatch(interrupt = class, withCallingHandlers(
      try(max_edge_coloring(graph, method = "exact", progress = TRUE)),
      interrupt = function(condition) kept <<- c(kept, list(last_coloring()))
    ))
    afterwards <- edge_coloring(igraph::make_ring(4))$cost
    list(before = before, outcome = outcome, kept = kept, cost = afterwards, last = last_coloring())
  })
  expect_null(seen$before)
  expect_identical(seen$outcome, c("interrupt", "condition"))
  expect_identical(seen$cost, 2)
  expect_identical(seen$kept, list(seen$last))
  expect_identical(seen$last$stop_reason, "interrupted")
  expect_output(print(seen$last), "exact, interrupted")
  expect_identical(edge_coloring_cost(hard_graph(), seen$last), seen$last$cost)
  expect_lte(seen$last$cost, max_edge_coloring(hard_graph(), method = "greedy")$cost)
})

test_that("Ctrl-C keeps a split schedule, a Birkhoff sum and a replanned schedule", {
  stopped <- function(call) {
    kept <- interrupt_child(call = substitute(call), graph = hard_graph(), {
      square <- Reduce(`+`, lapply(1:200, function(i) i * diag(12)[sample(12), ]))
      call[c("time_limit", "progress")] <- list(600, TRUE)
      tryCatch(eval(call), interrupt = function(condition) last_coloring())
    })
    expect_identical(kept$stop_reason, "interrupted")
    kept
  }
  expect_output(print(stopped(preemptive_schedule(graph, setup = 0.01))), "Cost: .*, interrupted")
  expect_identical(sum(stopped(birkhoff(square))$coefficients), 20100)
  replanned <- stopped(replan(max_edge_coloring(graph, method = "greedy"), graph))
  expect_identical(edge_coloring_cost(hard_graph(), replanned), replanned$cost)
})

test_that("Ctrl-C stops certify(), and leaves the old file", {
  file <- withr::local_tempfile(lines = "old")
  outcome <- interrupt_child(graph = hard_graph(), file = file, {
    result <- max_edge_coloring(graph, method = "greedy")
    # A claim that no proof reaches.
    result[c("lower_bound", "gap", "optimal")] <- list(result$cost, 0, TRUE)
    tryCatch(certify(result, file, time_limit = 600, progress = TRUE), interrupt = class)
  })
  expect_identical(outcome, c("interrupt", "condition"))
  expect_identical(readLines(file), "old")
})

test_that("the command line writes and prints the best schedule so far, and exits with 130", {
  file <- withr::local_tempfile(fileext = ".csv")
  output <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(igraph::as_data_frame(hard_graph()), file, row.names = FALSE)
  seen <- interrupt_child(words = c(file, "--method=exact", "--output", output), {
    # As on a terminal.
    package <- asNamespace("maxedgecolor")
    trace("new_control", quote(progress <- TRUE), where = package, print = FALSE)
    list(printed = utils::capture.output(status <- run_command(words)), status = status)
  })
  expect_identical(seen$status, 130L)
  expect_match(seen$printed, "exact, interrupted", all = FALSE)
  expect_true(is_edge_coloring(hard_graph(), utils::read.csv(output)$color))
})

test_that("a run with nothing to keep stops at once, and leaves no older result behind", {
  withr::defer(interrupted$result <- NULL)
  expect_identical(kept_by(pretend_run("first")), "first")
  expect_identical(kept_by(pretend_run("second", presses = 0)), list(returned = "second"))
  expect_identical(last_coloring(), "first")
  expect_null(kept_by(pretend_run(stop("It went on."), cost = NaN)))
})

test_that("a double press keeps the work, and a later one abandons it", {
  withr::defer(interrupted$result <- NULL)
  expect_identical(kept_by(pretend_run("best", presses = 2)), "best")
  expect_null(kept_by(pretend_run("best", presses = 2, pause = 5)))
})

test_that("a run that fails because it was stopped is still an interrupt", {
  expect_null(kept_by(pretend_run(abort_mec("undecided", "Neither met nor refuted.", NULL))))
})

test_that("a stopped call keeps its work when it is an argument of another", {
  withr::defer(interrupted$result <- NULL)
  ring <- igraph::make_ring(3)
  expect_identical(kept_by(max_edge_coloring(ring, start = pretend_run("inner"))), "inner")
})
