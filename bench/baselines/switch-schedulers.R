# The published schedulers of circuit switches, as we read them. Each takes a square matrix and
# returns the lengths of its rounds. `end_of()` prices those.

Rcpp::sourceCpp("bench/baselines/assignment.cpp")

# The cells of the heaviest permutation, as places in the matrix.
heaviest_cells <- function(gain) {
  heaviest_assignment(gain) + nrow(gain) * (seq_len(nrow(gain)) - 1)
}

# Eclipse: take the length and the matching that serve most for their time, until all is served. The
# length is found by bisection among the entries.
eclipse <- function(demand, setup) {
  vapply(eclipse_rounds(demand, setup), max, 0)
}

# The amounts of each round, until the rounds have passed the `window`.
eclipse_rounds <- function(demand, setup, window = Inf) {
  dust <- 1e-12 * max(demand)
  rounds <- list()
  while (any(demand > dust) && window > 0) {
    values <- sort(unique(demand[demand > dust]))
    rate <- function(length) {
      served <- pmin(demand, length)
      sum(served[heaviest_cells(served)]) / (length + setup)
    }
    low <- 1
    high <- length(values)
    while (low < high) {
      middle <- (low + high) %/% 2
      if (rate(values[[middle]]) < rate(values[[middle + 1]])) low <- middle + 1 else high <- middle
    }
    cells <- heaviest_cells(pmin(demand, values[[low]]))
    amounts <- pmin(demand[cells], values[[low]])
    rounds <- c(rounds, list(amounts))
    window <- window - setup - max(amounts)
    demand[cells] <- demand[cells] - amounts
  }
  rounds
}

# SPECTRA: cover the entries with as many permutations as the fullest line has entries, each the
# heaviest that takes a new entry from all the fullest lines. Then lengthen them to serve all.
spectra <- function(demand) {
  left <- demand
  open <- demand > 0
  rounds <- list()
  lengths <- numeric()
  while (any(open)) {
    most <- largest_load(open)
    fullest <- outer(rowSums(open) == most, colSums(open) == most, `+`)
    cells <- heaviest_cells(left + open * fullest * 2 * nrow(demand) * max(demand))
    length <- min(left[cells][open[cells]])
    left[cells] <- pmax(0, left[cells] - length)
    open[cells] <- FALSE
    rounds <- c(rounds, list(cells))
    lengths <- c(lengths, length)
  }
  for (i in seq_along(rounds)) {
    more <- max(left[rounds[[i]]])
    lengths[[i]] <- lengths[[i]] + more
    left[rounds[[i]]] <- pmax(0, left[rounds[[i]]] - more)
  }
  lengths
}

# When the last switch ends, by SPECTRA's other two steps: deal the rounds out longest first, and
# then move a part of the last switch's longest round to the switch that ends first, while it helps.
end_of <- function(lengths, setup, switches = 1) {
  own <- rep(list(numeric()), switches)
  ends <- function() vapply(own, function(rounds) sum(rounds + setup), 0)
  for (length in sort(lengths, decreasing = TRUE)) {
    first <- which.min(ends())
    own[[first]] <- c(own[[first]], length)
  }
  repeat {
    first <- which.min(ends())
    last <- which.max(ends())
    part <- (diff(range(ends())) - setup) / 2
    longest <- which.max(own[[last]])
    if (part <= 1e-9 * max(ends()) || own[[last]][[longest]] <= part) {
      return(max(ends()))
    }
    own[[last]][[longest]] <- own[[last]][[longest]] - part
    own[[first]] <- c(own[[first]], part)
  }
}
