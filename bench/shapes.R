# Every public function, with its defaults, on symmetric graphs with equal weights. It lists the
# calls that fail, that take more than 2 s of CPU, or that are stopped after 30 s.
#
# Usage: Rscript bench/shapes.R      MEC_ONLY is a regular expression for the graphs to run.

source("bench/common.R")
source("tests/testthat/helper-shapes.R")

graphs <- c(
  named_graphs(c(
    "Bull", "Chvatal", "Coxeter", "Cubical", "Diamond", "Dodecahedral", "Folkman", "Franklin",
    "Frucht", "Grotzsch", "Heawood", "Herschel", "House", "HouseX", "Icosahedral",
    "Krackhardt_Kite", "Levi", "McGee", "Meredith", "Noperfectmatching", "Nonline", "Octahedral",
    "Petersen", "Robertson", "Smallestcyclicgroup", "Tetrahedral", "Thomassen", "Tutte",
    "Uniquely3colorable", "Walther", "Zachary"
  )),
  rings(c(3:7, 47, 100, 101, 1001, 10000, 10001)), stars(c(2, 3, 10, 101, 1000)),
  complete_graphs(c(2:9, 16, 17, 31, 47, 100, 101)), lattices(c(2, 3, 10, 31, 100)),
  tori(c(3:5, 7, 11, 31))
)

# In a fork, so that a call that hangs can be ended.
try_call <- function(call, inputs) {
  fork <- parallel::mcparallel({
    time <- system.time(value <- suppressMessages(eval(call, inputs)), gcFirst = FALSE)
    list(value = if (inherits(value, c("edge_coloring", "preemptive_schedule"))) value, cpu = time)
  })
  run <- parallel::mccollect(fork, wait = FALSE, timeout = 30)[[1]]
  if (is.null(run)) {
    tools::pskill(fork$pid, tools::SIGKILL)
    suppressWarnings(parallel::mccollect(fork))
    return(list(fault = "did not end"))
  }
  if (inherits(run, "try-error")) {
    return(list(fault = gsub("\n", " ", conditionMessage(attr(run, "condition")))))
  }
  cpu <- sum(run$cpu[1:2])
  list(value = run$value, fault = if (cpu > 2) sprintf("%.1f s", cpu))
}

invisible(lapply(c("Matrix", "withr"), loadNamespace))
for (name in grep(Sys.getenv("MEC_ONLY"), names(graphs), value = TRUE)) {
  inputs <- list(graph = graphs[[name]], file = tempfile())
  for (what in names(default_calls)) {
    set.seed(1)
    run <- try_call(default_calls[[what]], inputs)
    if (what %in% c("result", "split")) inputs[[what]] <- run$value
    if (!is.null(run$fault)) print_row(c(name, what, run$fault))
  }
  if (!isTRUE(inputs$split$optimal)) print_row(c(name, "split", "not proved optimal"))
}
