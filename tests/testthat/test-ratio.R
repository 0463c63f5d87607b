test_that("mec_ratio() gives Table 1, and no linear program above its limit", {
  degrees <- 2^seq(3, 18, by = 3)
  expect_message(table <- mec_ratio(degrees, c("bipartite", "general")), "above 4096")
  expect_named(table, c("graph_class", "max_degree", "published", "implied", "with_greedy"))
  expect_identical(table$graph_class, rep(c("bipartite", "general"), each = 6))
  expect_equal(round(table$published, 5), c(
    1.60188, 1.71809, 1.73409, 1.73612, 1.73637, 1.73640,
    1.99605, 1.78855, 1.74345, 1.73730, 1.73652, 1.73642
  ))
  expect_identical(is.na(table$implied), rep(degrees > 4096, 2))
  expect_identical(is.na(table$with_greedy), is.na(table$implied))
  expect_message(expect_identical(mec_ratio(4097)$implied, NA_real_), "NA")
})

test_that("mec_ratio() gives every reference row", {
  path <- file.path(dirname(instances_dir()), "ratios.csv")
  skip_if_not(file.exists(path), "there is no ratios.csv beside MEC_INSTANCES")
  expected <- utils::read.csv(path)
  found <- do.call(rbind, Map(mec_ratio, expected$max_degree, expected$graph_class))
  found[3:5] <- round(found[3:5], 5)
  expect_equal(found, expected)
})

test_that("mec_ratio() has a row for each degree, for bipartite graphs unless told otherwise", {
  expect_silent(ratios <- mec_ratio(c(2, 1, 2)))
  expect_equal(ratios, data.frame(
    graph_class = "bipartite", max_degree = c(2L, 1L, 2L),
    published = c(4, 3, 4) / 3, implied = c(4, 3, 4) / 3, with_greedy = c(4, 3, 4) / 3
  ))
  expect_equal(mec_ratio(integer()), ratios[0, ])
  expect_equal(mec_ratio(2), ratios[1, ])
})

test_that("mec_ratio_system() holds the inequalities and their multipliers", {
  general <- mec_ratio_system(5, "general")
  expect_identical(general$C, cbind(
    c(6, 0, 0, 0, 0), c(1, 6, 0, 0, 0), c(1, 1, 6, 0, 0), c(1, 3, 0, 6, 0), c(3, 0, 3, 0, 6)
  ))
  expect_equal(general$x, solve(general$C, rep(1, 5)))
  expect_equal(round(mec_ratio_system(8)$x[[1]], 3), -0.053)
  expect_message(large <- mec_ratio_system(4097), "`C` is NULL")
  expect_null(large$C)
  expect_length(large$x, 4097)
})

test_that("a bad degree or class says what would fit", {
  for (bad in list(0, -1, c(3, 2.5), NA, NA_real_, Inf, 2^22 + 1, "8", factor(8), NULL)) {
    expect_mec_error(mec_ratio(bad), "invalid_argument", "from 1 to 4,194,304")
  }
  for (bad in list("tree", c("general", NA), 1, NULL, character(), list("general"))) {
    expect_mec_error(mec_ratio(3, bad), "invalid_argument", "\"bipartite\" or \"general\"")
  }
  expect_mec_error(mec_ratio(), "invalid_argument", "`max_degree` is missing")
  expect_mec_error(mec_ratio_system(2:3), "invalid_argument", "one number")
})
