evening <- data.frame(
  from = c("Ada", "Ben", "Cy", "Dee", "Ada", "Ben"), to = rep(c("Ito", "Roy"), c(4, 2)),
  weight = c(3, 1, 2, 2, 1, 3), room = c("a", "b", "c", "d", "e", "e")
)
what_fits <- function(...) partial_edge_coloring(evening, ...)
traffic <- rbind(c(9, 1, 0), c(0, 5, 5), c(1, 4, 5))

test_that("the least valuable request of an overbooked teacher is left out, and is reported", {
  result <- what_fits(max_colors = 3)
  expect_identical(which(is.na(result$color)), 2L)
  expect_identical(
    result[c("value", "upper_bound", "gap", "optimal")],
    list(value = 11, upper_bound = 11, gap = 0, optimal = TRUE)
  )
  expect_output(print(result), "11 of 12, proved optimal\nLeft out: edge 2 .Ben -> Ito.")
  expect_identical(
    summary(result)$losses,
    data.frame(vertex = c("Ben", "Ito"), edges = c(2L, 4L), left_out = 1L, lost = 1)
  )
  expect_identical(sum(summary(result)$classes$value), 11)
  expect_identical(as.data.frame(result)$color, result$color)
  expect_identical(igraph::E(igraph::as.igraph(result))$color, result$color)
  expect_identical(sum(lengths(color_classes(result))), 5L)
  file <- withr::local_tempfile(fileext = ".csv")
  write_schedule(result, file)
  expect_identical(utils::read.csv(file)$color, result$color)
})

test_that("one class of a bipartite graph is igraph's heaviest matching", {
  withr::local_seed(1)
  demand <- matrix(sample.int(1000, 900, replace = TRUE), 30)
  graph <- igraph::make_full_bipartite_graph(30, 30)
  heaviest <- igraph::max_bipartite_match(graph, weights = c(t(demand)))$matching_weight
  expect_identical(partial_edge_coloring(demand, max_colors = 1)$value, heaviest)
})

test_that("an edge is left out with its predecessor, and nothing may fit", {
  rules <- mec_rules(before = cbind(2, 6), available = list(Ito = 4))
  result <- what_fits(max_colors = 3, rules = rules)
  expect_identical(which(!is.na(result$color)), 5L)
  rules <- mec_rules(available = list(Ito = 4, Roy = 4))
  result <- what_fits(max_colors = 3, rules = rules)
  expect_true(result$optimal && result$value == 0)
  expect_output(print(summary(result)), "Ito lost 4 of 4 edges, worth 8.", fixed = TRUE)
  expect_output(print(summary(partial_edge_coloring(igraph::make_empty_graph(2), max_colors = 1))))
})

test_that("the colored edges are a coloring under the same rules", {
  all_rules <- list(
    mec_rules(conflicts = "room", before = cbind(c(1, 6), c(3, 2)), rest = 1),
    mec_rules(sequence = c(1, 9, 2, 3, 2, 1), allowed = list(1, NULL, 2:3, 1:3, 2, 1:2)),
    mec_rules(distance = 2, conflicts = cbind(c(2, 3), c(5, 6)))
  )
  for (rules in all_rules) {
    result <- what_fits(max_colors = 3, rules = rules)
    part <- colored_part(result)
    expect_null(find_coloring_edit(part))
    expect_lt(length(part$color), 6)
  }
})

test_that("refining keeps the choice, and every hand-out has who was left out", {
  chosen <- what_fits(max_colors = 3, rules = mec_rules(conflicts = "room"))
  result <- refine(chosen, c("gaps", "breaks"), hosts = "choose")
  expect_identical(is.na(result$color), is.na(chosen$color))
  expect_identical(result$measures$value[[1]], 0)
  expect_identical(refine(result, "breaks", hosts = "choose")$value, 11)
  rows <- timetable(result, times = c("18:00", "18:10", "18:20"))
  expect_identical(rows[c("edge", "weight", "room")], cbind(edge = 1:6, evening[3:4]))
  expect_identical(which(is.na(rows$start)), 2L)
  slots <- as.POSIXct("2027-03-04 18:00", "UTC") + c(0, 600, 1800)
  expect_identical(sort(unique(timetable(chosen, times = slots)$end)), slots + 600)
  expect_equal(max(timetable(chosen, times = 1:3 / 10)$end, na.rm = TRUE), 0.4)
  sheets <- timetable(chosen, by = "vertex")
  expect_identical(sheets$vertex[is.na(sheets$color)], c("Ben", "Ito"))
  expect_identical(timetable(chosen, by = "grid")$Ito[[4]], "Ben")
  file <- withr::local_tempfile(fileext = ".ics")
  write_schedule(timetable(chosen, times = as.Date("2027-03-01") + 0:2), file)
  expect_identical(sum(readLines(file) == "BEGIN:VTODO"), 1L)
  withr::local_pdf(NULL)
  window <- preemptive_schedule(traffic, setup = 1, window = 6)
  for (type in c("schedule", "graph")) {
    expect_identical(plot(result, type), result)
    expect_identical(plot(window, type), window)
  }
  expect_mec_error(refine(window, "completion"), "invalid_argument", "`window`")
})

