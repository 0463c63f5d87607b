chain <- function(count) {
  edges <- data.frame(from = paste0("v", 1:count), to = paste0("v", 1:count + 1))
  max_edge_coloring(edges, sqrt(1:count), method = "greedy")
}
small <- chain(2)
small_lines <- utils::capture.output(write_schedule(small, "-"))

has_workbooks <- function() {
  requireNamespace("writexl", quietly = TRUE) && requireNamespace("readxl", quietly = TRUE)
}

# The value of `code` in a new R process, which a POSIX shell starts `before` and redirects `after`.
in_shell <- function(code, ..., before = "", after = "") {
  skip_on_cran()
  skip_on_os("windows")
  job <- withr::local_tempfile()
  saveRDS(list(code = substitute(code), data = list(...)), job)
  script <- withr::local_tempfile(lines = c(
    "job <- readRDS(commandArgs(TRUE))",
    "saveRDS(eval(job$code, job$data, asNamespace('maxedgecolor')), commandArgs(TRUE))"
  ))
  withr::local_envvar(R_LIBS = paste(.libPaths(), collapse = ":"), R_TESTS = NA)
  words <- shQuote(c(file.path(R.home("bin"), "Rscript"), script, job))
  expect_identical(system(paste(before, paste(words, collapse = " "), after)), 0L)
  readRDS(job)
}

test_that("a write that is cut short is an error, and leaves the old file", {
  withr::local_dir(withr::local_tempdir())
  tables <- c("a.csv", "a.tsv", "a.csv.gz", "linked.csv", if (has_workbooks()) "a.xlsx")
  pictures <- if (capabilities("cairo") && !capabilities("aqua")) c("a.png", "a.pdf", "a.svg")
  files <- c(tables, pictures, "connection.csv", "connection.gz")
  for (file in files) writeLines("old", file)
  file.link("linked.csv", "twin.csv")
  failed <- in_shell(
    before = "trap '' XFSZ; ulimit -f 16;", after = "2>/dev/null",
    result = chain(2000), few = chain(100), tables = tables, pictures = pictures,
    {
      fails <- function(code) {
        tryCatch(is.null(code), maxedgecolor_error_invalid_file = function(error) TRUE)
      }
      c(
        vapply(c(tables, "new.csv"), function(file) fails(write_schedule(result, file)), NA),
        vapply(pictures, function(file) fails(write_picture(result, file, "graph")), NA),
        # Packed, this workbook would fit. Its sheet does not.
        sheet = fails(write_schedule(few, "a.xlsx")) || !"a.xlsx" %in% tables,
        file = fails(write_schedule(result, file("connection.csv"))),
        gzfile = fails(write_schedule(result, gzfile("connection.gz")))
      )
    }
  )
  expect_identical(names(which(!failed)), character())
  expect_setequal(list.files(all.files = TRUE, no.. = TRUE), c(files, "twin.csv"))
  for (file in files) expect_identical(readLines(file), "old", label = file)
})

test_that("each file of the command line is whole, or an error that leaves the old one", {
  withr::local_dir(withr::local_tempdir())
  writeLines(c("from,to,weight", paste0(1:150, ",", 2:151, ",", 1e6 + 1:150)), "in.csv")
  writeLines(c("from,to", paste0(1:2000, ",", 2:2001)), "long.csv")
  commands <- list(
    c("--split", "--setup=1", "-o", "pieces.csv"), c("--timetable=vertex", "-o", "sheets.tsv"),
    c("--split", "--plot", "pieces.png"), c("--certificate", "a.cert"), c("--model", "a.lp"),
    c("--model", "a.mps.gz")
  )
  files <- vapply(commands, utils::tail, "", 1)
  for (file in files) writeLines("old", file)
  statuses <- in_shell(
    before = "trap '' XFSZ; ulimit -f 6;", after = "2>errors.txt", commands = commands,
    vapply(c(lapply(commands, c, "in.csv", "-q"), "long.csv"), run_command, 1L)
  )
  expect_identical(statuses, rep(1L, 7))
  errors <- readLines("errors.txt")
  expect_identical(grep("^Error: Cannot write", errors, value = TRUE), sprintf(
    "Error: Cannot write \"%s\".", files
  ))
  expect_match(errors, "no room for a copy", all = FALSE)
  left <- list.files(all.files = TRUE, no.. = TRUE)
  expect_setequal(left, c(files, "in.csv", "long.csv", "errors.txt"))
  for (file in files) expect_identical(readLines(file), "old", label = file)
})

