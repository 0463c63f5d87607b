# Circuits for the benchmarks. Source bench/common.R first.

# Two-qubit gates on random couplers of a real chip, in the order of `step`.
random_circuit <- function(gates, file = "qpu_washington.csv") {
  chip <- utils::read.csv(instance_path("real", file))
  drawn <- lapply(chip, `[`, sample.int(nrow(chip), gates, replace = TRUE))
  list2DF(c(drawn, list(step = seq_len(gates))))
}

# As-soon-as-possible layering: each gate's layer is the first after its qubits' earlier gates.
soonest_layers <- function(circuit) {
  depth <- integer()
  layers <- integer(nrow(circuit))
  for (gate in seq_along(layers)) {
    ends <- as.character(c(circuit$from[[gate]], circuit$to[[gate]]))
    layers[[gate]] <- depth[ends] <- 1L + max(0L, depth[ends], na.rm = TRUE)
  }
  layers
}
