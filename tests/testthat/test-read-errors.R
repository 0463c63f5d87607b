expect_refusal <- function(lines, line, ..., arguments = list()) {
  error <- expect_mec_error(
    do.call(read_lines, c(list(lines), arguments)), "invalid_file", paste("Line", line), ...
  )
  testthat::expect_identical(error$line, as.integer(line))
}

test_that("an ambiguous file names the line and the argument, and that argument settles it", {
  settles <- function(lines, line, argument, edges) {
    expect_refusal(lines, line, paste0("`", names(argument)))
    expect_identical(do.call(read_lines, c(list(lines), argument)), edges)
  }
  thousand <- c("from;to;weight", "a;b;2", "", "b;c;1.234")
  settles(thousand, 4, list(decimal = ","), c("a>b:2", "b>c:1234"))
  settles(thousand, 4, list(decimal = "."), c("a>b:2", "b>c:1.234"))
  settles(c("from,to,weight", "a,b,\"1,234\""), 2, list(decimal = "."), "a>b:1234")
  numbers <- c("1,2,5", "2,3,0")
  settles(numbers, 1, list(format = "edges"), c("1>2:5", "2>3:0"))
  settles(c("4,0,5", "0,3,0"), 1, list(format = "matrix"), c("1>1:4", "2>2:3", "1>3:5"))
  settles(c("job,x,y", "a,1,2", "b,0,3"), 1, list(format = "matrix"), c("a>x:1", "a>y:2", "b>y:3"))
  stamped <- paste0("7 9 ", 1:20, " 170000")
  expect_refusal(stamped, 1, "`format")
  expect_identical(read_lines(stamped, weight = 3), paste0("7>9:", 1:20))
  settles(c("u,v", "a,b"), 1, list(header = TRUE), "a>b")
  settles(c("u,v", "a,b"), 1, list(header = FALSE), c("u>v", "a>b"))
  settles(c("made,today", "from,to", "a,b"), 2, list(skip = 1), "a>b")
  settles(c("from,to,duration,demand", "a,b,1,2"), 1, list(weight = "demand"), "a>b:2")
  settles(c("a,b,1,5", "b,c,2,5"), 1, list(weight = 3), c("a>b:1", "b>c:2"))
  settles(c("1,a,b", "2,b,c"), 1, list(weight = NA), c("a>b", "b>c"))
  settles(c("source,sender,to", "a,b,c"), 1, list(from = "sender"), "b>c")
  settles(c("from,to", "a,b", "\"c,d", "e,f"), 3, list(quote = FALSE), c("a>b", "\"c>d", "e>f"))
  settles(c("from,to,weight", "a,b,1", "by a script"), 3, list(n_max = 1), "a>b:1")
  settles(c(",a,b", "a,NA,1", "b,2,NA"), 2, list(blank = "NA"), c("b>a:2", "a>b:1"))
  settles(
    c(",x,y", "a,1.5,0", "b,0,2", "Total,9,0"), 4, list(totals = "row"), c("a>x:1.5", "b>y:2")
  )
  settles(
    c(",x,y", "a,1.5,3", "b,4,2", "Yhteensa,5.5,5"), 4, list(totals = "row"),
    c("a>x:1.5", "b>x:4", "a>y:3", "b>y:2")
  )
  settles(
    c("1,0,0,0,7", "2,0,0,0,0", "3,5,0,0,0"), 1, list(row_names = TRUE), c("3>1:5", "1>4:7")
  )
})

test_that("a bad weight is refused with its line and its text", {
  for (bad in c("n/a", "NA", "NaN", "Inf", "#DIV/0!", "0x10", "1e", "1e999", "-3", "{1} %s")) {
    expect_refusal(c("from,to,weight", "a,b,1", paste0("b,c,", bad)), 3, bad)
    expect_refusal(c(paste0("a,b,", bad), "b,c,1", "c,d,2"), 1, bad)
    expect_refusal(c(",a,b,c", "a,0,1,1", paste0("b,", bad, ",0,1"), "c,1,1,0"), 3, bad, "column 2")
  }
  expect_refusal(c("from,to,weight", "a,b,1", "b,c"), 3, "nothing in column 3")
  expect_refusal(c("a,b", "b,c,1", "c,d,2"), 2, "has 3 fields")
  expect_refusal(c("from,to,time", "a,b,5 kg"), 2, "5 kg")
  expect_refusal(c(",x,y", "s,NA,4", "t,NA,0"), 2, "`blank")
  expect_refusal(c("a,b,5 kg", "b,c,6 kg"), 1, "5 kg")
  expect_refusal(c("from;to;weight", "a;b;1,5", "a;c;2,5", "b;c;1.5"), 4, "decimal mark")
})

