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

scene_of <- function(result, type, classes = NULL, room = 100, ...) {
  new_scene(result, type, NULL, layout = NULL, classes = classes, call = NULL, room = room, ...)
}

# Each string that `code` draws on a page of `size` inches, and the points at which it starts and
# ends across the page. Upright ones only.
drawn_text <- function(code, size = c(7, 5)) {
  file <- withr::local_tempfile()
  withr::with_pdf(file, code, size[[1]], size[[2]], compress = FALSE, useKerning = FALSE)
  # The file's header has bytes that are text in no encoding.
  page <- iconv(readLines(file, warn = FALSE), "latin1", "ASCII", sub = "?")
  pattern <- "^/F(\\d) 1 Tf ([0-9.]+) 0.00 \\S+ \\S+ (\\S+) \\S+ Tm \\((.*)\\) Tj$"
  found <- utils::strcapture(pattern, page, data.frame(font = 0, points = 0, left = 0, text = ""))
  found <- found[!is.na(found$text) & found$points > 0, ]
  found$text <- gsub("\\", "", found$text, fixed = TRUE)
  withr::local_pdf(NULL, useKerning = FALSE)
  width <- function(text, font) graphics::strwidth(text, "inches", font = font - 1) * 72 / 12
  found$right <- found$left + found$points * as.numeric(Map(width, found$text, found$font))
  found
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
  expect_silent(print(ggplot2::autoplot(results$big_matrix, "graph", classes = c(1, 9))))
  expect_silent(print(ggplot2::autoplot(results$multigraph, vertices = 4)))
})

test_that("a Gantt chart shows each edge at both its ends, and no bars overlap", {
  for (result in results[c("matrix", "duplex", "grid", "many_classes")]) {
    scene <- scene_of(result, "schedule")
    bars <- scene$layers$bars$data
    bars <- bars[order(bars$y, bars$start), ]
    expect_identical(sort(bars$start), sort(rep(as.data.frame(result)$start, 2)))
    same_row <- diff(bars$y) == 0
    expect_true(all(bars$start[-1][same_row] >= bars$end[-nrow(bars)][same_row]))
    expect_identical(max(bars$end), result$cost)
    expect_identical(scene$layers$bound$data$x, rep(result$lower_bound, 2))
  }
  scene <- scene_of(results$matrix, "schedule")
  expect_identical(scene$y$ticks$label, c("from a", "from b", "to x", "to y", "to z"))
  expect_setequal(with(scene$layers$bars$data, label[row == 1]), c("x", "y"))
  expect_identical(nrow(scene_of(results$multigraph, "schedule")$layers$bars$data), 7L)
})

test_that("past what fits, a Gantt chart names the busiest vertices and counts the others", {
  hubs <- data.frame(from = rep(c("small", "large"), each = 50), to = paste0("v", 1:100))
  result <- max_edge_coloring(hubs, 1:100)
  scene <- scene_of(result, "schedule", room = 10)
  expect_identical(scene$y$ticks$label, c("large", "small", paste0("v", 100:93)))
  expect_identical(scene$note, "The 10 busiest of 102 vertices; 92 left out")
  expect_null(scene_of(result, "schedule")$note)
  expect_identical(
    scene_of(results$many_classes, "schedule", room = 10)$note,
    "The 5 busiest of 40 senders and 5 busiest of 30 receivers; 60 left out"
  )
  names_on <- function(size) sum(drawn_text(plot(result), size)$left < 40)
  expect_gt(names_on(c(7, 10)), 2 * names_on(c(7, 4)))
})

test_that("`vertices` chooses the rows", {
  scene <- scene_of(results$matrix, "schedule", vertices = c("z", "b", "a"))
  expect_identical(scene$y$ticks$label, c("from b", "from a", "to z"))
  expect_identical(nrow(scene$layers$bars$data), 6L)
  scene <- scene_of(results$star, "schedule", vertices = c(7, 1))
  expect_identical(scene$y$ticks$label, c("7", "1"))
  expect_mec_error(plot(results$matrix, vertices = "q"), "invalid_argument", "no vertex \"q\"")
  expect_mec_error(plot(results$matrix, vertices = ""), "invalid_argument", "no vertex")
  expect_mec_error(plot(results$matrix, vertices = list()), "invalid_argument", "`vertices`")
  expect_mec_error(plot(results$star, "graph", vertices = 1), "invalid_argument", "schedule")
})

test_that("no row or column is empty", {
  expect_identical(scene_of(results$multigraph, "schedule")$y$ticks$label, c("1", "2", "3"))
  star <- max_edge_coloring(igraph::make_star(3), duplex = TRUE)
  expect_identical(scene_of(star, "schedule")$y$ticks$label, c("from 2", "from 3", "to 1"))
  scene <- scene_of(max_edge_coloring(rbind(0, matrix(1, 2, 800))), "graph")
  expect_identical(scene$y$ticks$label, c("2", "3"))
  expect_setequal(scene$layers$cells$data$x, seq_len(scene$x$limits[[2]]))
})

