demand <- rbind(
  a = c(a = 0, b = 9, c = 4, d = 1),
  b = c(7, 2, 0, 8),
  c = c(3, 6, 5, 0)
)
cells <- which(demand != 0, arr.ind = TRUE)
edges <- data.frame(
  from = rownames(demand)[cells[, 1]], to = colnames(demand)[cells[, 2]], weight = demand[cells]
)

schedule_of <- function(...) {
  as.data.frame(suppressMessages(max_edge_coloring(..., method = "greedy")))
}

test_that("one instance has the same proved cost in every form and file", {
  file_of <- function(write, x, ...) {
    file <- withr::local_tempfile()
    write(x, file, ...)
    suppressMessages(read_demands(file))
  }
  schedule <- function(x, file, ...) write_schedule(max_edge_coloring(x), file, ...)
  forms <- list(
    graph = igraph::graph_from_data_frame(edges),
    data_frame = edges,
    factors = transform(edges, from = factor(from), to = factor(to), weight = factor(weight)),
    renamed = data.frame(Demand = edges$weight, Receiver = edges$to, Sender = edges$from),
    matrix = demand,
    xtabs = stats::xtabs(weight ~ from + to, edges),
    wide = data.frame(port = rownames(demand), demand),
    wide_with_row_names = as.data.frame(demand),
    edge_file = file_of(utils::write.csv, edges),
    german_file = file_of(utils::write.csv2, edges),
    bare_file = file_of(utils::write.table, edges, row.names = FALSE, col.names = FALSE),
    matrix_file = file_of(utils::write.csv, demand),
    schedule_file = file_of(schedule, demand),
    german_schedule_file = file_of(schedule, demand, decimal = ",")
  )
  if (requireNamespace("Matrix", quietly = TRUE)) {
    forms$sparse <- Matrix::Matrix(demand, sparse = TRUE)
  }
  if (requireNamespace("tidygraph", quietly = TRUE)) {
    forms$tbl_graph <- tidygraph::as_tbl_graph(forms$graph)
  }
  # Three classes weigh at least 9, 7 and 2, the degree bound.
  for (name in names(forms)) {
    result <- max_edge_coloring(forms[[name]], duplex = TRUE)
    expect_identical(result[c("cost", "optimal")], list(cost = 19, optimal = TRUE), label = name)
    expect_true(is_edge_coloring(forms[[name]], result$color, duplex = TRUE))
    expect_identical(edge_coloring_cost(forms[[name]], result$color, duplex = TRUE), 19)
    expect_identical(mec_lower_bound(forms[[name]], duplex = TRUE), 19)
    expect_identical(max(edge_coloring(forms[[name]], duplex = TRUE)$color), 3L)
  }
})

test_that("a matrix's rows and columns are separate ports, whatever duplex says", {
  expect_identical(schedule_of(demand), schedule_of(edges, duplex = TRUE))
  expect_identical(schedule_of(demand), schedule_of(demand, duplex = TRUE))
  expect_identical(schedule_of(unname(demand))$to, unname(cells[, 2]))
})

test_that("a 0/1 or logical matrix loses no edge", {
  expect_identical(schedule_of(demand > 0)$weight, rep(1, nrow(edges)))
  expect_identical(schedule_of(sign(demand)), schedule_of(demand > 0))
  expect_identical(schedule_of(table(edges$from, edges$to)), schedule_of(demand > 0))
})

