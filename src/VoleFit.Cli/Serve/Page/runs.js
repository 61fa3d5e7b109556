// Step 3: the list of runs. The server keeps it, so it is the same after a reload and in another tab.
import { showSideBySide } from "./compare.js";
import { announce, button, byId, fill, make } from "./dom.js";
import { cancelButton, isActive, nameOf, progressOf, showProgress, stateInWords } from "./job.js";
import { showRun } from "./run.js";
import { guarded, latestOnly } from "./server.js";
import { save, state } from "./state.js";

const POLL_MILLISECONDS = 400;

const fetchJobs = latestOnly();
let jobs = [];
let timer = null;

const outlineOf = list => list.map(job => job.id + job.state).join();

/** Keeps asking while any run is under way. Between changes of state, only the bars move. */
export async function followRuns() {
  clearTimeout(timer);
  const now = await fetchJobs("GET", "/api/jobs");
  if (!now) {
    return;
  }
  const before = jobs;
  jobs = now;
  if (jobs.some(isActive)) {
    timer = setTimeout(guarded(followRuns), POLL_MILLISECONDS);
  }
  jobs.filter(isActive).forEach(showProgress);
  if (outlineOf(before) === outlineOf(jobs)) {
    return;
  }
  const moved = jobs.filter(job => before.some(old => old.id === job.id && old.state !== job.state));
  announce(moved.map(job => `${nameOf(job)}: ${stateInWords(job)}.`).join(" "));
  showList();
  if (state.view === "results" && moved.some(job => job.id === state.run)) {
    await showChosen();
  }
}

export async function showResults() {
  showList();
  await showChosen();
}

const ticked = () => jobs.filter(job => state.sideBySide.includes(job.id)).reverse();

async function showChosen() {
  save();
  const chosen = jobs.find(job => job.id === state.run);
  if (ticked().length > 1) {
    await showSideBySide(ticked());
  } else if (chosen) {
    await showRun(chosen);
  } else {
    const words = jobs.length > 0 ? "Choose a run from the list to open it." : "Nothing has been run yet. Your reports will appear here.";
    fill(byId("run"), make("p", { className: "empty" }, words));
  }
}

function showList() {
  const active = jobs.filter(isActive).length;
  byId("run-count").hidden = jobs.length === 0;
  byId("run-count").textContent = active > 0 ? `${active} running` : jobs.length;
  byId("runs-hint").textContent = jobs.length > 0 ? "Tick two or more to set them side by side. Download what you want to keep before you close VoleFit." : "";
  fill(byId("runs"), jobs.map(itemOf));
}

function itemOf(job) {
  const open = guarded(() => {
    Object.assign(state, { run: job.id, sideBySide: [] });
    return showResults();
  });
  const toggle = guarded(event => {
    const others = state.sideBySide.filter(id => id !== job.id);
    state.sideBySide = event.target.checked ? [...others, job.id] : others;
    return showResults();
  });
  const isShown = ticked().length > 1 ? state.sideBySide.includes(job.id) : job.id === state.run;
  const words = [
    make("b", {}, nameOf(job)),
    make("span", { className: `state ${job.converged ? job.state : "failed"}` }, stateInWords(job)),
    make("small", {}, job.sheet),
    make("small", {}, job.asked.join(" · ")),
  ];
  const box = make("input", {
    type: "checkbox",
    id: `beside-${job.number}`,
    checked: state.sideBySide.includes(job.id),
    disabled: job.state !== "done",
    onchange: toggle,
    "aria-label": `Set ${nameOf(job)} beside another`,
  });
  const controls = isActive(job) && make("div", { className: "row" }, progressOf(job), cancelButton(job, `cancel-${job.number}`));
  return make("li", { className: isShown ? "shown" : "" }, box, button(words, open, { id: `open-${job.number}`, "aria-current": isShown }), controls);
}
