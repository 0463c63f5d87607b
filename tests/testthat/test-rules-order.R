call_on <- function(f, case, ...) {
  f(
    case$graph, ...,
    weights = case$weights, duplex = case$duplex, setup = case$setup, rules = order_rules_of(case)
  )
}

order_cases <- as.integer(Sys.getenv("MEC_CASES", 60))

test_that("any mix of order rules gets the optimum of brute force, or edges without a coloring", {
  withr::local_seed(1)
  refuted <- 0
  for (i in seq_len(order_cases)) {
    case <- random_order_case()
    optimum <- order_optimum(case)
    solve <- function() {
      method <- c("auto", "exact")[[i %% 2 + 1]]
      call_on(max_edge_coloring, case, method = method, max_colors = case$max_colors)
    }
    if (is.finite(optimum)) {
      result <- solve()
      expect_true(keeps_order_rules(case, rbind(result$color)))
      expect_equal(order_costs(case, rbind(result$color)), optimum, ignore_attr = TRUE)
      expect_equal(c(result$cost, result$lower_bound), c(optimum, optimum))
      expect_equal(max(summary(result)$classes$end), optimum)
    } else {
      error <- expect_mec_error(solve(), "infeasible")
      if (length(error$edges) > 0) {
        refuted <- refuted + 1
        expect_identical(order_optimum(case, edges = error$edges), Inf)
      }
    }
  }
  expect_gt(refuted, 3)
})

test_that("under order rules greedy is valid, and no bound or certificate passes the optimum", {
  withr::local_seed(2)
  file <- withr::local_tempfile()
  for (i in seq_len(order_cases)) {
    case <- random_order_case()
    optimum <- order_optimum(case, max_colors = NULL)
    if (!is.finite(optimum)) {
      expect_mec_error(call_on(max_edge_coloring, case, method = "greedy"), "infeasible")
      next
    }
    result <- call_on(max_edge_coloring, case, method = "greedy")
    expect_true(keeps_order_rules(case, rbind(result$color)))
    bounds <- c(
      result$lower_bound, call_on(mec_lower_bound, case),
      call_on(mec_lower_bound, case, method = "lp"), sum(bottlenecks(result)$share) * result$cost,
      suppressMessages(certify(result, file))$lower_bound
    )
    expect_lte(max(bounds), optimum + 1e-9)
    expect_equal(sum(summary(result)$bound_sources), result$lower_bound)
  }
})

test_that("a user's schedule is judged and priced by the order rules", {
  withr::local_seed(3)
  valid <- 0
  for (i in seq_len(3 * order_cases)) {
    case <- random_order_case(vertices = 6)
    color <- sample(sample(4:7, 1), 4, replace = TRUE)
    if (keeps_order_rules(case, rbind(color))) {
      valid <- valid + 1
      expect_equal(call_on(edge_coloring_cost, case, color), order_costs(case, rbind(color))[[1]])
    } else {
      expect_mec_error(call_on(edge_coloring_cost, case, color), "invalid_coloring")
    }
  }
  expect_gt(valid, 10)
})

test_that("a breach of order is not said to be two edges of one color", {
  breach <- function(color, ...) {
    cost <- function() edge_coloring_cost(city_path(), color, rules = mec_rules(...))
    conditionMessage(expect_mec_error(cost(), "invalid_coloring", names(list(...))))
  }
  edges <- "See edges 1 (Oslo -- Riga) and 2 (Riga -- Bern)."
  expect_match(breach(c(2, 1, 3), before = cbind(1, 2)), edges, fixed = TRUE)
  expect_match(breach(c(2, 1, 3), sequence = 1:3), edges, fixed = TRUE)
  expect_match(breach(c(1, 2, 4), rest = 1), edges, fixed = TRUE)
  expect_match(breach(c(1, 2, 1), distance = 2), "have the same color")
})

