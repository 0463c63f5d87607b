test_that("weights come from the attribute, a vector, a named attribute, or are all 1", {
  graph <- city_path(weight = c(3, 1, 2), minutes = 4:6)
  expect_identical(weights_read(graph), c(3, 1, 2))
  expect_identical(weights_read(graph, NA), c(1, 1, 1))
  expect_identical(weights_read(graph, c(a = 0.5, b = 0, c = 7)), c(0.5, 0, 7))
  expect_identical(weights_read(graph, "minutes"), c(4, 5, 6))
  expect_silent(unweighted <- weights_read(city_path(label = letters[1:3])))
  expect_identical(unweighted, c(1, 1, 1))
})

test_that("one NA of any type asks for all 1, as in igraph", {
  for (na in list(NA_real_, NA_integer_, NA_character_)) {
    expect_identical(weights_read(city_path(weight = 1:3), na), c(1, 1, 1))
    # On one edge it could be that edge's missing weight.
    expect_mec_error(weights_read(graph_of(1, 2), na), "invalid_weights", "Edge 1")
  }
  expect_mec_error(weights_read(with_edge_attrs(graph_of(1, 2), weight = NA)), "invalid_weights")
})

test_that("an attribute that does not exist is an error that lists those that do", {
  graph <- city_path(minutes = 4:6)
  expect_mec_error(weights_read(graph, "min"), "invalid_weights", "`min`", "`minutes`")
  expect_mec_error(weights_read(city_path(), "weight"), "invalid_weights", "no edge attributes")
})

test_that("on one edge, a string is an attribute first and a number second", {
  expect_identical(weights_read(graph_of(1, 2), "2.5"), 2.5)
  expect_identical(weights_read(with_edge_attrs(graph_of(1, 2), `2020` = 7), "2020"), 7)
})

test_that("`weight` in another letter case is used, unless several differ", {
  expect_identical(weights_read(city_path(Weight = 1:3)), c(1, 2, 3))
  expect_identical(weights_read(city_path(WEIGHT = 1:3)), c(1, 2, 3))
  expect_identical(weights_read(city_path(Weight = 1:3, weight = 4:6)), c(4, 5, 6))
  expect_identical(weights_read(city_path(Weight = 1:3, WEIGHT = 1:3)), c(1, 2, 3))
  expect_mec_error(
    weights_read(city_path(Weight = 1:3, WEIGHT = 4:6)), "invalid_weights", "`Weight` and `WEIGHT`"
  )
})

test_that("other numeric attributes are named in a message, and not used", {
  graph <- city_path(weights = 1:3, label = letters[1:3], `{km}` = 4:6)
  note <- expect_message(read <- weights_read(graph), class = "maxedgecolor_message_unweighted")
  expect_match(conditionMessage(note), "`weights` and `{km}`", fixed = TRUE)
  expect_identical(read, c(1, 1, 1))
  expect_silent(weights_read(graph, NA))
})

test_that("a bad weight is an error that names the first such edge and its value", {
  for (bad in list(NA, NaN, Inf, -Inf, -0.5)) {
    error <- expect_mec_error(
      max_edge_coloring(city_path(), c(1, bad, -2)), "invalid_weights",
      paste0("Edge 2 (Riga -- Bern) has weight ", bad, ".")
    )
    expect_identical(error$edges, 2L)
  }
  expect_mec_error(mec_lower_bound(city_path(), c(1L, 2L, NA)), "invalid_weights", "Edge 3")
  expect_mec_error(edge_coloring_cost(city_path(), 1:3, -(1:3)), "invalid_weights", "Edge 1")
})

test_that("a wrong length is an error that gives both lengths, and nothing is recycled", {
  expect_mec_error(weights_read(city_path(), 1:2), "invalid_weights", "2 weights for 3 edges")
  expect_mec_error(weights_read(city_path(), 5), "invalid_weights", "1 weight for 3 edges")
  expect_mec_error(weights_read(city_path(), numeric()), "invalid_weights", "0 weights")
})

