some_transfers <- function(count = 66, ports = 10) {
  cells <- sample.int(ports^2, count) - 1
  data.frame(
    from = paste0("s", cells %/% ports), to = paste0("r", cells %% ports),
    weight = sample(100, count, replace = TRUE), id = paste0("t", seq_len(count))
  )
}

path_of <- function(edges, ...) {
  data.frame(from = letters[seq_len(edges)], to = letters[1 + seq_len(edges)], ...)
}

test_that("few edges move, within the slack, whatever the order of the rows", {
  withr::local_seed(1)
  all <- some_transfers()
  plan <- max_edge_coloring(all[1:60, ], setup = 5)
  changed <- all[sample(7:66), ]
  result <- withr::with_seed(2, replan(plan, changed, slack = 0.05))
  scratch <- withr::with_seed(2, max_edge_coloring(changed, setup = 5))
  expect_identical(result$moved, result$color != plan$color[match(changed$id, all$id[1:60])])
  expect_identical(sum(is.na(result$moved)), 6L)
  expect_lte(sum(result$moved, na.rm = TRUE), 15)
  expect_equal(edge_coloring_cost(changed, result$color, setup = 5), result$cost)
  expect_lte(result$cost, 1.05 * scratch$cost)
  expect_lte(result$lower_bound, scratch$cost)
  alone <- withr::with_seed(2, replan(plan, changed, slack = 0.05, threads = 1))
  expect_identical(alone$color, result$color)
  expect_identical(replan(plan, all[60:1, ])$color, rev(plan$color))
})

test_that("classes keep their numbers, and a result with an empty one is whole", {
  star <- data.frame(from = "hub", to = c("a", "b", "c"), weight = c(3, 2, 1))
  result <- replan(max_edge_coloring(star, setup = 1), star[-2, ])
  expect_identical(result$color, c(1L, 3L))
  expect_identical(result$class_weights, c(3, 0, 1))
  expect_true(result$optimal)
  expect_identical(timetable(result)$end, c(4, 6))
  expect_output(print(summary(result)), "Cost: 6")
  expect_identical(max_edge_coloring(star[-2, ], setup = 1, start = result)$cost, 6)
})

test_that("classes that have run keep their edges and take no others", {
  plan <- max_edge_coloring(path_of(3, weight = c(9, 1, 8)))
  changed <- rbind(path_of(3, weight = c(9, 1, 8)), data.frame(from = "x", to = "y", weight = 7))
  expect_identical(replan(plan, changed)$color, c(1L, 2L, 1L, 1L))
  result <- replan(plan, changed, done = 1)
  expect_identical(result$color, c(1L, 2L, 1L, 2L))
  expect_identical(c(result$cost, result$lower_bound), c(16, 16))
  expect_identical(timetable(result, asap = TRUE)$start, c(0, 9, 0, 9))
  expect_identical(replan(plan, changed[c(2, 4), ], done = 1)$color, c(2L, 2L))
  expect_identical(replan(result, changed)[c("color", "done")], result[c("color", "done")])
  expect_identical(replan(timetable(result), changed)$color, result$color)
  expect_identical(replan(result, changed, done = 0)$cost, 10)
  expect_mec_error(replan(plan, changed, done = 3), "invalid_argument", "`done`", "at most 2")
  expect_mec_error(replan(plan, changed, done = 2, max_colors = 2), "infeasible", "`done`")
  expect_mec_error(
    replan(plan, changed, done = 1, rules = mec_rules(max_size = 1)), "infeasible", "`max_size`"
  )
})

test_that("duplex, setup, max_colors and the rules come from the result unless they are given", {
  ring <- data.frame(from = 1:4, to = c(2:4, 1), minutes = 10)
  plan <- max_edge_coloring(
    ring, "minutes",
    duplex = TRUE, setup = 1, max_colors = 2, rules = mec_rules(max_size = 2)
  )
  expect_identical(replan(plan, ring)$cost, 22)
  expect_identical(replan(plan, ring, rules = mec_rules())$cost, 11)
  expect_identical(replan(plan, ring, rules = NULL, duplex = FALSE, setup = 0)$cost, 20)
  expect_identical(replan(plan, data.frame(ring[1:2], seconds = 600), "seconds")$cost, 1320)
  expect_mec_error(replan(plan, rbind(ring, c(5, 6, 10))), "infeasible")
  expect_mec_error(replan(plan, ring[1:2]), "invalid_weights", "`graph` has none")
  expect_mec_error(replan(plan, ring, method = "exact"), "invalid_argument", "`method`")
})

