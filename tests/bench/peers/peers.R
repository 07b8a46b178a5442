# Times e1071 and kohonen on the data in the working folder, and leaves their answers there.
# A step's time is the difference between a long run and a short one, which leaves out what a run spends on starting.
suppressMessages({
  library(e1071)
  library(kohonen)
})
threads <- as.integer(commandArgs(TRUE)[1])

read_rows <- function(name, columns) {
  matrix(readBin(name, "double", file.size(name) / 8), ncol = columns, byrow = TRUE)
}
write_rows <- function(rows, name) writeBin(as.vector(t(rows)), name)
millis_per_step <- function(run, steps) {
  seconds <- function(count) system.time(run(count))[["elapsed"]]
  1000 * median(replicate(3, seconds(1 + steps) - seconds(1))) / steps
}

samples <- read_rows("fuzzy-samples", 8)
start <- read_rows("fuzzy-start", 8)
fuzzy <- function(steps) cmeans(samples, start, iter.max = steps, m = 1.3, control = list(reltol = 1e-300))
write_rows(fuzzy(5)$centers, "fuzzy-answer")
stopifnot(fuzzy(6)$iter == 6)
cat("e1071", format(packageVersion("e1071")), millis_per_step(fuzzy, 5), "\n")

samples <- read_rows("map-samples", 8)
start <- read_rows("map-start", 8)
map <- function(steps, radius = 3) {
  som(samples, somgrid(15, 15, "rectangular", "gaussian"), rlen = steps, radius = c(radius, radius), mode = "pbatch",
      cores = threads, init = start, keep.data = FALSE)
}
# The package does not cut its Gaussian off at three radii, so the answers are compared where that cannot matter.
write_rows(getCodes(map(1, 7)), "map-answer")
cat("kohonen", format(packageVersion("kohonen")), millis_per_step(map, 10), "\n")
