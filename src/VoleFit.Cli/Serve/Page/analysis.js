// Step 2: the question, and its options.
import { tick } from "./controls.js";
import { button, byId, fill, make } from "./dom.js";
import { fillWithFields } from "./fields.js";
import { problemCard } from "./problems.js";
import { call, complain, guarded, latestOnly, Refusal } from "./server.js";
import { formOf, known, page, requestOf, save, state } from "./state.js";

const NO_NAMES = { sheets: [], sites: [], species: [], years: [], spareColumns: [] };
const NO_OUTLINE = { about: "", idle: [], priors: [], settings: [], command: "" };

const fetchOutline = latestOnly();
let outline = NO_OUTLINE;

const current = () => known.forms.analyses.find(analysis => analysis.command === state.command);
const hasCensus = () => Boolean(known.reading) && !known.reading.error;
const lacksCensus = () => current().census === "required" && !hasCensus();
const usesCensus = () => hasCensus() && (current().census === "required" || formOf(state.command).withCensus);
const request = idle => requestOf(state.command, [...(usesCensus() ? [state.reading] : []), formOf(state.command)], idle);

export function startAnalysis() {
  fill(byId("question-list"), known.forms.analyses.map(questionOf));
  byId("form").onsubmit = guarded(async event => {
    event.preventDefault();
    await run();
  });

  // A browser cannot point to a faulty field while it is folded away.
  byId("form").addEventListener("invalid", event => event.target.closest("details")?.setAttribute("open", ""), true);
}

function questionOf({ command, title, question }) {
  const onchange = guarded(() => {
    state.command = command;
    return showAnalysis();
  });
  const radio = make("input", { type: "radio", name: "command", id: `command-${command}`, value: command, onchange });
  return make("label", { className: "question-card" }, radio, make("span", {}, make("b", {}, title), question));
}

export async function showAnalysis() {
  const form = formOf(state.command);
  for (const field of current().fields.filter(one => one.isRequired)) {
    form.values[field.name] ??= [field.choices[0].value];
  }
  save();
  byId(`command-${state.command}`).checked = true;
  byId("form-title").textContent = current().question;
  byId("start").disabled = true;
  byId("same").hidden = lacksCensus();
  fill(byId("form-census"), censusLine(form));
  fill(byId("form-problems"));
  fill(byId("form-fields"));
  byId("form-about").textContent = "";
  outline = NO_OUTLINE;
  if (!lacksCensus()) {
    await askOutline();
    showFields();
    byId("start").disabled = lacksCensus();
  }
}

function censusLine(form) {
  if (lacksCensus()) {
    const need = state.sheet ? `${state.sheet.name} cannot be read yet. ` : "This question needs a census. ";
    return make("p", { className: "notice question" }, need, button("Go to the data", guarded(() => page.show("data")), { className: "choice" }));
  }
  if (current().census === "required") {
    return make("p", { className: "quiet" }, `Of ${state.sheet.name}. Every field can be left as it is.`);
  }
  const toggle = guarded(isOn => {
    form.withCensus = isOn;
    return showAnalysis();
  });
  const canBorrow = current().census === "optional" && hasCensus();
  return canBorrow && tick(`${current().withCensus}, ${state.sheet.name}`, form.withCensus, toggle, { id: "with-census" });
}

/** Returns false if the server refused the form. */
async function askOutline() {
  try {
    outline = (await fetchOutline("POST", "/api/outline", request())) ?? outline;
  } catch (error) {
    showRefusal(error);
    return false;
  }
  fill(byId("form-problems"));
  byId("form-about").textContent = outline.about;
  byId("command").textContent = outline.command;
  return true;
}

function showRefusal(error) {
  if (!(error instanceof Refusal)) {
    throw error;
  }
  fill(byId("form-problems"), error.problems.map(problem => problemCard(problem)));
  byId("form-problems").scrollIntoView({ block: "nearest" });
}

function showFields() {
  const names = { ...(known.reading?.known ?? NO_NAMES), priors: outline.priors, settings: outline.settings };
  const fields = current().fields.filter(field => !outline.idle.includes(field.name));
  fillWithFields(byId("form-fields"), fields, { form: formOf(state.command), names, foldWords: "More options", changed });
}

const shape = () => JSON.stringify([outline.idle, outline.priors, outline.settings]);

/** The fields are drawn again only if the model has changed which there are. */
const changed = guarded(async name => {
  const before = shape();
  if (name === "model") {
    Object.assign(formOf(state.command).values, { prior: [], set: [] });
    save();
  }
  await askOutline();
  if (name === "model" || shape() !== before) {
    showFields();
  }
});

async function run() {
  complain("");
  byId("start").disabled = true;
  try {
    if (!(await askOutline())) {
      return;
    }
    const choices = { sheet: usesCensus() ? state.sheet : null, reading: state.reading, command: state.command, form: formOf(state.command) };
    const job = await call("POST", "/api/jobs", { ...request(outline.idle), form: JSON.stringify(choices) });
    Object.assign(state, { run: job.id, tab: "answers", sideBySide: [] });
    await page.followRuns();
    await page.show("results");
  } catch (error) {
    showRefusal(error);
  } finally {
    byId("start").disabled = false;
  }
}

/** Puts back the sheet and every choice that a run was made with. */
export async function reopen(job) {
  const { sheet, reading, command, form } = JSON.parse(job.form);
  if (sheet) {
    Object.assign(state, { sheet, reading, forms: sheet.id === state.sheet?.id ? state.forms : {} });
    known.reading = null;
    await page.readAgain();
  }
  state.command = command;
  state.forms[command] = form;
  save();
}
