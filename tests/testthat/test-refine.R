# The measures by their definitions, from a class and a host for each edge.
by_definition <- function(color, from, to, weight, days = Inf, priority = 1, setup = 0) {
  home <- rep(c(TRUE, FALSE), each = length(to))
  sheets <- split(data.frame(color = c(color, color), home), c(from, to))
  each <- vapply(sheets, function(sheet) {
    order <- order(sheet$color)
    classes <- sheet$color[order]
    idle <- (diff(classes) - 1)[diff((classes - 1) %/% days) == 0]
    c(gaps = sum(idle > 0), idle = sum(idle), breaks = sum(diff(sheet$home[order]) == 0))
  }, numeric(3))
  longest <- tapply(weight, color, max)
  starts <- (cumsum(longest + setup) - longest)[as.character(color)]
  c(rowSums(each), completion = sum(priority * (starts + weight)))
}

measures_of <- function(result, ...) {
  rows <- as.data.frame(result)
  by_definition(rows$color, rows$from, rows$to, rows$weight, ...)
}

league_table <- function(teams, legs = 1) {
  pairs <- t(utils::combn(paste0("t", seq_len(teams)), 2))
  pairs <- rbind(pairs, if (legs == 2) pairs[, 2:1])
  data.frame(from = pairs[, 1], to = pairs[, 2])[sample.int(nrow(pairs)), ]
}

hosted <- function(result) {
  sort(do.call(paste, as.data.frame(result)[c("from", "to", "color")]))
}

test_that("the measures are those of their definitions, and no worse than before", {
  set.seed(1)
  ends <- replicate(14, sample(letters[1:7], 2))
  edges <- data.frame(from = ends[1, ], to = ends[2, ], weight = sample(9, 14, TRUE))
  edges$urgency <- 14:1
  plan <- max_edge_coloring(edges, weights = "weight", setup = 1)
  all <- c("idle", "completion", "breaks", "gaps")
  refined <- refine(plan, all, days = 3, priority = "urgency", slack = 0.2)
  count <- function(x) unname(measures_of(x, days = 3, priority = 14:1, setup = 1)[all])
  expect_equal(refined$measures$before, count(plan))
  expect_equal(refined$measures$value, count(refined))
  expect_lte(refined$measures$value[[1]], refined$measures$before[[1]])
  expect_lte(refined$cost, 1.2 * plan$cost)
  expect_equal(edge_coloring_cost(edges, refined, weights = "weight"), refined$cost)
  expect_output(print(refined), "Idle: [0-9]+ \\(was [0-9]+\\)")
})

test_that("round robins get the known least breaks, proved", {
  set.seed(2)
  breaks <- function(teams, legs, rules = mec_rules(), ...) {
    refined <- refine(edge_coloring(league_table(teams, legs), rules = rules), "breaks", ...)
    expect_true(refined$measures$optimal)
    expect_false(anyDuplicated(as.data.frame(refined)[c("from", "to")]) > 0)
    measures_of(refined)[["breaks"]]
  }
  expect_equal(breaks(10, 1, hosts = "choose"), 8)
  expect_equal(breaks(9, 1, hosts = "choose"), 0)
  expect_equal(breaks(10, 2), 8)
  expect_equal(breaks(10, 2, mec_rules(spacing = 8)), 24)
  expect_equal(breaks(7, 2, mec_rules(spacing = 6), hosts = "choose"), 7)
})

test_that("only the given vertices count, and one seed gives one result", {
  set.seed(3)
  talks <- expand.grid(from = LETTERS[21:24], to = letters[1:9])[sample(36, 22), ]
  plan <- edge_coloring(talks)
  run <- function(...) withr::with_seed(1, refine(plan, "gaps", vertices = letters[1:9], ...))
  expect_equal(run()$measures$value, 0)
  expect_identical(run(threads = 1)$color, run(threads = 2)$color)
  expect_identical(refine(plan, "gaps", time_limit = 0)$color, plan$color)
})

