reasons <- function(result) {
  grep("forces|lower bound( comes|\\.)", utils::capture.output(summary(result)), value = TRUE)
}

# As a release saved it that did not record the bound's sources.
unrecorded <- function(result) {
  structure(replace(result, "format_version", 1L), bound_sources = NULL, class = "edge_coloring")
}

# For each group of edges that may have `capacity` of them in a class, what it asks of each class.
demands_of <- function(groups, prices, capacity = 1) {
  asked <- Map(capacity = capacity, edges = groups, function(edges, capacity) {
    sorted <- sort(prices[edges], decreasing = TRUE)
    c(sorted[(seq_along(sorted) - 1) %% capacity == 0], numeric(length(prices)))[seq_along(prices)]
  })
  do.call(cbind, unname(asked))
}

test_that("the hub of a star forces all of the cost", {
  result <- max_edge_coloring(data.frame(from = "hub", to = c("a", "b", "c")), c(5, 3, 2))
  expect_identical(bottlenecks(result), data.frame(vertex = "hub", classes = 3L, share = 1))
  expect_identical(reasons(result), c(
    "Vertex hub forces 100% of the cost, in 3 of 3 classes.", "That is the whole lower bound."
  ))
  expect_identical(summary(result)$bottlenecks, bottlenecks(result))
})

test_that("each class goes to the vertex that asks most of it, setup included", {
  graph <- graph_of("a", "b", "a", "c", "x", "p", "x", "q", "x", "r")
  result <- max_edge_coloring(graph, c(9, 6, 4, 3, 2), setup = 1)
  expect_identical(
    bottlenecks(result), data.frame(vertex = c("a", "x"), classes = 2:1, share = c(17, 3) / 20)
  )
  expect_identical(reasons(result), c(
    "Vertex a forces 85% of the cost, in 2 of 3 classes.",
    "The rest of the lower bound comes from 1 other vertex (15%)."
  ))
})

test_that("the shares are those that sorting each vertex's edges gives", {
  withr::local_seed(1)
  for (case in 1:60) {
    duplex <- case %% 2 == 0
    setup <- case %% 3
    ends <- matrix(sample(6, 30, replace = TRUE), ncol = 2)
    weights <- sample(0:if (case > 30) 3 else 99, 15, replace = TRUE)
    graph <- igraph::make_graph(t(ends), n = 6)
    result <- max_edge_coloring(graph, weights, method = "greedy", duplex = duplex, setup = setup)
    ports <- factor(ends + rep(c(0, 6 * duplex), each = 15), 1:12)
    asked <- demands_of(lapply(split(rep(1:15, 2), ports), unique), weights + setup)
    most <- apply(asked, 1, max)
    forced <- colSums(asked * (asked == most))
    found <- bottlenecks(result)
    prices <- found$share * result$cost
    expect_equal(sum(prices), sum(most))
    expect_identical(sum(found$classes), sum(most > 0))
    expect_gte(prices[[1]], max(forced) - 1e-9)
    expect_true(all(prices <= forced[found$vertex] + forced[found$vertex + 6] + 1e-9))
    expect_false(is.unsorted(-prices) || anyDuplicated(found$vertex) > 0)
  }
})

test_that("a switch says which side of a vertex is to blame", {
  names <- list(c("a", "b"), c("a", "b"))
  result <- max_edge_coloring(matrix(c(1, 1, 5, 4), 2, dimnames = names))
  expect_identical(
    bottlenecks(result), data.frame(vertex = "b", classes = 2L, share = 1, side = "receiver")
  )
  expect_match(reasons(result)[[1]], "^Receiver b forces")
  ends <- c("h", "a", "h", "b", "c", "h", "d", "h", "e", "h")
  both <- max_edge_coloring(graph_of(ends, directed = TRUE), c(9, 8, 3, 2, 1), duplex = TRUE)
  expect_identical(
    bottlenecks(both), data.frame(vertex = "h", classes = 3L, share = 1, side = "both")
  )
})

test_that("a cost of nothing has no bottleneck", {
  none <- data.frame(vertex = integer(), classes = integer(), share = numeric())
  for (result in list(
    max_edge_coloring(igraph::make_empty_graph(0)),
    max_edge_coloring(igraph::make_ring(3), numeric(3))
  )) {
    expect_identical(bottlenecks(result), none)
    expect_length(reasons(result), 0)
  }
  expect_mec_error(bottlenecks(igraph::make_ring(3)), "invalid_argument", "a result")
})

test_that("summary() credits odd sets, the linear program and the search with what they proved", {
  triangle <- edge_coloring(igraph::make_ring(3))
  expect_identical(summary(triangle)$bound_sources, c(degree = 2, odd_sets = 1, lp = 0, search = 0))
  expect_identical(reasons(triangle), c(
    "Vertex 1 forces 66.7% of the cost, in 2 of 3 classes; 2 others force as much.",
    "The rest of the lower bound comes from odd sets (33.3%)."
  ))
  # No odd set of the Petersen graph is too full, and with one weight the program adds nothing.
  petersen <- edge_coloring(igraph::make_graph("Petersen"))
  expect_identical(summary(petersen)$bound_sources, c(degree = 3, odd_sets = 0, lp = 0, search = 1))
  expect_match(reasons(petersen)[[2]], "from the search (25%).", fixed = TRUE)
  path <- max_edge_coloring(graph_of(1, 2, 2, 3, 3, 4, 4, 5), c(6, 4, 3, 5), method = "rounding")
  expect_identical(summary(path)$bound_sources, c(degree = 10, odd_sets = 0, lp = 1, search = 0))
  expect_match(reasons(path)[[2]], "from the linear program (9.09%).", fixed = TRUE)
  expect_identical(summary(unrecorded(path)), summary(path))
})

test_that("a share just short of the whole does not read as 100%", {
  result <- max_edge_coloring(igraph::make_ring(3), c(1e6, 1e6, 1))
  expect_match(reasons(result)[[1]], "forces over 99.9% of", fixed = TRUE)
})

test_that("a result of format 1 is explained as far as it allows", {
  saved <- readRDS(test_path("fixtures", "result-format-1.rds"))
  expect_identical(bottlenecks(saved), data.frame(vertex = "b", classes = 2L, share = 12 / 16))
  expect_identical(summary(saved)$bound_sources, c(degree = 12, odd_sets = 0, lp = 0, search = 0))
  triangle <- unrecorded(edge_coloring(igraph::make_ring(3)))
  unknown <- c(odd_sets = NA, lp = NA, search = NA)
  expect_identical(summary(triangle)$bound_sources, c(degree = 2, unknown))
  expect_match(reasons(triangle)[[2]], "that this result does not record (33.3%)", fixed = TRUE)
})
