demand <- rbind(a = c(a = 0, b = 4.5, c = 2), b = c(3, 0, 1), c = c(5, 7, 0))
clean <- c(",a,b,c", "a,0,4.5,2", "b,3,0,1", "c,5,7,0")
edges <- c("b>a:3", "c>a:5", "a>b:4.5", "c>b:7", "a>c:2", "b>c:1")
numbered <- chartr("abc", "123", edges)

test_that("a matrix file is the same problem as the matrix", {
  expect_silent(graph <- read_demands(text_file(clean)))
  expect_identical(edge_texts(graph), edges)
  for (duplex in c(FALSE, TRUE)) {
    expect_identical(
      as.data.frame(max_edge_coloring(graph, duplex = duplex, method = "greedy")),
      as.data.frame(max_edge_coloring(demand, method = "greedy"))
    )
  }
})

test_that("every way of saving a matrix gives the same graph", {
  variants <- list(
    corner = sub("^,", "from/to,", clean),
    named_corner = sub("^,", "Sender,", clean),
    no_corner = sub("^,", "", clean),
    decimal_commas = chartr(",.", ";,", clean),
    blanks = gsub(",0", ",", clean),
    dashes = gsub(",0", ",-", clean),
    title = c("Demand,,,", ",,,", clean),
    groups = c("Details,Values,,", clean),
    units = c(clean[[1]], ",ms,ms,ms", clean[-1]),
    offset = c(",,,,", paste0(",", clean)),
    spacer = c(clean[1:2], ",,,", clean[3:4]),
    trailing_separators = paste0(clean, ","),
    row_numbers = paste0(c("", 1:3), ",", sub("^,", "port,", clean)),
    remarks = paste0(clean, c(",Remarks", ",fine", ",", ",late")),
    total_row = c(clean, "Total,8,11.5,3"),
    totals = paste0(c(clean, "Sum,8,11.5,3"), c(",Sum", ",6.5", ",4", ",12", ",22.5"))
  )
  for (name in names(variants)) {
    expect_identical(read_lines(variants[[name]]), edges, label = name)
  }
})

test_that("ports may be numbered or have no names", {
  expect_identical(read_lines(chartr("abc", "123", clean)), numbered)
  expect_identical(read_lines(sub("^,", "port,", chartr("abc", "123", clean))), numbered)
  expect_identical(read_lines(c("0,4.5,2", "3,0,1", "5,7,0")), numbered)
  expect_identical(read_lines(c(",4.5,2", "3,,1", "5,7,")), numbered)
  expect_identical(read_lines(c("0 4 0 1", "3 0 0 0")), c("2>1:3", "1>2:4", "1>4:1"))
  expect_identical(read_lines(c("s,0,4,1", "t,3,0,0")), c("t>1:3", "s>2:4", "s>3:1"))
  expect_identical(read_lines(c(",x,y", "s,0,4", "t,3,0")), c("t>x:3", "s>y:4"))
})

test_that("the row names may stand last", {
  expect_identical(read_lines(c("b,a,", "4,0,a", "0,3,b")), c("a>b:4", "b>a:3"))
})

test_that("ports named source and target do not make an edge list", {
  lines <- c(",source,a,target", "source,0,2,0", "a,0,0,3", "target,0,0,0")
  expect_identical(read_lines(lines), c("source>a:2", "a>target:3"))
})

test_that("a matrix that R writes reads back", {
  file <- withr::local_tempfile()
  for (write in list(utils::write.csv, utils::write.csv2, utils::write.table)) {
    write(demand, file)
    expect_identical(edge_texts(read_demands(file)), edges)
    write(unname(demand), file)
    expect_identical(edge_texts(suppressMessages(read_demands(file))), sub(">", ">V", numbered))
  }
  utils::write.csv(stats::addmargins(as.table(demand)), file)
  expect_identical(edge_texts(suppressMessages(read_demands(file))), edges)
})

test_that("one mark throughout is an edge", {
  for (corner in c("", "Teacher")) {
    lines <- paste0(c(corner, "Ann", "Bo", "Cy"), c(",Art,Maths,Music", ",X,,X", ",X,X,", ",,X,"))
    marked <- c("Ann>Art:1", "Bo>Art:1", "Bo>Maths:1", "Cy>Maths:1", "Ann>Music:1")
    expect_reading(lines, marked, "silence")
  }
  expect_length(read_lines(c(",a,b,c", "a,,x,x", "b,,,x", "c,,,")), 3)
})

test_that("a matrix of zeros has ports and no edges", {
  graph <- read_demands(text_file(c(",a,b", "a,0,0", "b,0,0")))
  expect_equal(c(igraph::vcount(graph), igraph::ecount(graph)), c(4, 0))
})
