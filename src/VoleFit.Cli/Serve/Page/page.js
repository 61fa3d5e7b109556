// Starts the page, and moves between its three steps.
import { showAnalysis, startAnalysis } from "./analysis.js";
import { openSheet, readAgain, showData, startData } from "./data.js";
import { byId } from "./dom.js";
import { followRuns, showResults } from "./runs.js";
import { call, guarded } from "./server.js";
import { known, page, save, state } from "./state.js";

const VIEWS = { data: showData, analysis: showAnalysis, results: showResults };

async function show(view) {
  const hadFocus = byId(`view-${state.view}`).contains(document.activeElement) || document.activeElement === document.body;
  const isMove = view !== state.view;
  state.view = view;
  save();
  for (const name of Object.keys(VIEWS)) {
    byId(`view-${name}`).hidden = name !== view;
    byId(`go-${name}`).setAttribute("aria-current", name === view ? "step" : "false");
  }
  if (isMove && hadFocus) {
    byId(`view-${view}`).focus();
  }
  await VIEWS[view]();
}

async function start() {
  Object.assign(page, { show, openSheet, readAgain, followRuns });
  known.forms = await call("GET", "/api/forms");
  startData();
  startAnalysis();
  for (const name of Object.keys(VIEWS)) {
    byId(`go-${name}`).onclick = guarded(() => show(name));
  }
  await followRuns();

  // Another tab may have begun a run.
  window.onfocus = guarded(followRuns);
  await guarded(readAgain)();
  await show(state.view);
}

await guarded(start)();
