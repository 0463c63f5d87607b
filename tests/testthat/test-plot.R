demand <- rbind(a = c(x = 4, y = 2, z = 0), b = c(3, 5, 1))

results <- withr::with_seed(1, list(
  matrix = max_edge_coloring(demand, setup = 1),
  duplex = max_edge_coloring(igraph::make_ring(4, directed = TRUE), 1:4, duplex = TRUE),
  multigraph = max_edge_coloring(igraph::make_graph(c(1, 1, 1, 2, 2, 1, 2, 3), n = 4)),
  grid = max_edge_coloring(igraph::make_lattice(c(9, 9))),
  many_classes = max_edge_coloring(matrix(1, 40, 30)),
  tangle = max_edge_coloring(igraph::sample_gnm(500, 1600), gap = 1),
  big_matrix = max_edge_coloring(matrix(1, 45, 40)),
  star = max_edge_coloring(igraph::make_star(20)),
  zeros = max_edge_coloring(igraph::make_ring(3), c(0, 0, 0)),
  no_edges = max_edge_coloring(igraph::make_empty_graph(3)),
  no_vertices = max_edge_coloring(igraph::make_empty_graph(0))
))

scene_of <- function(result, type, classes = NULL) {
  new_scene(result, type, main = NULL, layout = NULL, classes = classes, call = NULL)
}

test_that("every picture draws silently and leaves the session as it was", {
  withr::local_pdf(NULL)
  withr::local_seed(1)
  settings <- c("mar", "mfrow", "oma", "cex", "mgp")
  before <- list(graphics::par(settings), .Random.seed)
  for (result in results) {
    for (type in picture_types) {
      expect_silent(plot(result, type))
    }
  }
  expect_identical(list(graphics::par(settings), .Random.seed), before)
})

test_that("autoplot() draws every picture too", {
  skip_if_not_installed("ggplot2", "3.4.0")
  withr::local_pdf(NULL)
  for (result in results) {
    for (type in picture_types) {
      expect_silent(print(ggplot2::autoplot(result, type)))
    }
  }
})

test_that("a Gantt chart shows each edge at both its ends, and no bars overlap", {
  for (result in results[c("matrix", "duplex", "grid", "many_classes")]) {
    scene <- scene_of(result, "schedule")
    bars <- scene$bars[order(scene$bars$y, scene$bars$start), ]
    expect_identical(sort(bars$start), sort(rep(as.data.frame(result)$start, 2)))
    same_row <- diff(bars$y) == 0
    expect_true(all(bars$start[-1][same_row] >= bars$end[-nrow(bars)][same_row]))
    expect_identical(max(bars$end), result$cost)
    expect_identical(scene$lower_bound, result$lower_bound)
  }
  scene <- scene_of(results$matrix, "schedule")
  expect_identical(scene$axis$label, c("from a", "from b", "to x", "to y", "to z"))
  expect_setequal(scene$bars$label[scene$bars$y == 1], c("x", "y"))
  expect_identical(nrow(scene_of(results$multigraph, "schedule")$bars), 7L)
})

test_that("parallel edges and loops are drawn apart", {
  marks <- scene_of(results$multigraph, "graph")$marks
  expect_gt(min(stats::dist(marks[c("x", "y")])), 0.03)
})

test_that("many classes get panels, and chosen classes get one picture", {
  expect_true(scene_of(results$many_classes, "graph")$has_panels)
  scene <- scene_of(results$many_classes, "graph", classes = c(2, 30))
  expect_false(scene$has_panels)
  expect_setequal(scene$lines$edge, which(results$many_classes$color %in% c(2, 30)))
})

test_that("a large graph is drawn with lines only if it is a mesh", {
  mesh <- max_edge_coloring(igraph::make_lattice(c(30, 30)), method = "greedy")
  expect_identical(scene_of(mesh, "graph")$type, "graph")
  expect_identical(scene_of(results$tangle, "graph")$type, "cells")
  cells <- scene_of(results$big_matrix, "graph")$cells
  expect_identical(cells$class[order(cells$x, cells$y)], results$big_matrix$color)
})

test_that("a trace ends at the result", {
  steps <- scene_of(results$matrix, "trace")$steps
  last <- steps$value[!duplicated(steps$series, fromLast = TRUE)]
  expect_identical(last, c(results$matrix$cost, results$matrix$lower_bound))
})

test_that("a picture that cannot be drawn is an error that says why", {
  greedy <- max_edge_coloring(demand, method = "greedy")
  expect_mec_error(plot(greedy, "trace"), "invalid_argument", "records no trace")
  expect_mec_error(plot(greedy, "gantt"), "invalid_argument", "\"schedule\"")
  expect_mec_error(plot(greedy, classes = 1), "invalid_argument", "type = \"graph\"")
  expect_mec_error(plot(greedy, "graph", classes = 9), "invalid_argument", "from 1 to 3")
  expect_mec_error(plot(greedy, "graph", layout = diag(2)), "invalid_argument", "5 rows")
})
