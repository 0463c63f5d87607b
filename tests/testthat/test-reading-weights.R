path_lines <- function(header, ...) {
  c(paste0("from,to,", header), paste(c("a,b", "b,c", "c,d"), ..., sep = ","))
}

path_of <- function(...) {
  paste0(c("a>b", "b>c", "c>d"), if (...length() > 0) paste0(":", c(...)))
}

test_that("identifiers and dates are never the weights", {
  names <- c(
    "Id", "job_id", "FlightNo", "index", "year", "timestamp", "start_time", "demand_id", "SUID",
    "jobid", "round"
  )
  for (name in names) {
    expect_reading(path_lines(name, c(7, 2, 9)), path_of(), says = c("weight 1", name))
    expect_reading(path_lines(paste0(name, ",km"), c(7, 2, 9), 4:2), path_of(4:2))
  }
  expect_unread(path_lines("tag", c(1002, 1001, 1003)), "may number the rows")
  expect_reading(path_lines("time", 1700000000 + c(0, 60, 5)), path_of())
  expect_reading(path_lines("when", c(20240131, 20231201, 20240105)), path_of())
  expect_reading(path_lines("time", paste0("2024-01-0", 1:3, " 10:00:00")), path_of())
  expect_identical(read_lines(path_lines("tag", c("007", "012", "100"))), path_of())
  expect_reading(path_lines("Id", 7:9), path_of(7:9), "silence", weight = "Id")
})

test_that("any other one column of amounts is the weights, with a note", {
  for (name in c("w", "cost", "minutes", "value", "bytes", "Dauer", "time", "trips", "n", "km")) {
    expect_reading(path_lines(name, 1:3), path_of(1:3), says = name)
  }
  names <- c(
    "whatever", "number", "time_per_job", "round_trip_time", "end_to_end_delay", "time_to_finish",
    "day_volume"
  )
  for (name in names) {
    expect_reading(path_lines(name, c(7, 2, 9)), path_of(7, 2, 9))
  }
})

test_that("all weights are 1 in silence only if nothing looks like an amount", {
  expect_reading(path_lines("class", c("1a", "2b", "1c")), path_of(), "silence")
  expect_reading(path_lines("effort", c(5, "tbd", "tbd")), path_of(), says = "effort")
  expect_reading(path_lines("time", "NA"), path_of(), says = "time")
  graph <- igraph::set_edge_attr(igraph::make_ring(3), "duration", value = c("1m", "2m", "3s"))
  expect_message(max_edge_coloring(graph), "weights = \"duration\"")
})

test_that("two amounts are refused unless one is much likelier", {
  unclear <- c(
    "weight (kg),duration (min)", "weight_kg,time_s", "Weight [t],Hours", "demand (MB),time",
    "duration,demand", "bytes,time_ms", "cost,distance", "x,y"
  )
  for (header in unclear) {
    names <- strsplit(header, ",")[[1]]
    lines <- path_lines(header, c(500, 20, 70), c(3, 9, 4))
    expect_unread(lines, paste0("weight = \"", names, "\""), "weight = NA")
    expect_reading(lines, path_of(3, 9, 4), "silence", weight = names[[2]])
  }
  for (header in c("weight,duration", "duration,bytes", "time_ns,frequency", "length,error")) {
    expect_reading(path_lines(header, c(500, 20, 70), c(3, 9, 4)), path_of(500, 20, 70))
  }
})

test_that("`weights` settles a data frame, and functions that need none never ask", {
  jobs <- data.frame(from = c("a", "b"), to = c("b", "c"), kg = c(500, 20), min = c(3, 9))
  expect_mec_error(max_edge_coloring(jobs), "invalid_weights", "`kg` or `min`")
  expect_silent(result <- max_edge_coloring(jobs, weights = "min"))
  expect_identical(result$cost, 12)
  expect_identical(max_edge_coloring(jobs, weights = 1:2)$cost, 3)
  expect_identical(edge_coloring(jobs)$cost, 2)
  expect_true(is_edge_coloring(jobs, result))
  expect_identical(igraph::E(color_edges(jobs, result))$kg, jobs$kg)
  expect_identical(igraph::E(color_edges(jobs, edge_coloring(jobs)))$min, jobs$min)
})

