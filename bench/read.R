# The time and memory of `read_demands()` on files of 1e6 edges and on GraphML of 30,000, and of
# `as_demands()` on tables.
#   R_LIBS=build/library Rscript bench/read.R

source("bench/common.R")
set.seed(1)

edge_count <- 1e6
target_megabytes <- 350
target_seconds_in_memory <- 1

edge_table <- function(graph, weights) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  data.frame(from = paste0("v", ends[, 1]), to = paste0("v", ends[, 2]), weight = weights)
}

whole <- sample.int(1000, edge_count, replace = TRUE)
dense <- edge_table(dense_graph(edge_count), whole)
sparse <- edge_table(sparse_graph(edge_count), round(stats::runif(edge_count, 0, 1000), 2))
ports <- paste0("p", seq_len(sqrt(edge_count)))

writers <- list(
  "2,000 vertices" = function(file) data.table::fwrite(dense, file),
  "200,000 vertices, decimals" = function(file) data.table::fwrite(sparse, file),
  "the same from write.csv()" = function(file) utils::write.csv(sparse, file),
  "the same in UTF-16, CRLF, decimal commas" = function(file) {
    utils::write.csv2(
      sparse, file,
      quote = FALSE, row.names = FALSE, eol = "\r\n", fileEncoding = "UTF-16LE"
    )
  },
  "1000 x 1000 matrix" = function(file) {
    utils::write.csv(matrix(whole, length(ports), dimnames = list(ports, ports)), file)
  }
)

# What data.table alone takes to split the file into text. It cannot read UTF-16.
bare_fread <- function(file) {
  read <- function(file) data.table::fread(file, colClasses = "character", nThread = 1)
  loadNamespace("data.table")
  tryCatch(sum(system.time(read(file))[1:2]), error = function(error) NA)
}

# In a new process, which does not hold the strings of other cases. A table comes as an .rds file.
measure_reading <- function(file, encoding = NULL, edges = edge_count) {
  run <- callr::r(function(file, encoding) {
    source("bench/common.R", local = TRUE)
    read_demands(system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor"))
    table <- if (endsWith(file, ".rds")) readRDS(file)
    read <- function() read_demands(file, encoding = encoding)
    measure(igraph::ecount(if (is.null(table)) read() else as_demands(table)))
  }, list(file, encoding))
  stopifnot(run$value == edges)
  as.data.frame(run[c("seconds", "cpu", "megabytes")])
}

from_file <- function(write, name) {
  file <- withr::local_tempfile(fileext = ".csv")
  write(file)
  data.frame(
    file_mb = file.size(file) / 1e6, measure_reading(file, if (grepl("UTF-16", name)) "UTF-16LE"),
    fread_cpu = callr::r(bare_fread, list(file))
  )
}

from_memory <- function(table) {
  file <- withr::local_tempfile(fileext = ".rds")
  saveRDS(table, file, compress = FALSE)
  measure_reading(file)
}

files <- do.call(rbind, Map(from_file, writers, names(writers)))
files$target <- verdict(files$megabytes <= target_megabytes)
print(files, digits = 3, width = 120)

tables <- do.call(rbind, lapply(from_memory, X = list(
  "data frame, 2,000 vertices" = dense, "data frame, 200,000 vertices" = sparse,
  "1000 x 1000 matrix" = matrix(whole, length(ports), dimnames = list(ports, ports))
)))
tables$target <- verdict(tables$cpu <= target_seconds_in_memory)
print(tables, digits = 3, width = 120)

graphml <- tempfile(fileext = ".graphml")
igraph::write_graph(igraph::graph_from_data_frame(utils::head(dense, 3e4)), graphml, "graphml")
print(data.frame(measure_reading(graphml, edges = 3e4), row.names = "GraphML"), digits = 3)
