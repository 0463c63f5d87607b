ring <- max_edge_coloring(igraph::make_ring(5), weights = c(9, 4, 7, 3, 1))
ring_verdict <- list(cost = 14, lower_bound = 14, optimal = TRUE)

certificate_lines <- function(result) {
  file <- withr::local_tempfile()
  certify(result, file)
  readLines(file)
}

test_that("a certificate proves the optimum under the rules that it covers", {
  withr::local_seed(1)
  file <- withr::local_tempfile()
  for (trial in 1:25) {
    case <- random_case(edges = 5)
    optimum <- rule_optimum(case)
    if (is.infinite(optimum)) next
    result <- solve_case(case, method = "exact")
    proved <- suppressMessages(certify(result, file))
    case$given$allowed <- NULL
    bound <- rule_optimum(case)
    expect_identical(proved, list(cost = optimum, lower_bound = bound, optimal = bound == optimum))
    expect_identical(check_certificate(file, result), proved)
  }
})

test_that("a certificate counts shared members, and the time that an empty class takes", {
  file <- withr::local_tempfile()
  doubles <- data.frame(from = c("a / b", "a / e"), to = c("c / d", "f / g"), weight = c(5, 3))
  result <- max_edge_coloring(doubles, rules = mec_rules(members = "/"))
  expect_identical(certify(result, file), list(cost = 8, lower_bound = 8, optimal = TRUE))
  resting <- max_edge_coloring(
    graph_of(1, 2, 1, 3, 4, 5), c(60, 60, 0),
    rules = mec_rules(rest = 2)
  )
  expect_identical(suppressMessages(certify(resting, file))$cost, 240)
  expect_identical(check_certificate(file, resting)$cost, 240)
})

test_that("any result can be certified", {
  file <- withr::local_tempfile()
  petersen <- igraph::make_graph("Petersen")
  expect_identical(certify(edge_coloring(petersen), file)$lower_bound, 4)
  greedy <- max_edge_coloring(petersen, 1:15, method = "greedy")
  expect_gte(expect_silent(certify(greedy, file))$lower_bound, greedy$lower_bound)
  nothing <- max_edge_coloring(igraph::make_empty_graph(2))
  expect_identical(certify(nothing, file), list(cost = 0, lower_bound = 0, optimal = TRUE))
  fractions <- max_edge_coloring(igraph::make_ring(3), c(0.1, 0.2, 1 / 3), setup = 0.5)
  expect_equal(certify(fractions, file), fractions[c("cost", "lower_bound", "optimal")])
  for (format in 1:2) {
    saved <- readRDS(test_path("fixtures", paste0("result-format-", format, ".rds")))
    expect_equal(suppressMessages(certify(saved, file))$cost, saved$cost)
  }
})

test_that("certify() says when it proves less than the result", {
  file <- withr::local_tempfile()
  apart <- max_edge_coloring(graph_of(1, 2, 3, 4), c(5, 3), rules = mec_rules(allowed = list(1, 2)))
  expect_message(
    proved <- certify(apart, file), "5, less than the result's 8.*`allowed`",
    class = "maxedgecolor_message_weaker_bound"
  )
  expect_identical(proved, list(cost = 8, lower_bound = 5, optimal = FALSE))
  expect_message(
    certify(edge_coloring(igraph::make_graph("Petersen")), file, time_limit = 0), "time_limit",
    class = "maxedgecolor_message_weaker_bound"
  )
  expect_identical(check_certificate(file)$lower_bound, 3)
})

test_that("a result's word is not taken for a proof", {
  file <- withr::local_tempfile()
  dear <- max_edge_coloring(graph_of(1, 2, 4, 5, 2, 3, 3, 4), c(3, 3, 2, 2), method = "greedy")
  expect_identical(dear$cost, 7)
  dear[c("lower_bound", "gap", "optimal")] <- list(7, 0, TRUE)
  expect_identical(suppressMessages(certify(dear, file))$lower_bound, 6)
  dear$color[] <- 1L
  expect_mec_error(certify(dear, file), "invalid_coloring")
})

test_that("a certificate reads the same however it was saved", {
  lines <- certificate_lines(ring)
  annotated <- c("# Checked on Monday", "", paste0("  ", gsub(" ", "\t", lines), " # a remark"))
  packed <- withr::local_tempfile(fileext = ".cert.gz")
  certify(ring, packed)
  expect_identical(readBin(packed, "raw", 2), as.raw(c(0x1f, 0x8b)))
  files <- list(
    packed, text_file(lines, eol = "\r\n", bom = TRUE), text_file(annotated),
    text_file(lines, "UTF-16LE", bom = TRUE), textConnection(lines)
  )
  for (file in files) expect_identical(check_certificate(file, ring), ring_verdict)
  close(file)
  expect_identical(utils::capture.output(invisible(certify(ring, stdout()))), lines)
})

