weight_key <- "<key id='w' for='edge' attr.name='weight' attr.type='double'/>"
abc <- "<node id='a'/><node id='b'/><node id='c'/>"

graphml <- function(..., keys = weight_key, default = "undirected") {
  c(
    "<?xml version='1.0' encoding='UTF-8'?>",
    "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>", paste(keys, collapse = ""),
    sprintf("<graph edgedefault='%s'>", default), ..., "</graph>", "</graphml>"
  )
}

graphml_edge <- function(from, to, weight, key = "w", more = "") {
  data <- sprintf("<data key='%s'>%s</data>", key, weight)
  sprintf("<edge source='%s' target='%s' %s>%s</edge>", from, to, more, data)
}

graphml_path <- function(...) {
  graphml_edge(c("a", "b"), c("b", "c"), ...)
}

test_that("GraphML loses no edge and no weight, however it is written", {
  path <- graphml_path(c(6, 4.5))
  long_key <- "<key id='v' for='edge' attr.name='weight' attr.type='long'/>"
  files <- list(
    plain = graphml(abc, path),
    prefixed = sub("xmlns=", "xmlns:g=", gsub("<(/?)([a-z])", "<\\1g:\\2", graphml(abc, path))),
    nested = graphml(
      "<node id='a'><graph edgedefault='undirected'><node id='b'/><node id='c'/>", path[[1]],
      "</graph></node>", path[[2]]
    ),
    ports = graphml(
      sub("'b'/>", "'b'><port name='n'/></node>", abc),
      graphml_path(c(6, 4.5), more = c("targetport='n'", "sourceport='n'")),
      keys = c("<key id='p' for='port' attr.name='side' attr.type='string'/>", weight_key)
    ),
    untyped = graphml(abc, graphml_path(c(6, 4.5), "weight"), keys = "<key id='weight'/>"),
    undeclared = graphml(abc, graphml_path(c(6, 4.5), "weight"), keys = ""),
    two_keys = graphml(abc, graphml_path(c(6, 4.5), c("v", "w")), keys = c(weight_key, long_key)),
    for_all = graphml(abc, path, keys = sub("'edge'", "'all'", weight_key)),
    as_text = graphml(abc, path, keys = sub("double", "string", weight_key)),
    comma = graphml(abc, graphml_path(c("6", "4,5"))),
    default = graphml(
      abc, "<edge source='a' target='b'/>", path[[2]],
      keys = sub("/>", "><default>6</default></key>", weight_key)
    ),
    inline = graphml(abc, gsub("><data key='w'>(.*)</data>", "weight='\\1'>", path), keys = ""),
    commented = graphml(abc, path, "<!-- <edge source='a' target='c'/> -->"),
    no_nodes = graphml(path)
  )
  for (kind in names(files)) {
    expect_identical(read_lines(files[[kind]]), c("a>b:6", "b>c:4.5"), label = kind)
  }
})

test_that("GraphML has the encoding that it declares, and yEd's labels are names", {
  names <- c("\u0141\u00f3d\u017a", "Toru\u0144")
  label <- "<data key='d'><y:Shape xmlns:y='y'><y:NodeLabel>%s</y:NodeLabel></y:Shape></data>"
  nodes <- sprintf(paste0("<node id='%s'>", label, "</node>"), c("a", "b"), names)
  lines <- graphml(nodes, "<edge source='a' target='b'/>", keys = "<key id='d' for='node'/>")
  for (encoding in c("ISO-8859-2", "UTF-16", "UTF-8")) {
    graph <- read_demands(text_file(sub("UTF-8", encoding, lines), encoding))
    expect_identical(igraph::V(graph)$name, names)
  }
  misdeclared <- text_file(lines, "ISO-8859-2")
  expect_mec_error(read_demands(misdeclared), "invalid_file", "`encoding`")
  expect_identical(igraph::V(read_demands(misdeclared, encoding = "ISO-8859-2"))$name, names)
})

test_that("GraphML's data stays with its node, before or after an inner graph", {
  size <- sprintf("<data key='size'>%d</data>", 1:4)
  lines <- graphml(
    "<node id='a'><graph><node id='b'><graph><node id='c'><desc>x</desc>", size[[3]],
    "</node></graph>", size[[2]], "</node></graph>", size[[1]], "</node><node id='d'>", size[[4]],
    "</node>", graphml_path(6:5)
  )
  graph <- read_demands(text_file(lines))
  expect_identical(igraph::V(graph)$name, c("a", "b", "c", "d"))
  expect_equal(igraph::V(graph)$size, 1:4)
})

