# Prints the seconds that a peer takes. Usage:
#   Rscript peers.R fread file [column]
#   Rscript peers.R kppm folder
#   Rscript peers.R Kest|pcf file side reach
#   Rscript peers.R dclf folder simulations

seconds <- function(work) system.time(work)[["elapsed"]]

time_fread <- function(file, column = NULL) {
  suppressMessages(library(data.table))
  setDTthreads(0) # All the cores.
  min(replicate(3, seconds(fread(file, select = column))))
}

# The forest plot that spatstat ships is also written out, so that PointVar is timed on the same data.
time_kppm <- function(folder) {
  suppressMessages(library(spatstat))
  write_table <- function(table, name) {
    write.csv(table, file.path(folder, paste0(name, ".csv")), row.names = FALSE)
  }
  write_table(data.frame(x = bei$x, y = bei$y), "trees")
  write_table(as.data.frame(bei.extra$elev), "elev")
  write_table(as.data.frame(bei.extra$grad), "grad")
  seconds(vcov(kppm(bei ~ elev + grad, data = bei.extra)))
}

# The file holds doubles: all the x, and then all the y.
read_points <- function(file, side) {
  bytes_per_double <- 8
  xy <- matrix(readBin(file, "double", file.size(file) / bytes_per_double), ncol = 2)
  ppp(xy[, 1], xy[, 2], square(as.numeric(side)), check = FALSE)
}

time_kest <- function(file, side, reach) {
  suppressMessages(library(spatstat))
  points <- read_points(file, side)
  seconds(Kest(points, rmax = as.numeric(reach), correction = "translate", nlarge = Inf))
}

time_pcf <- function(file, side, reach) {
  suppressMessages(library(spatstat))
  points <- read_points(file, side)
  distances <- seq(0, as.numeric(reach), length.out = 513) # As many as spatstat takes by default.
  seconds(pcf(points, r = distances, correction = "translate"))
}

# The seconds for one pattern, of the folder's in the unit square. Their p-values go to p.txt.
time_dclf <- function(folder, simulations) {
  suppressMessages(library(spatstat))
  set.seed(1)
  patterns <- lapply(list.files(folder, "bin$", full.names = TRUE), read_points, side = 1)
  p_value <- function(points) {
    dclf.test(points, Lest, nsim = as.numeric(simulations), fix.n = TRUE, verbose = FALSE)$p.value
  }
  seconds(writeLines(format(sapply(patterns, p_value)), file.path(folder, "p.txt"))) / length(patterns)
}

tasks <- list(fread = time_fread, kppm = time_kppm, Kest = time_kest, pcf = time_pcf, dclf = time_dclf)
args <- commandArgs(trailingOnly = TRUE)
cat(do.call(tasks[[args[1]]], as.list(args[-1])))
