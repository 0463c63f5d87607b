# The calls that made the fixtures. Never write those files again.

# fixtures/result-format-3.rds, which is also replanned.
league_result <- function() {
  games <- data.frame(
    from = c("a", "b", "a", "c"), to = c("b", "a", "c", "d"), weight = c(4, 3, 2, 1), step = 1:4
  )
  rules <- mec_rules(
    before = cbind(1, 4, 2), sequence = "step", rest = c(c = 1), spacing = 1,
    available = list(d = 1:9), distance = 2, network = graph_of("a", "b", "c", "d", "b", "d")
  )
  replan(max_edge_coloring(games[-3, ], "weight", setup = 1), games, rules = rules, max_colors = 9)
}

# fixtures/preemptive-format-1.rds
split_result <- function() {
  preemptive_schedule(rbind(a = c(x = 9, y = 1), b = c(3, 7)), setup = 1, switches = 2, step = 1)
}

test_that("a saved result with order rules opens whole", {
  saved <- readRDS(test_path("fixtures", "result-format-3.rds"))
  fresh <- withr::with_seed(1, league_result())
  expect_identical(c(saved$format_version, fresh$format_version), 3:4)
  expect_identical(upgrade_result(saved, NULL)$rules, fresh$rules)
  expect_identical(saved$color, c(1L, 3L, 4L, 6L))
  expect_identical(timetable(saved)$end, c(5, 11, 14, 18))
  expect_identical(timetable(saved), timetable(fresh))
  expect_identical(utils::capture.output(saved), utils::capture.output(fresh))
  expect_identical(bottlenecks(saved), bottlenecks(fresh))
  games <- as.data.frame(saved, extra = TRUE)[c("from", "to", "weight", "step")]
  expect_identical(replan(saved, games)$moved, logical(4))
  expect_identical(suppressMessages(certify(saved, withr::local_tempfile()))$cost, 18)
})

test_that("a saved schedule with splitting opens whole", {
  saved <- readRDS(test_path("fixtures", "preemptive-format-1.rds"))
  demand <- rbind(a = c(x = 9, y = 1), b = c(3, 7))
  expect_identical(saved$cost, withr::with_seed(1, split_result())$cost)
  expect_identical(max(as.data.frame(saved)$end), saved$cost)
  expect_identical(Reduce(`+`, switch_configurations(saved)), demand)
  expect_output(print(summary(saved)), "on 2 switches (setup 1, step 1)", fixed = TRUE)
  saved$format_version <- 1000L
  expect_mec_error(as.data.frame(saved), "invalid_argument", "newer release")
})

test_that("saved terms of birkhoff() open whole", {
  saved <- readRDS(test_path("fixtures", "birkhoff-format-1.rds"))
  expect_output(print(summary(saved)), "Sum of 3 permutations of order 3, proved fewest")
  total <- Reduce(`+`, switch_configurations(saved))
  expect_identical(total, rbind(a = c(5, 3, 2), b = c(2, 5, 3), c = c(3, 2, 5)))
})

test_that("every fixture is upgraded once, and keeps all of its fields", {
  for (file in dir(test_path("fixtures"), "format.*[.]rds$", full.names = TRUE)) {
    saved <- readRDS(file)
    upgraded <- upgrade_result(saved, NULL)
    expect_identical(upgraded$format_version, result_format)
    expect_identical(upgrade_result(upgraded, NULL), upgraded)
    expect_length(setdiff(names(saved), names(upgraded)), 0)
  }
})

test_that("a saved result whose rest was free costs what it does now, and is no longer proved", {
  # Two edges of 60 at one vertex under `rest = 2`, and a third of weight 0.
  saved <- readRDS(test_path("fixtures", "result-format-3-free-rest.rds"))
  expect_identical(saved[c("cost", "optimal")], list(cost = 120, optimal = TRUE))
  expect_output(print(saved), "Cost: 240, lower bound 120 (gap 100%)", fixed = TRUE)
  expect_identical(max(timetable(saved)$end), 240)
  edges <- as.data.frame(saved)[c("from", "to", "weight")]
  expect_identical(replan(saved, edges)[c("cost", "optimal")], list(cost = 240, optimal = TRUE))
  expect_mec_error(summary(replace(saved, "cost", 100)), "invalid_coloring", "changed")
})
