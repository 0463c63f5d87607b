# Greedy is not optimal here: it pairs the two heavy edges.
path_result <- function(...) {
  path <- graph_of("a", "b", "b", "c", "c", "d", "d", "e", directed = TRUE)
  max_edge_coloring(path, c(6, 4, 3, 5), method = "greedy", ...)
}

test_that("a result has the documented fields", {
  result <- path_result()
  expect_s3_class(result, c("edge_coloring", "mec_result"), exact = TRUE)
  expect_identical(unclass(result)[setdiff(names(result), c("seconds", "problem"))], list(
    color = c(1L, 2L, 3L, 1L), class_weights = c(6, 4, 3), cost = 13, lower_bound = 10,
    gap = 13 / 10 - 1, optimal = FALSE, guarantee = 1.5, method = "greedy",
    stop_reason = "finished", trace = NULL, format_version = 4L
  ))
  expect_gte(result$seconds, 0)
})

test_that("the schedule runs the classes in turn, each after its setup", {
  expect_identical(as.data.frame(path_result(setup = 1)), data.frame(
    edge = 1:4, from = c("a", "b", "c", "d"), to = c("b", "c", "d", "e"), weight = c(6, 4, 3, 5),
    color = c(1L, 2L, 3L, 1L), start = c(1, 8, 13, 1), end = c(7, 12, 16, 6)
  ))
  expect_identical(row.names(as.data.frame(path_result(), letters[1:4])), letters[1:4])
  expect_identical(data.frame(path_result()), as.data.frame(path_result()))
})

test_that("every edge is in the schedule once, and classes never overlap in time", {
  withr::local_seed(1)
  for (setup in c(0, 0.1)) {
    graph <- random_multigraph(8, 200, loops = TRUE)
    weights <- stats::runif(200)
    result <- max_edge_coloring(graph, weights, method = "greedy", setup = setup)
    schedule <- as.data.frame(result)
    expect_identical(schedule$edge, 1:200)
    expect_equal(cbind(schedule$from, schedule$to), igraph::as_edgelist(graph))
    expect_identical(schedule$weight, weights)
    expect_equal(max(schedule$end), result$cost)
    starts <- tapply(schedule$start, schedule$color, unique)
    ends <- tapply(schedule$end, schedule$color, max)
    expect_true(all(starts[-1] >= ends[-length(ends)]))
  }
})

test_that("print() shows the cost and what is proved, and returns its argument", {
  result <- path_result(setup = 1)
  lines <- utils::capture.output(shown <- withVisible(print(result)))
  expect_identical(lines, c(
    "Edge coloring of 4 edges in 3 classes (setup 1)",
    "Cost: 16, lower bound 12 (gap 33.3%)",
    "Method: greedy",
    "Input: 5 vertices, 4 edges, weights as given",
    "Class weights: 6 4 3"
  ))
  expect_identical(shown, list(value = result, visible = FALSE))
  expect_output(print(path_result(duplex = TRUE)), "1 class \\(duplex\\)\nCost: 6, proved optimal")
})

test_that("a cost just above its bound does not print as equal to it", {
  path <- igraph::make_ring(5, circular = FALSE)
  result <- max_edge_coloring(path, c(1000, 1e-7, 1e-7, 1000), method = "greedy")
  expect_output(print(result), "1000.0000002, lower bound 1000.0000001", fixed = TRUE)
})

test_that("summary() has a row for each class, and prints only the first", {
  expect_equal(summary(path_result(setup = 1))$classes, data.frame(
    color = 1:3, edges = c(2L, 1L, 1L), weight = c(6, 4, 3), start = c(1, 8, 13),
    end = c(7, 12, 16), utilization = c(11 / 12, 1, 1)
  ))
  star <- max_edge_coloring(igraph::make_star(501), 0:499, method = "greedy")
  expect_identical(summary(star)$classes$utilization[499:500], c(1, NA))
  expect_output(print(summary(star)), "480 more classes")
  spread <- max_edge_coloring(graph_of(1, 2, 2, 3), c(1e6, 3), method = "greedy")
  expect_output(print(summary(spread)), "1000000 +0 +1000000")
  expect_lt(sum(nchar(utils::capture.output(print(star)))), 200)
})

test_that("a result saved in format 1 still opens", {
  # Written by release 0.1.0 from `path_result(setup = 1)`. Never write this file again.
  saved <- readRDS(test_path("fixtures", "result-format-1.rds"))
  expect_identical(as.data.frame(saved), as.data.frame(path_result(setup = 1)))
  expect_output(print(saved), "Cost: 16, lower bound 12")
  expect_identical(summary(saved)$classes$end, c(7, 12, 16))
  expect_true(is_edge_coloring(igraph::make_ring(5, circular = FALSE), saved))
})

test_that("a result from a newer release, or a false one, is refused", {
  newer <- path_result()
  newer$format_version <- 1000L
  for (method in list(print, summary, as.data.frame)) {
    expect_mec_error(method(newer), "invalid_argument", "newer release")
    expect_mec_error(method(structure(list(), class = "edge_coloring")), "invalid_argument")
  }
})

test_that("print() shows the guarantee of the paper's methods, and the scheme's beats TREES", {
  tree <- igraph::make_tree(40, 3)
  weights <- withr::with_seed(1, sample(100, 39))
  trees <- max_edge_coloring(tree, weights, method = "trees")
  expect_output(print(trees), "Guarantee: at most 1.5 times the optimum")
  expect_equal(max_edge_coloring(tree, weights, method = "ptas")$guarantee, 1 + 1 / sum(1 / 1:4))
})

test_that("every kind of result takes every method", {
  demand <- rbind(a = c(x = 5, y = 3, z = 2), b = c(2, 5, 3), c = c(3, 2, 5))
  uneven <- replace(demand, 1:2, c(9, 1))
  results <- list(
    max_edge_coloring(demand), birkhoff(demand), preemptive_schedule(uneven, switches = 2)
  )
  withr::local_pdf(NULL)
  for (result in results) {
    expect_s3_class(result, "mec_result")
    rows <- as.data.frame(result, extra = TRUE)
    graph <- igraph::as.igraph(result)
    served <- stats::xtabs(weight ~ from + to, igraph::as_data_frame(graph))
    expect_equal(c(served), c(if (inherits(result, "preemptive_schedule")) uneven else demand))
    expect_identical(igraph::as_data_frame(graph)[c("from", "to")], rows[c("from", "to")])
    expect_identical(lengths(color_classes(result)), tabulate(igraph::E(graph)$color))
    expect_identical(igraph::E(color_edges(result, name = "k"))$k, igraph::E(graph)$color)
    expect_output(print(summary(result)), utils::capture.output(result)[[1]], fixed = TRUE)
    file <- withr::local_tempfile(fileext = ".csv")
    write_schedule(result, file)
    expect_equal(utils::read.csv(file), rows)
    expect_silent(plot(result, "graph", classes = 1))
    expect_silent(plot(result, edges = 2, vertices = "b"))
    if (requireNamespace("ggplot2", quietly = TRUE)) {
      expect_silent(print(ggplot2::autoplot(result)))
    }
  }
})

test_that("the classes of a result alone outlive a garbage collection", {
  classes <- color_classes(path_result())
  gc()
  expect_identical(classes[[1]]$weight, c(6, 5))
})
