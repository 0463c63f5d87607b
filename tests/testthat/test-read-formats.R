clean <- c("from,to,weight", "007,Z\u00fcrich,2.5", "Z\u00fcrich,c,4")
edges <- c("007>Z\u00fcrich:2.5", "Z\u00fcrich>c:4")

packed_file <- function(lines, open = gzfile, env = parent.frame()) {
  file <- withr::local_tempfile(.local_envir = env)
  connection <- open(file, "wb")
  writeLines(enc2utf8(lines), connection, useBytes = TRUE)
  close(connection)
  file
}

bytes_of <- function(file) {
  readBin(file, "raw", file.size(file))
}

test_that("an edge list may have comments", {
  rows <- c("0 1", "1\t2", "2 3")
  tops <- list(
    c("# A path, with \"quotes", "# Nodes: 4", "# FromNodeId\tToNodeId"),
    c("% sym unweighted", "% 3 4 4"), "#made by hand", "%%graph", "# from one to another"
  )
  for (top in tops) {
    lines <- c(top, rows[1:2], "# so far", rows[[3]])
    expect_identical(read_lines(lines), c("0>1", "1>2", "2>3"), label = top[[1]])
  }
  weighted <- list(
    c("% asym posweighted", "1 2 5 1700000000", "2 3 4 1700000009"), c("# u v w", "1 2 5", "2 3 4"),
    c("# made today", "1 2 5 # heavy", "2 3 4"),
    c("# NetworkX", "1 2 {'weight': 5}", "2 3 {'color': 'red', 'weight': np.int64(4)}")
  )
  for (lines in weighted) {
    expect_identical(read_lines(lines, format = "edges", from = 1, to = 2), c("1>2:5", "2>3:4"))
  }
  expect_mec_error(read_lines("a b {'time': 5}"), "invalid_file", "Line 1", "NetworkX")
  expect_identical(read_lines(c("# to,from,weight", "a,b,1", "# b,c,2")), "b>a:1")
  expect_identical(read_lines(c("#src dst duration", "1 2 7")), "1>2:7")
  prose <- c("# links from routers to hosts", "a b 1 x y", "b c 5 x y")
  expect_identical(read_lines(prose, from = 1, to = 2), c("a>b:1", "b>c:5"))
  expect_identical(read_lines(c("from,to", "#ops,b", "a,#dev")), c("#ops>b", "a>#dev"))
  for (comment in c("# traffic", "# weighted, symmetric", "% an edge list", "# a matrix")) {
    expect_mec_error(read_lines(c(comment, "0 4 2", "4 0 7", "2 7 0")), "invalid_file", "`format")
  }
})

test_that("pairs as Python prints them are edges", {
  lists <- list(c("(0, 1)", "(1, 2)"), "[(0, 1), (1, 2)]", c("['0', '1'],", "['1', '2']"))
  for (lines in lists) {
    expect_identical(read_lines(lines), c("0>1", "1>2"))
  }
  expect_identical(read_lines(c("('a b', 'c', 2.5)", "('c', 'd', 4)")), c("a b>c:2.5", "c>d:4"))
})

test_that("a packed file reads as its content, and one that is cut short is refused", {
  for (open in list(gzfile, bzfile, xzfile)) {
    expect_identical(edge_texts(read_demands(packed_file(clean, open))), edges)
    bytes <- bytes_of(packed_file(c("from,to", paste0(1:3e4, ",", 3e4:1)), open))
    for (kept in length(bytes) - c(1:12, 2000)) {
      expect_mec_error(read_demands(text_file(bytes[seq_len(kept)])), "invalid_file")
    }
  }
  joined <- c(bytes_of(packed_file(clean[1:2])), bytes_of(packed_file(clean[[3]])))
  expect_identical(edge_texts(read_demands(text_file(joined))), edges)
})

test_that("the size limit holds after unpacking", {
  member <- bytes_of(packed_file(strrep("a", 2^23)))
  expect_mec_error(read_demands(text_file(rep(member, 61))), "too_large", "500 MB")
})

test_that("a connection is read, and closed unless it was open", {
  file <- text_file(clean)
  before <- nrow(showConnections(all = TRUE))
  expect_identical(edge_texts(read_demands(file(file))), edges)
  expect_identical(edge_texts(read_demands(gzfile(packed_file(clean)))), edges)
  expect_identical(nrow(showConnections(all = TRUE)), before)
  opened <- list(
    file(file, "r"), file(file, "rb"), rawConnection(bytes_of(file)),
    textConnection(clean, encoding = "UTF-8")
  )
  for (connection in opened) {
    expect_identical(edge_texts(read_demands(connection)), edges)
    expect_true(isOpen(connection))
    close(connection)
  }
  expect_mec_error(read_demands(file(tempfile())), "invalid_file", "cannot be opened")
})

test_that("a long edge list from write.csv() reads as a short one does", {
  table <- data.frame(from = paste0("v", 1:11000), to = "hub", weight = 0.5, job = 11000:1)
  file <- withr::local_tempfile()
  utils::write.csv(table, file)
  expect_identical(igraph::as_data_frame(read_demands(file)), table)
  expect_identical(igraph::as_edgelist(read_demands(file, from = 1, to = 3))[7, ], c("7", "hub"))
  expect_identical(igraph::E(read_demands(file, weight = 5))$weight[[1]], 11000)
})