test_that("rules by edge id and by vertex follow their edges and vertices", {
  path <- path_of(5)
  rules <- mec_rules(
    conflicts = rbind(c(1, 5), c(2, 4)), allowed = list(NULL, NULL, 4, NULL, NULL),
    ports = c(1, 2, 1, 1, 1, 1)
  )
  plan <- edge_coloring(path, rules = rules)
  carried <- replan(plan, path[c(5, 3, 1, 2), ])$rules
  expect_identical(carried$conflicts, list(cbind(3L, 1L)))
  expect_identical(carried$allowed, list(NULL, 4, NULL, NULL))
  result <- replan(plan, path[5:1, ])
  expect_identical(timetable(result)$color, rev(plan$color))
  expect_identical(result$problem$vertex_names[result$rules$ports == 2], "b")
  expect_message(
    expect_mec_error(replan(plan, path_of(6)), "invalid_argument", "`ports`", "\"g\""),
    "nothing there binds the new edge 6"
  )
  named <- edge_coloring(path, rules = mec_rules(ports = c(b = 2)))
  expect_null(replan(named, path[3:5, ])$rules)
})

test_that("edges that cannot be told apart are named, and `by` tells them apart", {
  games <- data.frame(from = "a", to = c("b", "b", "c"), game = c("first", "return", "cup"))
  plan <- edge_coloring(games)
  error <- expect_mec_error(replan(plan, games), "invalid_argument", "1 (a", "2 (a", "`by`")
  expect_identical(error$edges, 1:2)
  expect_identical(replan(plan, games[3:1, ], by = "game")$color, rev(plan$color))
  expect_mec_error(replan(plan, games, by = "gmae"), "invalid_argument", "\"game\"")
  games$game[[3]] <- "first"
  expect_mec_error(replan(plan, games, by = "game"), "invalid_argument", "`graph`", "3 (a")
  expect_warning(replan(plan, data.frame(from = "x", to = "y")), "all count as new")
})

test_that("an edge that stays keeps its lane, also from a written timetable", {
  withr::local_seed(1)
  games <- as.data.frame(t(utils::combn(LETTERS[1:8], 2))) |> stats::setNames(c("from", "to"))
  rules <- mec_rules(max_size = 3)
  courts <- c("North", "South", "Hall")
  plan <- edge_coloring(games[-1, ], rules = rules)
  old <- timetable(plan, lanes = courts)
  file <- withr::local_tempfile(fileext = ".csv")
  write_schedule(old, file)
  read <- suppressMessages(read_demands(file, extra = "color"))
  for (from in list(plan, old, utils::read.csv(file), read)) {
    new <- timetable(replan(from, games[-2, ], rules = rules, slack = Inf), lanes = courts)
    expect_identical(new$moved, c(NA, logical(26)))
    expect_identical(new$lane[-1], old$lane[-1])
  }
})

test_that("a matrix's cells are matched by row and column", {
  demand <- matrix(c(5, 0, 3, 4, 6, 0, 1, 2, 7), 3, dimnames = list(letters[1:3], letters[1:3]))
  plan <- max_edge_coloring(demand)
  demand[2, 1] <- 1
  result <- replan(plan, demand, slack = Inf)
  expect_identical(result$color[-2], plan$color)
  expect_identical(result$moved, c(FALSE, NA, logical(6)))
})

test_that("saved results of formats 1 and 2 are replanned", {
  for (format in 1:2) {
    plan <- readRDS(test_path("fixtures", paste0("result-format-", format, ".rds")))
    edges <- as.data.frame(plan, extra = TRUE)
    edges <- edges[-1, !names(edges) %in% c("edge", "color", "start", "end")]
    result <- replan(plan, edges, slack = Inf)
    expect_identical(result$color, plan$color[-1])
    expect_identical(result$problem$setup, plan$problem$setup)
    expect_identical(is.null(result$rules), format == 1)
  }
})

test_that("a vertex that has no edge for a while keeps its rule", {
  path <- path_of(3)
  back_again <- function(...) {
    plan <- edge_coloring(path, rules = mec_rules(...))
    away <- replan(plan, path[3, ])
    away <- suppressMessages(edge_coloring(path[3, ], start = replan(timetable(away), path[3, ])))
    expect_identical(replan(away, path)$problem$rules, plan$problem$rules)
  }
  back_again(available = list(a = 5))
  back_again(rest = c(b = 2))
  back_again(rest = c(1, b = 2), ports = c(b = 2, c = 3))
  back_again(ports = c(1, 2, 1, 3))
  back_again(members = list(a = c("x", "y"), d = c("y", "z")))
})

test_that("a rule that binds nothing yet is carried over", {
  plan <- edge_coloring(path_of(3, room = c("A", "B", "C")), rules = mec_rules(conflicts = "room"))
  expect_identical(replan(plan, path_of(3, room = c("A", "B", "A")))$cost, 3)
})