test_that("a column called weight is not used when another is chosen, or none", {
  for (read in both_ways(path_lines("Weight,time", 7:9, c(1, 5, 2)))) {
    expect_silent(result <- max_edge_coloring(read(weight = NA)))
    expect_identical(result$cost, 2)
    expect_identical(max_edge_coloring(read(weight = "time"))$cost, 7)
    expect_identical(max_edge_coloring(read(weight = "time"), weights = "time")$cost, 7)
  }
})

test_that("a data frame's text is read as numbers, and its first gap is named", {
  frame <- function(time) data.frame(from = c("a", "b", "c"), to = c("b", "c", "d"), time = time)
  read <- function(time) suppressMessages(weights_read(frame(time)))
  expect_identical(read(c("5", " 2.5", "1e3")), c(5, 2.5, 1000))
  expect_identical(read(factor(c(30, 10, 200))), c(30, 10, 200))
  expect_identical(read(c("1,5", "2", "3")), c(1.5, 2, 3))
  for (time in list(c(4, NA, NA), c("4", NA, NA))) {
    expect_identical(expect_mec_error(read(time), "invalid_weights", " 2 ", "NA")$edges, 2L)
  }
  expect_mec_error(as_demands(frame(c(NA, NA, 4))), "invalid_weights", "Edge 1", "`time`")
  expect_mec_error(read_lines(path_lines("time", c(4, "NA", "NA"))), "invalid_file", "Line 3")
  expect_mec_error(read(c("4", "soon", "later")), "invalid_weights", "soon")
})

test_that("text durations become seconds", {
  seconds <- c(
    "00:01:30" = 90, "0:00:01.5" = 1.5, "26:00:00" = 93600, "1m30s" = 90, "1h 2min 3s" = 3723,
    "250 ms" = 0.25, "1.5h" = 5400, "1,5 h" = 5400, "2 Minutes" = 120, "3 \u00b5s" = 3e-6,
    "300ns" = 3e-7, "1 hour and 30 minutes" = 5400, "PT1M30S" = 90, "P1DT0.5S" = 86400.5,
    "P2W" = 1209600, "P0Y0M1D" = 86400, "0 days 00:01:30" = 90, "1 day, 0:00:01" = 86401,
    "1-00:00:01" = 86401, "1.00:00:01" = 86401, "2d" = 172800, "5 min." = 300, "0" = 0,
    "1h30" = 5400, "2m05" = 125, "1:30 h" = 5400, "1:30 min" = 90, "90s (~1.5 minutes)" = 90
  )
  lines <- c("from,to,duration", paste0("a,b,\"", names(seconds), "\""))
  expect_reading(lines, paste0("a>b:", seconds), "silence")
  star <- igraph::make_star(length(seconds) + 1)
  expect_identical(weights_read(star, names(seconds)), unname(seconds))
  expect_identical(read_lines(c("a,b,00:01:30", "b,c,2m")), c("a>b:90", "b>c:120"))
  expect_identical(read_lines(c(",a,b", "a,-,1m", "b,0:00:05,0")), c("b>a:5", "a>b:60"))
  for (bad in c("P1M", "P1Y", "5M", "1:75", "1h3", "-5s", "1,500 ms", "90", "5 kg", "PT")) {
    expect_unread(path_lines("duration", c("1s", paste0("\"", bad, "\""), "2s")), bad)
  }
  mixed <- path_lines("duration (min)", c("30s", "2", "1h"))
  expect_reading(mixed, path_of(30, 120, 3600), "silence")
})

