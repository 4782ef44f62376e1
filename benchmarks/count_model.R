# Fits the model with a random year to a table of trips, and prints the fastest of three times.
suppressMessages(library(glmmTMB))
trips <- read.csv(commandArgs(trailingOnly = TRUE)[1])
fit <- function() {
  glmmTMB(deaths ~ era + (1 | year) + offset(log(effort)), trips, family = nbinom2)
}
cat(min(replicate(3, system.time(fit())[["elapsed"]])), fixef(fit())$cond[[1]])
