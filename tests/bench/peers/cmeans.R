# Does the fits of `phlegra fuzzy` on the four columns in the working folder: the best of 20 starts, for 2 to 8 classes.
suppressMessages(library(e1071))
samples <- matrix(readBin("well-samples", "double", file.size("well-samples") / 8), ncol = 4)
set.seed(1)
for (classes in 2:8) {
  costs <- replicate(20, cmeans(samples, classes, iter.max = 2000, m = 1.25)$withinerror)
  cat(classes, min(costs), "\n")
}
