test_that("a misspelt or unnamed argument is an error, and is not evaluated", {
  graph <- city_path()
  kind <- "invalid_argument"
  expect_mec_error(max_edge_coloring(graph, time_limt = stop()), kind, "mean `time_limit`")
  expect_mec_error(max_edge_coloring(graph, max_colours = 3), kind, "mean `max_colors`")
  expect_mec_error(max_edge_coloring(graph, meth = "greedy"), kind, "mean `method`")
  expect_mec_error(max_edge_coloring(graph, NULL, "greedy"), kind, "needs a name")
  expect_mec_error(max_edge_coloring(graph, `{x}` = 1), kind, "`{x}`")
  expect_mec_error(edge_coloring(graph, dup = TRUE), kind, "mean `duplex`")
  expect_mec_error(edge_coloring(graph, "greedy"), kind, "needs a name")
  expect_mec_error(edge_coloring(graph, call = NULL), kind, "`call`")
  expect_mec_error(edge_coloring(graph, gap = 0, gap = 1), kind, "twice")
  expect_mec_error(edge_coloring(graph, weights = 1:3), kind, "max_edge_coloring()")
  expect_mec_error(is_edge_coloring(graph, 1:3, TRUE), kind, "needs a name")
  expect_mec_error(edge_coloring_cost(graph, 1:3, set_up = 1), kind, "mean `setup`")
  expect_mec_error(mec_lower_bound(graph, methd = "lp"), kind, "mean `method`")
  expect_mec_error(lapply(list(graph), max_edge_coloring, gapp = 1), kind, "mean `gap`")
})

test_that("a bad value is an error that names its argument", {
  bad <- list(
    method = list("gredy", "gr", NA, c("auto", "exact"), 1, NULL, "\xff"),
    duplex = list(NA, "yes", 1, c(TRUE, TRUE), NULL),
    progress = list(NA, "no"),
    setup = list(-1, NA, NaN, Inf, "1", 1:2, NULL, TRUE, factor(1)),
    gap = list(-0.1, NA_real_, Inf, "1%", NULL),
    max_colors = list(-1, 2.5, NA, NaN, "3", 2:3, -Inf),
    time_limit = list(-1, NA, NaN, "10", 1:2),
    p = list(0, 1.5, NA, "3")
  )
  for (name in names(bad)) {
    for (value in bad[[name]]) {
      arguments <- c(list(city_path()), stats::setNames(list(value), name))
      text <- paste0("`", name, "` must")
      expect_mec_error(do.call(max_edge_coloring, arguments), "invalid_argument", text)
      expect_mec_error(do.call(edge_coloring, arguments), "invalid_argument", text)
    }
  }
  expect_mec_error(mec_lower_bound(city_path(), method = "LP"), "invalid_argument", "mean \"lp\"")
  expect_mec_error(mec_lower_bound(city_path(), time_limit = -1), "invalid_argument")
})

test_that("an argument that the method cannot honor is an error", {
  for (extra in list(list(max_colors = 5), list(start = 1:3), list(gap = 0.1), list(p = 3))) {
    arguments <- c(list(city_path(), method = "greedy"), extra)
    expect_mec_error(do.call(max_edge_coloring, arguments), "invalid_argument", names(extra))
    expect_mec_error(do.call(edge_coloring, arguments), "invalid_argument", names(extra))
  }
  expect_mec_error(max_edge_coloring(city_path(), p = 3), "invalid_argument", "ptas")
})

test_that("limits may be huge, infinite, zero or a difftime", {
  cost <- function(...) max_edge_coloring(city_path(), c(3, 1, 2), ...)$cost
  expect_identical(cost(max_colors = Inf), 4)
  expect_identical(cost(max_colors = 1e15), 4)
  expect_identical(cost(time_limit = Inf), 4)
  expect_identical(cost(time_limit = 1e300), 4)
  expect_identical(cost(time_limit = 0, method = "greedy", progress = TRUE), 4)
  expect_identical(check_time_limit(as.difftime(2, units = "mins"), NULL), 120)
})

test_that("a setup that is a difftime is refused, since the weights' unit is its own", {
  expect_mec_error(
    max_edge_coloring(city_path(), setup = as.difftime(1, units = "mins")), "invalid_argument"
  )
})

test_that("edge_coloring() has the defaults of max_edge_coloring()", {
  expect_identical(edge_coloring(city_path())$method, "auto")
  expect_identical(edge_coloring(city_path(), method = "greedy", setup = 0.5)$cost, 3)
})

test_that("an error names the function that the user called", {
  call_of <- function(code) conditionCall(tryCatch(code, error = identity))[[1]]
  graph <- city_path()
  expect_identical(call_of(max_edge_coloring(graph, -(1:3))), quote(max_edge_coloring))
  expect_identical(call_of(edge_coloring(graph, gap = -1)), quote(edge_coloring))
  expect_identical(call_of(edge_coloring_cost(graph, c(1, 1, 1))), quote(edge_coloring_cost))
})

test_that("a search draws one random number, and nothing else draws any", {
  withr::local_preserve_seed()
  draws <- function(code) {
    set.seed(1)
    force(code)
    following <- stats::runif(1)
    set.seed(1)
    match(following, stats::runif(10)) - 1
  }
  graph <- city_path()
  expect_identical(draws(max_edge_coloring(graph)), 1)
  expect_identical(draws(max_edge_coloring(graph, method = "greedy")), 0)
  expect_identical(draws(mec_lower_bound(graph)), 0)
  expect_identical(draws(is_edge_coloring(graph, 1:3)), 0)
})