test_that("a file that proves nothing is an error that names the line", {
  lines <- certificate_lines(ring)
  refusal <- function(lines, ...) {
    error <- expect_mec_error(check_certificate(text_file(lines)), "invalid_certificate", ...)
    expect_s3_class(error, "maxedgecolor_error_invalid_file")
    error$line
  }
  at <- function(keyword) grep(paste0("^", keyword), lines)[[1]]
  expect_identical(refusal(sub("^cost 14", "cost 13", lines), "cost is wrong"), at("cost"))
  expect_identical(refusal(sub("^coloring.*", "coloring 1 1 1 1 1", lines), "breaks"), at("ports"))
  expect_identical(refusal(lines[!startsWith(lines, "use")], "less than the bound"), at("use"))
  expect_identical(refusal(lines[1:7], "Line 7", "cut short"), 7L)
  expect_identical(refusal(c("from,to,weight", "a,b,1"), "maxedgecolor_certificate"), 1L)
  expect_identical(refusal(as.raw(0:255)), 1L)
  expect_identical(refusal(raw(), "cut short"), 1L)
  expect_mec_error(check_certificate(tempfile()), "invalid_file", "no such file")
})

test_that("with a result, the problem must be its own", {
  file <- text_file(certificate_lines(ring))
  solve <- function(weights = c(9, 4, 7, 3, 1), ...) {
    max_edge_coloring(igraph::make_ring(5), weights, ...)
  }
  expect_identical(check_certificate(file, solve(method = "greedy")), ring_verdict)
  others <- list(
    solve(c(9, 4, 7, 3, 2)), solve(2 * c(9, 4, 7, 3, 1)), solve(setup = 1), solve(max_colors = 3),
    solve(rules = mec_rules(max_size = 2))
  )
  for (other in others) {
    expect_mec_error(check_certificate(file, other), "invalid_certificate", "another problem")
  }
})

test_that("with a result, the verdict is on its coloring", {
  path <- graph_of(1, 2, 4, 5, 2, 3, 3, 4)
  best <- max_edge_coloring(path, c(3, 3, 2, 2))
  dear <- max_edge_coloring(path, c(3, 3, 2, 2), method = "greedy")
  expect_identical(
    check_certificate(text_file(certificate_lines(best)), dear),
    list(cost = 7, lower_bound = 6, optimal = FALSE)
  )
  dear[c("lower_bound", "gap")] <- list(6, 7 / 6 - 1)
  expect_identical(
    check_certificate(text_file(certificate_lines(dear)), best),
    list(cost = 6, lower_bound = 6, optimal = TRUE)
  )
})

test_that("a certificate of format 1 still checks, alone and against its result", {
  saved <- readRDS(test_path("fixtures", "certificates-1.rds"))
  for (case in saved) {
    expect_identical(check_certificate(text_file(case$lines)), case$verdict)
    expect_identical(check_certificate(text_file(case$lines), case$result), case$verdict)
  }
})

test_that("bad arguments are errors, and leave the old file", {
  file <- text_file("old")
  expect_mec_error(certify(list(), file), "invalid_argument", "`result`")
  expect_mec_error(certify(ring, file, timelimit = 1), "invalid_argument")
  expect_mec_error(certify(ring, file, time_limit = -1), "invalid_argument")
  expect_mec_error(certify(ring), "invalid_argument", "`file`")
  expect_mec_error(certify(ring, file.path(tempfile(), "a.cert")), "invalid_file")
  expect_mec_error(check_certificate(file, "result"), "invalid_argument", "`result`")
  expect_identical(readLines(file), "old")
})

test_that("the checker is one short file that builds alone", {
  source <- system.file("checker", "check_certificate.cpp", package = "maxedgecolor")
  expect_lte(length(readLines(source)), 500)
  skip_on_cran()
  skip_if(!nzchar(Sys.which("c++")), "There is no c++")
  program <- withr::local_tempfile(fileext = ".exe")
  expect_identical(system2("c++", c("-std=c++17", shQuote(source), "-o", shQuote(program))), 0L)
  run <- function(lines) {
    suppressWarnings(system2(program, shQuote(text_file(lines)), stdout = TRUE, stderr = TRUE))
  }
  lines <- certificate_lines(ring)
  expect_identical(run(lines), "optimal: cost 14, lower bound 14, unit 1/1 * 2^0")
  refusal <- structure("refused: Line 7: The file is cut short.", status = 1L)
  expect_identical(run(lines[1:7]), refusal)
})

test_that("the TDMA instances are certified optimal", {
  file <- withr::local_tempfile()
  for (path in list.files(file.path(instances_dir(), "tdma"), full.names = TRUE)) {
    result <- max_edge_coloring(suppressMessages(read_demands(path)))
    expect_true(certify(result, file)$optimal, label = basename(path))
  }
})
