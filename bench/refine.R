# What refine() reaches by its default call on one thread, and how long it takes.
#
# Usage: Rscript bench/refine.R [fairs] [leagues] [round_robins] [grounds] [completion] [large]
# MEC_INSTANCES names the public instances. With MEC_PYTHON, a Python that has OR-Tools, the small
# cases of `completion` run beside CP-SAT. Times are CPU seconds.

source("bench/common.R")
options(maxedgecolor.threads = 1)

report <- function(rows, target, met) {
  print(rows, row.names = FALSE)
  cat("Target:", target, "-", verdict(met), "\n\n")
}

refined <- function(...) {
  force(..1)
  run <- measure(refine(...))
  data.frame(run$value$measures[-1], seconds = round(run$cpu, 2))
}

each_row <- function(table, run) {
  do.call(rbind, lapply(split(table, seq_len(nrow(table))), run))
}

numbers <- function(text) {
  lapply(strsplit(text, " ", fixed = TRUE), as.integer)
}

fairs <- function() {
  rows <- each_row(utils::read.csv(instance_path("meetings.csv")), function(fair) {
    file <- instance_path("meetings", paste0(fair$name, ".csv"))
    meetings <- utils::read.csv(file, colClasses = "character")
    rules <- mec_rules(allowed = numbers(meetings$slots), max_size = fair$tables)
    plan <- edge_coloring(meetings[1:2], rules = rules, max_colors = fair$slots)
    cbind(fair[c("name", "fewest_gaps")], refined(plan, "gaps", slack = Inf))
  })
  is_met <- all(rows$value <= rows$fewest_gaps, rows$optimal[rows$fewest_gaps == 0])
  target <- sprintf("the optima in 9 s together (%.1f s)", sum(rows$seconds))
  report(rows, target, is_met && sum(rows$seconds) <= 9)
}

leagues <- function() {
  rows <- each_row(utils::read.csv(instance_path("leagues.csv")), function(league) {
    games <- matrix(numbers(league$games)[[1]], ncol = 3, byrow = TRUE)
    graph <- igraph::make_graph(t(games[, 1:2]))
    plan <- edge_coloring(graph, rules = mec_rules(allowed = as.list(games[, 3])))
    cbind(league[c("name", "best_known")], refined(plan, "breaks", hosts = "choose"))
  })
  report(rows, "the best known, 1 s each", all(rows$value <= rows$best_known, rows$seconds <= 1))
}

# Each two of so many teams meet once, or once at each ground. The rows are shuffled.
fixtures <- function(teams, legs) {
  pairs <- t(utils::combn(paste0("t", seq_len(teams)), 2))
  pairs <- rbind(pairs, if (legs == 2) pairs[, 2:1])
  data.frame(from = pairs[, 1], to = pairs[, 2])[sample.int(nrow(pairs)), ]
}

round_robins <- function() {
  rows <- each_row(expand.grid(teams = 4:40, legs = 1:2), function(case) {
    n <- case$teams
    rounds <- n - 1 + n %% 2
    rules <- if (case$legs == 2) mec_rules(spacing = rounds - 1) else mec_rules()
    plan <- edge_coloring(fixtures(n, case$legs), rules = rules)
    known <- (if (n %% 2 == 0) c(n - 2, 3 * n - 6) else c(0, n))[[case$legs]]
    cbind(case, known, refined(plan, "breaks", hosts = c("choose", "keep")[[case$legs]]))
  })
  is_met <- rows$value == rows$known & rows$optimal & rows$seconds <= 1
  target <- sprintf("the least, proved, 1 s each (at most %.2f s)", max(rows$seconds))
  report(rows[!is_met | rows$teams %in% c(4, 17, 18, 40), ], target, all(is_met))
}

