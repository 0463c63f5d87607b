jobs <- data.frame(
  job = c("007", "=j2"), from = c("a", "=b"), to = c("=b", "c"), duration = c(2.5, 4),
  start = c(10L, NA), `=cost, net` = c(0.1, 1 / 3),
  check.names = FALSE
)
schedule_names <- c("edge", "from", "to", "weight", "color", "start", "end")

test_that("the other columns follow the schedule's, from any input", {
  file <- withr::local_tempfile()
  utils::write.csv(jobs[1:5], file, na = "")
  graph <- igraph::graph_from_data_frame(jobs[c(2:4, 1, 5)])
  results <- list(
    max_edge_coloring(jobs[1:5]), max_edge_coloring(as_demands(jobs[1:5])),
    max_edge_coloring(read_demands(file)), max_edge_coloring(graph, "duration")
  )
  for (result in results) {
    expect_named(as.data.frame(result), schedule_names)
    extra <- as.data.frame(result, extra = TRUE)[-(1:7)]
    expect_identical(extra, data.frame(job = jobs$job, start.1 = jobs$start))
  }
  expect_named(as.data.frame(max_edge_coloring(matrix(1:4, 2)), extra = TRUE), schedule_names)
  expect_named(as.data.frame(edge_coloring(jobs[1:4]), extra = TRUE)[-(1:7)], c("job", "duration"))
  saved <- readRDS(test_path("fixtures", "result-format-1.rds"))
  expect_named(as.data.frame(saved, extra = TRUE), schedule_names)
})

test_that("repeated names, matrices and lists among the columns are no obstacle", {
  odd <- data.frame(
    from = c("a", "b"), to = c("b", "c"), weight = 1:2, x = "p", x = "q", check.names = FALSE
  )
  odd$place <- matrix(1:4, 2)
  odd$parts <- list(1:3, NULL)
  odd$inner <- data.frame(u = 1:2, v = c("s", "t"))
  odd$day <- as.POSIXlt(c("2024-01-31", "2024-02-01"), "UTC")
  names(odd)[4:6] <- c("x", "x", "")
  expect_identical(igraph::E(color_edges(odd))$color, 2:1)
  expect_identical(igraph::E(color_edges(odd))$column_6, list(c(1L, 3L), c(2L, 4L)))
  expect_identical(color_classes(odd)[[1]]$x.1, "q")
  file <- withr::local_tempfile()
  write_schedule(max_edge_coloring(odd), file, extra = TRUE)
  expect_identical(utils::read.csv(file)$column_6, c("1 3", "2 4"))
})

test_that("every kind of file holds the schedule, and reads back", {
  result <- max_edge_coloring(jobs, "duration")
  kinds <- c(".csv", ".TSV", ".csv.gz", ".tsv.gz")
  if (requireNamespace("writexl", quietly = TRUE) && requireNamespace("readxl", quietly = TRUE)) {
    kinds <- c(kinds, ".xlsx")
  }
  for (kind in kinds) {
    file <- withr::local_tempfile(fileext = kind)
    write_schedule(result, file, extra = TRUE)
    read <- igraph::as_data_frame(suppressMessages(read_demands(file)))
    expect_equal(unname(read), unname(jobs[c(2:4, 1, 5:6)]), label = kind)
    expect_identical(readBin(file, "raw", 1) == 0x1f, endsWith(kind, ".gz"))
    if (kind == ".xlsx") {
      expect_identical(readxl::read_xlsx(file)$job, jobs$job)
    } else {
      lines <- readLines(file)
      expect_identical(grepl("\t", lines[[1]]), grepl("tsv", tolower(kind)))
      expect_false(any(grepl("(^|[,\t])\"?=", lines)))
    }
  }
})

test_that("a schedule goes to standard output or a connection", {
  result <- max_edge_coloring(data.frame(from = "a", to = "b"))
  lines <- c(paste(schedule_names, collapse = ","), "1,\"a\",\"b\",1,1,0,1")
  expect_identical(utils::capture.output(write_schedule(result, "-")), lines)
  file <- withr::local_tempfile()
  write_schedule(result, gzfile(file))
  expect_identical(readLines(file), lines)
})

test_that("a timetable reads back as its edges, also by vertex, and with its classes if asked", {
  edges <- data.frame(from = c("=a", "pad ", "pad", "x\ry"), to = "hub", weight = c(2, 1.5, 3, 4))
  result <- suppressMessages(max_edge_coloring(edges))
  file <- withr::local_tempfile(fileext = ".csv")
  for (by in c("edge", "vertex")) {
    rows <- suppressMessages(timetable(result, by = by, origin = "2027-01-04 08:00"))
    write_schedule(rows, file)
    graph <- suppressMessages(read_demands(file, extra = "color"))
    expect_identical(edge_texts(graph), paste0(edges$from, ">hub:", edges$weight))
    expect_identical(igraph::E(graph)$color, result$color)
  }
})

test_that("a schedule that is read with its classes still shows its setup", {
  edges <- data.frame(from = c("a", "b"), to = c("b", "c"), weight = c(8, 3))
  file <- withr::local_tempfile(fileext = ".csv")
  write_schedule(max_edge_coloring(edges, setup = 10), file)
  old <- quietly(read_demands(file, extra = "color"))
  expect_mec_error(replan(old, edges), "invalid_argument", "setup")
  expect_identical(replan(old, edges, setup = 10)$cost, 31)
})
