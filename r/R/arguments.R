# From R's arguments to the program's words.

# Each of these is an argument that names a column.
column_roles <- c(
  "count", "density", "log_density", "year", "month", "day", "date", "visit", "traps", "nights", "sampled",
  "removed", "night", "trap", "animal", "ignore"
)

reading_options <- c(
  "column", "sheet", "encoding", "date_format", "decimal", "missing", "season_months", "hemisphere", "visits",
  "rows", "effort", "site_table", "group"
)

require_names <- function(options) {
  all_named <- !is.null(names(options)) && all(nzchar(names(options)))
  if (length(options) > 0 && !all_named) {
    refuse("Name every option, as in years = 1953:1996.")
  }
}

# NULL, FALSE and a plain NA all leave an option out.
given_options <- function(options) {
  is_left_out <- function(value) is.null(value) || (is.logical(value) && !isTRUE(value))
  Filter(Negate(is_left_out), options)
}

# Data frames are written as files into the folder of inputs.
program_words <- function(request, inputs) {
  options <- request$options
  if (isTRUE(options[["csv"]])) {
    refuse("`csv` is for the terminal. The tidy census is inspect(data)$census.")
  }
  file <- input_file(request$data, "data", request$name, inputs)
  options <- with_input_files(options, inputs)
  options <- with_roles(options, request$data, file)
  subject <- switch(request$command,
    simulate = options[["model"]],
    power = if (!is.null(file)) c("--like", file),
    file
  )
  if (request$command == "simulate") {
    options$model <- NULL
  }
  c(request$command, subject, flags(options))
}

with_input_files <- function(options, inputs) {
  for (name in intersect(names(options), c("effort", "site_table", "like"))) {
    options[[name]] <- input_file(options[[name]], name, name, inputs)
  }
  options
}

# count = "voles" becomes column = "count=voles".
with_roles <- function(options, data, file) {
  for (role in intersect(names(options), column_roles)) {
    if (!is.null(options[[role]]) && !is.character(options[[role]])) {
      hint <- if (role == "year") " To choose years, write years = 1995:2010." else ""
      refuse(sprintf("`%s` must be the name of a column, in quotation marks.", role), hint)
    }
    options <- as_role(options, role)
  }
  effort <- options[["effort"]]
  if (is_one_text(effort) && names_effort_column(effort, data)) {
    options <- as_role(options, "effort")
  }
  for (role in intersect(names(options), c("season", "site", "species"))) {
    if (is.data.frame(data) && names_column(options, role, data, file)) {
      options <- as_role(options, role)
    }
  }
  options
}

as_role <- function(options, role) {
  options$column <- c(named_texts(options[["column"]]), sprintf("%s=%s", role, options[[role]]))
  options[[role]] <- NULL
  options
}

names_effort_column <- function(effort, data) {
  looks_like_file <- file.exists(effort) || grepl("[/\\\\]|\\.(csv|tsv|txt|xlsx?)$", effort, ignore.case = TRUE)
  effort %in% names(data) || (effort != "equal" && !looks_like_file)
}

# site = "A" chooses the site A, even in a sheet that has a column of catches for each site. It names the column of
# sites only if that column holds no catches.
names_column <- function(options, role, data, file) {
  name <- options[[role]]
  if (!is_one_text(name) || !name %in% names(data)) {
    return(FALSE)
  }
  if (role == "season") {
    return(!tolower(name) %in% c("spring", "fall", "autumn"))
  }
  cells <- as.character(data[[name]][!is.na(data[[name]])])
  holds_words <- mean(is.na(suppressWarnings(as.numeric(cells)))) > 0.9
  as_choice <- options[names(options) %in% c(reading_options, role)]
  can_read <- function(reading) run_program(c("inspect", file, flags(reading)))$succeeded
  isTRUE(holds_words) || (!can_read(as_choice) && can_read(as_role(as_choice, role)))
}

flags <- function(options) unlist(Map(flag_words, names(options), options), use.names = FALSE)

# summer_length = 0.5 becomes --summer-length 0.5, TRUE a bare flag, and several texts repeat their option.
flag_words <- function(name, value) {
  flag <- paste0("--", gsub("_", "-", name))
  if (isTRUE(value)) {
    return(flag)
  }
  if (length(value) == 0) {
    return(character())
  }
  if (!is.atomic(value) && !is.list(value)) {
    refuse(sprintf("`%s` must be text or numbers, and is a %s.", name, class(value)[1]))
  }
  if (anyNA(value, recursive = TRUE) && name != "missing") {
    refuse(sprintf("`%s` has an NA. Give a value, or leave the argument out.", name))
  }
  rbind(flag, option_texts(name, value))
}

repeating_options <- c("site", "species", "missing", "covariate", "scenario")

option_texts <- function(name, value) {
  switch(name,
    years = year_range(value),
    column = ,
    prior = ,
    set = named_texts(value),
    models = ,
    mechanisms = ,
    site_counts = ,
    durations = ,
    visits = paste(named_texts(value), collapse = ","),
    season_months = season_months(value),
    exclude = periods(value),
    if (name %in% repeating_options) as_text(value) else one_text(name, value)
  )
}

one_text <- function(name, value) {
  if (length(value) > 1) {
    refuse(sprintf("`%s` takes one value, and was given %d.", name, length(value)))
  }
  as_text(value)
}

# list(w1 = "normal(0,1)") becomes "w1=normal(0,1)". A text with no name stays as it is.
named_texts <- function(values) {
  labels <- if (is.null(names(values))) character(length(values)) else names(values)
  with_label <- function(label, value) paste0(label, if (nzchar(label)) "=", as_text(value))
  unlist(Map(with_label, labels, values), use.names = FALSE)
}

year_range <- function(years) {
  if (!is.numeric(years) || length(years) == 1) {
    return(one_text("years", years))
  }
  first <- as_text(min(years))
  last <- as_text(max(years))
  if (!setequal(years, seq(min(years), max(years)))) {
    refuse(
      sprintf("`years` must be an unbroken range, as in years = %s:%s. ", first, last),
      "To leave out years within it, set their counts to NA."
    )
  }
  paste0(first, "-", last)
}

season_months <- function(seasons) {
  month_range <- function(months) {
    if (!is.numeric(months) || length(months) == 1) {
      return(months)
    }
    if (any(diff(months) %% 12 != 1)) {
      refuse("`season_months` needs months that follow each other, as in list(spring = 4:6, fall = 8:10).")
    }
    paste0(months[1], "-", months[length(months)])
  }
  paste(named_texts(lapply(seasons, month_range)), collapse = ",")
}

periods <- function(value) {
  if (is.list(value)) {
    return(unlist(lapply(value, periods)))
  }
  texts <- as_text(value)
  if (all(grepl("..", texts, fixed = TRUE))) {
    return(texts)
  }
  if (length(texts) != 2) {
    refuse("`exclude` needs a first and a last date, or a list of such pairs.")
  }
  paste(texts, collapse = "..")
}
