games <- data.frame(
  from = c("Ants", "Bees", "Cats", "Ants", "Dogs", "Ants", "Ants"),
  to = c("Bees", "Cats", "Dogs", "Cats", "Bees", "Dogs", "Dogs"),
  minutes = 90, ground = c("Hill", "Hive", "Roof", "Hill", "Yard", "Hill", "Hill"), id = 1:7
)
season <- max_edge_coloring(games, weights = "minutes")
saturdays <- as.POSIXct("2027-03-20 15:30", "Europe/Oslo") + 7 * 86400 * 0:9

# The values of a calendar's property, by the grammar of RFC 5545.
calendar_values <- function(table, name) {
  file <- withr::local_tempfile(fileext = ".ics")
  write_schedule(table, file)
  text <- rawToChar(readBin(file, "raw", 1e6))
  lines <- strsplit(text, "\r\n", fixed = TRUE, useBytes = TRUE)[[1]]
  expect_true(all(nchar(lines, "bytes") <= 75, validUTF8(lines), !grepl_bytes("[\r\n]", lines)))
  text <- gsub("\r\n ", "", text, fixed = TRUE, useBytes = TRUE)
  lines <- strsplit(text, "\r\n", useBytes = TRUE)[[1]]
  Encoding(lines) <- "UTF-8"
  sub("^[^:]*:", "", grep(paste0("^", name, "[:;]"), lines, value = TRUE))
}

test_that("a calendar has an event for each edge, at its time and place", {
  rows <- timetable(season, times = saturdays, lanes = "ground")
  utc <- function(times) format(times, "%Y%m%dT%H%M%SZ", tz = "UTC")
  expect_equal(calendar_values(rows, "DTSTART"), utc(saturdays[season$color]))
  expect_equal(calendar_values(rows, "DTEND"), utc(saturdays[season$color] + 5400))
  expect_equal(calendar_values(rows, "LOCATION"), games$ground)
  sheets <- timetable(season, by = "vertex", times = as.Date(saturdays))
  expect_setequal(calendar_values(sheets, "UID"), calendar_values(rows, "UID"))
  expect_length(unique(calendar_values(sheets, "UID")), 7)
  expect_equal(min(calendar_values(sheets, "DTEND")), "20270321")
  expect_length(calendar_values(sheets[sheets$vertex == "Cats", ], "SUMMARY"), 3)
  expect_error(calendar_values(season, "UID"), "dates or clock times", class = "maxedgecolor_error")
})

test_that("names stay text in a calendar", {
  long <- strrep("\u00e9\u20ac", 40)
  edges <- data.frame(from = c("a;b,c\\", "x\r\nEND:VEVENT"), to = c(long, "y"), minutes = 5)
  rows <- timetable(max_edge_coloring(edges), origin = "2027-01-01 10:00 UTC")
  escaped <- c(paste("a\\;b\\,c\\\\ -", long), "x\\nEND:VEVENT - y")
  expect_equal(calendar_values(rows, "SUMMARY"), escaped)
  expect_equal(calendar_values(rows, "END"), c("VEVENT", "VEVENT", "VCALENDAR"))
})

test_that("an event keeps its UID when it moves, and when a parallel edge goes", {
  ids <- function(result) calendar_values(timetable(result, times = saturdays), "UID")
  kept <- c(7, 5:1)
  later <- replan(season, games[kept, ], by = "id", done = 1, postpone = match(1, season$color))
  expect_equal(ids(later), ids(season)[kept])
  expect_equal(ids(replan(later, games[rev(kept), ], by = "id")), ids(season)[rev(kept)])
})

test_that("two seasons share no UID, and one team's calendar has those of its season", {
  rows <- timetable(season, times = saturdays)
  ids <- calendar_values(rows, "UID")
  next_year <- timetable(season, times = saturdays + 364 * 86400)
  expect_length(intersect(ids, calendar_values(next_year, "UID")), 0)
  expect_equal(calendar_values(rows[rows$color > 2, ], "UID"), ids[rows$color > 2])
})

