test_that("direction plays no role unless duplex is set", {
  both_ways <- graph_of(1, 2, 2, 1, directed = TRUE)
  expect_identical(max_edge_coloring(both_ways, c(3, 5))$cost, 8)
  expect_identical(max_edge_coloring(both_ways, c(3, 5), duplex = TRUE)$cost, 5)
})

test_that("duplex on an undirected graph is an error in every function", {
  graph <- city_path()
  expect_mec_error(max_edge_coloring(graph, duplex = TRUE), "wrong_graph", "directed")
  expect_mec_error(edge_coloring(graph, duplex = TRUE), "wrong_graph")
  expect_mec_error(is_edge_coloring(graph, 1:3, duplex = TRUE), "wrong_graph")
  expect_mec_error(is_edge_coloring(graph, c(1, NA, 1), duplex = TRUE), "wrong_graph")
  expect_mec_error(edge_coloring_cost(graph, 1:3, duplex = TRUE), "wrong_graph")
  expect_mec_error(mec_lower_bound(graph, duplex = TRUE), "wrong_graph")
})

test_that("a loop occupies its vertex once, and under duplex both ports", {
  expect_identical(edge_coloring(graph_of(1, 1))$cost, 1)
  expect_identical(edge_coloring(graph_of(1, 1, 1, 1, 2, 2))$cost, 2)
  through <- graph_of(1, 2, 2, 2, 2, 3, directed = TRUE)
  expect_identical(edge_coloring(through)$cost, 3)
  color <- edge_coloring(through, duplex = TRUE)$color
  expect_identical(color == color[[1]], c(TRUE, FALSE, TRUE))
})

test_that("a graph with no edges has an empty, optimal coloring", {
  for (graph in list(igraph::make_empty_graph(0), igraph::make_empty_graph(3))) {
    result <- max_edge_coloring(graph, setup = 2)
    expect_identical(
      unclass(result)[c("color", "class_weights", "cost", "lower_bound", "gap", "optimal")],
      list(
        color = integer(), class_weights = numeric(), cost = 0, lower_bound = 0, gap = 0,
        optimal = TRUE
      )
    )
    expect_identical(dim(as.data.frame(result)), c(0L, 7L))
    expect_output(print(summary(result)), "0 edges in 0 classes")
    expect_true(is_edge_coloring(graph, integer()))
    expect_identical(edge_coloring_cost(graph, NULL, numeric()), 0)
    expect_identical(mec_lower_bound(graph), 0)
  }
})

test_that("isolated vertices and several components change nothing", {
  graph <- igraph::make_graph(c(2, 3, 6, 7, 7, 8), n = 10, directed = FALSE)
  expect_identical(max_edge_coloring(graph, c(9, 4, 2))$cost, 11)
})

test_that("vertex names come back as given", {
  names <- c("10", "007", "\u0141\u00f3d\u017a", "NA", "", "10", NA, "{x} %s")
  ring <- igraph::make_ring(8, directed = TRUE)
  schedule <- as.data.frame(edge_coloring(igraph::set_vertex_attr(ring, "name", value = names)))
  expect_identical(schedule$from, names)
  expect_identical(schedule$to, names[c(2:8, 1)])

  numbered <- igraph::set_vertex_attr(ring, "name", value = 8:1)
  expect_identical(as.data.frame(edge_coloring(numbered))$from, 8:1)
  other <- igraph::set_vertex_attr(ring, "name_of_owner", value = letters[1:8])
  expect_identical(as.data.frame(edge_coloring(other))$from, 1:8)
})

test_that("a name in a message stays text", {
  message_for <- function(name) {
    graph <- igraph::set_vertex_attr(graph_of(1, 2), "name", value = c(name, "b"))
    conditionMessage(expect_mec_error(max_edge_coloring(graph, -1), "invalid_weights"))
  }
  expect_match(message_for("{stop('x')} %s }{"), "({stop('x')} %s }{ -- b)", fixed = TRUE)
  expect_match(message_for("a\nb\033[2J"), "(a\\nb\\033[2J -- b)", fixed = TRUE)
  numbered <- igraph::set_vertex_attr(graph_of(1, 2), "name", value = c(1e5, 2.5))
  expect_mec_error(max_edge_coloring(numbered, -1), "invalid_weights", "(100000 -- 2.5)")
  expect_match(message_for(NA), "(NA -- b)", fixed = TRUE)
  expect_lt(nchar(message_for(strrep("x", 1e5))), 300)
  for (encoding in c("unknown", "latin1", "UTF-8", "bytes")) {
    name <- rawToChar(as.raw(c(0x4b, 0xf6, 0x6c, 0x6e)))
    Encoding(name) <- encoding
    expect_true(validEnc(message_for(name)))
    expect_match(message_for(name), "Edge 1 \\(K.+ -- b\\)")
  }
})

test_that("edges are read in order across blocks", {
  graph <- withr::with_seed(1, random_multigraph(9, 12, loops = TRUE))
  ends <- igraph::as_edgelist(graph)
  for (block in c(1, 4, 5, 12, 13)) {
    expect_equal(igraph_ends(graph, block), list(from = ends[, 1], to = ends[, 2]))
    expect_true(igraph::igraph_opt("return.vs.es"))
  }
})

test_that("the user's graph and vectors are never changed", {
  graph <- city_path(weight = c(3, 1, 2))
  weights <- c(1, 2, 3)
  color <- c(7L, 5L, 7L)
  everything <- function() {
    serialize(list(igraph::as_data_frame(graph, "both"), weights, color), NULL)
  }
  before <- everything()
  max_edge_coloring(graph)
  max_edge_coloring(graph, weights, start = color)
  edge_coloring_cost(graph, color, weights)
  expect_identical(everything(), before)
})

test_that("a graph past the size limit is refused", {
  expect_mec_error(check_size(2e8 + 1, 5, NULL), "too_large", "200,000,000", "200,000,001 edges")
  expect_mec_error(check_size(5, 3e9, NULL), "too_large", "3,000,000,000 vertices")
  expect_null(check_size(2e8, 2e8, NULL))
  skip_if_not_installed("Matrix")
  # Made small and then stretched: sparseMatrix() itself takes memory for each row.
  tall <- Matrix::sparseMatrix(1, 1, x = 1, dims = c(2, 1))
  tall@Dim <- c(200000000L, 1L)
  expect_mec_error(max_edge_coloring(tall), "too_large", "has 200,000,001 vertices.")
})

test_that("what is not a graph is refused", {
  for (graph in list(NULL, 1:4, mean, igraph::E(city_path()))) {
    expect_error(max_edge_coloring(graph), class = "maxedgecolor_error")
  }
  expect_mec_error(edge_coloring(), "invalid_argument", "`graph` is missing")
})