test_that("GraphML's text is never taken for a tag, and its entities are spelled out", {
  name <- "<node id='%s'><data key='name'>%s</data></node>"
  lines <- graphml(
    sprintf(name, c("a", "b&amp;/&gt;"), c("<![CDATA[<edge> id=\"x\" &]]>", "x<!-- <y> -->&#228;")),
    "<?note <edge?><edge target = 'b&amp;/>' id=' source=\"c\"'\nsource='a'/>"
  )
  expect_identical(read_lines(lines), "<edge> id=\"x\" &>x\u00e4")
  defined <- append(graphml(sprintf(name, "a", "&n;")), "<!DOCTYPE graphml [<!ENTITY n 'x'>]>", 1)
  expect_mec_error(read_lines(defined), "invalid_file", "entities")
})

test_that("a fault in GraphML is refused", {
  path <- graphml_path(6:5)
  faults <- c(
    "<edge source='a'/>", "<node id='a'></edge>", "<node id=d/>", "<node id='x&y'/>",
    "<hyperedge><endpoint node='a'/></hyperedge>", "<node id='d'><locator href='d.xml'/></node>",
    "<node id='d'><edge source='a' target='d'/></node>"
  )
  for (fault in faults) {
    expect_mec_error(read_lines(graphml(abc, path, fault)), "invalid_file", "not valid GraphML")
  }
  expect_mec_error(read_lines(utils::head(graphml(abc, path), -2)), "invalid_file", "cut short")
  unweighed <- graphml(abc, path[[1]], "<edge source='b' target='c'/>")
  expect_mec_error(read_lines(unweighed), "invalid_weights", "Edge 2 (b -- c)")
  expect_mec_error(read_lines(graphml(abc, graphml_path(c(6, "5x")))), "invalid_weights", "5x")
})

gml <- function(...) {
  c("graph [", sprintf("node [ id %d label \"%s\" ]", 1:3, c("a", "b", "c")), ..., "]")
}

gml_path <- function(...) {
  sprintf("edge [ source %d target %d %s ]", 1:2, 2:3, c(...))
}

test_that("GML has numbers as NetworkX spells them, and no weight is made up", {
  spelled <- gml(gml_path("weight 3.E-07", "weight \"5\" graphics [ width 2 ]"), "# the end")
  expect_identical(read_lines(spelled), c("a>b:3e-07", "b>c:5"))
  expect_mec_error(read_lines(gml(gml_path("weight 6", ""))), "invalid_weights", "Edge 2 (b -- c)")
  expect_mec_error(read_lines(gml(gml_path("", "value 6"))), "invalid_weights", "Edge 1 (a -- b)")
  named <- sub("\"b\"", "\"&#228;&uuml; &amp; [<b]\"", gml(gml_path("")))
  expect_identical(read_lines(named)[[1]], "a>\u00e4\u00fc & [<b]")
})

test_that("a fault in GML is named with its line", {
  faults <- c(
    "edge [ source 1 target 4 ]", "edge [ source 1 ]", "edge [ source 1 target 2 weight ]",
    "node [ id 1 ]", "edge [ source 1 target 2 weight 1 weight 2 ]", "node [ id 4 label d ]",
    "group [ edge [ source 1 target 2 ] ]", "] edge [ source 1 target 2"
  )
  for (fault in faults) {
    expect_mec_error(read_lines(gml(gml_path(""), fault)), "invalid_file", "Line 7 ", "GML")
  }
})

vertices <- c("*Vertices 3", "1 \"a\"", "2 \"b\" 0.1 0.2", "3 c")

test_that("Pajek's arcs and edges are one graph in either order, with a note", {
  arcs <- c("*Arcs", "1 2 6", "2 1 4")
  edges <- c("*Edges", "2 3 5 c Blue")
  for (lines in list(c(vertices, arcs, edges), c(vertices, edges, arcs))) {
    expect_message(graph <- read_demands(text_file(lines)), "mixes 2 directed edges with 1")
    expect_false(igraph::is_directed(graph))
    expect_identical(edge_texts(graph), c("a>b:6", "a>b:4", "b>c:5"))
  }
  expect_silent(graph <- read_demands(text_file(c(vertices, arcs, "*Edges"))))
  expect_true(igraph::is_directed(graph))
})

