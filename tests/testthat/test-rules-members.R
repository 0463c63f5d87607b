input_of <- function(from, to) {
  as_input_graph(data.frame(from, to), FALSE, NULL)
}

test_that("a separator or a list says who is in each team, and a single is their own member", {
  input <- input_of(c("Ada / Ben", "Ada"), c("Cai/Dov/Cai", "/"))
  expect_identical(
    member_lists("/", input, NULL),
    list(
      sizes = c(2L, 1L, 2L, 0L), members = c(1L, 2L, 1L, 3L, 4L),
      names = c("Ada", "Ben", "Cai", "Dov")
    )
  )
  listed <- member_lists(list(Owls = c("Ada", "Ben")), input_of(c("Owls", "Ben"), "Cai"), NULL)
  expect_identical(listed$members, c(1L, 2L, 2L))
  for (members in list("&", FALSE, NULL)) {
    expect_null(member_lists(members, input, NULL))
  }
  expect_mec_error(member_lists(list(Adda = "x"), input, NULL), "invalid_argument", "\"Ada\"?")
})

test_that("`members` limits each member, and leaves other vertices their ports and duplex", {
  cost <- function(from, to, ports = 1, ...) {
    rules <- mec_rules(ports = ports, members = "/")
    edge_coloring(data.frame(from, to), rules = rules, ...)$cost
  }
  from <- c("p", "q", "t", "Ada/Ben", "Ada/Cy")
  expect_equal(cost(from, c("Hall", "Hall", "Hall", "r", "s"), c(Hall = 3)), 2)
  expect_equal(cost("Ada/Ben", c("r", "s"), 2), 2)
  expect_equal(cost(c("p", "q", "Ada/Ben", "Cy"), c("q", "p", "r", "s"), duplex = TRUE), 1)
  expect_equal(cost(c("p", "q", "r", from[4:5]), c("q", "r", "p", "s", "t"), duplex = TRUE), 2)
})

test_that("`members` is a separator, a named list of names, or FALSE", {
  bad <- list(TRUE, NA, "", 1, c(a = "b"), list("a"), list(a = NULL), list(a = NA), list(a = ""))
  for (members in bad) {
    expect_mec_error(check_members(members, NULL), "invalid_argument", "`members`")
  }
})

doubles <- c("Team 1,Team 2", "Ada / Ben,Cai / Dov", "Ada / Eli,Fay / Gus", "Hal / Ivo,Dov")

test_that("games whose teams share a name are asked about, from a file or a data frame", {
  file <- text_file(doubles)
  for (graph in list(quietly(read_demands(file)), utils::read.csv(file))) {
    solve <- function(...) quietly(max_edge_coloring(graph, ...))
    expect_mec_error(solve(), "invalid_argument", "members = \"/\"", "members = FALSE")
    expect_identical(solve(rules = mec_rules(members = "/"))$cost, 2)
    expect_identical(solve(rules = mec_rules(members = FALSE))$cost, 1)
  }
  fails(2L, "`--members /`", file)
  expect_identical(c(cost_of(file, "--members", "/"), cost_of(file, "--no-members")), c(2, 1))
  mixed <- text_file(sub("Ada / Eli", "Ada & Eli", doubles))
  fails(2L, "`--members / --members ", mixed)
  color <- rows_of(mixed, "--members", "/", "--members", "&")$color
  expect_false(color[[1]] %in% color[-1])
})

test_that("paths, and teams that share no one, are not asked about", {
  ports <- data.frame(from = c("Rack 1 / Port 1", "Rack 1 / Port 2"), to = c("a", "b"))
  clubs <- data.frame(home = c("Brighton & Hove", "Owls"), away = c("Wrens", "Tom / Jo"))
  for (graph in list(ports, clubs)) {
    expect_identical(quietly(max_edge_coloring(graph))$cost, 1)
  }
})

test_that("no member plays twice in a round, and the optimum is that of the conflicts", {
  withr::local_seed(1)
  for (case in 1:15) {
    players <- replicate(7, sample(LETTERS[1:9], 4))
    games <- data.frame(
      from = paste(players[1, ], players[2, ], sep = " / "),
      to = paste(players[3, ], players[4, ], sep = " / "), weight = sample(9, 7)
    )
    pairs <- utils::combn(7, 2)
    meet <- apply(pairs, 2, function(pair) anyDuplicated(c(players[, pair])) > 0)
    by_hand <- mec_rules(conflicts = t(pairs[, meet]), members = FALSE)
    result <- max_edge_coloring(games, rules = mec_rules(members = "/"))
    expect_identical(anyDuplicated(paste(players, rep(result$color, each = 4))), 0L)
    expect_identical(result$cost, max_edge_coloring(games, rules = by_hand)$cost)
    expect_true(result$optimal)
  }
})

test_that("`rest` and `available` bind a team's members, at the optimum of brute force", {
  withr::local_seed(2)
  colorings <- as.matrix(expand.grid(rep(list(1:8), 4)))
  for (case in 1:15) {
    players <- replicate(4, sample(LETTERS[1:12], 4))
    games <- data.frame(
      from = paste(players[1, ], players[2, ], sep = " / "),
      to = paste(players[3, ], players[4, ], sep = " / ")
    )
    keeps <- function(color) {
      rounds <- split(rep(color, each = 4), players)
      all(unlist(lapply(lapply(rounds, sort), diff)) > 1, rounds[[players[[1]]]] != 1)
    }
    meets <- function(pair) anyDuplicated(c(players[, pair])) > 0
    fits <- rowSums(colorings[, colSums(players == players[[1]]) > 0, drop = FALSE] == 1) == 0
    for (pair in Filter(meets, utils::combn(4, 2, simplify = FALSE))) {
      fits <- fits & abs(colorings[, pair[[1]]] - colorings[, pair[[2]]]) > 1
    }
    away <- rlang::set_names(list(2:8), players[[1]])
    result <- edge_coloring(games, rules = mec_rules(members = "/", rest = 1, available = away))
    expect_true(keeps(result$color) && result$optimal)
    expect_equal(result$cost, min(do.call(pmax, as.data.frame(colorings[fits, ]))))
  }
})

test_that("a member's `rest` and `available` hold in a check, and after replanning", {
  games <- data.frame(from = c("Ada / Ben", "Ada / Eli"), to = c("Cai / Dov", "Fay / Gus"))
  listed <- data.frame(from = c("Owls", "Wrens"), to = games$to)
  teams <- list(Owls = c("Ada", "Ben"), Wrens = c("Ada", "Eli"))
  for (case in list(list(games, "/"), list(listed, teams))) {
    graph <- case[[1]]
    rested <- mec_rules(members = case[[2]], rest = 2)
    expect_false(is_edge_coloring(graph, c(1, 3), rules = rested))
    plan <- edge_coloring(graph, rules = rested)
    expect_identical(replan(plan, graph[plan$color > 1, ], done = 1)$color, 4L)
    late <- mec_rules(members = case[[2]], available = list(Ada = 3:9, `Cai / Dov` = c(1, 5)))
    plan <- edge_coloring(graph, rules = late)
    expect_identical(plan$color[[1]], 5L)
    expect_false(is_edge_coloring(graph, c(5, 2), rules = late))
    more <- rbind(graph, list(graph$from[[2]], "Hal / Ivo"))
    expect_gte(min(replan(plan, more)$color), 3)
  }
  unknown <- mec_rules(members = "/", rest = c(Ada = 1))
  expect_mec_error(edge_coloring(games, rules = unknown), "invalid_argument", "\"Ada\"")
})
