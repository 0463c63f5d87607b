colors_used <- function(graph, ...) {
  result <- edge_coloring(graph, ...)
  expect_sound_result(result, graph, rep(1, igraph::ecount(graph)), isTRUE(list(...)$duplex))
  max(result$color)
}

test_that("a bipartite multigraph takes exactly its maximum degree", {
  withr::local_seed(1)
  for (case in 1:40) {
    graph <- random_bipartite_multigraph(sample(2:8, 1), sample(60, 1))
    expect_equal(colors_used(graph), oracle_degree(graph))
    directed <- random_multigraph(6, sample(60, 1), loops = TRUE)
    expect_equal(colors_used(directed, duplex = TRUE), oracle_degree(directed, duplex = TRUE))
  }
})

test_that("a simple graph takes at most one color more than its maximum degree", {
  withr::local_seed(2)
  for (case in 1:40) {
    graph <- igraph::sample_gnm(11, sample(10:55, 1))
    expect_lte(colors_used(graph), oracle_degree(graph) + 1)
  }
})

test_that("a multigraph meets the bounds of Vizing and Shannon", {
  withr::local_seed(3)
  for (case in 1:40) {
    graph <- random_multigraph(sample(3:7, 1), sample(40, 1))
    ends <- igraph::as_edgelist(graph)
    multiplicity <- max(table(paste(pmin(ends[, 1], ends[, 2]), pmax(ends[, 1], ends[, 2]))))
    degree <- oracle_degree(graph)
    expect_lte(colors_used(graph), min(degree + multiplicity, floor(3 * degree / 2)))
  }
})

test_that("the count of colors and its bound enclose the true least count", {
  withr::local_seed(4)
  for (case in 1:40) {
    graph <- random_multigraph(5, 9, loops = TRUE)
    least <- oracle_optimum(graph, rep(1, 9))
    result <- edge_coloring(graph)
    expect_true(result$lower_bound <= least && least <= result$cost)
    expect_true(!result$optimal || result$cost == least)
  }
})

test_that("greedy is within 2 - 1/degree of the optimum, and the bound below it", {
  withr::local_seed(5)
  for (case in 1:100) {
    graph <- random_multigraph(sample(3:7, 1), 9, loops = TRUE)
    weights <- sample(0:12, 9, replace = TRUE)
    duplex <- case %% 2 == 0
    setup <- sample(c(0, 0, 2.5), 1)
    optimum <- oracle_optimum(graph, weights, duplex, setup)
    result <- max_edge_coloring(graph, weights, method = "greedy", duplex = duplex, setup = setup)
    expect_sound_result(result, graph, weights, duplex, setup)
    expect_equal(result$guarantee, 2 - 1 / oracle_degree(graph, duplex))
    expect_lte(result$cost, result$guarantee * optimum)
    expect_lte(mec_lower_bound(graph, weights, duplex = duplex, setup = setup), optimum)
    expect_true(!result$optimal || result$cost == optimum)
  }
})

test_that("two parallel edges get the colors 1 and 2", {
  expect_identical(sort(edge_coloring(graph_of(1, 2, 1, 2))$color), 1:2)
  expect_identical(max_edge_coloring(graph_of(1, 2, 1, 2), c(3, 7))$color, 2:1)
})

test_that("paths, even cycles and lattices take their known counts in any edge order", {
  withr::local_seed(6)
  shuffled <- function(graph) {
    graph_of(t(igraph::as_edgelist(graph)[sample(igraph::ecount(graph)), ]))
  }
  for (case in 1:5) {
    expect_identical(colors_used(shuffled(igraph::make_ring(30, circular = FALSE))), 2L)
    expect_identical(colors_used(shuffled(igraph::make_ring(30))), 2L)
    expect_identical(colors_used(shuffled(heavy_hex_lattice(6, 9))), 3L)
    expect_identical(colors_used(shuffled(igraph::make_lattice(c(9, 9)))), 4L)
  }
})

test_that("two edges out of one vertex differ, with or without duplex", {
  fan <- graph_of("a", "b", "a", "c", directed = TRUE)
  expect_setequal(edge_coloring(fan)$color, 1:2)
  expect_setequal(edge_coloring(fan, duplex = TRUE)$color, 1:2)
})

test_that("a 5-cycle beside a grid has no empty class, and its counts agree", {
  graph <- igraph::disjoint_union(igraph::make_ring(5), igraph::make_lattice(c(3, 4)))
  result <- edge_coloring(graph)
  expect_sound_result(result, graph, rep(1, 22))
  expect_setequal(result$color, 1:4)
  expect_identical(result$class_weights, rep(1, 4))
  expect_identical(result$cost, 4)
})

test_that("edge_coloring() ignores weights, even bad ones, and says nothing", {
  expect_silent(result <- edge_coloring(city_path(weight = c(NA, -1, 5))))
  expect_identical(result$cost, 2)
  expect_silent(edge_coloring(city_path(length = 1:3)))
})
