library(testthat)
library(maxedgecolor)

test_check("maxedgecolor")
