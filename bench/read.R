# How long `read_demands()` takes on files of 1e6 edges.
#   R_LIBS=build/library Rscript bench/read.R

source("bench/common.R")
set.seed(1)

edge_count <- 1e6
target_seconds <- 3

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

# In a new process, which does not hold the file's strings yet.
time_reading <- function(write) {
  file <- tempfile(fileext = ".csv")
  on.exit(unlink(file))
  write(file)
  run <- callr::r(function(file) {
    source("bench/common.R", local = TRUE)
    read_demands(system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor"))
    measure(igraph::ecount(read_demands(file)))
  }, list(file))
  stopifnot(run$value == edge_count)
  data.frame(
    file_mb = file.size(file) / 1e6, run[c("seconds", "cpu", "megabytes")],
    fread_cpu = callr::r(bare_fread, list(file))
  )
}

table <- do.call(rbind, lapply(writers, time_reading))
table$target <- verdict(table$seconds <= target_seconds)
print(table, digits = 3, width = 120)