test_that("1:30 is minutes or hours as a name or `clock` says", {
  times <- c("1:30", "0:45", "10:00")
  expect_unread(path_lines("duration", times), "clock = \"h:mm\"", "clock = \"m:ss\"")
  for (name in c("duration (m:ss)", "duration (min)")) {
    expect_reading(path_lines(name, times), path_of(90, 45, 600), "silence")
  }
  for (name in c("duration (h:mm)", "duration_hours")) {
    expect_reading(path_lines(name, times), path_of(5400, 2700, 36000), "silence")
  }
  expect_mec_error(weights_read(city_path(), times), "invalid_argument", "\"1:30 min\"")
  expect_mec_error(max_edge_coloring(diag(2), time_limit = "1:30"), "invalid_argument", "1:30 h")
  expect_reading(path_lines("duration", c("5m", "2m", "1m")), path_of(300, 120, 60), "silence")
  expect_unread(path_lines("distance", c("5 m", "2 m", "1 m")), "5 m")
})

test_that("weights keep their unit, and `setup` and `time_limit` convert", {
  jobs <- data.frame(from = c("a", "b"), to = c("b", "c"))
  jobs$duration <- as.difftime(c(3, 9), units = "mins")
  file <- text_file(c("from,to,Duration (min)", "a,b,3", "b,c,9"))
  for (graph in list(jobs, as_demands(jobs), read_demands(file))) {
    for (setup in list(0.5, as.difftime(30, units = "secs"), "30s")) {
      result <- max_edge_coloring(graph, setup = setup, time_limit = "1 min")
      expect_output(print(result), "setup 0.5 min.\nCost: 13 min, proved.*uration.*, in min")
    }
    expect_identical(edge_coloring_cost(graph, 1:2, setup = as.difftime(1, units = "hours")), 132)
  }
  expect_mec_error(max_edge_coloring(jobs, NA, setup = "30s"), "invalid_argument", "They have none")
  graph <- as_demands(jobs)
  igraph::E(graph)$weight <- igraph::E(graph)$weight * 60
  expect_output(print(max_edge_coloring(graph)), "Cost: 720, proved.*from `weight`\n")
  file <- text_file(c("from,to,weight", ",,ms", "a,b,2", "b,c,3"))
  expect_output(print(max_edge_coloring(read_demands(file))), "5 ms")
  jobs$duration <- data.table::as.ITime(c("00:01:30", "00:02:00"))
  expect_identical(max_edge_coloring(jobs, setup = "1 min")$cost, 330)
})

test_that("hms and units columns are durations", {
  skip_if_not_installed("hms")
  skip_if_not_installed("units")
  jobs <- data.frame(from = c("a", "b"), to = c("b", "c"))
  cost <- function(weights, ...) {
    jobs$duration <- weights
    max_edge_coloring(jobs, ...)$cost
  }
  amount <- function(x, unit) units::set_units(x, unit, mode = "standard")
  expect_identical(cost(hms::hms(minutes = 1:2), setup = amount(1, "min")), 300)
  expect_identical(cost(amount(1:2, "ms"), setup = hms::hms(1)), 2003)
  expect_identical(cost(amount(1:2, "h"), setup = amount(30, "min")), 4)
  expect_equal(cost(amount(1:2, "ps"), setup = "1 ns"), 2003)
  expect_equal(cost(amount(1:2, "km"), setup = amount(500, "m")), 4)
  expect_mec_error(cost(amount(1:2, "m"), setup = amount(1, "min")), "invalid_argument", "in m.")
  expect_identical(check_time_limit(amount(250, "ms"), NULL), 0.25)
  expect_mec_error(cost(1:2, time_limit = amount(1, "kg")), "invalid_argument", "`time_limit`")
})

test_that("print() says what was read", {
  says <- function(text, ...) expect_output(print(max_edge_coloring(...)), text, fixed = TRUE)
  says("4 vertices, 3 edges, all weights 1", city_path())
  says("3 edges, weights from `size_km`, in km", city_path(size_km = 1:3), "size_km")
  says("5 vertices, 6 edges, weights from the matrix", matrix(1:6, 2))
  says("1 edge, weights from `demand`", read_demands(text_file(c("from,to,demand", "a,b,2"))))
})
