// All that the user has chosen. It is kept in the tab's storage, so that a reload loses nothing.

const KEY = "volefit";

/** A form's values are lists of texts, and its files lists of uploads, each by its option's name. */
export const blankForm = () => ({ values: {}, files: {} });

export const state = {
  view: "data",
  sheet: null,
  reading: blankForm(),
  command: "fit",
  forms: {},
  run: null,
  tab: "answers",
  sideBySide: [],
  figureWidth: "174",
  dpi: "300",
  ...JSON.parse(sessionStorage.getItem(KEY) ?? "{}"),
};

export const save = () => sessionStorage.setItem(KEY, JSON.stringify(state));

export const formOf = command => (state.forms[command] ??= { ...blankForm(), withCensus: false });

export const isSet = (form, name) => Boolean(form.values[name]?.length || form.files[name]?.length);

/** The server's request for these forms, less the options that do not apply. */
export function requestOf(command, forms, idle = []) {
  const pairs = lists => Object.entries(lists).flatMap(([name, items]) => items.map(item => [name, item.id ?? item]));
  const applies = ([name]) => !idle.includes(name);
  return {
    command,
    sheet: forms.includes(state.reading) ? state.sheet.id : null,
    options: forms.flatMap(form => pairs(form.values)).filter(applies),
    files: forms.flatMap(form => pairs(form.files)).filter(applies),
  };
}

export const readingRequest = () => requestOf("fit", [state.reading]);

/** What the page has learnt from the server, and asks for again after a reload. */
export const known = { forms: null, reading: null };

/** How one part of the page asks another to act. page.js fills it in, so that the parts need not import each other. */
export const page = { show: null, openSheet: null, readAgain: null, followRuns: null };