test_that("a split schedule ends its edges sooner at no more cost", {
  set.seed(4)
  demand <- matrix(round(stats::rexp(16)^2 * 50, 1), 4)
  for (options in list(list(), list(switches = 2), list(step = 2))) {
    plan <- rlang::exec(preemptive_schedule, demand, setup = 1, gap = 0.05, !!!options)
    refined <- refine(plan, "completion")
    ends <- function(x) with(as.data.frame(x), sum(tapply(end, edge, max)))
    expect_equal(c(refined$measures$before, refined$measures$value), c(ends(plan), ends(refined)))
    expect_lt(ends(refined), ends(plan))
    expect_lte(refined$cost, plan$cost * (1 + 1e-12))
  }
  expect_error(refine(plan, "gaps"), "completion", class = "maxedgecolor_error_invalid_argument")
})

test_that("a split schedule's rounds get other lengths where that ends its edges sooner", {
  # The urgent edge comes first only in a round of its own length, with a part of the long edge.
  for (unit in c(1, 0.1, pi)) {
    demands <- data.frame(from = c("a", "c", "c"), to = c("b", "d", "e"))
    demands$weight <- c(10, 1, 2) * unit
    refined <- refine(preemptive_schedule(demands), "completion", priority = c(1, 1, 10))
    expect_equal(refined$measures$value, (10 + 3 + 10 * 2) * unit)
    expect_equal(refined$cost, 10 * unit)
  }
})

test_that("a wrong argument is named", {
  plan <- edge_coloring(league_table(4))
  refused <- function(text, ...) expect_error(refine(plan, ...), text, class = "maxedgecolor_error")
  refused("\"gap\"", "gap")
  refused("none twice", c("gaps", "gaps"))
  refused("at least one", character())
  refused("t9", "gaps", vertices = "t9")
  refused("-1 for edge 3", "completion", priority = c(1, 1, -1, 1, 1, 1))
  refused("urgency", "completion", priority = "urgency")
  refused("overflows", "completion", priority = rep(1e308, 6))
  refused("`priority` needs", "gaps", priority = 1:6)
  refused("`hosts`", "gaps", hosts = "choose")
  refused("`days`", "gaps", days = c("Mon", "Tue", "Mon"))
  refused("`days`", "gaps", days = c("Mon", "Tue"))
  refused("slak", "gaps", slak = 1)
  expect_error(refine(birkhoff(diag(2)), "gaps"), class = "maxedgecolor_error_invalid_argument")
  expect_equal(refine(edge_coloring(igraph::make_empty_graph(2)), "gaps")$measures$value, 0)
})

test_that("replan() keeps the chosen hosts, however the graph lists them", {
  set.seed(5)
  for (legs in 1:2) {
    games <- league_table(6, legs)
    games$round <- edge_coloring(games)$color
    plan <- max_edge_coloring(games, weights = NA, rules = mec_rules(allowed = "round"))
    season <- refine(plan, "breaks", hosts = "choose")
    expect_true(any(as.data.frame(season)$from != games$from))
    as_played <- as.data.frame(season, extra = TRUE)[c("from", "to", "round")]
    path <- withr::local_tempfile(fileext = ".csv")
    write_schedule(season, path)
    for (old in list(season, timetable(season), replan(season, games), utils::read.csv(path))) {
      again <- function(graph) hosted(replan(old, graph, NA, rules = mec_rules(allowed = "round")))
      expect_equal(again(games), hosted(season))
      expect_equal(again(as_played), hosted(season))
    }
  }
})

test_that("a refined result keeps its hosts as `start`", {
  set.seed(5)
  for (legs in 1:2) {
    games <- league_table(6, legs)
    season <- refine(edge_coloring(games), "breaks", hosts = "choose")
    for (graph in list(games, as.data.frame(season)[c("from", "to")])) {
      again <- max_edge_coloring(graph, start = season)
      expect_equal(as.data.frame(again)[c("from", "to")], as.data.frame(season)[c("from", "to")])
    }
  }
})

