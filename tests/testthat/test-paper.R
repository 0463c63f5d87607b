random_forest <- function(edges) {
  parents <- pmax(1, seq_len(edges) + 1 - sample(4, edges, replace = TRUE))
  graph <- igraph::make_graph(rbind(parents, seq_len(edges) + 1), directed = FALSE)
  igraph::set_edge_attr(graph, "weight", value = 2^sample(0:6, edges, replace = TRUE))
}

degree_of_edges <- function(graph, edges) {
  max(0, tabulate(igraph::as_edgelist(graph, names = FALSE)[edges, ]))
}

test_that("each of the paper's methods keeps the guarantee that it states", {
  withr::local_seed(1)
  for (trial in 1:20) {
    tree <- random_forest(10)
    optimum <- oracle_optimum(tree, igraph::E(tree)$weight)
    expect_within <- function(guarantee, ...) {
      result <- max_edge_coloring(tree, ...)
      expect_equal(result$guarantee, guarantee)
      expect_lte(result$cost, guarantee * optimum)
    }
    expect_within(3 / 2, method = "trees")
    expect_within(1 + 12 / 25, method = "ptas")
    for (p in 1:5) {
      expect_within(1 + 1 / sum(1 / seq_len(p)), method = "ptas", p = p)
    }
    for (class in c("bipartite", "general")) {
      expect_within(mec_ratio(max(igraph::degree(tree)), class)$implied, method = class)
    }
  }
})

test_that("the paper's methods take a graph without edges", {
  for (method in c("trees", "ptas", "bipartite", "general")) {
    result <- max_edge_coloring(igraph::make_empty_graph(2), method = method)
    expect_identical(result$color, integer())
    expect_true(result$optimal)
  }
})

test_that("a method on the wrong kind of graph says what would fit", {
  color <- function(size, method) max_edge_coloring(igraph::make_ring(size), method = method)
  expect_mec_error(color(4, "trees"), "wrong_graph", "a cycle", "\"bipartite\"")
  expect_mec_error(color(3, "ptas"), "wrong_graph", "a cycle", "\"general\"")
  expect_mec_error(color(3, "bipartite"), "wrong_graph", "odd cycle", "\"general\"")
  expect_identical(
    max_edge_coloring(igraph::make_graph(c(1, 2, 2, 1, 2, 3, 3, 1)), method = "general")$guarantee,
    NA_real_
  )
})

test_that("a p that cannot finish is refused, and runs under a time limit", {
  withr::local_seed(1)
  tree <- igraph::make_tree(20000, 100, mode = "undirected")
  weights <- sample(1e9, 19999)
  expect_mec_error(
    max_edge_coloring(tree, weights, method = "ptas", p = 200), "too_large", "`time_limit`"
  )
  result <- max_edge_coloring(tree, weights, method = "ptas", p = 200, time_limit = 0.05)
  expect_identical(result$stop_reason, "time_limit")
  expect_identical(result$guarantee, NA_real_)
  expect_lte(result$cost, max_edge_coloring(tree, weights, method = "greedy")$cost)
})

test_that("list_edge_coloring() is NULL exactly when no choice from the lists is valid", {
  withr::local_seed(2)
  solved <- replicate(100, {
    tree <- random_forest(5)
    lists <- replicate(5, sample(c(1, 5, 2^31 - 1), sample(2, 1)), simplify = FALSE)
    is_proper <- function(color) oracle_valid(tree, color)
    color <- list_edge_coloring(tree, lists)
    expect_identical(!is.null(color), any(apply(expand.grid(lists), 1, is_proper)))
    if (!is.null(color)) {
      expect_type(color, "integer")
      expect_true(is_proper(color) && all(mapply(`%in%`, color, lists)))
    }
    !is.null(color)
  })
  expect_setequal(solved, c(TRUE, FALSE))
})

test_that("list_edge_coloring() takes empty lists and loops, and ignores weights", {
  expect_identical(list_edge_coloring(igraph::make_empty_graph(1), list()), integer())
  loop <- igraph::set_edge_attr(igraph::make_graph(c(1, 1, 1, 2)), "weight", value = NA)
  expect_identical(list_edge_coloring(loop, list(c(3, 3, 4), 3)), c(4L, 3L))
  expect_null(list_edge_coloring(loop, list(1, NULL)))
  expect_null(list_edge_coloring(loop, list(list(), 1)))
})

test_that("a bad list names its edge", {
  path <- igraph::make_graph(~ a - b - c)
  for (bad in list(c(2, NA), 0, 1.5, Inf, 2^31, "1", factor(3), list(1), TRUE)) {
    expect_mec_error(list_edge_coloring(path, list(1:2, bad)), "invalid_argument", "2 (b -- c)")
  }
  expect_mec_error(list_edge_coloring(path, 1:2), "invalid_argument", "a list")
  expect_mec_error(list_edge_coloring(path, list(1)), "invalid_argument", "1 element for 2 edges")
  expect_mec_error(list_edge_coloring(path), "invalid_argument", "`lists` is missing")
})

test_that("critical_set() is NULL exactly when no subset is critical", {
  withr::local_seed(3)
  found <- replicate(100, {
    graph <- igraph::sample_gnm(5, 7)
    weights <- sample(5, 7, replace = TRUE)
    rank <- order(-weights)
    p <- sample(0:3, 1)
    q <- sample(5:7, 1)
    low <- degree_of_edges(graph, rank[seq_len(p)])
    high <- degree_of_edges(graph, rank[seq_len(q)])
    middle <- rank[(p + 1):q]
    is_critical <- function(edges) {
      all(edges %in% middle) && degree_of_edges(graph, edges) <= high - low &&
        degree_of_edges(graph, setdiff(rank[seq_len(q)], edges)) <= low
    }
    edges <- critical_set(graph, p, q, weights)
    if (is.null(edges)) {
      subsets <- expand.grid(rep(list(c(FALSE, TRUE)), q - p))
      expect_false(any(apply(subsets, 1, function(taken) is_critical(middle[taken]))))
    } else {
      expect_s3_class(edges, "igraph.es")
      expect_true(is_critical(as.integer(edges)))
    }
    !is.null(edges)
  })
  expect_setequal(found, c(TRUE, FALSE))
})

test_that("a critical set belongs to its graph, and may be empty", {
  path <- igraph::make_graph(~ a - b - c - d)
  igraph::E(path)$weight <- c(3, 1, 2)
  expect_identical(igraph::as_ids(critical_set(path, 2, 3)), "b|c")
  expect_equal(igraph::ecount(igraph::delete_edges(path, critical_set(path, 2, 3))), 2)
  expect_s3_class(critical_set(path, 1, 2), "igraph.es")
  expect_length(critical_set(path, 1, 2), 0)
})

test_that("a bad partition says what would fit", {
  ring <- igraph::make_ring(4)
  expect_mec_error(critical_set(ring, 2, 2), "invalid_argument", "0 <= p < q <= 4")
  expect_mec_error(critical_set(ring, 2, 5), "invalid_argument", "0 <= p < q <= 4")
  expect_mec_error(critical_set(ring, -1, 2), "invalid_argument", "`p`")
  expect_mec_error(critical_set(ring, 1, 2.5), "invalid_argument", "`q`")
  expect_mec_error(critical_set(ring, 1), "invalid_argument", "`q` is missing")
  expect_mec_error(critical_set(list(), 0, 1), "invalid_argument", "an igraph graph")
})
