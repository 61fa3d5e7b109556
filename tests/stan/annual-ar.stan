// annual-ar of order 2 on one site's counts, as docs/models.md states it.
data { int n; int count[n]; real centre; }
parameters { real alpha1; real alpha2; real<lower=0> sigma; real level; vector[n] z; }
model {
  vector[n] d = z - level;
  alpha1 ~ normal(0, 1);
  alpha2 ~ normal(0, 1);
  sigma ~ normal(0, 1);
  level ~ normal(centre, 3);
  target += normal_lpdf(d[1:2] | 0, 2) + normal_lpdf(d[3:n] | alpha1 * d[2:(n - 1)] + alpha2 * d[1:(n - 2)], sigma);
  count ~ poisson_log(z);
}
