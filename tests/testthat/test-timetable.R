league <- function(teams = 5, minutes = 50) {
  pairs <- utils::combn(LETTERS[seq_len(teams)], 2)
  data.frame(from = pairs[1, ], to = pairs[2, ], minutes, note = paste0(pairs[1, ], pairs[2, ]))
}

# Three classes of an hour, with one edge each.
three_hours <- function() {
  max_edge_coloring(league(3, 60), "minutes")
}

clock_of <- function(times) {
  format(sort(times), "%d %H:%M %z")
}

test_that("a timetable has the released columns, the user's own, and the lane", {
  games <- league()
  games$lane <- "mine"
  result <- max_edge_coloring(games, "minutes", setup = 10)
  table <- timetable(result)
  expect_identical(table[1:7], as.data.frame(result))
  expect_named(table[-(1:7)], c("note", "lane.1", "lane"))
  expect_identical(table$note, games$note)
  expect_identical(anyDuplicated(table[c("color", "lane")]), 0L)
  courts <- c("North", "South")
  expect_identical(timetable(result, lanes = courts)$lane, courts[table$lane])
})

test_that("each team sees each court about equally often, and R's generator is left alone", {
  withr::local_seed(1)
  result <- edge_coloring(league(10), rules = mec_rules(max_size = 3))
  seed <- .Random.seed
  sheets <- timetable(result, by = "vertex")
  expect_identical(.Random.seed, seed)
  expect_true(all(table(sheets$vertex, sheets$lane) %in% 2:4))
  expect_setequal(timetable(result, lanes = letters)$lane, c("a", "b", "c"))
})

test_that("by vertex, each has a row in each class, and a bye has no partner", {
  result <- max_edge_coloring(league(), "minutes", setup = 10)
  sheets <- timetable(result, by = "vertex")
  expect_identical(sheets$vertex, rep(LETTERS[1:5], each = 5))
  expect_identical(sheets$color, rep(1:5, 5))
  expect_identical(sheets$start, rep(10 + 60 * 0:4, 5))
  is_bye <- is.na(sheets$partner)
  expect_identical(sheets$vertex[is_bye], LETTERS[1:5])
  games <- sheets[!is_bye, ]
  expect_identical(games$note, with(games, paste0(pmin(vertex, partner), pmax(vertex, partner))))
  expect_identical(games$color, result$color[games$edge])
})

test_that("a matrix's rows and columns have sheets of their own, and its ports name a switch", {
  withr::local_seed(1)
  result <- max_edge_coloring(matrix(sample(36), 6), rules = mec_rules(ports = 3))
  for (asap in c(FALSE, TRUE)) {
    table <- timetable(result, asap = asap)
    expect_identical(table$from_port, table$to_port)
    expect_setequal(table$from_port, 1:3)
    expect_identical(anyDuplicated(table[c("color", "from", "from_port")]), 0L)
    expect_identical(anyDuplicated(table[c("color", "to", "to_port")]), 0L)
  }
  sheets <- timetable(result, by = "vertex")
  expect_identical(c(table(sheets$side[!is.na(sheets$edge)])), c(column = 36L, row = 36L))
})

test_that("asap starts an edge once its ends are free, but waits for crosstalk", {
  path <- data.frame(from = 1:4, to = 2:5, weight = c(9, 1, 2, 3))
  in_classes <- function(...) {
    max_edge_coloring(path, rules = mec_rules(allowed = list(1, 1:3, 1:2, 1:3), ...))
  }
  classes <- list(1, 1:2, 1, 1:2)
  result <- max_edge_coloring(path, rules = mec_rules(allowed = classes))
  expect_identical(timetable(result)$start, c(0, 9, 0, 9))
  expect_identical(timetable(result, asap = TRUE)$start, c(0, 9, 0, 2))
  expect_identical(timetable(in_classes(distance = 2), asap = TRUE)$start[[3]], 9)
})

test_that("clock times are right across both changes of summer time", {
  spring <- timetable(three_hours(), origin = "2027-03-28 00:30 Europe/Oslo")
  expect_identical(clock_of(spring$start), c("28 00:30 +0100", "28 01:30 +0100", "28 03:30 +0200"))
  expect_identical(as.double(spring$end - spring$start, units = "mins"), rep(60, 3))
  fall <- timetable(three_hours(), origin = as.POSIXct("2027-10-31 01:30", tz = "Europe/Oslo"))
  expect_identical(clock_of(fall$start), c("31 01:30 +0200", "31 02:30 +0200", "31 02:30 +0100"))

  withr::local_timezone("Europe/Oslo")
  days <- timetable(three_hours(), times = paste0("2027-03-", 27:29, " 18:00"))
  expect_identical(clock_of(days$end), c("27 19:00 +0100", "28 19:00 +0200", "29 19:00 +0200"))
  from <- function(origin) timetable(three_hours(), origin = origin)
  expect_identical(clock_of(from("2027-10-31 02:30 +01:00")$start)[[1]], "31 02:30 +0100")
  expect_mec_error(from("2027-03-28 02:30"), "invalid_argument", "skips")
  expect_mec_error(from("2027-10-31 02:30"), "invalid_argument", "twice")
})

