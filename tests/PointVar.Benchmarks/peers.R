# Prints the seconds that a peer takes. Usage: Rscript peers.R task file [numbers]
args <- commandArgs(TRUE)
seconds <- function(work) system.time(work)[["elapsed"]]
if (args[1] == "fread") {
  suppressMessages(library(data.table))
  setDTthreads(0)
  cat(min(replicate(3, seconds(fread(args[2], select = if (length(args) > 2) args[3])))))
  quit()
}

suppressMessages(library(spatstat))
if (args[1] == "kppm") {
  # The forest plot that spatstat ships is also written out, so that PointVar is timed on the same data.
  write.csv(data.frame(x = bei$x, y = bei$y), file.path(args[2], "trees.csv"), row.names = FALSE)
  for (name in c("elev", "grad")) write.csv(as.data.frame(bei.extra[[name]]), file.path(args[2], paste0(name, ".csv")), row.names = FALSE)
  cat(seconds(vcov(kppm(bei ~ elev + grad, data = bei.extra))))
  quit()
}

side <- as.numeric(args[3])
reach <- as.numeric(args[4])
xy <- matrix(readBin(args[2], "double", file.size(args[2]) / 8), ncol = 2)
points <- ppp(xy[, 1], xy[, 2], square(side), check = FALSE)
cat(seconds(if (args[1] == "Kest") Kest(points, rmax = reach, correction = "translate", nlarge = Inf) else pcf(points, r = seq(0, reach, length.out = 513), correction = "translate")))
