clean <- c("from,to,weight", "007,NA,1234.5", "NA,Z\u00fcrich,20", "Z\u00fcrich,007,3.25")
edges <- c("007>NA:1234.5", "NA>Z\u00fcrich:20", "Z\u00fcrich>007:3.25")
semicolons <- gsub(",", ";", clean)
commas <- chartr(".", ",", semicolons)

test_that("a clean edge list gives a directed graph, and its names stay text", {
  expect_silent(graph <- read_demands(text_file(clean)))
  expect_identical(edge_texts(graph), edges)
  expect_true(igraph::is_directed(graph))
  expect_false(igraph::is_directed(read_demands(text_file(clean), directed = FALSE)))
})

test_that("every encoding and line ending gives the same graph", {
  for (eol in c("\n", "\r\n", "\r", "\r\r\n")) {
    for (encoding in c("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (bom in c(FALSE, TRUE)) {
        file <- text_file(clean, encoding, eol, bom)
        expect_identical(edge_texts(read_demands(file, encoding = encoding)), edges)
      }
    }
  }
  polish <- text_file(c("from,to", "\u0141\u00f3d\u017a,b"), "windows-1250")
  expect_mec_error(read_demands(polish), "invalid_file", "Line 2", "`encoding")
  graph <- read_demands(polish, encoding = "windows-1250")
  expect_identical(edge_texts(graph), "\u0141\u00f3d\u017a>b")
})

test_that("an ASCII locale gives the same graph", {
  file <- text_file(paste0(clean, "\u00a0"), bom = TRUE)
  graph <- withr::with_locale(c(LC_CTYPE = "C"), read_demands(file))
  expect_identical(edge_texts(graph), edges)
})

test_that("every way of saving the table gives the same graph", {
  variants <- list(
    semicolons = semicolons,
    tabs = gsub(",", "\t", clean),
    bars = gsub(",", "|", clean),
    aligned = paste0("  ", gsub(",", "   ", clean)),
    decimal_commas = commas,
    decimal_commas_without_header = commas[-1],
    quoted_decimal_commas = c(clean[[1]], sub("(\\d+)[.](\\d+)", "\"\\1,\\2\"", clean[-1])),
    thousands_commas = sub("1234.5", "\"1,234.5\"", clean),
    thousands_points = sub("1234", "1.234", commas),
    thousands_spaces = sub("1234", "1\u202f234", commas),
    thousands_apostrophes = sub("1234", "1'234", semicolons),
    exponents = sub("1234.5", "1.2345E+03", clean),
    quotes = paste0("\"", gsub(",", "\",\"", clean), "\""),
    spaced_quotes = paste0(" \"", gsub(",", " \" , \"", clean), "\" "),
    tabbed_quotes = paste0("\"", gsub(",", "\",\t\"", clean), "\""),
    no_break_spaces = gsub(",", "\u00a0, ", clean),
    decomposed = sub("NA,Z\u00fc", "NA,Zu\u0308", clean),
    sep_line = c("sep=;", commas),
    title = c("Transfers, March, all sites", "", commas),
    padded_title = c("Transfers,,", ",,", clean),
    numeric_title = c("2024", clean[-1]),
    metadata = c("Exported,2024-03-01", "# by a script, at night", clean),
    comment_header = c("# from,to,weight", clean[-1]),
    fence = c("```csv", clean, "```"),
    empty_rows = c("", clean[1:2], "", ",,", "  ", clean[3:4], ",,", ""),
    trailing_separators = paste0(clean, ",,"),
    some_trailing_separators = c(clean[[1]], paste0(clean[-1], ",")),
    empty_first_column = paste0(",", clean),
    row_numbers = paste0(c("", 1:3), ",", clean),
    named_row_numbers = paste0(c("#", 0:2), ",", clean),
    row_numbers_without_header = paste0(1:3, ",", clean[-1]),
    no_header = clean[-1],
    other_names = c("Sender,RECEIVER,Duration (ms)", clean[-1]),
    snake_names = c("source_id,target_id,demand_mbps", clean[-1]),
    unknown_names = c("von,nach,Dauer", clean[-1]),
    reversed = vapply(strsplit(clean, ","), function(row) paste(rev(row), collapse = ","), ""),
    extra_columns = paste0(clean, c(",year,note", ",2020,a;b", ",2021,\"c,\nd\"", ",2022")),
    units = c(clean[[1]], ",,ms", clean[-1]),
    total = c(clean, "Total,,1257.75"),
    joined = c(clean[1:2], paste0("\ufeff", clean[[1]]), clean[3:4])
  )
  for (name in names(variants)) {
    expect_identical(read_lines(variants[[name]]), edges, label = name)
  }
})

