# Fits each sample in a file of "sample,time,failed" rows. Prints the fits a second, then for each
# sample the shape, the scale, and the variances and covariance of their logs.
library(survival)
samples <- split(read.csv(commandArgs(TRUE)[1], header = FALSE, col.names = c("sample", "time", "failed")), ~sample)
fit <- function(lives, ...) survreg(Surv(time, failed) ~ 1, data = lives, dist = "weibull", ...)

rounds <- 5
seconds <- system.time(for (round in 1:rounds) for (lives in samples) vcov(fit(lives)))[["elapsed"]]
cat(rounds * length(samples) / seconds, "\n", sep = "")

# The default tolerance is timed, but is too loose to compare seven digits with.
for (lives in samples) {
  model <- fit(lives, control = survreg.control(rel.tolerance = 1e-13, maxiter = 100))
  v <- vcov(model)
  cat(sprintf("%.17g", c(1 / model$scale, exp(coef(model)), v[2, 2], v[1, 1], -v[1, 2])), sep = ",")
  cat("\n")
}
