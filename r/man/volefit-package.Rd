\name{volefit-package}
\alias{volefit-package}
\alias{volefit}
\encoding{UTF-8}
\title{Fit population models to small-rodent censuses}
\description{
From trapping counts to a report that says whether the population cycles, which season regulates it, whether
predators or vegetation fit better, and how far to trust that.
}
\details{
\tabular{ll}{
  \code{\link{inspect}} \tab How is my \link{census} read? \cr
  \code{\link{fit}} \tab Is it regulated, in which season, and does it cycle? \cr
  \code{\link{test}} \tab Do predators or vegetation fit better? \cr
  \code{\link{compare}} \tab Which model forecasts best? \cr
  \code{\link{power}} \tab Could a study of this size tell? \cr
  \code{\link{simulate}} \tab What census would a model give? \cr
  \code{\link{criteria}} \tab Which mechanism suits a paper's coefficients?
}
Each gives a \link[=volefit-result]{result}, with its \code{\link{findings}} and its \code{\link{report}}. Cautions come
as warnings: read them before you quote a number.

The package calls the \command{volefit} program, and gives its numbers. \code{\link{has_program}} says how to point to
it. Start with \code{vignette("volefit")}, and cite with \code{citation("volefit")}.
}
\docType{package}
\examples{
if (has_program()) {
  fit(lynx)
}
}
