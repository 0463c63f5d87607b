# Draws man/figures/schedule.png from the synthetic example. From the checkout's root:
#   R_LIBS=build/library Rscript tools/draw-readme-picture.R

library(maxedgecolor)
set.seed(1)
file <- system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor")
result <- max_edge_coloring(read_demands(file))

png("man/figures/schedule.png", width = 7.5, height = 4, units = "in", res = 110)
plot(result, main = paste0("A synthetic switch: ", result$cost, " ms, proved optimal"))
stopifnot(result$optimal)
invisible(dev.off())