test_that("times may be dates or numbers, and spare ones are ignored", {
  saturdays <- as.Date("2027-03-06") + 7 * 0:5
  result <- three_hours()
  table <- timetable(result, times = saturdays)
  expect_identical(table$start, saturdays[result$color])
  expect_identical(table$end, table$start)
  expect_identical(timetable(result, times = c(0, 60, 180))$end, c(60, 120, 240)[result$color])
})

test_that("on dates, a class must end before the next starts, also where they share one", {
  on_days <- function(weight, days) {
    star <- data.frame(from = "a", to = letters[seq_along(days) + 1], weight)
    table <- timetable(max_edge_coloring(star), times = as.Date("2027-01-01") + days)
    as.double(sort(table$end) - as.Date("2027-01-01"))
  }
  refused <- function(..., says = "`times` must let each class end") {
    expect_mec_error(on_days(...), "invalid_argument", says)
  }
  refused("72h", 0:1, says = "Class 2 starts at 2027-01-02, but class 1 takes until 2027-01-04")
  refused("25h", 0:1)
  refused("24h", c(0, 0))
  refused("20h", c(0, 0, 1))
  refused(1, 1:0)
  expect_identical(on_days("72h", c(0, 3)), c(3, 6))
  expect_identical(on_days("20h", c(0, 0, 2)), c(0, 1, 2))
  expect_identical(on_days("1h", rep(0:1, c(24, 1))), rep(c(0, 1), c(23, 2)))
  expect_identical(on_days(72, c(0, 0, 1)), c(0, 0, 1))
})

test_that("times must leave room for an empty class that is kept", {
  path <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = 50)
  result <- max_edge_coloring(path, rules = mec_rules(rest = 1))
  expect_setequal(timetable(result, times = c(0, 50, 100))$start, c(0, 100))
  expect_mec_error(timetable(result, times = c(0, 50, 50)), "invalid_argument", "Class 3 starts")
})

test_that("an edge of weight 0 takes no time, though its class does where empty ones count", {
  edges <- data.frame(from = c("a", "a", "x"), to = c("b", "c", "y"), weight = c(60, 60, 0))
  result <- max_edge_coloring(edges, rules = mec_rules(rest = 2))
  for (asap in c(FALSE, TRUE)) {
    table <- timetable(result, asap = asap)
    expect_identical(table$end - table$start, edges$weight)
    expect_setequal(table$start[1:2], c(0, 180))
  }
})

test_that("the checker of times refuses an overlap, a short rest, and pieces that meet", {
  path <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = 50)
  check <- function(x, start, checker = check_times) {
    rows <- as.data.frame(x)
    rows[c("start", "end")] <- list(start, start + 50)
    checker(x$problem, rows, NULL)
  }
  expect_no_error(check(max_edge_coloring(path), c(0, 50)))
  expect_mec_error(check(max_edge_coloring(path), c(0, 49)), "internal", "1 (a -> b) and 2")
  expect_mec_error(check(max_edge_coloring(path, setup = 2), c(2, 53)), "internal", "`ports`")
  rested <- max_edge_coloring(path, rules = mec_rules(rest = 1))
  expect_mec_error(check(rested, 49 * (rested$color - 1)), "internal", "`rest`")
  pieces <- function(switches) preemptive_schedule(path, setup = 1, switches = switches)
  expect_mec_error(check(pieces(1), c(1, 9), check_piece_times), "internal", "`ports`")
  expect_no_error(check(pieces(2), c(1, 1), check_piece_times))
})

test_that("rounding makes no valid timetable fail the checker", {
  withr::local_seed(1)
  for (scale in 10^c(-7, -1, 3)) {
    games <- league(7, stats::runif(21) * scale)
    rules <- mec_rules(rest = 1, max_size = 2)
    result <- max_edge_coloring(games, "minutes", setup = scale / 3, rules = rules, gap = 9)
    expect_no_error(timetable(result, asap = TRUE, origin = "2027-03-28 00:00 UTC"))
    expect_no_error(timetable(result, times = class_times(result)$start - 7.1 * scale))
  }
})

test_that("an origin is ISO 8601, with fractions of a second and an offset that exists", {
  first <- function(origin) as.double(min(timetable(three_hours(), origin = origin)$start))
  ten <- as.double(as.POSIXct("2027-03-28 10:00", "UTC"))
  expect_identical(first("2027-03-28T10:00:00.000Z"), ten)
  expect_identical(first("2027-03-28 11:00:00.250+00:00"), ten + 3600.25)
  expect_identical(first("2027-03-28 06:30-0330"), ten)
  expect_identical(first("2027-03-28 12:00:00.5 Europe/Oslo"), ten + 0.5)
  for (clock in c("01:30 +99:99", "01:30 +15:00", "01:30 +01:60", "01:30:61", "25:00")) {
    expect_mec_error(first(paste("2027-03-28", clock)), "invalid_argument", "`origin` holds")
  }
})

