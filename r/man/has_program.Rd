\name{has_program}
\alias{has_program}
\encoding{UTF-8}
\title{Is the volefit program found?}
\description{
The package looks for the program at \code{options(volefit.path = )}, then at the variable \env{VOLEFIT}, and then on the
\env{PATH}. The first two may name the program or its folder. To set it for good, add the line
\code{VOLEFIT=path/to/volefit} to \file{~/.Renviron}.
}
\usage{
has_program()
}
\value{
\code{TRUE} or \code{FALSE}.
}
\examples{has_program()}
