// One run: its progress, its refusal, or its report.
import { reopen } from "./analysis.js";
import { button, byId, fill, make } from "./dom.js";
import { cancelButton, contentsOf, isActive, nameOf, progressOf, stageOf } from "./job.js";
import { problemCard } from "./problems.js";
import { downloadLink, TABS } from "./report.js";
import { call, guarded } from "./server.js";
import { page, save, state } from "./state.js";

const DOWNLOADS = { "report.pdf": "PDF", "report.docx": "Word", "results.zip": "Everything" };

export async function showRun(job) {
  if (job.state !== "done") {
    fill(byId("run"), headOf(job), make("div", { className: "scroll" }, unfinished(job)));
    return;
  }
  const contents = await contentsOf(job);
  if (state.run !== job.id) {
    return;
  }
  const tabs = TABS.filter(tab => tab.isIn(contents));
  const open = tabs.find(tab => tab.name === state.tab) ?? tabs[0];
  const tabOf = tab => {
    const choose = guarded(() => {
      state.tab = tab.name;
      save();
      return showRun(job);
    });
    return button(tab.title, choose, { id: `tab-${tab.name}`, "aria-pressed": tab === open });
  };
  const links = Object.entries(DOWNLOADS).map(([name, words]) => downloadLink(job, name, words));
  const bar = make("div", { className: "bar" }, make("div", { className: "tabs" }, tabs.map(tabOf)), make("span", { className: "quiet" }, "Download"), links);
  const body = make("div", { className: `scroll ${open.name}`, tabIndex: 0, role: "region", "aria-label": open.title }, open.draw(job, contents));
  fill(byId("run"), headOf(job, contents), bar, body);
}

function headOf(job, contents) {
  const change = guarded(async () => {
    await reopen(job);
    await page.show("analysis");
  });
  const analyse = guarded(async () => {
    state.command = "fit";
    await page.openSheet(await call("POST", `/api/jobs/${job.id}/census`));
  });
  const subject = [job.sheet, ...job.asked].filter(Boolean).join(" · ");
  return make(
    "div",
    { className: "bar head" },
    make("div", {}, make("h2", {}, nameOf(job)), make("p", { className: "quiet" }, subject)),
    contents?.madeCensus && button("Analyse this census", analyse, { id: "analyse-census" }),
    job.form && button("Change and run again", change, { id: "change-run" }),
  );
}

function unfinished(job) {
  if (isActive(job)) {
    const comfort = make("p", { className: "quiet" }, "You can reload this page, or set up another analysis. The run goes on.");
    return make("div", { className: "working" }, progressOf(job), stageOf(job), cancelButton(job, "cancel"), comfort);
  }
  if (job.state === "cancelled") {
    return make("p", { className: "empty" }, "This run was cancelled. The others are kept.");
  }
  return job.problems.map(problem => problemCard(problem, () => reopen(job)));
}