test_that("saved results of both kinds open whole", {
  saved <- readRDS(test_path("fixtures", "partial-format-4.rds"))
  expect_identical(which(is.na(timetable(saved)$color)), 2L)
  saved <- readRDS(test_path("fixtures", "window-format-4.rds"))
  expect_output(print(summary(saved)), "Served: 15 of 30")
})

test_that("a start brings its settings, and an edit is found", {
  result <- what_fits(max_colors = 2, rules = mec_rules(max_size = 1))
  expect_identical(what_fits(start = result)$value, 6)
  expect_identical(what_fits(start = result, max_colors = 3)$value, 8)
  expect_identical(what_fits(start = max_edge_coloring(evening), max_colors = 3)$value, 11)
  labels <- c("x", NA, "y", "z", "y", "x")
  expect_identical(what_fits(start = labels, max_colors = 3, time_limit = 0)$value, 11)
  expect_mec_error(what_fits(start = rep(1, 6), max_colors = 3), "invalid_coloring")
  slow <- max_edge_coloring(evening, setup = 1)
  expect_mec_error(what_fits(start = slow, max_colors = 3), "invalid_argument", "`setup`")
  expect_mec_error(as.data.frame(replace(result, "value", 7)), "invalid_coloring", "`value`")
  result$color[] <- 1L
  expect_mec_error(as.data.frame(result), "invalid_coloring", "changed")
})

test_that("a limit that is missing or not positive is named, and too few classes point here", {
  expect_mec_error(what_fits(), "invalid_argument", "`max_colors`")
  for (bad in list(0, -1, NA, "many")) {
    expect_mec_error(what_fits(max_colors = bad), "invalid_argument", "`max_colors`")
    expect_mec_error(preemptive_schedule(traffic, window = bad), "invalid_argument", "`window`")
  }
  expect_mec_error(max_edge_coloring(evening, max_colors = 3), "infeasible", "partial_edge_col")
  cycle <- mec_rules(before = cbind(1:2, 2:1))
  error <- expect_mec_error(what_fits(max_colors = 3, rules = cycle), "infeasible")
  expect_false(grepl("most that fits", conditionMessage(error)))
})

test_that("a window accounts for all of the demand", {
  result <- preemptive_schedule(traffic, setup = 1, window = 6)
  expect_true(result$optimal && result$served == 15 && result$cost == 6)
  expect_identical(sum(result$left), 15)
  expect_output(print(summary(result)), "Served: 15 of 30, proved optimal")
  rows <- as.data.frame(result)
  expect_identical(as.vector(rowsum(rows$amount, rows$edge)), result$problem$weight)
  expect_identical(sum(rows$amount[is.na(rows$round)]), 15)
  expect_identical(preemptive_schedule(traffic, start = result)$window, 6)
  expect_identical(preemptive_schedule(traffic, setup = 1, start = rows, window = 6)$served, 15)
  expect_mec_error(as.data.frame(replace(result, "window", 5)), "invalid_coloring", "`window`")
  expect_identical(preemptive_schedule(traffic, setup = 1, window = 1)$served, 0)
  expect_identical(sum(preemptive_schedule(traffic, setup = 1, window = 1e300)$left), 0)
  expect_equal(preemptive_schedule(traffic, window = 2.5, switches = 2)$served, 15)
})

test_that("the command line has both", {
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(evening, file, row.names = FALSE)
  expect_identical(which(is.na(rows_of(file, "--partial", "--max-colors", 3)$color)), 2L)
  expect_match(run(file, "--partial", "--max-colors", 3)$output, "Value: 11 of 12", all = FALSE)
  refined <- rows_of(file, "--partial", "--times", "1,2,3", "--minimize", "gaps")
  expect_identical(which(is.na(refined$start)), 2L)
  fails(2L, "--max-colors", file, "--partial")
  fails(1L, "--partial", file, "--max-colors", 3)
  fails(2L, "--window", file, "--window", 0)
  rows <- rows_of(file, "--window", 2)
  expect_identical(sum(rows$amount[!is.na(rows$round)]), 4L)
})

test_that("an empty class takes the same time in the table and in the timetable", {
  talks <- data.frame(from = "a", to = c("b", "c"))
  chosen <- partial_edge_coloring(talks, max_colors = 4, rules = mec_rules(allowed = list(1, 4)))
  expect_identical(as.data.frame(chosen)$end, c(1, 2))
  expect_identical(timetable(chosen)$end, c(1, 2))
  expect_mec_error(timetable(chosen, origin = "2027-03-01 17:00"), "invalid_argument", "`times`")
})