# Each ground is closed in three rounds in which its team is away in a season with 48 breaks. The
# search starts from another schedule, with the rows and the teams' names shuffled.
grounds <- function() {
  rows <- each_row(data.frame(case = 1:10), function(case) {
    season <- edge_coloring(fixtures(18, 2), rules = mec_rules(spacing = 16))
    season <- as.data.frame(refine(season, "breaks"))
    if (case$case %% 2 == 0) season$color <- 35 - season$color
    closed <- lapply(split(season$color, season$to), sample, 3)
    games <- fixtures(18, 2)
    open <- unname(lapply(closed[games$from], setdiff, x = 1:34))
    rules <- mec_rules(spacing = 16, allowed = open)
    plan <- max_edge_coloring(games, rules = rules, max_colors = 34)
    cbind(case, refined(plan, "breaks"))
  })
  report(rows, "54 breaks", all(rows$value <= 54))
}

# The completion once the rounds are sorted by their length over the edges that end there.
after_sorting <- function(plan, setup) {
  rows <- as.data.frame(plan)
  round <- rows[["round"]] %||% rows$color
  amount <- rows[["amount"]] %||% rows$weight
  lengths <- as.vector(tapply(amount, round, max)) + setup
  sum_of_ends <- function(held) {
    order <- order(lengths / held)
    starts <- (cumsum(lengths[order]) - lengths[order] + setup)[order(order)]
    sum(tapply(starts[round] + amount, rows$edge, max))
  }
  last <- tapply(round, rows$edge, max)
  min(sum_of_ends(tabulate(round)), sum_of_ends(tabulate(last, length(lengths))))
}

# CP-SAT's completion after 10 s at no more cost, in no more rounds, from the sorted schedule.
by_cpsat <- function(plan, setup) {
  if (!nzchar(Sys.getenv("MEC_PYTHON")) || length(plan$problem$from) > 100) {
    return(NA)
  }
  file <- tempfile(fileext = ".csv")
  on.exit(unlink(file))
  write_schedule(plan, file)
  arguments <- c("bench/baselines/completion.py", file, setup, 10)
  as.numeric(system2(Sys.getenv("MEC_PYTHON"), arguments, stdout = TRUE))
}

# The small cases are the demands among the first few vertices of a matrix.
completion <- function() {
  cases <- rbind(
    data.frame(name = c("abilene", "geant", "cost266", "brain"), vertices = Inf),
    data.frame(name = c("abilene", "geant", "cost266"), vertices = c(6, 8, 9))
  )
  rows <- each_row(merge(cases, data.frame(split = c(FALSE, TRUE))), function(case) {
    demands <- utils::read.csv(instance_path("real", paste0("demand_", case$name, ".csv")))
    kept <- utils::head(unique(c(demands$from, demands$to)), case$vertices)
    demands <- demands[demands$from %in% kept & demands$to %in% kept, ]
    setup <- ceiling(mean(demands$weight) / 10)
    solve <- if (case$split) preemptive_schedule else max_edge_coloring
    plan <- solve(demands, duplex = TRUE, setup = setup, gap = 0.01)
    peers <- list(sorted = after_sorting(plan, setup), cpsat = by_cpsat(plan, setup))
    cbind(case, edges = nrow(demands), refined(plan, "completion"), peers)
  })
  # Unsplit, sorting is optimal on the smallest case, whose cost only five colorings have.
  is_below <- rows$value < rows$sorted | (!rows$split & rows$vertices == 6)
  is_met <- all(is_below, rows$value <= pmin(rows$sorted, rows$cpsat), na.rm = TRUE)
  report(rows, "below sorting, and no worse than CP-SAT", is_met)
}

large <- function() {
  plan <- max_edge_coloring(sparse_graph(1e6), method = "greedy")
  rows <- each_row(data.frame(measure = c("gaps", "idle", "breaks", "completion")), function(case) {
    hosts <- if (case$measure == "breaks") "choose" else "keep"
    cbind(case, refined(plan, case$measure, hosts = hosts))
  })
  report(rows, "1e6 edges in 10 s, and better", all(rows$seconds <= 10, rows$value < rows$before))
}

`%||%` <- function(x, otherwise) if (is.null(x)) otherwise else x

run_parts(
  fairs = fairs, leagues = leagues, round_robins = round_robins, grounds = grounds,
  completion = completion, large = large
)