test_that("Pajek's coordinates, colors and labels are attributes", {
  graph <- read_demands(text_file(c(
    "*Vertices 3", "2 ic x_fact 2", "1 a 0.1 0.2 0.3 ic Red", "*Edges", "1 2 6 l c c Blue", "2 3 5"
  )))
  expect_identical(
    igraph::vertex_attr(graph)[c("y", "z")], list(y = c(0.2, NA, NA), z = c(0.3, NA, NA))
  )
  expect_identical(igraph::V(graph)$color, c("Red", "", ""))
  expect_identical(igraph::E(graph)$color, c("Blue", ""))
  expect_identical(igraph::E(graph)$label, c("c", ""))
})

test_that("Pajek has lists, matrices and projects", {
  expect_identical(read_lines(c(vertices, "*Arcslist", "1 2 3", "3 2")), c("a>b", "a>c", "c>b"))
  matrix <- c(vertices, "*Matrix", "0 6 0", "0 0 5", "0 0 0")
  expect_identical(read_lines(matrix), c("a>b:6", "b>c:5"))
  expect_identical(read_lines(c("*Vertices 3 1", "*Matrix", "6 5")), c("1>2:6", "1>3:5"))
  network <- function(name, edge) c(paste("*Network", name), vertices, "*Edges", edge)
  project <- c(network("old", "1 2 6"), "", "*Partition sites", "*Vertices 3", 1, 1, 2)
  expect_identical(read_lines(project), "a>b:6")
  both <- c(project, network("new", "2 3 5"))
  expect_mec_error(read_lines(both), "invalid_file", "2 networks", "sheet = \"old\"")
  expect_identical(read_lines(both, sheet = "new"), "b>c:5")
  for (fault in c("1 4 2", "1 2 6,5", "1", "*Loops")) {
    expect_mec_error(read_lines(c(vertices, "*Edges", "1 2 6", fault)), "invalid_file", "Line 7 ")
  }
  expect_mec_error(read_lines(matrix[-8]), "invalid_file", "Line 7 ", "3 x 3")
})

test_that("Matrix Market is read as people write it", {
  skip_if_not_installed("Matrix", "1.5-0")
  signs <- c("%%matrixmarket", "%MatrixMarket", "%% MatrixMarket")
  banners <- paste(signs, "matrix coordinate real", c("symmetric", "Symmetric", "SYMMETRIC"))
  bodies <- list(
    c("3 3 2", "% note", "2 1 8", "", "3 2 1.5 % note"), c("3 3 2", "1 2 8", "2 3 1.5D+00"),
    c("  3  3  2", "1\t2\t8", "3 2 1.5")
  )
  for (lines in Map(c, banners, bodies)) {
    expect_identical(read_lines(lines), c("1>2:8", "2>3:1.5"))
  }
  twice <- c(banners[[1]], "2 2 2", "1 2 8", "2 1 8")
  expect_mec_error(read_lines(twice), "invalid_file", "Line 4 ", "mirror image")
})

test_that("TNTP has trips between zones, or links", {
  trips <- c(
    "<NUMBER OF ZONES> 3", "<TOTAL OD FLOW> 130.0", "<END OF METADATA>", "~ a comment",
    "Origin \t1", "  1 : 0.0;  2 : 50.0;", "  3 : 20.0;", "Origin 2", "Origin 3", "2:60;"
  )
  expect_identical(read_lines(trips), c("1>2:50", "3>2:60", "1>3:20"))
  expect_identical(max_edge_coloring(read_demands(text_file(trips)))$cost, 110)
  expect_mec_error(read_lines(trips[-10]), "invalid_file", "lists 70", "cut short")
  expect_mec_error(read_lines(sub("20.0", "many", trips)), "invalid_file", "Line 7 ", "TNTP")
  links <- c(
    "<NUMBER OF LINKS> 2", "<END OF METADATA>", "~\tInit node\tTerm node\tCapacity\tLength\t;",
    "\t1\t2\t900\t6\t;", "\t2\t3\t400\t4\t;"
  )
  expect_mec_error(read_lines(links), "invalid_file", "weight = \"Capacity\"", "\"Length\"")
  expect_identical(read_lines(links, weight = "Length"), c("1>2:6", "2>3:4"))
  gap <- c(links[1:4], "\t2\t3\t\t4\t;")
  expect_identical(read_lines(gap, weight = "Length"), c("1>2:6", "2>3:4"))
  expect_mec_error(read_lines(gap, weight = "Capacity"), "invalid_file", "Line 5 ")
  expect_mec_error(read_lines(links[-5]), "invalid_file", "announces 2 links")
})
