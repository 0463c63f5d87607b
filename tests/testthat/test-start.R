ring <- data.frame(from = c("a", "b", "c", "d"), to = c("b", "c", "d", "a"), weight = c(4, 3, 2, 1))

test_that("a result and its timetable bring their settings, unless the call gives its own", {
  path <- data.frame(from = letters[1:4], to = letters[2:5], weight = c(9, 1, 1, 9))
  settings <- list(
    list(setup = 10), list(duplex = TRUE), list(max_colors = 2), list(rules = mec_rules(rest = 1))
  )
  defaults <- list(setup = 0, duplex = FALSE, max_colors = NULL, rules = mec_rules())
  costs <- c(38, 9, 18, 13)
  for (i in seq_along(settings)) {
    first <- rlang::exec(max_edge_coloring, path, !!!settings[[i]])
    own <- defaults[names(settings[[i]])]
    for (old in list(first, timetable(first)[4:1, ])) {
      expect_identical(suppressMessages(max_edge_coloring(path, start = old))$cost, costs[[i]])
      expect_identical(edge_coloring_cost(path, old), costs[[i]])
      expect_true(is_edge_coloring(path, old))
      expect_identical(replan(old, path)$cost, costs[[i]])
      expect_identical(rlang::exec(replan, old, path, !!!own, slack = 0)$cost, 11)
    }
  }
  first <- max_edge_coloring(ring, setup = 10)
  expect_identical(max_edge_coloring(ring, start = first, setup = 0)$cost, 7)
  expect_identical(edge_coloring(ring, start = first)$cost, 22)
  expect_identical(edge_coloring_cost(ring, first$color), 7)
})

test_that("a schedule with splitting takes what it can honor, and refuses the rest", {
  first <- preemptive_schedule(ring, setup = 1, duplex = TRUE, switches = 2, step = 4)
  again <- preemptive_schedule(ring, start = first)
  expect_identical(settings_of(again), settings_of(first))
  expect_null(preemptive_schedule(ring, start = first, step = NULL)$step)
  expect_identical(preemptive_schedule(ring, start = max_edge_coloring(ring, setup = 9))$cost, 25)
  ruled <- max_edge_coloring(ring, rules = mec_rules(max_size = 1))
  for (start in list(ruled, timetable(ruled), max_edge_coloring(ring, max_colors = 2))) {
    expect_mec_error(preemptive_schedule(ring, start = start), "invalid_argument", "cannot honor")
  }
  expect_mec_error(max_edge_coloring(ring, start = first), "invalid_argument", "`step`")
  rows <- as.data.frame(preemptive_schedule(ring, setup = 1))
  expect_mec_error(preemptive_schedule(ring, start = rows), "invalid_argument", "`setup`")
})

test_that("settings follow the unit of the weights, the order of the vertices and the form", {
  timed <- function(units) replace(ring, "weight", list(as.difftime(ring$weight, units = units)))
  first <- max_edge_coloring(timed("mins"), setup = 1)
  expect_identical(edge_coloring_cost(timed("secs"), first), 7 + 2 * 60)

  first <- max_edge_coloring(ring, rules = mec_rules(ports = c(2, 2, 1, 1)))
  reversed <- igraph::graph_from_data_frame(ring, vertices = data.frame(name = letters[4:1]))
  expect_identical(edge_coloring_cost(reversed, first), first$cost)
  expect_mec_error(is_edge_coloring(ring[4:1, ], first), "invalid_coloring", "by position")

  demand <- rbind(a = c(a = 0, b = 4), b = c(3, 0))
  cells <- data.frame(from = c("b", "a"), to = c("a", "b"), weight = c(3, 4))
  expect_identical(edge_coloring_cost(cells, max_edge_coloring(demand)), 4)
})

test_that("max_colors counts in the checks and in the bound", {
  expect_true(is_edge_coloring(ring, c(7, 8, 7, 9), max_colors = 3))
  expect_false(is_edge_coloring(ring, c(7, 8, 7, 9), max_colors = 2))
  expect_false(is_edge_coloring(ring, c(1, 3, 1, 3), rules = mec_rules(rest = 1), max_colors = 2))
  expect_mec_error(edge_coloring_cost(ring, 1:4, max_colors = 3), "invalid_coloring", "4 colors")
  expect_identical(mec_lower_bound(ring, max_colors = 2), 7)
  path <- data.frame(from = 1:4, to = 2:5, weight = c(9, 1, 1, 9))
  expect_identical(mec_lower_bound(path, method = "lp"), 11)
  expect_identical(mec_lower_bound(path, method = "lp", max_colors = 2), 18)
  expect_mec_error(mec_lower_bound(ring, max_colors = 1), "infeasible", "at least 2 colors")
})

test_that("a start for other rows is said to be matched by position", {
  first <- max_edge_coloring(ring)
  expect_warning(
    max_edge_coloring(ring[c(3, 2, 1, 4), ], start = first), "1 \\(a -> b\\) is now 1 \\(c -> d\\)",
    class = "maxedgecolor_warning_start"
  )
  expect_warning(expect_mec_error(
    max_edge_coloring(ring[c(2, 1, 3, 4), ], start = first), "invalid_coloring", "replan("
  ))
  expect_mec_error(max_edge_coloring(ring[-4, ], start = first), "invalid_coloring", "replan(")
})

test_that("a start for the same edges in another form, or with other weights, is taken quietly", {
  first <- max_edge_coloring(ring)
  sites <- data.frame(name = c("d", "c", "b", "a"))
  graph <- igraph::graph_from_data_frame(ring, FALSE, sites)
  expect_no_warning(max_edge_coloring(graph, start = first))
  expect_no_warning(max_edge_coloring(ring, 1:4, start = first))
})

test_that("a result keeps its max_colors", {
  expect_identical(max_edge_coloring(ring, max_colors = 3)[["max_colors"]], 3L)
  expect_null(max_edge_coloring(ring)[["max_colors"]])
})
