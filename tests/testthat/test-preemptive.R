demand <- rbind(a = c(x = 9, y = 1, z = 0), b = c(0, 5, 5), c = c(1, 4, 5))

# Checks the table alone: every edge is served, and no port does two things at once.
expect_valid_pieces <- function(result, weights, duplex = TRUE, setup = 0) {
  pieces <- as.data.frame(result)
  served <- tapply(pieces$amount, factor(pieces$edge, seq_along(weights)), sum, default = 0)
  expect_identical(as.vector(served), as.double(weights))
  expect_equal(pieces$end - pieces$start, pieces$amount)
  expect_lte(max(pieces$end), result$cost * (1 + 1e-12))
  for (own in split(pieces, pieces$switch)) {
    ports <- c(paste(own$round, own$from), paste0(paste(own$round, own$to), if (duplex) " in"))
    expect_false(anyDuplicated(ports) > 0)
    ends <- c(0, tapply(own$end, own$round, max))
    expect_true(all(own$start >= ends[own$round] + setup))
  }
}

test_that("splitting reaches the busiest port's load where a coloring cannot", {
  result <- preemptive_schedule(demand)
  expect_s3_class(result, "preemptive_schedule")
  expect_identical(result[c("cost", "lower_bound", "gap", "optimal", "stop_reason")], list(
    cost = 10, lower_bound = 10, gap = 0, optimal = TRUE, stop_reason = "optimal"
  ))
  expect_identical(result$unsplit_cost, max_edge_coloring(demand)$cost)
  expect_gt(result$unsplit_cost, 10)
  expect_named(
    as.data.frame(result), c("edge", "from", "to", "amount", "switch", "round", "start", "end")
  )
  expect_valid_pieces(result, demand[demand > 0])
  expect_identical(Reduce(`+`, switch_configurations(result)), demand)
})

test_that("an odd cycle takes fractions, unless a step forbids them", {
  ring <- igraph::make_ring(5)
  result <- preemptive_schedule(ring)
  expect_identical(result$cost, 2.5)
  expect_valid_pieces(result, rep(1, 5), duplex = FALSE)
  expect_identical(preemptive_schedule(ring, step = 1)$cost, 3)
  expect_equal(preemptive_schedule(ring, setup = 0.1)$cost, 3)
})

test_that("switches, steps and setups are kept, and a seed repeats the schedule", {
  set.seed(1)
  cells <- matrix(stats::rexp(16), 4)
  run <- function(threads) {
    set.seed(2)
    preemptive_schedule(cells, setup = 0.05, switches = 3, step = 0.1, threads = threads)
  }
  result <- run(2)
  expect_valid_pieces(result, cells, setup = 0.05)
  expect_setequal(result$pieces$switch, 1:3)
  expect_equal(result$rounds$length * 10, round(result$rounds$length * 10))
  expect_identical(run(1)$pieces, result$pieces)
  configurations <- switch_configurations(result)
  expect_identical(names(configurations)[[1]], "switch 1, round 1")
  expect_equal(Reduce(`+`, configurations), cells)
})

test_that("sums that differ by rounding leave no sliver of a round", {
  set.seed(1)
  shares <- stats::runif(4)
  cells <- Reduce(`+`, lapply(shares, function(share) share * diag(7)[sample(7), ]))
  result <- preemptive_schedule(cells)
  expect_true(result$optimal)
  expect_gt(min(result$pieces$amount), 1e-6)
})

test_that("a table of bytes becomes a file of pieces, with its own columns", {
  traffic <- data.frame(
    from = c("a", "a", "b", "b"), to = c("x", "y", "x", "y"),
    size = c("9 GB", "1 GB", "0 GB", "8 GB"), job = c("p", "q", "r", "s")
  )
  graph <- suppressMessages(as_demands(traffic, rate = "8 Gbit/s"))
  result <- preemptive_schedule(graph, setup = "100ms", step = "500ms")
  expect_equal(result$cost, 10.2)
  file <- withr::local_tempfile(fileext = ".csv")
  write_schedule(result, file, extra = TRUE)
  written <- utils::read.csv(file)
  expect_identical(written$job, c("p", "q", "s"))
  expect_equal(written$amount, c(9, 1, 8))
})

