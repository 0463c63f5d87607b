test_that("the checker agrees with the oracle on random colorings", {
  withr::local_seed(1)
  verdicts <- logical()
  for (case in 1:150) {
    graph <- random_multigraph(6, 6, loops = TRUE)
    color <- sample(6, 6, replace = TRUE)
    weights <- stats::runif(6)
    duplex <- case %% 2 == 0
    valid <- oracle_valid(graph, color, duplex)
    verdicts <- c(verdicts, valid)
    expect_identical(is_edge_coloring(graph, color, duplex = duplex), valid)
    cost <- function() edge_coloring_cost(graph, color, weights, duplex = duplex, setup = 2)
    if (valid) {
      expect_equal(cost(), sum(tapply(weights, color, max) + 2))
    } else {
      pair <- expect_mec_error(cost(), "invalid_coloring")$edges
      expect_true(conflicts(graph, duplex)[pair[1], pair[2]] && diff(color[pair]) == 0)
    }
  }
  expect_gt(min(sum(verdicts), sum(!verdicts)), 20)
})

test_that("colors may be any labels", {
  pairs <- list(
    c("red", "blue"), factor(c("z", "a"), c("a", "unused", "z")), c(TRUE, FALSE), c(0, -5),
    c(1.2, 1.7), c(0.3, 0.1 + 0.2), c(1e15, Inf), c(-1L, 1L) * .Machine$integer.max, as.raw(1:2),
    c(1i, 2i), as.Date("2020-01-01") + 0:1, c("NA", "")
  )
  if (requireNamespace("bit64", quietly = TRUE)) {
    pairs <- c(pairs, list(bit64::as.integer64(c(-1, -2))))
  }
  for (labels in pairs) {
    expect_true(is_edge_coloring(city_path(), labels[c(1, 2, 1)]))
    expect_false(is_edge_coloring(city_path(), labels[c(1, 1, 2)]))
    expect_identical(edge_coloring_cost(city_path(), labels[c(1, 2, 1)], c(5, 2, 3)), 7)
  }
})

test_that("a result serves as a coloring", {
  graph <- city_path(weight = c(5, 2, 3))
  result <- max_edge_coloring(graph)
  expect_true(is_edge_coloring(graph, result))
  expect_identical(edge_coloring_cost(graph, result), result$cost)
})

test_that("an edge without a color makes no coloring", {
  for (color in list(c(1L, NA, 1L), c(1, NaN, 1), c("a", NA, "a"), factor(c(1, NA, 1)))) {
    expect_false(is_edge_coloring(city_path(), color))
    expect_mec_error(edge_coloring_cost(city_path(), color), "invalid_coloring", "2 (Riga -- Bern)")
    expect_mec_error(max_edge_coloring(city_path(), start = color), "invalid_coloring", "`start`")
  }
})

test_that("a clash is an error that names both edges", {
  edges <- "Edges 2 (Riga -- Bern) and 3 (Bern -- Rome)"
  expect_mec_error(edge_coloring_cost(city_path(), c(1, 2, 2)), "invalid_coloring", edges)
  expect_mec_error(edge_coloring(city_path(), start = c(1, 2, 2)), "invalid_coloring", edges)
})

test_that("a coloring of the wrong length or type is an error", {
  graph <- city_path()
  expect_mec_error(is_edge_coloring(graph, 1:2), "invalid_coloring", "2 colors for 3 edges")
  expect_mec_error(is_edge_coloring(graph, list(1, 2, 1)), "invalid_argument", "`color`")
  expect_mec_error(is_edge_coloring(graph, NULL), "invalid_argument", "NULL")
  expect_mec_error(is_edge_coloring(graph), "invalid_argument", "`color` is missing")
  expect_mec_error(is_edge_coloring(graph, igraph::E(graph)), "invalid_argument", "igraph.es")
  expect_mec_error(is_edge_coloring(igraph::make_ring(4), diag(2)), "invalid_argument")
})

test_that("the degree bound adds the largest i-th heaviest weight at any vertex", {
  two_stars <- graph_of(1, 2, 1, 3, 4, 5, 4, 6, 4, 7)
  weights <- c(9, 2, 6, 5, 1)
  expect_identical(mec_lower_bound(two_stars, weights), 9 + 5 + 1)
  expect_identical(mec_lower_bound(two_stars, weights, setup = 10), 9 + 5 + 1 + 30)
})

test_that("a bound under too few colors names the vertex that is overbooked", {
  star <- data.frame(from = "hub", to = c("a", "b", "c"))
  error <- expect_mec_error(mec_lower_bound(star, max_colors = 2), "infeasible", "hub has 3 edges")
  expect_identical(error$edges, 1:3)
})
