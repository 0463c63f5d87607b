path_of <- function(edges) {
  igraph::make_ring(edges + 1, circular = FALSE)
}

fewest <- function(graph, ...) {
  result <- edge_coloring(graph, rules = mec_rules(...))
  if (result$optimal) result$cost
}

test_that("any mix of rules gets the optimum of brute force, or edges that have no coloring", {
  withr::local_seed(1)
  refuted <- 0
  for (i in 1:120) {
    case <- random_case()
    optimum <- rule_optimum(case)
    method <- c("auto", "exact")[[i %% 2 + 1]]
    if (is.finite(optimum)) {
      result <- solve_case(case, method = method)
      expect_identical(rule_judge(case)(result$color), character())
      expect_equal(c(result$cost, result$lower_bound), c(optimum, optimum))
      expect_equal(case_cost(case, result$color), optimum)
      expect_lte(max(result$color), min(case$max_colors, Inf))
    } else {
      error <- expect_mec_error(solve_case(case, method = method), "infeasible")
      if (length(error$edges) > 0) {
        refuted <- refuted + 1
        expect_identical(rule_optimum(case, error$edges), Inf)
      }
    }
  }
  expect_gt(refuted, 10)
})

test_that("greedy keeps the rules, and no bound or bottleneck passes the optimum", {
  withr::local_seed(2)
  for (i in 1:80) {
    case <- random_case()
    case["max_colors"] <- list(NULL)
    optimum <- rule_optimum(case)
    if (!is.finite(optimum)) {
      expect_mec_error(solve_case(case, method = "greedy"), "infeasible")
      next
    }
    result <- solve_case(case, method = "greedy")
    expect_identical(rule_judge(case)(result$color), character())
    bounds <- vapply(c("degree", "lp"), FUN.VALUE = numeric(1), function(method) {
      mec_lower_bound(
        case$graph, case$weights,
        method = method, duplex = case$duplex, setup = case$setup, rules = rules_of(case)
      )
    })
    forced <- sum(bottlenecks(result)$share) * result$cost
    expect_lte(max(bounds, result$lower_bound, forced), optimum + 1e-9)
    expect_true(is.na(result$guarantee) || result$cost <= result$guarantee * optimum + 1e-9)
    expect_equal(sum(summary(result)$bound_sources), result$lower_bound)
  }
})

test_that("a user's schedule is judged by the rules, and the error names one that it breaks", {
  withr::local_seed(3)
  seen <- character()
  for (i in 1:300) {
    case <- random_case(edges = 4, vertices = 6)
    color <- as.double(sample(5, 4, replace = TRUE))
    broken <- rule_judge(case)(color)
    rules <- rules_of(case)
    verdict <- is_edge_coloring(case$graph, color, duplex = case$duplex, rules = rules)
    expect_identical(verdict, length(broken) == 0)
    cost <- function() {
      edge_coloring_cost(
        case$graph, color, case$weights,
        duplex = case$duplex, setup = case$setup, rules = rules
      )
    }
    if (verdict) {
      expect_equal(cost(), case_cost(case, color))
    } else {
      error <- expect_mec_error(cost(), "invalid_coloring")
      expect_true(error$rules %in% broken)
      seen <- c(seen, error$rules)
    }
  }
  expect_setequal(seen, c("ports", "max_size", "distance", "conflicts", "allowed"))
})

test_that("known numbers of classes are found and proved", {
  expect_identical(fewest(igraph::make_full_bipartite_graph(5, 7), ports = 2), 4)
  expect_identical(fewest(igraph::make_full_graph(6), max_size = 2), 8)
  expect_identical(fewest(igraph::make_tree(13, 3), distance = 2), 6)
  expect_identical(fewest(igraph::make_lattice(c(2, 2, 2)), distance = 2), 6)
  expect_identical(fewest(igraph::make_star(6), ports = Inf), 1)
})

test_that("balance evens out the classes and costs nothing", {
  graph <- igraph::disjoint_union(igraph::make_star(5), igraph::make_graph(1:18))
  result <- edge_coloring(graph, rules = mec_rules(balance = TRUE))
  expect_identical(sort(tabulate(result$color)), c(3L, 3L, 3L, 4L))
  weights <- c(9, 1, 1, 1, rep(9, 9))
  expect_identical(max_edge_coloring(graph, weights, rules = mec_rules(balance = TRUE))$cost, 12)
})

test_that("rules that ask for nothing give the plain result", {
  plain <- max_edge_coloring(path_of(3), 3:1, method = "trees")
  idle <- mec_rules(ports = rep(1, 4), allowed = vector("list", 3))
  for (rules in list(NULL, mec_rules(), idle)) {
    result <- max_edge_coloring(path_of(3), 3:1, method = "trees", rules = rules)
    expect_identical(replace(result, "seconds", plain["seconds"]), plain)
  }
})

test_that("a method that cannot honor a rule says which", {
  for (method in c("trees", "ptas", "bipartite", "general", "rounding")) {
    expect_mec_error(
      max_edge_coloring(path_of(4), method = method, rules = mec_rules(distance = 2)),
      "invalid_argument", "`distance`"
    )
  }
})

test_that("rules that cannot be met name the edges and the rule", {
  graph <- graph_of("a", "b", "c", "d", "e", "f", "g", "h")
  rules <- mec_rules(conflicts = rbind(c(1, 3)), allowed = list(2, 1:2, 2, NULL), max_size = 3)
  error <- expect_mec_error(
    edge_coloring(graph, rules = rules), "infeasible", "`conflicts`", "1 (a -- b) and 3 (e -- f)"
  )
  expect_identical(error$edges, c(1L, 3L))
  expect_setequal(error$rules, c("conflicts", "allowed"))
  courts <- mec_rules(max_size = 3)
  expect_mec_error(edge_coloring(graph, max_colors = 1, rules = courts), "infeasible", "`max_size`")
  expect_mec_error(
    edge_coloring(graph, rules = mec_rules(allowed = list(1, integer(), 1, 1))),
    "infeasible", "2 (c -- d)"
  )
})

test_that("a search that is given no time leaves the rules undecided", {
  withr::local_seed(1)
  order <- 30
  square <- (outer(sample(order), sample(order), `+`) %% order) + 1
  allowed <- lapply(square, function(symbol) c(symbol, sample(order, 3)))
  demand <- square
  expect_mec_error(
    edge_coloring(demand, time_limit = 0, rules = mec_rules(allowed = allowed)), "undecided"
  )
})

test_that("list_edge_coloring() takes any graph", {
  triangle <- igraph::make_ring(3)
  expect_identical(list_edge_coloring(triangle, list(1:2, 2, c(1, 2e9))), c(1L, 2L, 2000000000L))
  expect_null(list_edge_coloring(triangle, list(1:2, 1:2, 1:2)))
  expect_null(list_edge_coloring(triangle, list(1, 2, NULL)))
  withr::local_seed(4)
  for (i in 1:40) {
    case <- random_case()
    case[c("duplex", "max_colors")] <- list(FALSE, NULL)
    case$given <- list(allowed = replicate(6, sample(4, 2 + i %% 2), simplify = FALSE))
    color <- list_edge_coloring(case$graph, case$given$allowed)
    expect_identical(is.null(color), rule_optimum(case) == Inf)
    expect_true(is.null(color) || length(rule_judge(case)(color)) == 0)
  }
})