test_that("a grid and a sheet by vertex say what the rows by edge do", {
  grid <- timetable(season, by = "grid", times = paste("Week", 1:9))
  expect_setequal(names(grid), c("color", "start", "end", "Ants", "Bees", "Cats", "Dogs"))
  expect_equal(grid$start, paste("Week", seq_along(season$class_weights)))
  cells <- function(vertices) mapply(function(v, class) grid[[v]][[class]], vertices, season$color)
  expect_equal(unname(c(cells(games$from), cells(games$to))), c(games$to, games$from))
  expect_equal(sum(!is.na(grid[-(1:3)])), 14)
  sheets <- timetable(season, by = "vertex")
  expect_equal(sheets$home, games$from[sheets$edge] == sheets$vertex)
  star <- max_edge_coloring(data.frame(from = "a", to = c("b", "c")), rules = mec_rules(ports = 2))
  expect_equal(timetable(star, by = "grid")$a, "b, c")
})

test_that("two edges cannot share a lane of their own", {
  shared <- max_edge_coloring(data.frame(from = c("a", "c"), to = c("b", "d"), room = "R1"))
  expect_error(timetable(shared, lanes = "room"), "R1.*conflicts", class = "maxedgecolor_error")
})

test_that("a workbook has a sheet for each vertex, and reads back", {
  skip_if_not_installed("writexl")
  skip_if_not_installed("readxl")
  edges <- data.frame(from = c("a:b", "A?B", "History"), to = c("'q'", strrep("long", 9), "a:b"))
  file <- withr::local_tempfile(fileext = ".xlsx")
  write_schedule(timetable(max_edge_coloring(edges), by = "vertex"), file)
  sheets <- readxl::excel_sheets(file)
  owners <- vapply(sheets[-1], function(sheet) unique(readxl::read_xlsx(file, sheet)$vertex), "")
  expect_setequal(unname(owners), c(edges$from, edges$to))
  expect_true(all(nchar(sheets) <= 31, !duplicated(tolower(sheets)), !grepl("[:?']", sheets)))
  expect_equal(igraph::as_edgelist(suppressMessages(read_demands(file)))[, 1], edges$from)
})

test_that("a league's chart shows each opponent, and who is at home", {
  teams <- paste(c("Borussia", "Eintracht", "Union"), rep(month.name[c(1, 3, 5:8)], each = 3))
  pairs <- t(utils::combn(teams, 2))
  league <- edge_coloring(data.frame(from = c(pairs), to = c(pairs[, 2:1])))
  for (x in list(league, timetable(league, times = as.Date("2027-08-07") + 7 * 0:33))) {
    scene <- new_scene(x, "schedule", NULL, NULL, NULL, NULL)
    bars <- scene$layers$bars$data
    expect_equal(as.vector(table(bars$fill)), c(306, 306))
    expect_equal(as.vector(table(bars$label)), rep(34, 18))
    expect_true(all(nchar(bars$label) <= 3, c("home", "away") %in% scene$key$label))
  }
})

test_that("a timetable's chart has its own times", {
  withr::local_pdf(NULL)
  result <- max_edge_coloring(igraph::make_ring(7), weights = c(9, 2, 7, 3, 1, 8, 4))
  rows <- timetable(result, asap = TRUE)
  bars <- new_scene(rows, "schedule", NULL, NULL, NULL, NULL)$layers$bars$data
  expect_equal(c(bars$start, bars$end), c(rows$start[bars$edge], rows$end[bars$edge]))
  weekly <- timetable(season, times = saturdays, by = "vertex")
  for (x in list(weekly, weekly[0, ], timetable(season, origin = saturdays[[1]]))) {
    expect_identical(plot(x), x)
  }
  expect_error(plot(rows, "trace"), "`type`", class = "maxedgecolor_error")
})
