full <- rbind(a = c(a = 0, b = 8, c = 5), b = c(8, 0, 3), c = c(5, 3, 0))
triangle <- c("a>b:8", "a>c:5", "b>c:3")

test_that("a symmetric or triangular matrix gives one edge for each pair, if asked", {
  forms <- list(
    full, full * upper.tri(full), full * lower.tri(full), replace(full, !upper.tri(full), NA),
    full[, c(3, 1, 2)], (full * upper.tri(full))[1:2, 2:3], (full * lower.tri(full))[2:3, 1:2]
  )
  for (form in forms) {
    file <- withr::local_tempfile()
    utils::write.csv(form, file, na = "")
    readers <- list(
      function(...) as_demands(form, ...), function(...) read_demands(file, ...),
      function(...) as_demands(utils::read.csv(file), ...)
    )
    for (read in readers) {
      expect_message(directed <- read(), "directed = FALSE", class = "maxedgecolor_message_reading")
      expect_true(igraph::is_directed(directed))
      expect_silent(read(directed = TRUE))
      expect_silent(graph <- read(directed = FALSE))
      expect_setequal(edge_texts(graph), triangle)
      expect_identical(max_edge_coloring(graph)$cost, 16)
    }
  }
})

test_that("an undirected matrix may be sparse, lack names, or have loops", {
  undirected <- function(x) edge_texts(as_demands(x, directed = FALSE))
  expect_identical(undirected(rbind(1:2, 2:3)), c("1>1:1", "1>2:2", "2>2:3"))
  skip_if_not_installed("Matrix", "1.5-0")
  expect_identical(undirected(Matrix::Matrix(full, sparse = TRUE)), triangle)
})

test_that("a dist object is undirected", {
  expect_identical(edge_texts(as_demands(stats::as.dist(full))), triangle)
  expect_silent(result <- max_edge_coloring(stats::as.dist(unname(full))))
  expect_identical(result$cost, 16)
})

test_that("any other matrix is refused, with a pair that differs", {
  refuses <- function(x, ...) {
    expect_mec_error(as_demands(x, directed = FALSE), "invalid_graph", ...)
  }
  refuses(replace(full, 8, 4), "\"b\" to \"c\" is 4, but \"c\" to \"b\" is 3")
  refuses(replace(full, 4, 0), "\"b\" to \"a\" is 8, but \"a\" to \"b\" is 0")
  refuses(replace(full, 3, 0), "\"a\" to \"c\" is 5, but \"c\" to \"a\" is 0")
  refuses(matrix(1:6, 2), "same vertices")
  refuses(`colnames<-`(full, c("x", "y", "z")), "same vertices")
  lines <- c(",a,b", "a,0,1", "b,2,0")
  expect_mec_error(read_lines(lines, directed = FALSE), "invalid_file", "\"a\" to \"b\"")
})

test_that("a triangle's empty half and the diagonal may be cut off or struck out", {
  bodies <- list(
    c("a,0", "b,8,0", "c,5,3,0"), c("a,x,8,5", "b,8,x,3", "c,5,3,x"),
    c("a,NA,8,5", "b,NA,NA,3", "c,NA,NA,NA")
  )
  for (body in bodies) {
    expect_setequal(read_lines(c(",a,b,c", body), directed = FALSE), triangle)
  }
  expect_mec_error(read_lines(c(",a,b,c", "a,0,NA,5", "b,8,0,3", "c,5,3,0")), "invalid_file", "NA")
})
