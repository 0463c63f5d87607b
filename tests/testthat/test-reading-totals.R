edges <- c("a>x:3", "b>x:2", "c>x:4", "a>y:1", "b>y:5", "a>z:2", "b>z:2", "c>z:8")
plain <- c(",x,y,z", "a,3,1,2", "b,2,5,2", "c,4,0,8")

test_that("a matrix's margins are left out if their names and numbers agree", {
  margins <- list(
    c(",Max", ",3", ",5", ",8"), c(",Total,Average", ",6,2", ",9,3", ",12,4"),
    c(",Mean", ",2", ",3", ",6"), c(",min,count", ",1,3", ",2,3", ",0,2"),
    c(",Max load", ",3", ",5", ",8"), c(",Total (MB)", ",6", ",9", ",12"),
    c(",Total,Share", ",6,22%", ",9,33%", ",12,44%"), c(",StdDev", ",1", ",1.73", ",4"),
    c(",\u03a3,% of total", ",6,0.22", ",9,0.33", ",12,0.44")
  )
  for (margin in margins) {
    expect_reading(paste0(plain, margin), edges, says = "Left out")
  }
  expect_reading(c(plain, "Maximum,4,5,8"), edges)
  expect_reading(c(plain[[1]], "Total,9,6,12", plain[-1]), edges)
  regions <- c(plain[1:3], "North Total,5,6,4", plain[[4]], "South Total,4,0,8", "Total,9,6,12")
  expect_reading(regions, edges)
  expect_reading(paste0(c(plain, "Max,4,5,8"), c(",Sum", ",6", ",9", ",12", ",12")), edges)
})

test_that("a matrix of nothing but totals is asked about", {
  expect_unread(c(",x,Total", "Total,1,1"), "totals = ")
})

test_that("Max may be a port", {
  expect_reading(c(",Ann,Bo,Max", "Ann,0,2,2", "Bo,1,0,1", "Max,5,0,0"), c(
    "Bo>Ann:1", "Max>Ann:5", "Ann>Bo:2", "Ann>Max:2", "Bo>Max:1"
  ), "silence")
  expect_length(read_lines(c(",x,y", "Ann,1,0", "Bo,0,1", "Max,1,1")), 4)
  expect_reading(c(",x,y,Max", "a,1,2,7"), c("a>x:1", "a>y:2", "a>Max:7"), "silence")
})

test_that("a matrix in memory is cut down only on request", {
  demand <- rbind(a = c(x = 3, y = 1, Max = 3), b = c(2, 5, 5))
  expect_mec_error(max_edge_coloring(demand), "invalid_graph", "\"Max\"", "totals")
  colnames(demand)[[3]] <- "Total"
  expect_mec_error(max_edge_coloring(demand), "invalid_graph", "totals = \"column\"")
  expect_length(edge_texts(quietly(as_demands(demand, totals = "column"))), 4)
  expect_length(edge_texts(as_demands(demand, totals = "none")), 6)
})

test_that("a pivot table reads as Excel saves it", {
  body <- c("a,3,1,2,6", "b,2,5,2,9", "c,4,,8,12", "Grand Total,9,6,12,27")
  tops <- list(
    c("Sum of demand,Column Labels,,,", "Row Labels,x,y,z,Grand Total"),
    c("Sum of demand,to,,,", "from,x,y,z,Grand Total"),
    c("Month,(All),,,", ",,,,", "Sum of MB,Column Labels,,,", "Row Labels,x,y,z,Grand Total"),
    c("Summe von Bedarf,Spaltenbeschriftungen,,,", "Zeilenbeschriftungen,x,y,z,Gesamtergebnis"),
    c("to,x,y,z,All", "from,,,,"),
    c(",North,North,South,", ",x,y,z,Total")
  )
  for (top in tops) {
    expect_identical(read_lines(c(top, body)), edges, label = top[[1]])
  }
  numbered <- c(
    "Sum of demand,Column Labels,,,", "Row Labels,1,2,3,Grand Total",
    chartr("abc", "123", body[1:3]), body[[4]]
  )
  expect_identical(read_lines(numbered), chartr("abcxyz", "123123", edges))
})

