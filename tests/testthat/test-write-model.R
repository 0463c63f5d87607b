# tests/cpp/test_program.cpp solves models with GLPK, and compares their optima with brute force.

model_lines <- function(graph, extension = ".lp", ...) {
  file <- withr::local_tempfile(fileext = extension)
  expect_identical(expect_invisible(write_model(graph, file, ...)), file)
  readLines(file)
}

test_that("the file's name or `format` picks the format", {
  graph <- city_path(weight = c(3, 1, 2))
  lp <- model_lines(graph)
  mps <- model_lines(graph, ".MPS")
  expect_identical(c(utils::tail(lp, 1), utils::tail(mps, 1)), c("End", "ENDATA"))
  expect_identical(model_lines(graph, ".mps.gz"), mps)
  expect_identical(model_lines(graph, ".txt", format = "lp"), lp)
  expect_identical(utils::capture.output(write_model(graph, stdout(), format = "mps")), mps)
  expect_mec_error(write_model(graph, tempfile(fileext = ".txt")), "invalid_argument", "`format`")
})

test_that("a user's names stay out of a model", {
  names <- c("End", "a + b <= 1", "\\ x\nSubject To", "\u00e9")
  named <- igraph::set_vertex_attr(city_path(weight = 1:3), "name", value = names)
  for (extension in c(".lp", ".mps")) {
    expect_identical(model_lines(named, extension), model_lines(city_path(weight = 1:3), extension))
  }
})

test_that("a model has the call's weights, setup, rules and `max_colors`", {
  choices <- function(...) {
    lines <- model_lines(graph_of(1, 2, 2, 3, directed = TRUE), ...)
    sort(trimws(grep("^ x[0-9_]+$", lines, value = TRUE)))
  }
  expect_identical(choices(weights = 1:2), c("x1_1", "x1_2", "x2_1"))
  expect_identical(choices(duplex = TRUE), c("x1_1", "x2_1"))
  expect_identical(choices(max_colors = 1), c("x1_1", "x2_1"))
  expect_identical(choices(rules = mec_rules(allowed = list(7, 2:3))), c("x1_7", "x2_2", "x2_3"))
  expect_match(model_lines(city_path(), weights = c(5, 1, 1), setup = 0.5), "5.5 x1_1", all = FALSE)
})

test_that("a result brings its weights and settings, unless the call gives its own", {
  games <- data.frame(from = c("a", "a", "b"), to = c("b", "c", "c"), weight = 3:1, room = 1)
  rules <- mec_rules(conflicts = "room", rest = 1)
  for (graph in list(games, matrix(1:4, 2))) {
    if (is.matrix(graph)) rules <- mec_rules(max_size = 1)
    result <- max_edge_coloring(graph, setup = 2, rules = rules, max_colors = 6)
    own <- function(setup) model_lines(graph, setup = setup, rules = rules, max_colors = 6)
    expect_identical(model_lines(result), own(2))
    expect_identical(model_lines(result, setup = 5), own(5))
  }
  expect_mec_error(model_lines(preemptive_schedule(games)), "invalid_argument", "`graph`")
})

test_that("the objective is the cost, unless a message names its unit", {
  large <- expect_silent(model_lines(city_path(), weights = c(5e9, 1e9, 1e9)))
  expect_match(large, "obj: 10000000 cost", all = FALSE)
  expect_match(large, " 500 x1_1", all = FALSE)
  expect_message(
    model_lines(city_path(), weights = c(5e-6, 1e-6, 1e-6)), "1e-08",
    class = "maxedgecolor_message_objective_unit"
  )
  # CBC fails on an objective of this size.
  expect_message(model_lines(city_path(), weights = c(2e16, 1e16, 1e16)), "1e\\+14")
})

test_that("bad input is an error, and leaves the old file", {
  file <- withr::local_tempfile(fileext = ".lp", lines = "old")
  expect_mec_error(write_model(city_path(), file, c(1, NA, 1)), "invalid_weights", "Riga -- Bern")
  expect_mec_error(write_model(city_path(), file, maxcolors = 2), "invalid_argument")
  expect_mec_error(write_model(igraph::make_star(5001), file), "too_large", "`max_colors`")
  expect_identical(readLines(file), "old")
})
