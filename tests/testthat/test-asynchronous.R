shop <- rbind(frame = c(saw = 5, drill = 9, paint = 2), door = c(8, 1, 6), shelf = c(3, 4, 7))
path <- data.frame(from = c("a", "c", "d", "b"), to = c("b", "d", "e", "f"))
path$weight <- as.difftime(c(9, 1, 5, 1), units = "mins")

# Whether two rows at one vertex overlap, setups included.
has_overlap <- function(rows, setup = 0) {
  pairs <- which(upper.tri(diag(nrow(rows))), arr.ind = TRUE)
  a <- rows[pairs[, 1], ]
  b <- rows[pairs[, 2], ]
  meet <- a$from == b$from | a$from == b$to | a$to == b$from | a$to == b$to
  any(meet & a$start - setup < b$end & b$start - setup < a$end)
}

test_that("an open shop is solved past its largest load of 19, and has a row for each edge", {
  schedule <- asynchronous_schedule(shop, setup = 1)
  expect_identical(schedule[c("cost", "optimal")], list(cost = 20, optimal = TRUE))
  rows <- as.data.frame(schedule)
  expect_named(rows, c("edge", "from", "to", "weight", "start", "end"))
  expect_identical(c(min(rows$start), max(rows$end)), c(1, 20))
  expect_false(has_overlap(rows, setup = 1))
  expect_output(print(schedule), "9 edges without rounds (setup 1)", fixed = TRUE)
  expect_output(print(summary(schedule)), "is in use for 95% of the time")
  expect_identical(igraph::E(igraph::as.igraph(schedule))$start, rows$start)
})

test_that("a graph without edges, or without time, costs nothing", {
  for (schedule in list(
    asynchronous_schedule(igraph::make_empty_graph(2)), asynchronous_schedule(path, numeric(4))
  )) {
    expect_identical(schedule[c("cost", "optimal")], list(cost = 0, optimal = TRUE))
    expect_output(print(summary(schedule)), "proved optimal")
    expect_identical(nrow(timetable(schedule)), length(schedule$start))
  }
})

test_that("it is never longer than asap of its start, whose settings it keeps", {
  withr::local_seed(1)
  graph <- igraph::sample_gnm(12, 40)
  weights <- stats::runif(40)
  for (rules in list(mec_rules(ports = 2), mec_rules(max_size = 3), mec_rules(sequence = 40:1))) {
    rounds <- max_edge_coloring(graph, weights, setup = 0.1, rules = rules, method = "greedy")
    schedule <- asynchronous_schedule(graph, weights, start = rounds, time_limit = 0)
    expect_lte(schedule$cost, max(timetable(rounds, asap = TRUE)$end))
    expect_identical(schedule$problem[c("setup", "rules")], rounds$problem[c("setup", "rules")])
    again <- asynchronous_schedule(graph, weights, start = schedule, time_limit = 0)
    expect_lte(again$cost, schedule$cost)
  }
  expect_identical(asynchronous_schedule(path, start = c("x", "x", "y", "y"))$cost, 10)
})

test_that("what it cannot honor is an error that names it", {
  refuses <- function(text, ...) {
    expect_mec_error(asynchronous_schedule(path, ...), "invalid_argument", text)
  }
  refuses("`rest` counts classes", rules = mec_rules(rest = 1))
  refuses("lag above 1 in `before`", rules = mec_rules(before = cbind(1, 2, 2)))
  refuses("`max_colors`", start = max_edge_coloring(path, max_colors = 2))
  refuses("setpu", setpu = 1)
  cycle <- mec_rules(before = rbind(1:2, 2:1))
  expect_mec_error(asynchronous_schedule(path, rules = cycle), "infeasible", "cycle")
  expect_mec_error(asynchronous_schedule(path, start = rep(1, 4)), "invalid_coloring")
})

test_that("old times that no longer fit are an order, and there are no classes to hand out", {
  schedule <- asynchronous_schedule(shop)
  expect_identical(asynchronous_schedule(shop, start = schedule, setup = 1)$cost, 20)
  expect_mec_error(asynchronous_schedule(t(1:2), start = schedule), "invalid_coloring", "`start`")
  expect_mec_error(switch_configurations(schedule), "invalid_argument", "without rounds")
  expect_mec_error(color_classes(schedule), "invalid_argument", "without rounds")
  expect_mec_error(refine(schedule, character()), "invalid_argument")
})

test_that("times that were changed by hand are not handed out", {
  schedule <- asynchronous_schedule(path)
  for (start in list(numeric(4), c(NA, 0, 1, 9), schedule$start + 1, 1, "a")) {
    changed <- replace(schedule, "start", list(start))
    expect_mec_error(as.data.frame(changed), "invalid_coloring", "changed")
  }
})

test_that("a timetable has clock times, lanes and ports", {
  schedule <- asynchronous_schedule(path, rules = mec_rules(ports = 2))
  rows <- timetable(schedule, origin = "2027-03-28 01:55 Europe/Oslo", lanes = letters[1:4])
  expect_identical(format(max(rows$end), "%H:%M"), "03:04")
  expect_setequal(rows$lane, letters[1:4])
  expect_setequal(c(rows$to_port[[1]], rows$from_port[[4]]), 1:2)
  sheets <- timetable(schedule, by = "vertex")
  expect_identical(sheets$partner[sheets$vertex == "d"], c("c", "e"))
  expect_false("color" %in% names(sheets))
  expect_mec_error(timetable(schedule, lanes = 1:2), "invalid_argument", "4 edges")
  expect_mec_error(timetable(schedule, times = 1:4), "invalid_argument", "`times`")
  expect_no_error(withr::with_pdf(NULL, c(plot(schedule), plot(rows))))
})

test_that("refining lets the short edges go first", {
  star <- data.frame(from = "hub", to = c("a", "b", "c"), weight = c(9, 1, 3))
  refined <- refine(asynchronous_schedule(star), "completion")
  expect_identical(refined$start, c(4, 0, 1))
  expect_identical(c(refined$measures$value, refined$measures$lower_bound), c(18, 18))
  expect_identical(refine(refined, "completion", priority = c(99, 1, 1))$start, c(0, 9, 10))
  expect_mec_error(refine(refined, "gaps"), "invalid_argument", "completion")
})

test_that("a saved schedule without rounds opens whole", {
  saved <- readRDS(test_path("fixtures", "asynchronous-format-4.rds"))
  expect_identical(max(timetable(saved)$end), 20)
  expect_false(has_overlap(as.data.frame(saved), setup = 1))
  expect_identical(asynchronous_schedule(shop, start = saved)$cost, 20)
})

test_that("the command line schedules without rounds", {
  file <- text_file(c("from,to,weight", "a,b,9", "c,d,1", "d,e,5", "b,f,1"))
  expect_identical(cost_of(file, "--asynchronous", "--in-order"), 10)
  expect_identical(max(rows_of(file, "--asynchronous", "--lanes", "A")$end), 16L)
  fails(2L, "counts classes", file, "--asynchronous", "--rest", "1")
  fails(2L, "`--max-colors` does not go with", file, "--asynchronous", "--max-colors", "2")
  report <- run(file, "--in-order", "--asap")$output
  expect_match(report, "--asynchronous", all = FALSE)
  expect_false(any(grepl("optimal|bound", report)))
})
