test_that("the searches enclose the optimum under every mix of rules, and exact proves it", {
  withr::local_seed(1)
  for (case in 1:120) {
    graph <- random_multigraph(sample(3:7, 1), 9, loops = TRUE)
    scale <- sample(c(1, 1e-9, 1e9, 0.1), 1)
    weights <- scale * sample(0:15, 9, replace = TRUE)
    duplex <- sample(c(TRUE, FALSE), 1)
    setup <- scale * sample(c(0, 0, 3), 1)
    max_colors <- oracle_degree(graph, duplex) + sample(c(0, 1, Inf), 1)
    optimum <- oracle_optimum(graph, weights, duplex, setup, max_colors)
    solve <- function(method) {
      max_edge_coloring(
        graph, weights,
        method = method, duplex = duplex, setup = setup, max_colors = max_colors
      )
    }
    if (is.infinite(optimum)) {
      expect_mec_error(solve("exact"), "infeasible")
      next
    }
    for (result in lapply(c("auto", "exact"), solve)) {
      expect_sound_result(result, graph, weights, duplex, setup)
      expect_lte(max(result$color), max_colors)
      expect_lte(result$lower_bound, optimum * (1 + 1e-12))
      expect_true(!result$optimal || result$cost <= optimum * (1 + 1e-12))
    }
    expect_true(result$optimal)
  }
})

test_that("scaling the weights leaves a proved optimum proved", {
  withr::local_seed(2)
  for (case in 1:10) {
    graph <- random_bipartite_multigraph(5, 18)
    weights <- sample(1000, 18)
    plain <- max_edge_coloring(graph, weights)
    expect_true(plain$optimal)
    for (scale in c(1e-9, 1e9)) {
      scaled <- max_edge_coloring(graph, weights * scale)
      expect_true(scaled$optimal)
      expect_equal(scaled$cost / scale, plain$cost, tolerance = 1e-12)
    }
  }
})

test_that("max_colors can raise the cost, and the proof is of the limited problem", {
  path <- igraph::make_ring(5, circular = FALSE)
  weights <- c(9, 1, 1, 9)
  expect_identical(max_edge_coloring(path, weights)$class_weights, c(9, 1, 1))
  limited <- max_edge_coloring(path, weights, max_colors = 2)
  expect_identical(c(limited$cost, limited$lower_bound), c(18, 18))
  expect_true(limited$optimal)
})

test_that("an impossible max_colors is an error that names the least number needed", {
  expect_mec_error(edge_coloring(igraph::make_star(8), max_colors = 5), "infeasible", "7")
  expect_mec_error(edge_coloring(igraph::make_full_graph(9), max_colors = 8), "infeasible", "9")
  expect_mec_error(edge_coloring(igraph::make_graph("Petersen"), max_colors = 3), "infeasible", "4")
  expect_mec_error(edge_coloring(city_path(), max_colors = 0), "infeasible", "2")
  expect_identical(edge_coloring(igraph::make_empty_graph(2), max_colors = 0)$cost, 0)
})

test_that("a max_colors that is neither met nor refuted is a different error", {
  graph <- withr::with_seed(1, igraph::sample_k_regular(400, 60))
  expect_mec_error(edge_coloring(graph, max_colors = 60, time_limit = 0), "undecided")
})

test_that("the result is never worse than start, a result or any labels", {
  graph <- hard_graph()
  greedy <- max_edge_coloring(graph, method = "greedy")
  first <- withr::with_seed(1, max_edge_coloring(graph, gap = 0.01))
  expect_lt(first$cost, greedy$cost)
  for (start in list(first, paste("round", first$color), -1000 * first$color)) {
    expect_lte(max_edge_coloring(graph, start = start, time_limit = 0)$cost, first$cost)
  }
})

test_that("a start with too many colors does not override max_colors", {
  path <- igraph::make_ring(5, circular = FALSE)
  result <- max_edge_coloring(path, c(9, 1, 1, 9), start = c(1, 2, 3, 1), max_colors = 2)
  expect_identical(result$class_weights, c(9, 9))
})

test_that("a wanted gap and a time limit each stop the search, and say so", {
  graph <- hard_graph()
  for (method in c("auto", "exact")) {
    near <- max_edge_coloring(graph, method = method, gap = 0.5)
    expect_identical(near$stop_reason, "gap")
    expect_lte(near$gap, 0.5)
    expect_output(print(near), "stopped at the wanted gap")

    cut <- max_edge_coloring(graph, method = method, time_limit = 0.05)
    expect_sound_result(cut, graph, igraph::E(graph)$weight)
    expect_identical(cut$stop_reason, "time_limit")
    expect_output(print(cut), "stopped by the time limit")
  }
})

test_that("the trace improves at each row and ends at the result", {
  path <- with_edge_attrs(igraph::make_ring(5, circular = FALSE), weight = c(6, 4, 3, 5))
  for (graph in list(hard_graph(), path, city_path(), igraph::make_empty_graph(1))) {
    for (method in c("auto", "exact")) {
      result <- max_edge_coloring(graph, method = method, time_limit = 0.2)
      trace <- result$trace
      expect_s3_class(trace, "data.frame")
      expect_named(trace, c("seconds", "cost", "lower_bound"))
      expect_false(is.unsorted(c(trace$seconds, result$seconds)))
      expect_true(all(diff(trace$cost) <= 0 & diff(trace$lower_bound) >= 0))
      expect_true(all(diff(trace$cost) < 0 | diff(trace$lower_bound) > 0))
      expect_equal(utils::tail(trace$cost, 1), result$cost)
      expect_equal(utils::tail(trace$lower_bound, 1), result$lower_bound)
    }
  }
})

test_that("edge_coloring() proves the fewest colors of complete graphs and the Petersen graph", {
  graphs <- lapply(c(9, 10, 21, 22), igraph::make_full_graph)
  results <- lapply(c(graphs, list(igraph::make_graph("Petersen"))), edge_coloring)
  expect_identical(vapply(results, `[[`, 0, "cost"), c(9, 9, 21, 21, 4))
  expect_true(all(vapply(results, `[[`, TRUE, "optimal")))
})
