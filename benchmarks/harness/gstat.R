# Ordinary kriging by gstat, timed from arrays to arrays. benchmarks/kriging.py gives the arguments.
suppressMessages(library(gstat))
arguments <- commandArgs(trailingOnly = TRUE)
given <- as.list(setNames(
  as.numeric(arguments[-1]), c("left", "top", "cell", "columns", "rows", "neighbours", "range", "sill", "nugget")
))
table <- matrix(readBin(arguments[1], "double", file.size(arguments[1]) / 8), ncol = 3, byrow = TRUE)
points <- data.frame(x = table[, 1], y = table[, 2], z = table[, 3])
cells <- with(given, expand.grid(x = left + (1:columns - 0.5) * cell, y = top - (1:rows - 0.5) * cell))
model <- with(given, vgm(sill, "Gau", range, nugget))
seconds <- system.time(kriged <- krige(z ~ 1, ~ x + y, points, cells, model, nmax = given$neighbours, debug.level = 0))
cat("Seconds: whole=", seconds[["elapsed"]], "\n", sep = "")

# A NumPy file is a line of text, padded to 118 bytes after its first 10, and then the numbers.
header <- sprintf("%-117s\n", sprintf("{'descr': '<f8', 'fortran_order': False, 'shape': (%d,), }", nrow(cells)))
output <- file("out.npy", "wb")
writeBin(c(as.raw(0x93), charToRaw("NUMPY"), as.raw(c(1, 0, 118, 0)), charToRaw(header)), output)
writeBin(kriged$var1.pred, output, endian = "little")
close(output)