test_that("every kind of start is taken, and never made worse", {
  best <- preemptive_schedule(demand, setup = 0.5)
  at_once <- function(start, ...) {
    preemptive_schedule(demand, setup = 0.5, start = start, time_limit = 0, ...)
  }
  expect_gt(at_once(NULL)$cost, best$cost)
  expect_identical(at_once(best)$cost, best$cost)
  expect_identical(at_once(as.data.frame(best))$cost, best$cost)
  coloring <- max_edge_coloring(demand, setup = 0.5)
  expect_lte(at_once(coloring)$cost, coloring$cost)
  two <- preemptive_schedule(demand, setup = 0.5, switches = 2)
  expect_setequal(at_once(two, switches = 1)$pieces$switch, 1)
  expect_valid_pieces(at_once(as.data.frame(best)[-1, ]), demand[demand > 0], setup = 0.5)
  expect_mec_error(at_once(rep(1, 7)), "invalid_coloring", "two pieces of a round meet")
  expect_mec_error(at_once(data.frame(edge = 1)), "invalid_coloring", "`amount`")
})

test_that("the last schedule is a start for changed demands, whose edges are matched by ends", {
  last <- preemptive_schedule(demand, setup = 0.5)
  changed <- replace(demand * 1.05, 6, 0)
  at_once <- function(start, cells = changed) {
    suppressMessages(preemptive_schedule(cells, setup = 0.5, start = start, time_limit = 0))
  }
  expect_gt(at_once(NULL)$cost, 1.06 * last$cost)
  for (start in list(last, as.data.frame(last))) {
    expect_lte(at_once(start)$cost, 1.051 * last$cost)
    expect_valid_pieces(at_once(start), changed[changed > 0], setup = 0.5)
    expect_identical(at_once(start, demand[3:1, ])$cost, last$cost)
    expect_valid_pieces(at_once(start, demand + 1), demand + 1, setup = 0.5)
    expect_identical(at_once(start, unname(demand))$cost, last$cost)
  }
})

test_that("a bad argument is named", {
  refuses <- function(name, ..., kind = "invalid_argument") {
    expect_mec_error(preemptive_schedule(demand, ...), kind, name)
  }
  refuses("`setup`", setup = -1)
  refuses("`switches`", switches = 0)
  refuses("`switches`", switches = 1.5)
  refuses("`switches`", switches = Inf, kind = "too_large")
  refuses("`step`", step = 0)
  refuses("`step`", step = "1s")
  refuses("`step`", step = 1e-20, kind = "too_large")
  refuses("`gap`", gap = -1)
  refuses("`switches`", switchs = 2)
  expect_mec_error(preemptive_schedule(matrix(1, 708, 708)), "too_large", "500000")
})

test_that("a schedule that was changed by hand is not handed out", {
  result <- preemptive_schedule(demand, setup = 0.5)
  edits <- list(
    function(x) within(unclass(x), pieces$amount[[1]] <- 0.25),
    function(x) within(unclass(x), pieces$round <- pieces$round + 1L),
    function(x) within(unclass(x), pieces$round <- NULL),
    function(x) within(unclass(x), rounds$length[[1]] <- 99),
    function(x) within(unclass(x), cost <- 1),
    function(x) within(unclass(x), lower_bound <- 99)
  )
  for (edit in edits) {
    edited <- structure(edit(result), class = class(result))
    expect_mec_error(write_schedule(edited, tempfile()), "invalid_coloring", "changed")
    expect_output(print(edited), "was changed")
  }
})

test_that("print, summary and plot take any schedule, an empty one too", {
  result <- preemptive_schedule(demand, setup = 0.5)
  expect_output(print(result), "Cutting .* saves")
  expect_output(print(summary(result)), "The busiest, sender a, works for")
  expect_identical(sum(summary(result)$rounds$pieces), nrow(result$pieces))
  withr::local_pdf(NULL)
  loops <- igraph::make_graph(c(1, 1, 1, 2, 2, 3), directed = FALSE)
  for (other in list(
    result, preemptive_schedule(demand, setup = 1, switches = 2), preemptive_schedule(loops),
    preemptive_schedule(matrix(0, 2, 2)), preemptive_schedule(loops, c(0, 0, 0), switches = 2)
  )) {
    expect_output(print(summary(other)), "Schedule of")
    expect_identical(nrow(as.data.frame(other)), nrow(other$pieces))
    expect_silent(plot(other))
  }
  expect_mec_error(plot(result, edges = 8), "invalid_argument", "`edges`")
})

test_that("in the picture, the pieces of an edge share a color that no other edge has", {
  result <- preemptive_schedule(demand)
  layers <- new_scene(result, "schedule", NULL, NULL, NULL, NULL)$layers
  bars <- layers$bars$data
  cut <- unique(bars[bars$pieces > 1, c("edge", "fill")])
  expect_setequal(cut$edge, result$pieces$edge[duplicated(result$pieces$edge)])
  expect_false(anyDuplicated(cut$edge) > 0 || anyDuplicated(c(cut$fill, whole_fill)) > 0)
  labels <- layers$labels$data$label
  expect_match(labels, "^[a-z]? ?(\\([0-9] of [0-9]\\))?$")
  expect_match(labels, "(1 of ", fixed = TRUE, all = FALSE)
})
