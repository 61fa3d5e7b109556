// What the list and the view of a run both say of it.
import { button, capital, make } from "./dom.js";
import { call, guarded } from "./server.js";

const STATES = { waiting: "Waiting", running: "Running", done: "Done", failed: "Stopped", cancelled: "Cancelled" };

export const isActive = job => job.state === "waiting" || job.state === "running";

export const nameOf = job => `${job.title} ${job.number}`;

export const stateInWords = job => (job.converged ? STATES[job.state] : "Not converged");

export const progressOf = job => make("progress", { value: job.share, "data-job": job.id, "aria-label": `Progress of ${nameOf(job)}` });

export const stageOf = job => make("p", { className: "quiet", "data-job": job.id }, capital(job.progress));

export const cancelButton = (job, id) => button("Cancel", guarded(() => call("DELETE", `/api/jobs/${job.id}`)), { id });

export function showProgress(job) {
  for (const element of document.querySelectorAll(`[data-job="${job.id}"]`)) {
    if (element.matches("progress")) {
      element.value = job.share;
    } else {
      element.textContent = capital(job.progress);
    }
  }
}

const contents = new Map();

export async function contentsOf(job) {
  if (!contents.has(job.id)) {
    contents.set(job.id, await call("GET", `/api/jobs/${job.id}/contents`));
  }
  return contents.get(job.id);
}

export const fileOf = (job, path) => `/files/${job.id}/${path.split("/").map(encodeURIComponent).join("/")}`;
