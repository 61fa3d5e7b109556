# Writes simulated-gradient.csv and its table of sites. Run it in this folder.
# Six areas lie on a line. Their cycles lengthen from 3 to 5.5 years as the summer shortens, and sites that are near
# each other share their weather.
set.seed(1)
years <- 1985:2024
burn_in <- 50
area <- rep(1:6, each = 3)
sites <- data.frame(
  site = paste0("simulated-", LETTERS[area], 1:3),
  area = LETTERS[area],
  latitude = round(60 + 1.5 * area + runif(18, -0.25, 0.25), 3),
  longitude = round(22 + 0.8 * area + runif(18, -0.5, 0.5), 3),
  summer_days = 210 - 15 * area
)

km <- as.matrix(dist(cbind(111.2 * sites$latitude, 47 * sites$longitude)))
weather <- t(chol(0.4^2 * exp(-km / 120)))
damping <- 0.85
period <- 2.5 + 0.5 * area
alpha1 <- 2 * damping * cos(2 * pi / period)
alpha2 <- -damping^2

steps <- burn_in + length(years)
level <- matrix(0, nrow(sites), steps)
for (year in 3:steps) {
  level[, year] <- alpha1 * level[, year - 1] + alpha2 * level[, year - 2] + weather %*% rnorm(nrow(sites))
}

census <- expand.grid(year = years, site = sites$site)[2:1]
census$count <- rpois(nrow(census), 25 * exp(t(level[, -seq_len(burn_in)])))
write.csv(census, "simulated-gradient.csv", row.names = FALSE, quote = FALSE)
write.csv(sites, "simulated-gradient-sites.csv", row.names = FALSE, quote = FALSE)
