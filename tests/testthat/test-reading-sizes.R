sized <- function(name, ...) c(paste0("from,to,", name), paste0(c("a,b,", "b,c,"), c(...)))

seconds_of <- function(lines, ...) {
  weights <- lapply(both_ways(lines), function(read) igraph::E(quietly(read(...)))$weight)
  testthat::expect_identical(weights$file, weights$frame)
  weights$file
}

test_that("a rate turns sizes into seconds", {
  expect_equal(seconds_of(sized("size", "2 GB", "512MiB"), rate = "8 Gbit/s"), c(2, 2^29 / 1e9))
  expect_equal(seconds_of(sized("weight", "8 Mb", "0"), rate = "1 MB/s"), c(1, 0))
  expect_equal(seconds_of(sized("size (kB)", "1 MB", "500"), rate = "1 MB/s"), c(1, 0.5))
  bytes <- c(bytes = 1, size_mb = 1e6, `Size (GiB)` = 2^30, bits = 1 / 8, `data [Mbit]` = 125000)
  for (name in names(bytes)) {
    expect_equal(seconds_of(sized(name, 4, 6), rate = "2 B/s"), c(2, 3) * bytes[[name]])
  }
  for (rate in c("8 Mbit/s", "8Mbps", "8 mbps", "8 Mb/s", "1 MBps", "60 MB per min", "1e3 kB/s")) {
    expect_equal(seconds_of(sized("size_mb", 4, 6), rate = rate), c(4, 6), label = rate)
  }
  expect_equal(seconds_of(sized("weight", 4, 6), rate = 2), c(2, 3))
  expect_equal(seconds_of(sized("duration,bytes", "1,40", "1,60"), rate = "20 B/s"), c(2, 3))
  for (wide in list(c(",x,y", "a,2 GB,0", "b,-,1GB"), c("GB,x,y,z", "a,2,0,0", "b,0,1,0"))) {
    expect_identical(read_lines(wide, rate = "1 GB/s", format = "matrix"), c("a>x:2", "b>y:1"))
  }
  result <- max_edge_coloring(as_demands(matrix(c(4, 6), 1), rate = 2), setup = "500 ms")
  expect_identical(result$cost, 6)
})

test_that("a size without a rate, or a rate without sizes, is an error that names it", {
  expect_unread(sized("size", "2 GB", "1 GB"), "\"2 GB\"", "rate = \"100 Gbit/s\"")
  expect_unread(c(",x,y", "a,2 GB,0", "b,0,1 GB"), "`rate`")
  expect_mec_error(weights_read(city_path(), rep("1 GB", 3)), "invalid_weights", "`rate`")
  refuses <- function(lines, rate, ...) expect_unread(lines, ..., arguments = list(rate = rate))
  refuses(sized("weight", 4, 6), "1 GB/s", "no known unit")
  refuses(sized("weight (kg)", 4, 6), "1 GB/s", "in kg")
  refuses(sized("duration", "4s", "6s"), 2, "durations already")
  refuses(sized("size", "2 GB", "1 GB"), 2, "`rate` has none")
  refuses(sized("size", "2 GB", "7"), "1 GB/s", "without the unit")
  refuses(c("from,to", "a,b"), 2, "no sizes")
  for (rate in list(0, -1, Inf, NA, 1:2, "fast", "1 GB", "1 gb/s", "1 kg/s", "0 GB/s", TRUE)) {
    expect_mec_error(as_demands(diag(2), rate = rate), "invalid_argument", "`rate` must")
  }
})

test_that("with `counts`, a number is that many edges", {
  lessons <- c(",7a,7b,7c", "Maths,2,1,1", "Music,0,1,1", "Sport,1,1,0")
  for (read in both_ways(lessons)) {
    graph <- read(counts = TRUE)
    expect_identical(edge_texts(graph)[1:3], c("Maths>7a", "Maths>7a", "Sport>7a"))
    expect_silent(result <- max_edge_coloring(graph))
    expect_identical(c(length(result$color), result$cost), c(8, 4))
  }
  meetings <- as_demands(matrix(c(0, 2, 2, 0), 2), counts = TRUE, directed = FALSE)
  expect_identical(edge_texts(meetings), c("1>2", "1>2"))
  listed <- quietly(as_demands(data.frame(from = 1:2, to = 2:3, n = 2:1, k = "p"), counts = TRUE))
  expect_identical(igraph::edge_attr(listed), list(k = rep("p", 3)))
  expect_mec_error(as_demands(matrix(1.5), counts = TRUE), "invalid_weights", "whole", "1.5")
  expect_mec_error(as_demands(matrix(4e7, 1, 4), counts = TRUE), "too_large", "20,000,000")
  expect_mec_error(as_demands(diag(2), counts = TRUE, rate = 1), "invalid_argument", "not both")
  expect_unread(c("from,to", "a,b"), "`counts`", arguments = list(counts = TRUE))
})

test_that("a no-break space may stand before a unit, and a space between thousands", {
  sizes <- c("from,to,size", "a,b,1.5\u00a0GB", "b,c,1\u202f250\u202fMB", "c,d,2 000 MB")
  expect_identical(read_lines(sizes, rate = "1 GB/s"), c("a>b:1.5", "b>c:1.25", "c>d:2"))
  times <- c("from,to,took", "a,b,2\u00a0min", "b,c,1\u00a0min\u00a05\u00a0s")
  expect_reading(times, c("a>b:120", "b>c:65"))
})
