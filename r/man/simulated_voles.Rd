\name{simulated_voles}
\alias{simulated_voles}
\encoding{UTF-8}
\title{A simulated census of cyclic voles}
\description{
Simulated spring and fall counts at 6 sites over 30 years, with a regional cycle of 4.1 years. No animals were counted.
}
\usage{
simulated_voles
}
\docType{data}
\format{A data frame of 360 censuses, with the columns site, year, season, count, and effort in trap nights.}
\source{Simulated by VoleFit from its model \code{"seasonal-ar"}.}
\examples{head(simulated_voles)}
\keyword{datasets}