test_that("what R writes reads back, whatever the names", {
  withr::local_seed(1)
  letters <- c("a", "b", "1", " ", ",", ";", "\"", "'", "\\", "\n", "\t", "{", "%", "#", "|")
  name <- function(i) paste0("v", paste(sample(letters, 3, replace = TRUE), collapse = ""), i)
  file <- withr::local_tempfile()
  tabs <- function(x, file) utils::write.table(x, file, sep = "\t", qmethod = "double")
  for (write in rep(list(utils::write.csv, utils::write.csv2, tabs), 10)) {
    names <- vapply(1:12, name, character(1))
    table <- data.frame(from = names[1:6], to = names[7:12], weight = sample(100, 6) + 0.25)
    write(table, file)
    expect_identical(igraph::as_data_frame(read_demands(file)), table)
  }
  table <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(2, 3))
  utils::write.table(table, file)
  expect_identical(igraph::as_data_frame(read_demands(file)), table)
})

test_that("loops, parallel edges and zero weights are all kept", {
  expect_identical(
    read_lines(c("from,to,weight", "a,a,1", "a,b,0", "a,b,0")), c("a>a:1", "a>b:0", "a>b:0")
  )
})

test_that("rows that only resemble a header or a total stay edges", {
  expect_identical(read_lines(c("source,target,5", "a,b,1")), c("source>target:5", "a>b:1"))
  expect_identical(read_lines(c("from,to", "a,b", "sum,b")), c("a>b", "sum>b"))
  expect_identical(read_lines(c("from,to", "all,a", "all,all")), c("all>a", "all>all"))
  expect_identical(read_lines(c("#1,#2,3", "#2,#3,4")), c("#1>#2:3", "#2>#3:4"))
  expect_identical(read_lines(c("from,to", "3\" disk,b")), "3\" disk>b")
})

test_that("arguments choose the columns and the rows", {
  lines <- c("Report", "x,a,b,cost,time", "p,q,r,1,2", "s,t,u,3,4", "made by a script")
  expect_identical(
    read_lines(lines, from = "B", to = 1, weight = "time", n_max = 2), c("r>p:2", "u>s:4")
  )
  expect_identical(read_lines(clean, weight = NA), sub(":.*", "", edges))
  expect_identical(read_lines(clean, skip = 2), edges[-1])
  expect_identical(read_lines(clean, totals = "row"), edges[-3])
  expect_identical(read_lines(gsub(",", ":", clean), sep = ":"), edges)
})

test_that("one number settles the decimal mark for the others", {
  weights <- function(...) sub(".*:", "", read_lines(c("from;to;weight", paste0("a;b;", c(...)))))
  expect_identical(weights("1.234", "2,5"), c("1234", "2.5"))
  expect_identical(weights("1.234", "2.5"), c("1.234", "2.5"))
  expect_identical(weights("1,234", "0,125"), c("1.234", "0.125"))
  expect_identical(weights("1,234", "1,000,001"), c("1234", "1000001"))
  expect_identical(weights("1.234", "1500"), c("1.234", "1500"))
  expect_identical(read_lines(c("from,to,weight", "a,b,298.667")), "a>b:298.667")
})

test_that("a reading that could surprise is announced", {
  expect_message(read_demands(text_file(c("u,v,bytes", "a,b,1"))), "\"bytes\"\\) as `weight`")
  expect_message(read_demands(text_file(c(clean, "Total,,1"))), "totals: line 5")
  expect_message(as_demands(data.frame(from = c("Oslo", "oslo"), to = "b")), "two vertices")
})