test_that("a full device is an error, however it is reached", {
  skip_if_not(file.exists("/dev/full"))
  expect_mec_error(write_schedule(small, "/dev/full"), "invalid_file", "/dev/full")
  expect_mec_error(write_schedule(small, file("/dev/full", raw = TRUE)), "invalid_file")
  held <- withr::local_connection(file("/dev/full", "w", raw = TRUE))
  expect_mec_error(write_schedule(small, held), "invalid_file", "the connection")
  statuses <- in_shell(c(run_command(c("-o", "-")), run_command(NULL)), after = ">/dev/full 2>&1")
  expect_identical(statuses, c(1L, 1L))
})

test_that("a copy that fails only as its file is closed is noticed, and undone", {
  withr::local_dir(withr::local_tempdir())
  writeLines("old", "file")
  writeLines(strrep("a", 3000), "draft")
  failed <- in_shell(
    before = "trap '' XFSZ; ulimit -f 2;",
    tryCatch(place_file("draft", "file"), error = function(error) "failed")
  )
  expect_identical(failed, "failed")
  expect_identical(readLines("file"), "old")
})

test_that("a file is put back after a failure", {
  file <- withr::local_tempfile(lines = "old")
  spoil <- function(path) keeping_old(path, stop(writeLines("half of the new", path), "Full."))
  expect_error(spoil(file), "Full.")
  expect_identical(readLines(file), "old")
  file.create(file)
  expect_error(spoil(file), "Full.")
  expect_identical(file.size(file), 0)
  unlink(file)
  expect_error(spoil(file), "Full.")
  expect_false(file.exists(file))
})

test_that("links and permissions stay", {
  skip_on_os("windows")
  withr::local_dir(withr::local_tempdir())
  dir.create("sub")
  for (file in c("private.csv", "twin.csv")) writeLines(strrep("old", 100), file)
  Sys.chmod("private.csv", "640", use_umask = FALSE)
  file.link("twin.csv", "other.csv")
  links <- c("sub/link.csv" = "../private.csv", "dangling.csv" = "sub/new.csv", loop = "loop")
  file.symlink(links, names(links))
  for (file in c("sub/link.csv", "dangling.csv", "twin.csv")) write_schedule(small, file)
  for (file in c("private.csv", "sub/new.csv", "other.csv")) {
    expect_identical(readLines(file), small_lines)
  }
  expect_identical(Sys.readlink(names(links)), unname(links))
  expect_identical(format(file.mode("private.csv")), "640")
  expect_identical(file.mode("sub/new.csv"), as.octmode("666") & !Sys.umask())
  expect_mec_error(write_schedule(small, "loop"), "invalid_file", "symbolic links")
  expect_identical(Sys.readlink("loop"), "loop")
})

test_that("no one gains or loses access under an access control list", {
  skip_if(!nzchar(Sys.which("setfacl")))
  withr::local_dir(withr::local_tempdir())
  for (file in c("listed.csv", "plain.csv")) writeLines("old", file)
  skip_if(system2("setfacl", c("-m", "u:1234:rw,g::-,o::-", "listed.csv"), stderr = FALSE) != 0)
  system2("setfacl", c("-d", "-m", "u:4321:rw", "."))
  access <- function() system2("getfacl", c("listed.csv", "plain.csv"), stdout = TRUE)
  before <- access()
  for (file in c("listed.csv", "plain.csv")) write_schedule(small, file)
  expect_identical(access(), before)
  expect_identical(readLines("listed.csv"), small_lines)
  expect_setequal(list.files(all.files = TRUE, no.. = TRUE), c("listed.csv", "plain.csv"))
})