test_that("every class of Matrix reads as its dense form", {
  skip_if_not_installed("Matrix", "1.5-0")
  square <- Matrix::Matrix(unname(demand[, 1:3]), sparse = TRUE)
  sparse <- Matrix::sparseMatrix
  forms <- list(
    square, square > 2, Matrix::Matrix(demand, sparse = FALSE), Matrix::forceSymmetric(square),
    Matrix::triu(square), Matrix::diagN2U(Matrix::triu(square, 1) + Matrix::Diagonal(3)),
    Matrix::Diagonal(3), Matrix::Diagonal(x = c(2, 0, 1)), methods::as(c(2L, 3L, 1L), "pMatrix"),
    methods::as(square, "RsparseMatrix"), sparse(1:2, 2:3), sparse(1:2, 2:3, symmetric = TRUE),
    sparse(1:3, 1:3, x = c(1, 0, 2)), sparse(c(1, 1), c(2, 2), x = 1:2, repr = "T"),
    Matrix::pack(Matrix::forceSymmetric(Matrix::Matrix(demand[, 1:3], sparse = FALSE)))
  )
  for (form in forms) {
    expect_identical(schedule_of(form), schedule_of(as.matrix(form)), label = class(form))
  }
  expect_identical(schedule_of(sparse(1e6, 1e6, x = 5))$from, 1000000L)
  expect_mec_error(schedule_of(sparse(2, 1, x = NA_real_)), "invalid_weights", "Row 2, column 1")
})

test_that("empty inputs cost nothing", {
  for (empty in list(matrix(0, 2, 3), matrix(0, 0, 0), edges[0, ])) {
    expect_identical(max_edge_coloring(empty)$cost, 0)
  }
})

test_that("a matrix that holds no demands is refused with the reason", {
  for (bad in c(NA, NaN, Inf, -1)) {
    expect_mec_error(
      schedule_of(replace(demand, 8, bad)), "invalid_weights", "Row \"b\", column \"c\""
    )
  }
  expect_mec_error(schedule_of(as.matrix(edges[1:2]) |> unname()), "invalid_graph", "character")
  expect_mec_error(schedule_of(cbind(from = 1:2, to = 2:3)), "invalid_graph", "edge list")
  expect_mec_error(schedule_of(stats::addmargins(demand)), "invalid_graph", "totals")
  expect_mec_error(schedule_of("demand.csv"), "invalid_argument", "read_demands()")
})

test_that("a data frame's vertices come back as given", {
  numbers <- data.frame(from = c(1e5, 7), to = c(7, 2e9))
  expect_identical(schedule_of(numbers)[c("from", "to")], numbers)
  mixed <- schedule_of(data.frame(from = c(1e5, 2), to = c("007", "100000")))
  expect_identical(mixed$from, c("100000", "2"))
  expect_identical(mixed$color, 1:2)
  expect_identical(schedule_of(data.frame(u = "a", v = "b", w = 3), weights = "w")$weight, 3)
  expect_identical(schedule_of(data.frame(u = 1, v = 2, duration = 3))$weight, 3)
})

test_that("a data frame that could be a matrix is never read as an edge list", {
  unclear <- list(
    as.data.frame(unname(demand)),
    as.data.frame(unname(demand[, 1:2])),
    data.frame(sender = c("s", "t"), x = 1:2, y = 3:4),
    data.frame(sender = c("s", "t"), x = c("1", "2"), y = c("3", "4")),
    data.frame(site = c("p", "q"), sender = c("s", "t"), x = 1:2, y = 3:4)
  )
  for (table in unclear) {
    expect_mec_error(schedule_of(table), "invalid_graph", "edge list or a demand matrix")
  }
  flow <- data.frame(source = c(0, 1), target = c(2, 0), row.names = c("source", "target"))
  expect_identical(schedule_of(flow), schedule_of(as.matrix(flow)))
})

test_that("a data frame without two clear ends is refused", {
  expect_mec_error(schedule_of(edges[1]), "invalid_graph", "two columns")
  expect_mec_error(schedule_of(data.frame(from = 1:2, to = c(2, NA))), "invalid_graph", "Row 2")
  twice <- data.frame(source = 1, sender = 2, to = 3)
  expect_mec_error(schedule_of(twice), "invalid_graph", "`source` with", "`sender` with")
})

test_that("critical_set() takes a matrix and a data frame", {
  for (form in list(demand, edges)) {
    found <- critical_set(form, p = 0, q = 1)
    gc()
    expect_identical(found$weight, 9)
  }
})
