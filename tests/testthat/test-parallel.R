# A result without what the clock decides. It runs in workers too, so it refers to nothing here.
solve_seeded <- function(graph) {
  set.seed(42)
  result <- maxedgecolor::max_edge_coloring(graph, setup = 0.5)
  result$seconds <- NULL
  result$trace$seconds <- NULL
  result
}
environment(solve_seeded) <- globalenv()

graphs <- withr::with_seed(1, replicate(4, simplify = FALSE, {
  with_edge_attrs(random_multigraph(9, 24), weight = sample(100, 24))
}))
expected <- withr::with_preserve_seed(lapply(graphs, solve_seeded))

test_that("the same seed gives the same result", {
  withr::local_preserve_seed()
  expect_identical(lapply(graphs, solve_seeded), expected)
})

test_that("forked workers give the same results", {
  skip_on_os("windows")
  expect_identical(parallel::mclapply(graphs, solve_seeded, mc.cores = 2), expected)
})

test_that("a socket cluster gives the same results, and the same classed errors", {
  skip_on_cran()
  cluster <- parallel::makePSOCKcluster(2, master = "localhost")
  withr::defer(parallel::stopCluster(cluster))
  parallel::clusterCall(cluster, eval, call(".libPaths", .libPaths()))
  expect_identical(parallel::parLapply(cluster, graphs, solve_seeded), expected)
  errors <- parallel::clusterEvalQ(cluster, {
    tryCatch(maxedgecolor::max_edge_coloring(igraph::make_ring(3), -(1:3)), error = identity)
  })
  expect_s3_class(errors[[1]], "maxedgecolor_error_invalid_weights")
})

test_that("a saved result is the same in a new process that never sees the graph", {
  skip_if_not_installed("callr")
  result <- max_edge_coloring(graphs[[1]])
  file <- withr::local_tempfile(fileext = ".rds")
  saveRDS(result, file)
  expect_identical(readRDS(file), result)
  elsewhere <- callr::r(function(file) {
    loadNamespace("maxedgecolor")
    list(as.data.frame(readRDS(file)), summary(readRDS(file))$classes)
  }, list(file))
  expect_identical(elsewhere, list(as.data.frame(result), summary(result)$classes))
})
