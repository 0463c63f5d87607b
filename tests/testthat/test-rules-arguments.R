# The rules that a call has read, for the core.
rules_read <- function(graph, ...) {
  max_edge_coloring(graph, NA, method = "greedy", rules = mec_rules(...))$problem$rules
}

expect_bad_rule <- function(code, ...) {
  expect_mec_error(code, "invalid_argument", ...)
}

test_that("mec_rules() refuses what no graph could take, and names the rule", {
  bad <- list(
    ports = list(0, -1, 1.5, NA, NULL, TRUE, c(2, 0), c(a = 1, a = 2), factor(2), c("a", "b")),
    max_size = list(0, 2.5, NA, "3", 1:2),
    distance = list(0, 3, 1.5, NA, NULL, "2"),
    conflicts = list(
      1:2, TRUE, NA_character_, matrix(1:3, 1), cbind(0, 1), cbind(1, NA), cbind(1, 2.5),
      cbind(2, 2), cbind("a", "b"), list(1, 2)
    ),
    allowed = list(1:3, list(0), list(1.5), list(NA), list("1"), list(factor(2)), list(2e9)),
    balance = list(NA, 1, "yes", NULL)
  )
  for (rule in names(bad)) {
    for (value in bad[[rule]]) {
      expect_bad_rule(do.call(mec_rules, rlang::set_names(list(value), rule)), paste0("`", rule))
    }
  }
  expect_bad_rule(mec_rules(port = 2), "Did you mean `ports`?")
  expect_bad_rule(mec_rules(2), "needs a name")
})

test_that("a matrix without rows is no pairs, whatever its type", {
  none <- matrix(character(), 0, 2)
  expect_null(rules_read(city_path(), conflicts = none, before = none))
})

test_that("a rule that does not suit the graph says what is missing", {
  graph <- city_path(room = c("A", "B", "A"))
  expect_bad_rule(rules_read(graph, ports = 1:3), "`ports`", "3 numbers for 4 vertices")
  expect_bad_rule(rules_read(graph, ports = c(Olso = 2)), "`ports`", "Did you mean \"Oslo\"?")
  expect_bad_rule(rules_read(graph, ports = "links"), "vertex attribute \"links\" for `ports`")
  expect_bad_rule(rules_read(graph, ports = "name"), "`ports`", "\"name\"")
  partly <- igraph::set_vertex_attr(graph, "links", "Oslo", 2)
  expect_bad_rule(rules_read(partly, ports = "links"), "Vertex Riga has NA")
  expect_bad_rule(rules_read(graph, conflicts = "rom"), "`conflicts`", "Did you mean \"room\"?")
  expect_bad_rule(rules_read(graph, conflicts = rbind(1:2, 3:4)), "3 edges", "Pair 2 has 4")
  expect_bad_rule(rules_read(graph, allowed = list(1, 2)), "`allowed`", "2 elements for 3 edges")
  expect_bad_rule(rules_read(graph, allowed = "room"), "Edge 1 (Oslo -- Riga) has \"A\"")
})

test_that("`rules` must come from mec_rules(), and is checked again if it was changed", {
  graph <- city_path()
  expect_bad_rule(edge_coloring(graph, rules = list(ports = 2)), "`mec_rules()`")
  expect_bad_rule(edge_coloring(graph, ports = 2), "`rules = mec_rules(ports = ...)`")
  expect_mec_error(max_edge_coloring(graph, mec_rules()), "invalid_weights", "as `rules`")
  rules <- mec_rules()
  rules$max_size <- 1
  expect_identical(edge_coloring(graph, rules = rules)$cost, 3)
  expect_bad_rule(edge_coloring(graph, rules = replace(rules, "ports", 0)), "`ports`")
  expect_bad_rule(edge_coloring(graph, rules = replace(rules, "maxsize", 1)), "`max_size`?")
})

test_that("ports may be given by name, in order or as an attribute", {
  graph <- igraph::set_vertex_attr(city_path(), "links", value = c(1, 3, 1, 1))
  for (ports in list(c(Riga = 3), c(1, 3, 1, 1), "links", c(Rome = 1, Riga = 3))) {
    expect_identical(rules_read(graph, ports = ports)$ports, c(1L, 3L, 1L, 1L))
  }
  expect_identical(rules_read(graph, ports = c(Bern = 1, 2))$ports, c(2L, 2L, 1L, 2L))
  numbered <- data.frame(from = c(100000, 7), to = c(7, 2))
  expect_identical(rules_read(numbered, ports = c("100000" = 2))$ports, c(2L, 1L, 1L))
  demand <- matrix(1:4, 2, dimnames = list(c("a", "b"), c("b", "a")))
  expect_identical(rules_read(demand, ports = c(a = 2))$ports, c(2L, 1L, 1L, 2L))
})

