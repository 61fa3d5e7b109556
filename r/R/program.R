# Finding and running the volefit program.

# The program writes a result with either of these exit codes.
exit_done <- 0
exit_not_converged <- 3

how_to_point <- paste(
  "This package calls it, so unpack VoleFit's archive, and then do one of these:",
  "  options(volefit.path = \"path/to/volefit\"), for this session;",
  "  add the line VOLEFIT=path/to/volefit to the file ~/.Renviron, and restart R;",
  "  put the program's folder on the PATH.",
  sep = "\n"
)

refuse <- function(...) stop(..., call. = FALSE)

is_one_text <- function(x) is.character(x) && length(x) == 1 && !is.na(x)

has_program <- function() nzchar(program_at(named_program()))

# What the user has pointed to, or else the name to look for on the PATH.
named_program <- function() {
  named <- c(getOption("volefit.path"), Sys.getenv("VOLEFIT"), "volefit")
  path.expand(named[nzchar(named)][1])
}

# The place may be the program, its folder or a name on the PATH. Gives "" if the program is not there.
program_at <- function(place) {
  is_bare_name <- basename(place) == place
  on_path <- if (is_bare_name) unname(Sys.which(place)) else ""
  if (nzchar(on_path)) {
    return(on_path)
  }
  candidates <- c(place, paste0(place, ".exe"), file.path(place, c("volefit", "volefit.exe")))
  can_run <- file.access(candidates, mode = 1) == 0 & !dir.exists(candidates)
  if (any(can_run)) normalizePath(candidates[can_run][1], mustWork = FALSE) else ""
}

program <- function() {
  place <- named_program()
  path <- program_at(place)
  if (!nzchar(path)) {
    where <- if (place == "volefit") "" else sprintf(" at \"%s\"", place)
    refuse("The volefit program was not found", where, ". ", how_to_point)
  }
  path
}

run_program <- function(words) {
  said <- tempfile()
  complaints <- tempfile()
  on.exit(unlink(c(said, complaints)))

  # With this set, messages name R's arguments. The env argument of system2 does not work on Windows.
  Sys.setenv(VOLEFIT_CALLER = "R")
  on.exit(Sys.unsetenv("VOLEFIT_CALLER"), add = TRUE)
  status <- system2(program(), shQuote(words), stdout = said, stderr = complaints)

  lines <- readLines(complaints, encoding = "UTF-8", warn = FALSE)
  is_caution <- startsWith(lines, "warning: ")
  list(
    succeeded = status %in% c(exit_done, exit_not_converged),
    converged = status == exit_done,
    answers = readLines(said, encoding = "UTF-8", warn = FALSE),
    cautions = sub("^warning: ", "", lines[is_caution]),
    errors = sub("^error: ", "", lines[!is_caution])
  )
}

require_success <- function(run) {
  if (!run$succeeded) {
    reasons <- if (length(run$errors) > 0) run$errors else "The volefit program stopped, and gave no reason."
    refuse(paste(reasons, collapse = "\n"))
  }
}

pass_on <- function(run) {
  require_success(run)
  for (caution in run$cautions) {
    warning(caution, call. = FALSE)
  }
}
