# The call that made fixtures/result-format-2.rds.
meeting_result <- function() {
  meetings <- data.frame(
    from = c("hub", "hub", "hub", "a"), to = c("a", "b", "c", "b"), weight = c(6, 5, 2, 3),
    room = c("A", "B", "A", NA)
  )
  rules <- mec_rules(ports = c(hub = 2), conflicts = "room", allowed = list(4, 3:4, 1:2, 1))
  max_edge_coloring(meetings, setup = 1, rules = rules)
}

test_that("under `allowed`, classes keep their numbers and an empty one takes no time", {
  result <- meeting_result()
  expect_identical(result$color, c(4L, 4L, 1L, 1L))
  expect_identical(result$class_weights, c(3, 0, 0, 6))
  expect_identical(result$cost, 11)
  expect_identical(as.data.frame(result)$start, c(5, 5, 1, 1))
  expect_identical(summary(result)$classes$edges, c(2L, 0L, 0L, 2L))
  printed <- utils::capture.output(result)
  expect_match(printed[[1]], "4 edges in 4 classes, 2 of them empty", fixed = TRUE)
  expect_true(
    "Rules: 2 ports at hub; conflicts by `room`; allowed classes for 4 edges" %in% printed
  )
})

test_that("a saved result with rules opens whole", {
  saved <- readRDS(test_path("fixtures", "result-format-2.rds"))
  fresh <- meeting_result()
  expect_identical(as.data.frame(saved), as.data.frame(fresh))
  expect_identical(bottlenecks(saved), bottlenecks(fresh))
  expect_identical(utils::capture.output(saved), utils::capture.output(fresh))
  meetings <- as.data.frame(saved, extra = TRUE)[c("from", "to", "weight", "room")]
  expect_identical(edge_coloring_cost(meetings, saved, setup = 1, rules = saved$rules), 11)
  again <- max_edge_coloring(meetings, setup = 0, start = saved, rules = saved$rules)
  expect_identical(again$cost, 9)
})

test_that("every form of a result has a place for an empty class", {
  demand <- matrix(c(4, 3, 2, 0), 2)
  rules <- mec_rules(allowed = list(3, 1, 1))
  result <- max_edge_coloring(demand, rules = rules)
  expect_identical(lengths(color_classes(demand, rules = rules)), c(2L, 0L, 1L))
  expect_identical(igraph::E(color_edges(demand, rules = rules))$color, c(3L, 1L, 1L))
  expect_identical(vapply(switch_configurations(result), sum, numeric(1)), c(5, 0, 4))
})

test_that("a switch configuration adds up parallel edges that several ports let share a class", {
  graph <- graph_of("a", "b", "a", "b", directed = TRUE)
  result <- max_edge_coloring(graph, c(2, 3), duplex = TRUE, rules = mec_rules(ports = 2))
  expect_identical(switch_configurations(result)[[1]]["a", "b"], 5)
})

test_that("a start brings its rules, unless the call gives others", {
  graph <- igraph::make_full_graph(6)
  first <- edge_coloring(graph, method = "greedy", rules = mec_rules(max_size = 2))
  for (solve in list(max_edge_coloring, edge_coloring)) {
    expect_message(again <- solve(graph, start = first), class = "maxedgecolor_message_rules")
    expect_identical(again$cost, 8)
    expect_identical(solve(graph, start = first, rules = mec_rules())$cost, 5)
  }
  expect_mec_error(
    edge_coloring(graph, start = first, rules = mec_rules(max_size = 1)),
    "invalid_coloring", "`max_size`"
  )
})