test_that("a header may have two rows, and row names may stand last", {
  expect_identical(read_lines(c(",N,,S", ",x,y,x", "a,1,0,2")), c("a>N x:1", "a>S x:2"))
  tops <- list(
    c("Ends,,Duration", "from,to,(ms)"), c("Ends,Ends,Load", "from,to,weight"),
    c("Source,Target,Duration", "host,host,ms"), c("Link,,Values", "one,other,size"),
    c("From,To,Transfer", "host,host,time")
  )
  for (top in tops) {
    expect_identical(read_lines(c(top, "a,b,1", "b,c,5")), c("a>b:1", "b>c:5"), label = top[[1]])
  }
  merged <- c("Source,,Target,,Transfer", "host,port,host,port,time", "a,1,b,2,3", "b,1,c,2,4")
  expect_identical(read_lines(merged), c("a>b:3", "b>c:4"))
  expect_identical(read_lines(c(",,To,,", paste0(c(",", "From,", ",", ","), plain))), edges)
  expect_reading(c("x,y,z,site", "3,1,2,a", "2,5,2,b", "4,0,8,c"), edges)
  expect_reading(c("b,a,from", "4,0,a", "0,3,b"), c("a>b:4", "b>a:3"), "silence")
})

test_that("an edge list's subtotals are left out", {
  rows <- c("from,to,weight", "a,b,3", "a,c,4", "b,c,5", "b,d,1")
  edges <- c("a>b:3", "a>c:4", "b>c:5", "b>d:1")
  totals <- list(
    c("a,Total,7", "b,Total,6"), c("a,Subtotal,7", "b,Subtotal,6", "Total,Total,13"),
    c("a Total,,7", "b Total,,6", "Grand Total,,13"), c("All,c,9", "All,b,3", "All,d,1"),
    c("Total a,,7", "Sum,,13"), c("a,(all),7", "b,(all),6"), c("a,Max,4", "b,Max,5"),
    c("a,Mean,3.5", "b,Mean,3", "a,Total,7", "b,Total,6"), c("a,Total,7", "Total,4,13")
  )
  for (total in totals) {
    expect_reading(c(rows[1:3], total[[1]], rows[4:5], total[-1]), edges, says = "totals")
  }
  expect_unread(c(rows, "a,Total,7", "b,Total,99"), "Total")
  expect_length(read_lines(c(rows, "a,Total,7"), totals = "none"), 5)
  expect_identical(read_lines(c(rows[1:3], "a,Total,7", rows[4:5], "x,,13"), totals = "row"), edges)
  expect_unread(c(rows, "a,Total,2"), "totals = \"row\"", "totals = \"none\"")
  expect_reading(c(rows, "a,all,2"), c(edges, "a>all:2"), "silence")
})

test_that("Max may be a vertex of an edge list", {
  for (rows in list(c("Max,Max,3", "a,b,2"), c("a,b,1", "a,c,1", "a,Max,1", "b,c,1", "b,Max,1"))) {
    expect_reading(c("from,to,weight", rows), sub(",(.*),", ">\\1:", rows), "silence")
  }
})

test_that("margins that were rounded are margins, or are asked about if no name says so", {
  for (names in list(c("Productions", "Attractions"), c("Oi", "Dj"), c("Total", "Total"))) {
    lines <- c(
      paste0(",N,E,S,", names[[1]]), "N,10,33,21,65", "E,42,12,17,70", "S,25,19,8,53",
      paste0(names[[2]], ",78,63,47,188")
    )
    weights <- c(10, 42, 25, 33, 12, 19, 21, 17, 8)
    pairs <- outer(c("N", "E", "S"), c("N", "E", "S"), paste, sep = ">")
    totals <- if (names[[1]] == "Oi") "both"
    if (!is.null(totals)) expect_unread(lines, "totals = \"both\"")
    expect_reading(lines, paste0(pairs, ":", weights), says = "Left out", totals = totals)
  }
  one_margin <- c(",N,E,S", "N,10,33,21", "E,42,12,17", "S,25,19,8", "Dj,78,63,47")
  expect_mec_error(read_lines(one_margin), "invalid_file", "Line 5 ", "`totals")
})

test_that("numbered zones may have margins of any name", {
  trips <- c("Zone,1,2,3,Oi", "1,0,30,22,52", "2,41,0,16,58", "3,27,18,0,45", "Dj,68,49,38,155")
  edges <- read_lines(trips, totals = "both")
  expect_setequal(edges, c("1>2:30", "1>3:22", "2>1:41", "2>3:16", "3>1:27", "3>2:18"))
})
