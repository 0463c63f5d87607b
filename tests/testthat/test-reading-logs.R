test_that("the names of the columns may stand on a comment line", {
  zeek <- c(
    "#separator \\x09", "#path\tconn",
    "#fields\tts\tuid\tid.orig_h\tid.orig_p\tid.resp_h\tid.resp_p\tduration\torig_bytes",
    "#types\ttime\tstring\taddr\tport\taddr\tport\tinterval\tcount",
    "1700000000.1\tC1\ta\t50111\tb\t443\t6.5\t900", "1700000001.4\tC2\tb\t50112\tc\t22\t2\t400",
    "#close\t2023-11-14-22-14-00"
  )
  logs <- list(
    zeek, c(zeek[-6], zeek[-5]),
    c("#Version: 1.0", "#Fields: c-ip s-ip cs-method time-taken", "a b GET 6.5", "b c GET 2"),
    c("# made today", "# duration, dst, src", "# two rows", "6.5,b,a", "2,c,b"),
    c("% columns: weight from to", "6.5 a b", "2 b c"), c("//to;from;weight", "b;a;6,5", "c;b;2")
  )
  for (lines in logs) {
    expect_identical(read_lines(lines), c("a>b:6.5", "b>c:2"), label = lines[[1]])
  }
  expect_mec_error(read_lines(sub("\t2\t", "\t-\t", zeek)), "invalid_file", "Line 6 ")
  expect_identical(read_lines(c("# target to source", "a b 5", "b c 4")), c("a>b:5", "b>c:4"))
})

test_that("a calibration table has an edge for each pair of qubits", {
  top <- "Qubit,T1 (us),Readout length (ns),CZ error ,Gate time (ns)"
  rows <- c(
    "0,211.4,1560,0_1:0.004,0_1:68", "1,187.9,1560,1_0:0.004;1_2:0.003,1_0:68;1_2:84",
    "2,240.2,1560,2_1:0.003,2_1:84", "3,165.0,1560,,"
  )
  for (body in list(rows, gsub("[0-9]_", "", rows), gsub("([0-9]_)", "cx\\1", paste0("Q", rows)))) {
    body <- sub("^(.*,)(.*;.*),(.*)", "\\1\"\\2\",\"\\3\"", body)
    expect_reading(c(top, body), c("0>1:68", "1>2:84"), says = "from both ends")
  }
  graph <- suppressMessages(read_demands(text_file(c(top, rows))))
  expect_identical(list(graph$weight_unit, igraph::is_directed(graph)), list("ns", FALSE))
  expect_reading(c(top, sub("1_0:68", "1_0:70", rows)), c("0>1:70", "1>2:84"), says = "larger")
  expect_length(read_lines(c(top, rows), directed = TRUE), 4)
  expect_unread(c(top, sub("2_1:84", "2_x:84", rows)), "2_x:84")
})

test_that("a backslash before a quote is a letter", {
  lines <- c("from,to", "\"a\\\"\"b\",\"c:\\\"", "d,e")
  expect_identical(read_lines(lines), c("a\\\"b>c:\\", "d>e"))
})

test_that("a calibration table without a column of numbers has a header too", {
  lines <- c(
    "Qubit,CNOT error,Gate time (ns)", "Q0,cx0_1:0.01,cx0_1:300",
    "Q1,\"cx1_0:0.01, cx1_2:0.02\",\"cx1_0:330, cx1_2:400\""
  )
  expect_identical(read_lines(lines), c("0>1:330", "1>2:400"))
})