test_that("an ending that names another format is an error, and any other gets CSV", {
  withr::local_dir(withr::local_tempdir())
  for (file in paste0("x.", c("pdf", "HTML", "json", "json.gz", "xls", "ods", "zip"))) {
    expect_mec_error(write_schedule(small, file), "invalid_file", ".xlsx or .ics")
  }
  expect_identical(list.files(), character())
  for (file in c("x.txt", "x.2027", "pdf", "stdin")) {
    write_schedule(small, file)
    expect_identical(readLines(file.path(".", file)), small_lines)
  }
})

test_that("pipes and devices are written through", {
  skip_on_os("windows")
  withr::local_dir(withr::local_tempdir())
  close(fifo("pipe.csv", "w+"))
  reader <- withr::local_connection(fifo("pipe.csv", "r", blocking = FALSE))
  write_schedule(small, "pipe.csv")
  expect_identical(readLines(reader), small_lines)
  writeLines("earlier", "log")
  in_shell(small = small, after = ">>log", {
    write_schedule(small, "/dev/stdout")
    writeLines("later")
  })
  expect_identical(readLines("log"), c("earlier", small_lines, "later"))
})

test_that("the session's options do not change a file", {
  edges <- data.frame(
    from = c(1.5, 1e5), to = c(2, 3), weight = c(1e6, 0.25), urgent = c(TRUE, NA)
  )
  result <- max_edge_coloring(edges, "weight")
  lines <- utils::capture.output(write_schedule(result, "-", extra = TRUE))
  expect_identical(lines[[2]], "1,\"1.5\",\"2\",1000000,1,0,1000000,TRUE")
  withr::local_options(
    datatable.logical01 = TRUE, datatable.verbose = TRUE, datatable.fwrite.sep = "|",
    scipen = -9, OutDec = ",", digits = 2
  )
  expect_identical(utils::capture.output(write_schedule(result, "-", extra = TRUE)), lines)
})

test_that("a workbook holds names as they are", {
  skip_if_not(has_workbooks())
  names <- c("n_x0041_", "nA", "_x005F_x0041_", "pad ", "pad", "<r>a</r>", "a\rb", "\uffff", "=1")
  file <- withr::local_tempfile(fileext = ".xlsx")
  write_schedule(max_edge_coloring(igraph::make_graph(c(rbind(names, "hub")))), file)
  expect_identical(readxl::read_xlsx(file, trim_ws = FALSE)$from, names)
  long <- data.frame(color = 1, note = strrep("a", 2^15))
  expect_mec_error(write_schedule(long, file), "invalid_file", "32,767", ".csv")
})

test_that("a timetable is written with its clock times and their zone", {
  # Summer time ends, and it is half past two twice.
  start <- as.POSIXct("2027-10-31 01:30", "Europe/Oslo") + c(3600, 7200, NA)
  sheet <- data.frame(
    vertex = "=a", partner = c("b\nc", "d", NA), start = start, end = start + c(0.25, 0.9999999, 1),
    day = as.Date("2027-10-31")
  )
  file <- withr::local_tempfile(fileext = ".csv")
  expect_identical(write_schedule(sheet, file), sheet)
  expect_identical(utils::read.csv(file), data.frame(
    vertex = "'=a", partner = c("b\nc", "d", ""),
    start = c("2027-10-31 02:30:00+02:00", "2027-10-31 02:30:00+01:00", ""),
    end = c("2027-10-31 02:30:00.250+02:00", "2027-10-31 02:30:01.000+01:00", ""),
    day = "2027-10-31"
  ))
  expect_mec_error(write_schedule(sheet[1:2], file), "invalid_argument", "no schedule")
})