test_that("line numbers count titles, empty lines and breaks within quotes", {
  lines <- c("sep=,", "Title", "", "from,to,weight", "\"a", "b\",c,1", "", "c,d,x")
  expect_refusal(lines, 8)
  expect_refusal(lines, 8, arguments = list(skip = 3))
  expect_refusal(charToRaw(paste(lines, collapse = "\r")), 8)
})

test_that("ragged rows are refused wherever they are", {
  rows <- c("from,to,weight", rep("a,b,1", 5000))
  expect_refusal(replace(rows, 3777, "a,b,1,5"), 3777, "has 4 fields, but line 1 has 3")
  expect_refusal(replace(rows, 3777, "a,\"b,1"), 3777, "quote")
  expect_refusal(c("from,to,weight", "1,2,3,5", "2,3,4,5"), 2, "has 4 fields")
  expect_refusal(c("from,to,weight,", "a,b,3,5", "b,c,4,"), 2, "digits after the weight")
  expect_refusal(c(",a,b,c", "a,0,1,1", "b,1,0", "c,1,1,0"), 3, "has 3 fields")
})

test_that("missing names and columns are refused", {
  expect_refusal(c("from,to,weight", "a,b,1", ",c,2"), 3, "no vertex in column 1")
  expect_refusal(c("from,weight", "a,1", "b,2"), 1, "too few columns")
  expect_refusal(c("a,,1.5", "b,,2"), 1, "`format")
  expect_refusal(c("from,to,weight"), 1, "no rows")
  expect_refusal(c("a:b:1", "b:c:2"), 1, "`sep`")
  expect_refusal(c("from,to", "a,b"), 1, "no column \"w\"", arguments = list(weight = "w"))
  expect_refusal(c(",a,b", "a,0,1", "b,1,0", "a,2,7"), 4, "\"a\", which is taken")
  expect_refusal(c(",1.5,2,3", ",,,", "1,2,,4", "1,2,3,"), 1, "empty row", arguments = list(
    header = FALSE
  ))
})

test_that("what is not a text file is refused", {
  refuses <- function(file, ...) expect_mec_error(read_demands(file), "invalid_file", ...)
  refuses(text_file(as.raw(c(0x50, 0x4b, 3, 4, 20, 0))), "workbook")
  refuses(text_file(as.raw(c(65, 10, 66, 0, 1, 2, 3, 4, 5, 6))), "NUL")
  refuses(text_file(c(charToRaw("\u00fc,b\n"), as.raw(0xfc))), "Line 2", "`encoding")
  refuses(text_file(as.raw(c(0xff, 0xfe, 65, 0, 10, 0, 0, 0xd8))), "`encoding")
  refuses(text_file(raw()), "empty")
  refuses(text_file(c("", ",,")), "empty")
  refuses(tempdir(), "folder")
  saved <- withr::local_tempfile()
  saveRDS(1, saved)
  refuses(saved, "neither plain text")
})

test_that("a file name is only ever a file name", {
  withr::local_dir(withr::local_tempdir())
  two_lines <- if (.Platform$OS.type != "windows") "a,b\n1,2"
  for (name in c("touch ran", "stdin", "clipboard", two_lines)) {
    expect_mec_error(read_demands(name), "invalid_file", "no such file")
    writeLines(c("from,to", "x,y"), paste0("./", name))
    expect_identical(edge_texts(read_demands(name)), "x>y")
  }
  expect_false(file.exists("ran"))
  url <- paste0("file://", normalizePath("stdin"))
  expect_mec_error(read_demands(url), "invalid_file", "Download it first")
})

test_that("a file past a size limit is refused", {
  file <- withr::local_tempfile()
  connection <- file(file, "wb")
  seek(connection, 5e8, rw = "write") # A hole, which takes no room on disk.
  writeBin(as.raw(10), connection)
  close(connection)
  expect_mec_error(read_demands(file), "too_large", "500 MB")
  expect_mec_error(read_lines(c(rep("a,b", 3e4), strrep(",", 1e4))), "too_large", "Line 30001")
})

test_that("bad arguments are refused", {
  file <- text_file(c("from,to", "a,b"))
  bad <- list(
    format = "wide", from = 0, to = TRUE, directed = NA, header = "yes", totals = TRUE, blank = NA,
    skip = -1, n_max = 0, sep = "ab", sep = "\"", decimal = ";", encoding = "none", seperator = ","
  )
  for (i in seq_along(bad)) {
    expect_mec_error(do.call(read_demands, c(file, bad[i])), "invalid_argument", names(bad)[[i]])
  }
  expect_mec_error(read_demands(file, format = "matrix", from = 1), "invalid_argument", "`from`")
  expect_mec_error(read_demands(1), "invalid_argument", "`file`")
  expect_mec_error(read_demands(file, sheet = 1), "invalid_argument", "`sheet`")
})
