# Rscript tests/stan/seasonal-common.R > tests/stan/seasonal-common.json
# Needs posterior and jsonlite, and CMDSTAN to name a CmdStan folder.
rows <- read.csv("tests/VoleFit.Tests/Fixtures/simulated-15-sites.csv")
rows <- rows[!is.na(rows$count), ]
if (is.null(rows$effort)) rows$effort <- 1
cells <- cbind(as.integer(factor(rows$site)), 2 * (rows$year - min(rows$year)) + 1 + (rows$season == "fall"))
grid <- function(values, blank) {
  filled <- matrix(blank, max(cells[, 1]), max(cells[, 2]))
  filled[cells] <- values
  filled
}
logs <- log((rows$count + 0.5) / rows$effort)
count <- grid(rows$count, -1L)

stopifnot(file.copy("tests/stan/seasonal-common.stan", file.path(tempdir(), "common.stan")))
setwd(tempdir())
data <- list(sites = nrow(count), censuses = ncol(count), count = count, effort = grid(rows$effort, 1), centre = mean(logs))
jsonlite::write_json(data, "data.json", auto_unbox = TRUE, digits = NA)
jsonlite::write_json(list(z = grid(logs, mean(logs)), level = rep(mean(logs), 2)), "start.json", digits = NA)
stopifnot(system2("make", c("-C", Sys.getenv("CMDSTAN"), file.path(getwd(), "common")), stdout = FALSE) == 0)

ours <- c(
  w1 = "direct.1", s1 = "direct.2", w2 = "delayed.1", s2 = "delayed.2", sigma_w = "own.1", sigma_s = "own.2",
  shared_w = "shared.1", shared_s = "shared.2", sd_spring = "spread.1", sd_fall = "spread.2",
  mean_spring = "level.1", mean_fall = "level.2"
)
run_chain <- function(chain) {
  words <- c("sample num_warmup=500 num_samples=1500", paste0("id=", chain), "data file=data.json init=start.json random seed=1")
  stopifnot(system2("./common", words, stdout = FALSE, stderr = FALSE) == 0)
  draws <- read.csv("output.csv", comment.char = "#")
  cbind(setNames(draws[ours], names(ours)), .chain = chain, divergent = draws$divergent__)
}
draws <- do.call(rbind, lapply(1:4, run_chain))
summary <- posterior::summarise_draws(posterior::as_draws_df(draws[c(names(ours), ".chain")]), "mean", "sd", "mcse_mean", "rhat")
parameters <- lapply(seq_along(ours), function(row) lapply(as.list(summary[row, -1]), as.numeric))
answer <- list(divergences = sum(draws$divergent), parameters = setNames(parameters, summary$variable))
cat(jsonlite::toJSON(answer, auto_unbox = TRUE, digits = 6, pretty = TRUE), "\n")
