// sine-logistic on one site's counts, as docs/models.md states it. Long gaps hold extra states.
data {
  int n; int m; int node[m]; int count[m]; vector[m] effort;
  vector[n - 1] years; vector[n - 1] place; real centre; real level;
}
parameters { real rmax; real season_sin; real season_cos; real brake; real<lower=0> sigma; vector[n] z; }
transformed parameters { real g = brake / level; }
model {
  vector[n - 1] r = rmax + season_sin * sin(2 * pi() * place) + season_cos * cos(2 * pi() * place) - g * exp(z[1:(n - 1)]);
  [rmax, season_sin, season_cos, brake] ~ normal(0, 10);
  sigma ~ normal(0, 3);
  target += normal_lpdf(z[1] | centre, 3) + normal_lpdf(z[2:n] | z[1:(n - 1)] + r .* years, sigma * sqrt(years));
  count ~ poisson_log(z[node] + log(effort));
}