test_that("edges conflict if they share a value that is not missing", {
  groups <- function(room) {
    graph <- with_edge_attrs(igraph::make_graph(1:12), room = room)
    found <- rules_read(graph, conflicts = "room")$conflicts
    groups <- unname(split(found$edges, rep(seq_along(found$sizes), found$sizes)))
    groups[order(vapply(groups, min, integer(1)))]
  }
  codes <- c(3L, NA, 1L, 3L, NA, 1L)
  for (room in list(
    codes, codes / 10, letters[codes], c("c", "", "a", "c", "", "a"), factor(codes), codes > 2,
    as.Date("2030-01-01") + codes, as.list(codes)
  )) {
    expect_identical(groups(room), list(c(1L, 4L), c(3L, 6L)))
  }
  expect_message(found <- groups(c("NA", "NA", "a", "a", "b", "")), "read as missing")
  expect_identical(found, list(3:4))
  expect_bad_rule(groups(c("Hall", "hall ", "a", "a", "b", "")), "\"Hall\" and \"hall \" differ")
  expect_identical(groups(list(c("x", "y", "x"), "x", NULL, "y", "z", NA)), list(1:2, c(1L, 4L)))
  expect_null(rules_read(city_path(room = 1:3), conflicts = list("room", matrix(0, 0, 2))))
})

test_that("a column that a rule names is not taken for the weights or an end", {
  meetings <- data.frame(
    room = c("A", "A", "B"), one = c("a", "c", "e"), other = c("b", "d", "f"), slot = c(4, 2, 4)
  )
  rules <- mec_rules(conflicts = "room", allowed = "slot")
  result <- suppressMessages(max_edge_coloring(meetings, rules = rules))
  expect_identical(as.data.frame(result)[c("from", "weight", "color")], data.frame(
    from = meetings$one, weight = 1, color = c(4L, 2L, 4L)
  ))
  expect_identical(igraph::E(color_edges(meetings, result))$color, result$color)
  expect_silent(max_edge_coloring(city_path(room = 1:3, slot = 1:3), rules = rules))
  timed <- data.frame(from = c("a", "c"), to = c("b", "d"), duration = 5)
  expect_identical(max_edge_coloring(timed, rules = mec_rules(conflicts = "duration"))$cost, 10)
  file <- text_file(c("from,to,size", "a,b,5", "b,c,2"))
  expect_identical(igraph::edge_attr(read_demands(file, extra = "size")), list(size = c(5L, 2L)))
  expect_bad_rule(suppressMessages(read_demands(file, extra = "sise")), "\"sise\" for `extra`")
})

test_that("an attribute holds allowed classes as lists, numbers or text", {
  read <- function(when) rules_read(city_path(when = when), allowed = "when")
  wanted <- rules_read(city_path(), allowed = list(c(1, 3:5), NULL, 2))
  for (when in list(
    list(c(1, 3:5), NA, 2), c("1 3-5", "", "2"), c(" 1, 3 - 4;5 ", NA, "2.0"),
    factor(c("1,3\u20135", " ", "2"))
  )) {
    expect_identical(read(when), wanted)
  }
  expect_identical(rules_read(city_path(WHEN = c("1 3-5", "", "2")), allowed = "when"), wanted)
  expect_identical(read(c(3, NA, 2)), rules_read(city_path(), allowed = list(3, NULL, 2)))
  for (text in c("0", "3-1", "1.5", "-2", "2-", "2030-01-03", "1e3", "9999999999", "\xff")) {
    expect_bad_rule(read(c("1", text, "2")), "`allowed`", "Edge 2 (Riga -- Bern)")
  }
  many <- with_edge_attrs(igraph::make_ring(1000), when = rep("1-999999", 1000))
  expect_mec_error(rules_read(many, allowed = "when"), "too_large", "`allowed`")
})

test_that("under `allowed`, a coloring is class numbers and not labels", {
  graph <- city_path()
  rules <- mec_rules(allowed = list(5, 2, NULL))
  for (color in list(c(5, 2, 9), c(5L, 2L, 5L), c("5", "2", "1"), factor(c(5, 2, 5)))) {
    expect_true(is_edge_coloring(graph, color, rules = rules))
  }
  expect_false(is_edge_coloring(graph, c(1, 2, 1), rules = rules))
  expect_false(is_edge_coloring(graph, c(5, 2, NA), rules = rules))
  for (color in list(c("red", "blue", "red"), c(5, 2, 0), c(5, 2, 1.5))) {
    expect_mec_error(is_edge_coloring(graph, color, rules = rules), "invalid_coloring", "`allowed`")
  }
})

test_that("rules print in words", {
  words <- function(...) utils::capture.output(mec_rules(...))
  expect_identical(words(), "Rules: none")
  expect_identical(
    words(ports = 2, max_size = 1, distance = 2, balance = TRUE),
    "Rules: 2 ports; at most 1 edge in a class; distance 2; balanced"
  )
  expect_match(words(ports = c(2, hub = Inf)), "unlimited ports at hub, 2 ports elsewhere$")
  expect_identical(
    words(ports = 1:4, conflicts = list("room", cbind(1, 2)), allowed = list(1, NULL)),
    "Rules: 1 to 4 ports; conflicts by `room`; 1 conflicting pair; allowed classes for 1 edge"
  )
})

test_that("`available` takes the text that `allowed` does", {
  expect_identical(
    mec_rules(available = list(a = "1-3, 7", b = c("2", "4-5"), c = "")),
    mec_rules(available = list(a = c(1:3, 7), b = c(2, 4, 5)))
  )
  expect_bad_rule(mec_rules(available = list(a = "3-1")), "`available`", "Vertex a has \"3-1\"")
})

test_that("the table of rules has a row for each argument, and the command line an option", {
  expect_setequal(names(rule_table), rule_names)
  expect_setequal(names(rule_options()), c(rule_names, "no_members", "in_order"))
})
