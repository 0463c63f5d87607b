test_that("every function takes symmetric graphs with equal weights", {
  graphs <- c(
    named_graphs(c("Petersen", "Nonline")), rings(5), stars(2), complete_graphs(7), tori(3)
  )
  for (name in names(graphs)) {
    inputs <- list(graph = graphs[[name]], file = file.path(withr::local_tempdir(), "out"))
    for (what in names(default_calls)) {
      value <- suppressMessages(eval(default_calls[[what]], inputs))
      if (what %in% c("result", "split")) inputs[[what]] <- value
    }
    expect_true(inputs$result$optimal && inputs$split$optimal, label = name)
  }
})

test_that("an odd ring is split into one round for each vertex", {
  for (n in c(47, 101, 103)) {
    schedule <- preemptive_schedule(igraph::make_ring(n))
    expect_equal(schedule$cost, 2 * n / (n - 1))
    expect_true(schedule$optimal)
    expect_equal(nrow(schedule$rounds), n)
  }
})

test_that("a ring whose optimum has 5e7 pieces gets a small schedule that is close", {
  schedule <- preemptive_schedule(igraph::make_ring(10001))
  expect_lte(schedule$cost, 2.02)
  expect_lte(schedule$lower_bound, 2.0002 + 1e-12)
  expect_false(schedule$optimal)
  expect_lt(nrow(as.data.frame(schedule)), 2.5e6)
})
