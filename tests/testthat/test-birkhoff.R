sum_of_terms <- function(terms) {
  order <- ncol(terms$permutations)
  Reduce(`+`, lapply(seq_along(terms$coefficients), function(i) {
    terms$coefficients[[i]] * diag(order)[terms$permutations[i, ], , drop = FALSE]
  }))
}

planted <- function(order, coefficients) {
  Reduce(`+`, lapply(coefficients, function(share) share * diag(order)[sample(order), ]))
}

test_that("whole numbers are decomposed exactly, into no more terms than made them", {
  set.seed(1)
  for (x in list(planted(9, c(1e15, 77, 4e9, 3)), planted(30, 1:5 * 7), matrix(4), diag(3) > 0)) {
    terms <- birkhoff(x)
    expect_identical(sum_of_terms(terms), x + 0)
    expect_lte(length(terms$coefficients), 5)
    expect_true(terms$optimal)
    expect_false(is.unsorted(rev(terms$coefficients)))
  }
})

test_that("a full matrix of order 3 is proved to need five terms", {
  terms <- birkhoff(rbind(a = c(101, 320, 579), b = c(647, 213, 140), c = c(252, 467, 281)))
  expect_identical(terms[c("lower_bound", "optimal")], list(lower_bound = 5L, optimal = TRUE))
  expect_identical(colnames(terms$permutations), c("a", "b", "c"))
  expect_output(print(terms), "Sum of 5 permutations of order 3, proved fewest")
})

test_that("fractions are met within the tolerance, and a looser one takes fewer terms", {
  set.seed(1)
  x <- planted(7, prop.table(stats::runif(60)))
  terms <- birkhoff(x, time_limit = 0.1)
  expect_lte(max(abs(sum_of_terms(terms) - x)), 1e-9)
  rough <- birkhoff(x, tolerance = 0.01, time_limit = 0.1)
  expect_equal(max(abs(sum_of_terms(rough) - x)), rough$error)
  expect_lte(rough$error, 0.01)
  expect_lt(length(rough$coefficients), length(terms$coefficients))
})

test_that("a sparse matrix and an empty one are taken", {
  expect_identical(dim(birkhoff(matrix(0, 3, 3))$permutations), c(0L, 3L))
  expect_output(print(birkhoff(matrix(0, 0, 0))), "Sum of 0 permutations")
  skip_if_not_installed("Matrix")
  expect_identical(birkhoff(Matrix::Diagonal(1000, 2))$coefficients, 2)
})

test_that("what has no decomposition is refused by name", {
  x <- rbind(a = c(x = 1, y = 2), b = c(3, 4))
  expect_mec_error(
    birkhoff(x), "invalid_argument", "row \"a\" is 3", "row \"b\" is 7", "preemptive_schedule()"
  )
  expect_mec_error(birkhoff(t(unname(x)) / 10), "invalid_argument", "column 1 is 0.3", "tolerance")
  expect_mec_error(birkhoff(matrix(1, 2, 3)), "invalid_argument", "square")
  expect_mec_error(birkhoff(as.data.frame(x)), "invalid_argument", "as.matrix")
  expect_mec_error(birkhoff(-diag(2)), "invalid_weights", "Row 1, column 1")
  expect_mec_error(birkhoff(diag(2), tolerance = 1), "invalid_argument", "`tolerance`")
  expect_mec_error(birkhoff(matrix(1, 708, 708)), "too_large", "500000")
})

test_that("a matrix of text is refused as the argument that it is", {
  expect_mec_error(birkhoff(matrix("a", 2, 2)), "invalid_argument", "`x`", "matrix of numbers")
})

test_that("a graph stands for its matrix, whatever the order of its edges", {
  edges <- data.frame(from = c("a", "b", "a", "b", "a"), to = c("b", "a", "a", "b", "b"))
  terms <- birkhoff(igraph::graph_from_data_frame(cbind(edges, weight = c(2, 3, 7, 7, 1))))
  expect_identical(as.data.frame(terms), data.frame(
    term = c(1L, 1L, 2L, 2L), coefficient = c(7, 7, 3, 3), from = c("a", "b", "a", "b"),
    to = c("a", "b", "b", "a")
  ))
  expect_identical(birkhoff(igraph::make_ring(4))$coefficients, c(1, 1))
})

test_that("terms that were changed by hand are not handed out", {
  terms <- birkhoff(rbind(c(3, 1), c(1, 3)))
  edits <- list(coefficients = c(3, 2), permutations = rbind(1:2, 1), optimal = FALSE)
  for (field in names(edits)) {
    edited <- replace(terms, field, edits[field])
    expect_mec_error(as.data.frame(edited), "invalid_coloring", "changed")
  }
})
