moves <- c(
  "job,from,to,minutes",
  "j1,=a,b,8", "j2,=a,c,3", "j3,b,c,5.5", "j4,b,007,2", "j5,c,e,7", "j6,007,e,4"
)
changed <- c(moves[-3], "j7,f,g,1")

test_that("a schedule is replanned from each form that --output writes", {
  folder <- withr::local_tempdir()
  first <- rows_of(text_file(moves))
  forms <- list(
    "a.csv", "a.tsv.gz", c("a.csv", "--timetable=vertex"), c("a.csv", "--origin=2027-01-01 08:00"),
    if (rlang::is_installed(c("readxl", "writexl"))) "a.xlsx"
  )
  for (form in forms[lengths(forms) > 0]) {
    old <- file.path(folder, form[[1]])
    run(text_file(moves), "-o", old, form[-1])
    rows <- rows_of(text_file(changed), "--replan", old, "--slack", "Inf")
    expect_identical(rows$color[1:5], first$color[-2])
    expect_identical(rows$moved, c(rep(FALSE, 5), NA))
  }
})

test_that("a replanned schedule keeps what has run, and its lanes, and is replanned again", {
  files <- withr::local_tempfile(fileext = c(".1.csv", ".2.csv"))
  lanes <- c("--lanes", "up,down")
  run(text_file(moves), lanes, "-o", files[[1]])
  first <- utils::read.csv(files[[1]])
  options <- c(lanes, "--replan", files[[1]], "--done=1", "--slack=Inf")
  run(text_file(changed), options, "-o", files[[2]])
  second <- utils::read.csv(files[[2]])
  expect_identical(second$lane[1:5], first$lane[-2])
  expect_gt(second$color[[6]], 1)
  third <- rows_of(text_file(changed), lanes, "--replan", files[[2]], "--slack=Inf")
  expect_identical(third[c("color", "lane")], second[c("color", "lane")])
  fails(2L, "`--done` must be at most", text_file(changed), "--replan", files[[1]], "--done=9")
})

test_that("--id tells parallel edges apart, also under a name that the schedule has", {
  for (id in c("job", "edge")) {
    lines <- c(paste0(id, ",from,to,weight"), "11,a,b,1", "12,a,b,5", "13,a,b,3")
    old <- withr::local_tempfile(fileext = ".csv")
    run(text_file(lines), "--id", id, "-o", old)
    shuffled <- text_file(lines[c(1, 4, 2, 3)])
    expect_identical(rows_of(shuffled, "--replan", old, "--id", id)$color, c(2L, 3L, 1L))
  }
  fails(2L, "Give as `--id`", text_file(c("from,to", "a,b", "a,b")), "--replan", old)
  fails(2L, "\"task\" for `--id`", shuffled, "--replan", old, "--id", "task")
  run(text_file(moves), "-o", old)
  fails(1L, "no column \"job\"", text_file(moves), "--replan", old, "--id", "job")
})

test_that("a setup or duplex that the old schedule shows must be stated", {
  file <- text_file(c("from,to,weight", "a,b,2", "b,c,3"))
  old <- withr::local_tempfile(fileext = ".csv")
  run(file, "--setup=1", "--duplex", "-o", old)
  fails(2L, "Give its `--setup`, or `--setup 0`", file, "--replan", old)
  fails(2L, "or `--no-duplex`", file, "--replan", old, "--setup=0")
  expect_identical(cost_of(file, "--replan", old, "--setup=0", "--no-duplex"), 5)
  expect_identical(run(file, "--replan", old, "--setup=1", "--duplex")$errors, "")
  run(text_file(moves), "--setup=1", "--origin=2027-01-01 08:00", "-o", old)
  fails(2L, "`--setup`", text_file(moves), "--replan", old)
})

test_that("what is no schedule is refused, with its line", {
  file <- text_file(moves)
  fails(1L, "no column \"color\"", file, "--replan", file)
  edited <- text_file(c("from,to,color", "b,c,1", "c,e,next"))
  fails(1L, "Line 3 lacks", file, "--replan", edited)
  pieces <- withr::local_tempfile(fileext = ".csv")
  run(file, "--split", "-o", pieces)
  fails(1L, "with splitting", file, "--replan", pieces)
})
