# Prints the milliseconds that cv.glmnet takes for one dataset, over the α given. Arguments: file, n, p, datasets, α's.
suppressMessages(library(glmnet))
arguments <- commandArgs(TRUE)
n <- as.integer(arguments[2])
p <- as.integer(arguments[3])
input <- file(arguments[1], "rb")
take <- function(count) readBin(input, "double", count)
datasets <- lapply(seq_len(as.integer(arguments[4])), function(i) list(x = matrix(take(n * p), n), y = take(n), folds = take(n)))
close(input)

solve <- function(data) for (alpha in as.numeric(strsplit(arguments[5], ",")[[1]])) cv.glmnet(data$x, data$y, foldid = data$folds, alpha = alpha)
solve(datasets[[1]])
cat(1000 * system.time(for (data in datasets) solve(data))[["elapsed"]] / length(datasets))