test_that("a sum that overflows is an error", {
  huge <- c(1e308, 1e308, 1)
  expect_mec_error(weights_read(city_path(), huge), "invalid_weights", "overflows", "2 (", "1e+308")
  expect_mec_error(weights_read(city_path(), setup = 1e308), "invalid_weights", "overflows")
})

test_that("whole weights up to 2^53 are told apart", {
  result <- max_edge_coloring(graph_of(1, 2, 1, 2), c(2^53 - 1, 2^53))
  expect_identical(result$color, 2:1)
  expect_identical(result$class_weights, c(2^53, 2^53 - 1))
})

test_that("zero weights give a gap of 0", {
  result <- max_edge_coloring(igraph::make_ring(5), rep(0, 5))
  expect_identical(c(result$cost, result$lower_bound, result$gap), c(0, 0, 0))
  expect_true(result$optimal)
})

test_that("text and factors are read as numbers, never as codes", {
  expect_identical(weights_read(city_path(), c("10", " 2.5 ", "1e3")), c(10, 2.5, 1000))
  expect_identical(weights_read(city_path(weight = factor(c(30, 10, 200)))), c(30, 10, 200))
  expect_mec_error(
    weights_read(city_path(), c("1", "2,5", "x")), "invalid_weights", "Edge 2", "\"2,5\""
  )
  expect_mec_error(weights_read(city_path(), factor(c(1, 2, "{x}"))), "invalid_weights", "\"{x}\"")
  for (bad in c("", NA, "Inf", "1\xff", "0x1A", "3e", "1d2", "1 2")) {
    expect_mec_error(weights_read(city_path(), c("1", bad, "3")), "invalid_weights", "Edge 2")
  }
})

test_that("logicals, durations, lists and one-column matrices are read by value", {
  graph <- city_path()
  expect_identical(weights_read(graph, c(TRUE, FALSE, TRUE)), c(1, 0, 1))
  expect_identical(weights_read(graph, as.difftime(1:3, units = "mins")), c(1, 2, 3))
  expect_identical(weights_read(graph, structure(1:3, units = "m", class = "units")), c(1, 2, 3))
  expect_identical(weights_read(city_path(weight = list(1 / 3, 2L, "4"))), c(1 / 3, 2, 4))
  expect_identical(weights_read(graph, matrix(1:3)), c(1, 2, 3))
  expect_identical(weights_read(graph, table(c(5, 5, 6, 7))), c(2, 1, 1))
})

test_that("what only looks like weights is refused", {
  graph <- city_path()
  refused <- list(
    as.Date("2020-01-01") + 1:3, as.POSIXct("2020-01-01") + 1:3, complex(real = 1:3), as.raw(1:3),
    igraph::E(graph), data.frame(a = 1, b = 2, c = 3), mean, TRUE
  )
  for (weights in refused) {
    expect_mec_error(weights_read(graph, weights), "invalid_weights")
  }
  for (element in list(NULL, 1:2, factor(9), list(1))) {
    expect_mec_error(weights_read(graph, list(1, element, 3)), "invalid_weights", "Edge 2")
  }
  expect_mec_error(weights_read(igraph::make_ring(4), diag(2)), "invalid_weights", "2 x 2")
})

test_that("integer64 weights are read by value, and refused where a double would round", {
  skip_if_not_installed("bit64")
  read <- function(...) weights_read(city_path(), bit64::as.integer64(c(...)))
  expect_identical(read("5", "0", "9007199254740992"), c(5, 0, 2^53))
  expect_mec_error(read("5", "9007199254740993", "1"), "invalid_weights", "9007199254740993")
  expect_mec_error(read("5", NA, "1"), "invalid_weights", "Edge 2", "NA")
  expect_mec_error(read("5", "-1", "1"), "invalid_weights", "Edge 2", "-1")
})
