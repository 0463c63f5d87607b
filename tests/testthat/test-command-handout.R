games <- c("home,away,minutes,referee", "a,b,50,Ng", "c,d,50,Roy", "e,f,50,Ng", "a,c,50,Roy")

test_that("lanes limit a class, and an origin gives clock times", {
  rows <- rows_of(
    text_file(games), "--lanes", "North, South", "--setup", "10min",
    "--origin", "2027-03-28 01:00 Europe/Oslo"
  )
  expect_identical(as.vector(table(rows$color, rows$lane)), rep(1L, 4))
  expect_setequal(rows$lane, c("North", "South"))
  expect_setequal(rows$start, c("2027-03-28 01:10:00+01:00", "2027-03-28 03:10:00+02:00"))
  expect_identical(rows$referee, c("Ng", "Roy", "Ng", "Roy"))
})

test_that("times come from a list or a file, and limit the classes", {
  file <- text_file(games)
  days <- c("2027-03-06", "2027-03-13")
  expect_setequal(rows_of(file, "--times", paste(days, collapse = ","))$start, days)
  for (lines in list(c("Day", days, ""), c("Spring", "round;day;", paste0(1:2, ";", days, ";")))) {
    expect_setequal(rows_of(file, "--times", text_file(lines, eol = "\r\n"))$start, days)
  }
  expect_setequal(rows_of(file, "--times", "0,75")$start, c(0, 75))
  fails(1L, "`--max-colors` is the number of `--times`", file, "--times", days[[1]])
  fails(2L, "is 3, but `--times` names only 2", file, "--times=0,60", "--max-colors=3")
})

test_that("a timetable by vertex has byes, and is printed by vertex", {
  rows <- rows_of(text_file(games), "--timetable", "vertex")
  expect_identical(c(nrow(rows), sum(is.na(rows$edge))), c(12L, 4L))
  printed <- run(text_file(games), "--timetable", "vertex")$output
  expect_match(printed, "^vertex +color +start +end +partner", all = FALSE)
  expect_false(any(grepl("NA", printed[-1])))
  fails(2L, "`--timetable grid` needs", text_file(games), "--asynchronous", "--timetable=grid")
})

test_that("--asap says when the last edge ends", {
  file <- text_file(c("from,to,weight", "a,b,9", "c,d,1", "d,e,5", "b,f,1"))
  expect_identical(cost_of(file, "--in-order"), 11)
  expect_match(run(file, "--in-order", "--asap")$output, "last edge ends at 10$", all = FALSE)
})

test_that("a fault in the options for a timetable costs no search", {
  local_stand_in("explaining_limit", function(...) stop("It searched."))
  file <- text_file(games)
  fails(2L, "`--timetable` needs edge, vertex or grid", file, "--timetable", "team")
  fails(2L, "`--origin` holds \"soon\"", file, "--origin", "soon")
  fails(2L, "`--times` must let each class end", file, "--times", "2027-03-13,2027-03-06")
  calendar <- withr::local_tempfile(fileext = ".ics")
  fails(2L, "with dates", file, "--times=0,60", "-o", calendar)
  fails(2L, "with dates", file, "--times=Mon,Tue", "-o", calendar)
  fails(2L, "no grid", file, "--origin=2027-03-06", "--timetable=grid", "-o", calendar)
  fails(2L, "`--lanes` must differ", file, "--lanes", "A,A")
  fails(2L, "`--lanes` needs a list", file, "--lanes", "A,,B")
  loads <- text_file(c("from,to,weight (kg)", "a,b,2"))
  fails(2L, "`--origin` needs weights that are times", loads, "--origin", "2027-03-06")
})
