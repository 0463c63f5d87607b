# Every sender has a demand for every receiver.
full_matrix <- function(side) {
  graph <- igraph::make_full_bipartite_graph(side, side)
  igraph::set_edge_attr(graph, "weight", value = sample.int(1000, side^2, replace = TRUE))
}

# A root with `degree` children, each with `degree` - 1 leaves, whose edges come first.
greedy_trap <- function(degree) {
  children <- 1 + seq_len(degree)
  leaves <- 1 + degree + seq_len(degree * (degree - 1))
  ends <- c(rbind(rep(children, each = degree - 1), leaves), rbind(1, children))
  igraph::make_graph(ends, directed = FALSE)
}

test_that("the LP bound lies between the degree bound and the optimum", {
  withr::local_seed(1)
  raised <- 0
  for (i in 1:80) {
    graph <- random_multigraph(4, 9, loops = TRUE)
    weights <- sample(0:40, 9, replace = TRUE)
    duplex <- i %% 2 == 0
    setup <- sample(c(0, 3), 1)
    bound <- function(method) {
      mec_lower_bound(graph, weights, method = method, duplex = duplex, setup = setup)
    }
    expect_gte(bound("lp"), bound("degree"))
    expect_lte(bound("lp"), oracle_optimum(graph, weights, duplex, setup))
    raised <- raised + (bound("lp") > bound("degree"))
  }
  expect_gt(raised, 0)
})

test_that("the LP bound scales with the weights, and prints nothing", {
  withr::local_seed(2)
  graph <- full_matrix(5)
  expect_silent(bound <- mec_lower_bound(graph, method = "lp"))
  expect_gt(bound, mec_lower_bound(graph))
  for (scale in c(1e-9, 1e9)) {
    scaled <- mec_lower_bound(graph, igraph::E(graph)$weight * scale, method = "lp")
    expect_equal(scaled / scale, bound, tolerance = 1e-12)
  }
})

test_that("with no time, the LP bound is the degree bound", {
  withr::local_seed(1)
  graph <- full_matrix(100)
  expect_identical(mec_lower_bound(graph, method = "lp", time_limit = 0), mec_lower_bound(graph))
})

test_that("rounding is sound, no dearer than greedy, and within its guarantee of its bound", {
  withr::local_seed(1)
  for (i in 1:20) {
    bipartite <- i %% 2 == 0
    graph <- if (bipartite) random_bipartite_multigraph(5, 40) else igraph::make_full_graph(16)
    weights <- sample.int(20, igraph::ecount(graph), replace = TRUE)
    result <- max_edge_coloring(graph, weights, method = "rounding", setup = i %% 3)
    expect_sound_result(result, graph, weights, setup = i %% 3)
    expect_equal(result$guarantee, if (bipartite) 1.666 else 1.843)
    expect_lte(result$cost, result$guarantee * result$lower_bound)
    greedy <- max_edge_coloring(graph, weights, method = "greedy", setup = i %% 3)
    expect_lte(result$cost, greedy$cost)
  }
})

test_that("where greedy nears twice the optimum, rounding finds it", {
  for (degree in c(4, 16)) {
    expect_equal(max_edge_coloring(greedy_trap(degree), method = "greedy")$cost, 2 * degree - 1)
    expect_equal(max_edge_coloring(greedy_trap(degree), method = "rounding")$cost, degree)
  }
})

test_that("rounding that is cut short has no guarantee", {
  result <- max_edge_coloring(greedy_trap(8), method = "rounding", time_limit = 0)
  expect_sound_result(result, greedy_trap(8), rep(1, 64))
  expect_identical(result$stop_reason, "time_limit")
  expect_identical(result$guarantee, NA_real_)
})

test_that("past its size limit, rounding names a method that fits", {
  expect_mec_error(
    max_edge_coloring(igraph::make_ring(20001), method = "rounding"), "too_large", "20000", '"auto"'
  )
})

test_that("the LP bound reaches the optimum of public instances that the degree bound misses", {
  dir <- instances_dir()
  reference <- utils::read.csv(file.path(dir, "reference.csv"))
  for (file in paste0("tdma/", c("p06", "p09", "p23", "r01", "r10"), ".csv")) {
    graph <- igraph::graph_from_data_frame(utils::read.csv(file.path(dir, file)))
    optimum <- reference$best_known[reference$file == file]
    expect_lt(mec_lower_bound(graph), optimum)
    expect_equal(mec_lower_bound(graph, method = "lp"), optimum, tolerance = 0)
    expect_equal(max_edge_coloring(graph, method = "rounding")$lower_bound, optimum, tolerance = 0)
  }
})
