# Rscript tests/stan/answers.R ../shared/data > tests/stan/answers.json
# Needs rstan, posterior and jsonlite.
if (dir.exists("/usr/include/boost")) rstan::rstan_options(boost_lib = "/usr/include")
folder <- commandArgs(TRUE)[1]
answer <- function(model, file, data, names) {
  fit <- rstan::stan(file.path("tests/stan", paste0(model, ".stan")), data = data, iter = 5000, warmup = 1000, seed = 1, refresh = 0, init_r = 0.5)
  s <- posterior::summarise_draws(posterior::as_draws_array(as.array(fit, pars = names)), "mean", "sd", "mcse_mean", "rhat")
  rows <- lapply(seq_along(names), function(i) lapply(as.list(s[i, -1]), as.numeric))
  list(model = model, file = file, options = c("--observation", "poisson"), divergences = rstan::get_num_divergent(fit), parameters = setNames(rows, sub("level", "mean", names)))
}

lynx <- read.csv(file.path(folder, "lynx.csv"))
annual <- answer("annual-ar", "lynx.csv", list(n = nrow(lynx), count = lynx$count, centre = mean(log(lynx$count + 0.5))), c("alpha1", "alpha2", "sigma", "level"))

mice <- read.csv(file.path(folder, "morogoro.csv"))
day <- as.Date(mice$date)
gap <- as.numeric(diff(day)) / 365.25
place <- (as.numeric(format(day, "%j")) - 1) / as.numeric(format(as.Date(format(day, "%Y-12-31")), "%j"))
steps <- ifelse(gap < 2 * median(gap), 1, round(gap / median(gap)))
years <- rep(gap / steps, steps)
sine <- answer("sine-logistic", "morogoro.csv", list(
  n = sum(steps) + 1, m = nrow(mice), node = cumsum(c(1, steps)), count = mice$count, effort = mice$effort, years = years,
  place = rep(head(place, -1), steps) + (sequence(steps) - 1) * years,
  centre = mean(log((mice$count + 0.5) / mice$effort)), level = mean(mice$count / mice$effort)), c("rmax", "season_sin", "season_cos", "g", "sigma"))

cat(jsonlite::toJSON(list(cases = list(annual, sine)), auto_unbox = TRUE, digits = 6, pretty = TRUE), "\n")
