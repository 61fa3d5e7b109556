// seasonal-ar with common dynamics, two lags and Poisson counts, as docs/models.md states it.
// The region enters as its shocks, so a site's whole deviation follows one equation.
data {
  int sites;
  int censuses;
  array[sites, censuses] int count;  // -1 where a site was not trapped
  matrix[sites, censuses] effort;
  real centre;
}
parameters {
  // Winter first, then summer.
  vector[2] direct;
  vector[2] delayed;
  vector<lower=0>[2] own;
  vector<lower=0>[2] shared;
  vector<lower=0>[2] spread;
  vector[2] level;
  matrix[sites, 2] site_normal;
  vector[censuses] shock;
  matrix[sites, censuses] z;
}
model {
  matrix[sites, censuses] deviation;
  for (k in 1:censuses) {
    int season = 2 - k % 2;
    deviation[:, k] = z[:, k] - level[season] - spread[season] * site_normal[:, season];
    if (k <= 2) {
      shock[k] ~ normal(0, 2);
      target += normal_lpdf(deviation[:, k] | shock[k], 1);
    } else {
      vector[sites] carried = (1 + direct[season]) * deviation[:, k - 1] + delayed[season] * deviation[:, k - 2];
      shock[k] ~ normal(0, shared[season]);
      target += normal_lpdf(deviation[:, k] | carried + shock[k], own[season]);
    }
    for (site in 1:sites) {
      if (count[site, k] >= 0) count[site, k] ~ poisson_log(z[site, k] + log(effort[site, k]));
    }
  }
  direct ~ normal(-0.5, 1);
  delayed ~ std_normal();
  own ~ std_normal();
  shared ~ std_normal();
  spread ~ std_normal();
  level ~ normal(centre, 3);
  to_vector(site_normal) ~ std_normal();
}