test_that("a class has one color in every picture", {
  colors_of <- function(result, classes = NULL) {
    bars <- scene_of(result, "schedule")$layers$bars$data
    drawn <- scene_of(result, "graph", classes)
    cells <- drawn$layers$cells$data
    cells <- cells[cells$fill %in% class_palette, ]
    lines <- drawn$layers$lines$data
    class <- c(lines$class, cells$class)
    expect_gt(length(class), 1)
    expect_identical(c(lines$color, cells$fill), bars$fill[match(class, bars$class)])
  }
  for (result in results[c("grid", "star", "many_classes", "big_matrix")]) {
    colors_of(result)
    colors_of(result, classes = 3:4)
  }
})

test_that("no two classes have one color, whatever their numbers", {
  star <- igraph::make_star(31, "undirected")
  far_apart <- mec_rules(allowed = as.list(8 * 1:30))
  for (result in list(max_edge_coloring(star), max_edge_coloring(star, rules = far_apart))) {
    bars <- scene_of(result, "schedule", vertices = 1)$layers$bars$data
    palette <- igraph::graph_attr(color_edges(star, result), "palette")
    lines <- scene_of(result, "graph")$layers$lines$data$color |> unique()
    for (colors in list(bars$fill, lines, palette[result$color])) {
      expect_length(colors, 30)
      rgb <- t(grDevices::col2rgb(colors)) / 255
      expect_gt(min(stats::dist(grDevices::convertColor(rgb, "sRGB", "Lab"))), 15)
    }
  }
  expect_identical(anyDuplicated(distinct_colors(1024)), 0L)
  expect_true(look_alike(distinct_colors(1024)))
  expect_null(igraph::graph_attr(color_edges(igraph::make_star(9)), "palette"))
  star$palette <- grDevices::rainbow(30)
  expect_identical(color_edges(star)$palette, star$palette)
  withr::local_pdf(NULL)
  expect_silent(plot(color_edges(igraph::make_star(1100)), layout = cbind(1:1100, 0)))
})

test_that("ticks differ, and count in whole numbers where the weights do", {
  expect_identical(axis_ticks(c(0, 2))$label, c("0", "1", "2"))
  expect_identical(axis_ticks(c(0, 2), values = 0.5)$at, seq(0, 2, 0.5))
  ticks <- axis_ticks(1e10 + c(0, 4))
  expect_identical(ticks$label, paste0("10,000,000,00", 0:4))
})

test_that("long names are shortened, and stay distinct", {
  names <- c("Terminal of the north wing, gate 1", paste0("Warehouse ", 1:2, " of the south wing"))
  labels <- short_labels(list(vertex_names = names), c(1:3, 1))
  expect_identical(labels[c(1, 4)], rep("Terminal ..., gate 1", 2))
  expect_identical(labels[2:3], c("Wareho...h wing #2", "Wareho...h wing #3"))
})

test_that("no text runs off the page", {
  long <- paste("A rather long name for vertex", 1:5)
  edges <- data.frame(from = long[c(1, 1, 2, 4)], to = long[c(2, 3, 3, 5)])
  huge <- max_edge_coloring(edges, c(3, 4, 3, 1) * 1e9, setup = 1)
  for (result in c(list(huge), results[c("many_classes", "big_matrix")])) {
    for (type in picture_types) {
      for (size in list(c(7, 5), c(4, 4))) {
        text <- drawn_text(plot(result, type), size)
        expect_gt(nrow(text), 3)
        expect_identical(text$text[text$left < 0 | text$right > 72 * size[[1]]], character())
      }
    }
  }
})

test_that("the weights' unit shows", {
  result <- results$matrix
  result$problem$unit <- "ms"
  expect_true(all(c("Time (ms)", "lower bound 12 ms") %in% drawn_text(plot(result))$text))
  expect_true("Class 1 (5 ms)" %in% drawn_text(plot(result, "graph"))$text)
  expect_identical(scene_of(result, "trace")$y$title, "Cost (ms)")
})

test_that("parallel edges and loops are drawn apart", {
  marks <- scene_of(results$multigraph, "graph")$layers$numbers$data
  expect_gt(min(stats::dist(marks[c("x", "y")])), 0.03)
})

test_that("many classes get panels, and chosen classes get one picture", {
  expect_length(scene_of(results$many_classes, "graph")$panels, 12)
  scene <- scene_of(results$many_classes, "graph", classes = c(2, 30))
  expect_null(scene$panels)
  expect_setequal(scene$layers$lines$data$edge, which(results$many_classes$color %in% c(2, 30)))
})

test_that("a large graph is drawn with lines only if it is a mesh", {
  mesh <- max_edge_coloring(igraph::make_lattice(c(30, 30)), method = "greedy")
  expect_true("lines" %in% names(scene_of(mesh, "graph")$layers))
  expect_named(scene_of(results$tangle, "graph")$layers, "cells")
  cells <- scene_of(results$big_matrix, "graph")$layers$cells$data
  expect_identical(cells$class[order(cells$x, cells$y)], results$big_matrix$color)
})

test_that("a trace ends at the result", {
  lines <- scene_of(results$matrix, "trace")$layers[c("cost.line", "bound.line")]
  last <- vapply(unname(lines), function(line) utils::tail(line$data$y, 1), 1)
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