test_that("a vertex has a lane for each port, and empty classes are not drawn", {
  result <- meeting_result()
  scene <- new_scene(result, "schedule", NULL, NULL, NULL, NULL)
  hub <- subset(scene$layers$bars$data, row == match("hub", scene$y$ticks$label))
  expect_identical(hub$lane[order(hub$start, -hub$end)], c(1L, 1L, 2L))
  expect_identical(nrow(scene$layers$lanes$data), 5L)
  expect_identical(scene$top$ticks$label, c(1L, 4L))
  expect_match(scene$note, "^Rules: 2 ports at hub")
  lanes <- function(...) {
    result <- edge_coloring(igraph::make_star(11), rules = mec_rules(...))
    nrow(new_scene(result, "schedule", NULL, NULL, NULL, NULL)$layers$lanes$data) - 10L
  }
  expect_identical(lanes(ports = 3, max_size = 2), 3L)
  expect_identical(lanes(ports = Inf, max_size = 2), 2L)
  expect_identical(lanes(ports = 3, distance = 2), 1L)
  withr::local_pdf(NULL)
  for (type in picture_types) {
    expect_identical(plot(result, type), result)
  }
  skip_if_not_installed("ggplot2")
  for (type in picture_types) {
    expect_silent(print(ggplot2::autoplot(result, type)))
  }
})

test_that("bottlenecks() and summary() name the rule that forces the cost", {
  first_reason <- function(result) attr(summary(result), "reasons")[[1]]
  apart <- with_edge_attrs(
    graph_of("a", "b", "c", "d", "e", "f"),
    weight = c(5, 3, 2), room = c("A", "A", NA)
  )
  courts <- max_edge_coloring(apart, rules = mec_rules(max_size = 2))
  expect_identical(bottlenecks(courts), data.frame(
    vertex = NA_character_, classes = 2L, share = 1, rule = "max_size", where = NA_character_
  ))
  expect_match(first_reason(courts), "The rule `max_size = 2` forces 100%", fixed = TRUE)
  rooms <- max_edge_coloring(apart, rules = mec_rules(conflicts = "room"))
  expect_match(first_reason(rooms), "The rule `conflicts` for room A forces 100%", fixed = TRUE)
  pair <- max_edge_coloring(apart, rules = mec_rules(conflicts = cbind(1, 3)))
  expect_identical(bottlenecks(pair)$where, "edges 1 (a -- b) and 3 (e -- f)")
  crosstalk <- max_edge_coloring(city_path(), rules = mec_rules(distance = 2))
  expect_match(first_reason(crosstalk), "`distance = 2` around edge 2 (Riga -- Bern)", fixed = TRUE)
  ring <- edge_coloring(igraph::make_ring(5), rules = mec_rules(distance = 2))
  expect_match(attr(summary(ring), "reasons")[[2]], "crowded sets of edges (40%)", fixed = TRUE)
  hub <- max_edge_coloring(igraph::make_star(5), 4:1, rules = mec_rules(ports = 2))
  expect_identical(bottlenecks(hub)[1:4], data.frame(
    vertex = 1L, classes = 2L, share = 1, rule = "ports"
  ))
  away <- max_edge_coloring(apart, rules = mec_rules(allowed = list(1, 2, NULL)))
  expect_match(attr(summary(away), "reasons")[[2]], "`allowed`", fixed = TRUE)
})

test_that("too few colors name the vertex that is overbooked", {
  games <- data.frame(from = c("x", "Ada", "Ada", "Ada", "z"), to = c("y", "x", "y", "z", "Ada"))
  expect_mec_error(edge_coloring(games, max_colors = 3), "infeasible", "Vertex Ada has 4 edges")
  expect_mec_error(
    edge_coloring(games, duplex = TRUE, max_colors = 2), "infeasible", "Vertex Ada sends 3 edges"
  )
})

test_that("no member is in two edges of a class, in R and on the command line", {
  games <- data.frame(from = c("Ada / Ben", "Eve / Ada"), to = c("Cy / Di", "Flo / Gus"))
  expect_mec_error(edge_coloring(games), "invalid_argument", "`members")
  result <- edge_coloring(games, rules = mec_rules(members = "/"))
  expect_identical(c(bottlenecks(result)$rule, bottlenecks(result)$where), c("members", "Ada"))
  expect_identical(replan(result, games[2:1, ])$cost, 2)
  expect_mec_error(edge_coloring_cost(games, c(1, 1), rules = result$rules), "invalid_coloring")
  whole <- edge_coloring(games, rules = mec_rules(members = FALSE))
  expect_identical(replan(whole, games)$cost, 1)
  expect_identical(preemptive_schedule(games, start = whole)$cost, 1)
  expect_identical(command_rules(list(members = "/")), result$rules)
  expect_identical(command_rules(list(no_members = TRUE)), whole$rules)
})
