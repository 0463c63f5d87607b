test_that("greedy and the degree bound agree with the reference on every public instance", {
  dir <- instances_dir()
  reference <- utils::read.csv(file.path(dir, "reference.csv"))
  expect_identical(nrow(reference), 78L)
  for (row in split(reference, seq_len(nrow(reference)))) {
    edges <- utils::read.csv(
      file.path(dir, row$file),
      colClasses = c("character", "character", "numeric"), na.strings = NULL
    )
    graph <- igraph::graph_from_data_frame(edges)
    greedy <- max_edge_coloring(graph, method = "greedy", duplex = row$duplex)
    expect_sound_result(greedy, graph, edges$weight, row$duplex)
    expect_equal(greedy$cost, row$greedy, tolerance = 1e-12, info = row$file)
    bound <- mec_lower_bound(graph, duplex = row$duplex)
    expect_equal(bound, row$degree_bound, tolerance = 1e-12, info = row$file)

    searched <- max_edge_coloring(graph, duplex = row$duplex, time_limit = 0.1)
    expect_sound_result(searched, graph, edges$weight, row$duplex)
    expect_lte(searched$cost, greedy$cost)
    expect_lte(searched$lower_bound, row$best_known * (1 + 1e-12))
    if (row$proven) {
      expect_gte(searched$cost, row$best_known * (1 - 1e-12))
    }
  }
})

test_that("the default call proves every TDMA, gate and airport optimum", {
  dir <- instances_dir()
  reference <- utils::read.csv(file.path(dir, "reference.csv"))
  reference <- reference[!startsWith(reference$file, "real/demand_"), ]
  withr::local_seed(1)
  for (row in split(reference, seq_len(nrow(reference)))) {
    result <- max_edge_coloring(read_demands(file.path(dir, row$file)))
    expect_true(result$optimal, info = row$file)
    expect_equal(result$cost, row$best_known, tolerance = 1e-12, info = row$file)
  }
})

test_that("the default call comes within 0.3 % of the best known on the demand matrices", {
  dir <- instances_dir()
  reference <- utils::read.csv(file.path(dir, "reference.csv"))
  reference <- reference[startsWith(reference$file, "real/demand_"), ]
  withr::local_seed(1)
  for (row in split(reference, seq_len(nrow(reference)))) {
    result <- max_edge_coloring(read_demands(file.path(dir, row$file)), duplex = row$duplex)
    # Where it is not proved, the best known is what much longer runs have found.
    expect_lte(result$cost, row$best_known * if (row$proven) 1.0005 else 1.003)
    expect_lte(result$gap, 0.005)
    expect_lte(result$lower_bound, row$best_known)
  }
})