test_that("mec_lower_bound() knows the lists, the chains and the rests", {
  apart <- graph_of(1:6)
  for (method in c("degree", "lp")) {
    bound <- function(graph, ...) {
      mec_lower_bound(graph, 3:1, method = method, rules = mec_rules(...))
    }
    expect_identical(bound(apart), 3)
    expect_identical(bound(apart, allowed = list(1, 2:3, 4)), 6)
    expect_identical(bound(apart, before = cbind(1:2, 2:3)), 6)
    expect_identical(bound(igraph::make_star(4), rest = 2), 10)
  }
})

test_that("the known numbers of classes are found and proved", {
  classes <- function(graph, ...) {
    result <- edge_coloring(graph, rules = mec_rules(...))
    if (result$optimal) result$cost
  }
  expect_identical(classes(igraph::make_ring(8, circular = FALSE), sequence = 1:7), 7)
  expect_identical(classes(igraph::make_full_graph(7), max_size = 1, rest = 2), 21)
  expect_identical(classes(igraph::make_full_graph(8, directed = TRUE), spacing = 6), 14)
})

test_that("a cycle, and rules that cannot be met, name the few edges to blame", {
  ring <- igraph::make_ring(40)
  cycle <- mec_rules(before = cbind(c(1, 3, 9, 20, 20), c(3, 9, 20, 3, 30)))
  error <- expect_mec_error(edge_coloring(ring, rules = cycle), "infeasible", "`before`")
  expect_setequal(error$edges, c(3, 9, 20))
  tired <- mec_rules(rest = 2, available = list("5" = 1:3))
  error <- expect_mec_error(edge_coloring(ring, rules = tired), "infeasible")
  expect_setequal(error$edges, 4:5)
  expect_setequal(error$rules, c("rest", "available"))
})

test_that("a bad order rule is named", {
  refuses <- function(..., says) {
    expect_mec_error(edge_coloring(city_path(), rules = mec_rules(...)), "invalid_argument", says)
  }
  refuses(rest = -1, says = "`rest`")
  refuses(rest = c(Olso = 1), says = c("`rest`", "\"Olso\"", "\"Oslo\""))
  refuses(available = list(Graz = 1:3), says = c("`available`", "\"Graz\""))
  refuses(available = list(Oslo = 0), says = c("`available`", "Oslo"))
  refuses(spacing = 1.5, says = "`spacing`")
  refuses(before = cbind(1, 4), says = c("`before`", "4"))
  refuses(before = cbind(1, 2, 0), says = c("lag", "Pair 1"))
  refuses(sequence = 1:2, says = c("`sequence`", "3 edges"))
  refuses(sequence = "step", says = c("`sequence`", "\"step\""))
  refuses(network = city_path(), says = "`distance = 2`")
  refuses(distance = 2, network = graph_of("Olso", "Rome"), says = c("`network`", "\"Olso\""))
})

test_that("summary() accounts for the part of the bound that only the order forces", {
  apart <- graph_of(1:4)
  windows <- summary(max_edge_coloring(apart, c(3, 1), rules = mec_rules(allowed = list(1, 2))))
  expect_output(print(windows), "forces 75%.*the classes under `allowed` \\(25%\\)")
  plan <- max_edge_coloring(graph_of(1, 2), 3)
  later <- summary(replan(plan, apart, c(3, 1), done = 1))
  expect_output(print(later), "forces 75%.*comes from the classes that have run \\(25%\\)")
})

test_that("print() says whether empty classes took time", {
  late <- list(1, 5, 1)
  expect_output(
    print(edge_coloring(city_path(), rules = mec_rules(allowed = late))),
    "Cost: 2, proved optimal\n  3 empty classes took no time"
  )
  expect_output(
    print(edge_coloring(city_path(), rules = mec_rules(allowed = late, keep_empty = TRUE))),
    "Cost: 5, proved optimal\n  This includes the time of 3 empty classes"
  )
})