test_that("a game of a finished round is postponed by one call, and refine() leaves those rounds", {
  set.seed(6)
  games <- league_table(6)
  season <- refine(edge_coloring(games), "breaks", hosts = "choose")
  game <- match(2, season$color)
  later <- replan(season, games, done = 3, postpone = game)
  expect_gt(later$color[[game]], 3)
  expect_true(later$moved[[game]])
  has_run <- setdiff(which(season$color <= 3), game)
  columns <- c("from", "to", "color")
  refined <- refine(later, c("breaks", "gaps"), hosts = "choose")
  expect_equal(as.data.frame(refined)[has_run, columns], as.data.frame(season)[has_run, columns])
  expect_equal(sum(refined$color <= 3), length(has_run))

  rows <- timetable(season)
  rows$color[[game]] <- NA
  expect_gt(replan(rows, games, done = 3)$color[[game]], 3)
  expect_error(replan(season, games, postpone = 99), "`postpone`", class = "maxedgecolor_error")
})

test_that("a saved result keeps its measures and hosts", {
  saved <- readRDS(test_path("fixtures", "refined-format-4.rds"))
  expect_equal(saved$measures$value, measures_of(saved)[["breaks"]])
  expect_output(print(saved), "Breaks: 2 (was 6), proved optimal", fixed = TRUE)
  pairs <- t(utils::combn(letters[1:4], 2))
  expect_equal(hosted(replan(saved, data.frame(from = pairs[, 1], to = pairs[, 2]))), hosted(saved))
})

test_that("the command line refines, hands out and postpones", {
  pairs <- utils::combn(letters[1:6], 2)
  lines <- paste(pairs[1, ], pairs[2, ], 1:15, 15:1, sep = ",")
  file <- text_file(c("home,away,ground,rank", lines))
  league <- c(file, "--no-weight", "--minimize", "breaks,completion", "--hosts", "choose")
  expect_match(run(league, "--priority", "rank")$output, "^Breaks: 4 .*proved", all = FALSE)
  expect_equal(rows_of(league, "--lanes", "ground")$lane, 1:15)
  grid <- rows_of(league, "--timetable", "grid", "--times", "Mon,Tue,Wed,Thu,Fri")
  expect_equal(grid$start, c("Mon", "Tue", "Wed", "Thu", "Fri"))
  expect_match(run(league, "--timetable", "grid")$output, "^color +start +end +a", all = FALSE)

  old <- withr::local_tempfile(fileext = ".csv")
  run(league, "-o", old)
  before <- utils::read.csv(old)
  game <- match(1, before$color)
  after <- rows_of(file, "--no-weight", "--replan", old, "--done", 2, "--postpone", game)
  expect_equal(after[c("from", "to")], before[c("from", "to")])
  expect_gt(after$color[[game]], 2)

  calendar <- withr::local_tempfile(fileext = ".ics")
  run(league, "--origin", "2027-03-06", "-o", calendar)
  expect_equal(sum(readLines(calendar) == "BEGIN:VEVENT"), 15)
  fails(2L, "needs `--origin`", league, "-o", calendar)
  fails(2L, "\"gap\"", file, "--minimize", "gap")
  fails(2L, "`--hosts` needs `--minimize`", file, "--hosts", "choose")
})

test_that("a mirrored league whose grounds are closed now and then is found, and gets 48 breaks", {
  set.seed(7)
  for (case in 1:4) {
    games <- league_table(18, 2)
    season <- refine(edge_coloring(games, rules = mec_rules(spacing = 16)), "breaks")
    closed <- lapply(split(season$color, games$to), sample, 3)
    games <- games[sample(306), ]
    open <- unname(lapply(closed[games$from], setdiff, x = 1:34))
    rules <- mec_rules(spacing = 16, allowed = open)
    expect_equal(refine(edge_coloring(games, rules = rules), "breaks")$measures$value, 48)
  }
})

test_that("a balanced coloring stays balanced", {
  edges <- data.frame(from = c(1, 1, 1, 11:19), to = c(2:4, 21:29))
  plan <- max_edge_coloring(edges, rules = mec_rules(balance = TRUE))
  expect_equal(tabulate(refine(plan, "completion")$color), c(4, 4, 4))
})

test_that("refining leaves no class empty where their numbers mean nothing", {
  set.seed(4)
  graph <- igraph::sample_gnm(10, 18, directed = TRUE)
  result <- max_edge_coloring(graph, weights = sample(20, 18, TRUE))
  for (measure in c("completion", "breaks")) {
    expect_true(all(tabulate(refine(result, measure)$color) > 0))
  }
})