test_that("lanes that replan() has no time to deal come out the same", {
  result <- max_edge_coloring(league(8), "minutes", rules = mec_rules(max_size = 3))
  keep <- function(result, seconds) {
    lanes <- lanes_to_keep(list(result = result), c(NA, NA, 3:28), NULL, seconds)
    structure(result, lanes = lanes)
  }
  deferred <- keep(keep(result, 0.001), 0.001)
  expect_length(attr(deferred, "lanes")$pending, 2)
  expect_identical(timetable(deferred)$lane, timetable(keep(keep(result, NULL), NULL))$lane)
  expect_identical(timetable(deferred)$lane[-(1:2)], timetable(result)$lane[-(1:2)])
})

test_that("named lanes last through two replans", {
  games <- league(6)
  courts <- c("North", "South", "West")
  first <- timetable(max_edge_coloring(games, "minutes"), lanes = courts)
  first$lane <- courts[match(first$lane, courts) %% 3 + 1]
  again <- replan(replan(first, games, "minutes"), games)
  expect_identical(timetable(again, lanes = courts)$lane, first$lane)
})

test_that("weights without a unit are said to count as seconds", {
  result <- edge_coloring(league(3))
  expect_message(table <- timetable(result, origin = "2027-01-01 09:00 UTC"), "count as seconds")
  expect_identical(format(max(table$end)), "2027-01-01 09:00:03")
})

test_that("too few times or lanes, and times that do not fit, are errors that name them", {
  result <- max_edge_coloring(league(), "minutes")
  refused <- function(..., says) expect_mec_error(timetable(result, ...), "invalid_argument", says)
  refused(times = c(0, 60), says = c("`times`", "2 times for 5 classes"))
  refused(lanes = "A", says = c("`lanes`", "1 name", "2 edges"))
  refused(lanes = c("A", "A"), says = "\"A\" is there twice")
  refused(times = 40 * 0:4, says = "Class 2 starts at 40, but class 1 takes until 50")
  refused(times = c(0, NA, 200, 300, 400), says = "no time for class 2")
  refused(times = 60 * 0:4, asap = TRUE, says = "cannot both")
  refused(origin = "28.3.2027", says = "no date")
  refused(origin = "2027-03-28 09:00 Europe/Olso", says = "zone is unknown")
  refused(orign = "2027-03-28", says = "`origin`")
  expect_mec_error(timetable(league()), "invalid_argument", "`result`")
  result$color[] <- 1L
  expect_mec_error(timetable(result), "invalid_coloring")
})

test_that("a timetable is written with its clock times and lanes", {
  file <- withr::local_tempfile(fileext = ".csv")
  table <- timetable(three_hours(), origin = "2027-03-28 00:30 Europe/Oslo", lanes = "Hall")
  write_schedule(table, file)
  written <- utils::read.csv(file)
  expect_identical(max(written$start), "2027-03-28 03:30:00+02:00")
  expect_identical(written$lane, rep("Hall", 3))
})

test_that("no edges make an empty timetable", {
  result <- edge_coloring(igraph::make_empty_graph(2))
  expect_identical(nrow(timetable(result, asap = TRUE, lanes = "A")), 0L)
  expect_identical(nrow(timetable(result, by = "vertex", times = "2027-03-28")), 0L)
})

test_that("saved results of formats 1 and 2 make timetables", {
  for (format in 1:2) {
    result <- readRDS(test_path("fixtures", paste0("result-format-", format, ".rds")))
    expect_identical(timetable(result)[1:7], as.data.frame(result))
    expect_lte(max(timetable(result, asap = TRUE)$end), result$cost)
    expect_setequal(stats::na.omit(timetable(result, by = "vertex")$edge), seq_along(result$color))
  }
})

test_that("a count of lanes, or a schedule with splitting, is told what to do instead", {
  ring <- igraph::make_ring(4)
  expect_mec_error(timetable(edge_coloring(ring), lanes = 2), "invalid_argument", "`lanes = 1:2`")
  expect_mec_error(timetable(preemptive_schedule(ring)), "invalid_argument", "`as.data.frame()`")
})

test_that("a matrix read from a file tells its rows from its columns, as one in memory does", {
  demand <- matrix(c(0, 2, 3, 0), 2, dimnames = list(c("a", "b"), c("a", "b")))
  file <- withr::local_tempfile(fileext = ".csv")
  utils::write.csv(demand, file)
  sheets <- timetable(max_edge_coloring(suppressMessages(read_demands(file))), by = "vertex")
  expect_identical(paste(sheets$side, sheets$vertex), c("row a", "row b", "column a", "column b"))
})

test_that("a sheet without rounds is in order of time, and says who is at home", {
  edges <- data.frame(from = c("a", "b", "c"), to = c("b", "c", "a"), weight = c(3, 2, 1))
  sheets <- timetable(asynchronous_schedule(edges), by = "vertex")
  expect_identical(sheets$home, sheets$vertex == sheets$from)
  expect_identical(sheets$partner, ifelse(sheets$home, sheets$to, sheets$from))
  expect_identical(order(sheets$vertex, sheets$start), 1:6)
  expect_false("color" %in% names(sheets))
})