test_that("finished edges bind alike whether or not the graph lists them", {
  withr::local_seed(1)
  for (trial in 1:30) {
    games <- data.frame(t(replicate(7, sample(letters[1:5], 2))), sample(9, 7), paste0("g", 1:7))
    names(games) <- c("from", "to", "weight", "id")
    rules <- mec_rules(
      rest = sample(0:2, 1), spacing = sample(0:4, 1), before = cbind(1, 2, sample(4, 1)),
      keep_empty = trial %% 3 > 0, max_size = if (trial %% 2 == 0) 1
    )
    plan <- max_edge_coloring(games, setup = 2, rules = rules)
    done <- min(plan$color) + sample(0:1, 1)
    # Some finished edges stay in the graph at times, and new weights make moves worthwhile.
    listed <- plan$color > done | (trial %% 4 == 0 & plan$color == done)
    games$weight[plan$color > done] <- sample(9, sum(plan$color > done))
    again <- function(old, edges, ...) replan(old, edges, by = "id", slack = 0, ...)
    whole <- again(plan, games, done = done)
    first <- again(plan, games[listed, ], done = done)
    for (part in list(first, again(first, games[listed, ]))) {
      color <- replace(plan$color, listed, part$color)
      expect_identical(edge_coloring_cost(games, color, setup = 2, rules = rules), whole$cost)
      expect_true(part$optimal)
      expect_identical(edge_coloring_cost(games[listed, ], part), part$cost)
    }
    back <- suppressMessages(again(first, games))
    expect_identical(back$color[!listed], plan$color[!listed])
  }
})

test_that("an edge that waits for a finished one does not start sooner in a timetable", {
  star <- data.frame(from = "a", to = c("b", "c"), weight = c(5, 3))
  plan <- max_edge_coloring(star, rules = mec_rules(rest = 2, sequence = 1:2))
  result <- replan(plan, star[2, ], done = 1)
  expect_identical(result$color, 4L)
  expect_identical(timetable(result, asap = TRUE)$start, 9)
  expect_mec_error(replan(plan, star[2, ], done = 1, max_colors = 3), "infeasible", "`done`")
})

test_that("no edge comes before a finished one, whether or not the graph lists that", {
  star <- data.frame(from = "a", to = c("b", "c", "d"), step = c(2, 4, 6))
  plan <- edge_coloring(star, rules = mec_rules(sequence = "step"))
  with_step <- function(step) rbind(star, data.frame(from = "a", to = "e", step))
  later <- replan(plan, star[-1, ], done = 1)
  expect_mec_error(replan(plan, with_step(1), done = 1), "infeasible", "`sequence`")
  for (old in list(plan, later)) {
    expect_mec_error(replan(old, with_step(1)[-1, ], done = 1), "infeasible", "`sequence`", "3 (a")
    expect_identical(replan(old, with_step(3)[-1, ], done = 1)$color, c(3L, 4L, 2L))
  }
  renumbered <- data.frame(from = "a", to = c("c", "d"), step = 1:2)
  expect_identical(replan(later, renumbered)$color, 2:3)
  plan <- edge_coloring(star, rules = mec_rules(before = cbind(1:2, 2:3)))
  expect_mec_error(replan(plan, star[-2, ], done = 2, postpone = 1), "infeasible", "`before`")
})

test_that("a finished edge that is listed again is told from a new one by its weight", {
  path <- path_of(2, weight = c(5, 3))
  later <- replan(max_edge_coloring(path), path[2, ], done = 1)
  expect_identical(replan(later, path)$color, 1:2)
  expect_identical(replan(later, path_of(2, weight = c(4, 3)))$color, 3:2)
  renamed <- data.frame(from = c("A", "B"), to = c("B", "C"), weight = c(5, 3))
  expect_mec_error(replan(later, renamed), "invalid_argument", "all count as new")
})

test_that("rules by edge id follow the rows of a timetable that was sorted and cut", {
  path <- path_of(3)
  plan <- edge_coloring(path, rules = mec_rules(allowed = list(4, NULL, 6)))
  result <- replan(timetable(plan)[3:2, ], path[c(3, 1, 2), ])
  expect_identical(result$color[1:2], c(6L, 4L))
  expect_identical(result$moved, c(FALSE, NA, FALSE))
})

test_that("rows without settings must not contradict the call", {
  path <- path_of(2, weight = c(5, 3))
  rows <- as.data.frame(max_edge_coloring(path, setup = 10))
  expect_mec_error(replan(rows, path), "invalid_argument", "`setup`")
  expect_identical(replan(rows, path, setup = 10)$cost, 28)
  rows <- as.data.frame(max_edge_coloring(path, duplex = TRUE))
  expect_mec_error(replan(rows, path), "invalid_argument", "`duplex = TRUE`")
  expect_identical(replan(rows, path, duplex = FALSE)$cost, 8)
})