test_that("Matrix Market is undirected if symmetric, and else demands", {
  skip_if_not_installed("Matrix", "1.5-0")
  market <- function(kind, ...) c(paste("%%MatrixMarket matrix", kind), "% a comment", ...)
  symmetric <- market("coordinate real symmetric", "3 3 2", "2 1 8", "3 2 1.5")
  expect_identical(read_lines(symmetric), c("1>2:8", "2>3:1.5"))
  expect_false(igraph::is_directed(read_demands(text_file(symmetric))))
  expect_length(read_lines(symmetric, directed = TRUE), 4)
  expect_identical(read_lines(market("coordinate pattern symmetric", "3 3 1", "3 1")), "1>3")
  general <- market("coordinate integer general", "2 3 2", "1 1 4", "2 3 5")
  expect_identical(read_lines(general), c("1>1:4", "2>3:5"))
  expect_identical(read_lines(sub("4", "-4", general), weight = NA), c("1>1", "2>3"))
  expect_identical(read_lines(market("array real general", "2 2", 0, 3, 4, 0)), c("2>1:3", "1>2:4"))
  expect_identical(read_lines(market("array real symmetric", "2 2", 1, 3, 0)), c("1>1:1", "1>2:3"))
  broken <- list(
    symmetric[-5], c(symmetric, "3 1 1"), sub("3 2 1", "4 2 1", symmetric), symmetric[1:2],
    sub("real", "complex", symmetric)
  )
  for (bad in broken) {
    expect_mec_error(read_lines(bad), "invalid_file")
  }
  expect_mec_error(read_lines(sub("8", "-8", symmetric)), "invalid_weights", "-8")
  expect_mec_error(read_lines(symmetric, skip = 1), "invalid_argument", "`skip`")
})

test_that("DIMACS has edges or arcs, with or without weights", {
  graph <- read_demands(text_file(c("c it's \"odd", "c", "p edge 4 2", "e 1 2", "c more", "e 2 3")))
  expect_identical(edge_texts(graph), c("1>2", "2>3"))
  expect_equal(c(igraph::vcount(graph), igraph::is_directed(graph)), c(4, FALSE))
  expect_identical(read_lines(c("p sp 2 2", "a 1 2 7", "a 2 1 7")), c("1>2:7", "2>1:7"))
  expect_identical(read_lines(c("p col 3 4", "e 1 2", "e 2 1", "e 3 2", "e 2 3")), c("1>2", "2>3"))
  expect_identical(read_lines(c("p edge 2 1", "n 1 5", "e 1 2 2.5")), "1>2:2.5")
  expect_equal(igraph::vcount(read_demands(text_file("p edge 3 0"))), 3)
  expect_mec_error(read_lines(c("p edge 2 1", "e 1 3")), "invalid_file", "Line 2")
  expect_mec_error(read_lines(c("p edge 3 3", "e 1 3")), "invalid_file", "announces 3 edges")
  expect_mec_error(read_lines("p edge 3000000000 0"), "too_large")
})

test_that("GraphML, GML and Pajek read as igraph writes them", {
  graph <- city_path(weight = c(3, 1.5, 2))
  igraph::V(graph)$id <- igraph::V(graph)$name
  file <- withr::local_tempfile()
  for (format in c("graphml", "gml", "pajek")) {
    # igraph 2.3.4 writes no GML without `id`.
    ids <- if (format == "gml") list(id = seq_len(igraph::vcount(graph)))
    suppressWarnings(rlang::exec(igraph::write_graph, graph, file, format, !!!ids))
    by_igraph <- suppressWarnings(try(igraph::read_graph(file, format)))
    skip_if(format == "graphml" && inherits(by_igraph, "try-error"))
    read <- read_demands(file)
    expect_identical(edge_texts(read), edge_texts(graph), label = format)
    expect_false(igraph::is_directed(read))
    expect_identical(edge_texts(read_demands(file, weight = NA)), edge_texts(city_path()))
  }
  gml <- c(
    "graph [ directed 1 node [ id 5 label \"a\" ports 2 ] node [ id 7 label \"b\" ports 1 ]",
    "edge [ source 5 target 7 id 9 value 4 ] ]"
  )
  expect_identical(read_lines(gml), "a>b:4")
  expect_identical(igraph::V(suppressMessages(read_demands(text_file(gml))))$ports, c(2, 1))
  expect_mec_error(read_lines(gml[[1]]), "invalid_file", "not valid GML")
  expect_mec_error(read_lines(c("*Vertices 2", "*Edges", "1 x")), "invalid_file", "not valid Pajek")
  unweighed <- c("*Vertices 3", "*Edges", "1 2 5", "2 3")
  expect_mec_error(read_lines(unweighed), "invalid_weights", "Edge 2")
})

test_that("a missing package is named", {
  expect_mec_error(check_suggested("no.such", "This", NULL), "missing_package", "no.such")
})

test_that("igraph's own edge list and a Markdown table are read", {
  file <- withr::local_tempfile()
  igraph::write_graph(igraph::make_ring(4), file, "edgelist")
  expect_setequal(read_lines(readLines(file)), c("0>1", "1>2", "2>3", "0>3"))
  expect_identical(read_lines(c("| from | to |", "|:---|---|", "| a | b |")), "a>b")
})
