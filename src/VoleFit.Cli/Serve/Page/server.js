// Calls to the VoleFit that serves this page.
import { byId, button, fill, make } from "./dom.js";

const NO_ANSWER = "VoleFit does not answer. Check that it is still running, and that the file is under 128 MB.";

export class Refusal extends Error {
  constructor(problems) {
    super(problems.map(problem => `${[...problem.place, problem.fault].join(": ")} ${problem.cure}`).join("\n"));
    this.problems = problems;
  }
}

export async function call(method, path, body) {
  const isFile = body instanceof Blob;
  const request = isFile ? { method, body } : { method, body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetch(path, request).catch(() => {
    throw new Error(NO_ANSWER);
  });
  const answer = await response.json().catch(() => ({}));
  if (response.ok) {
    return answer;
  }
  if (answer.problems?.length) {
    throw new Refusal(answer.problems);
  }
  throw new Error(answer.error ?? `The request failed with status ${response.status}.`);
}

export const upload = file => call("POST", `/api/sheets?name=${encodeURIComponent(file.name)}`, file);

/** Gives a function like call, whose answer is null if a later call has overtaken it. */
export function latestOnly() {
  let newest = 0;
  return async (...request) => {
    const mine = ++newest;
    try {
      const answer = await call(...request);
      return mine === newest ? answer : null;
    } catch (error) {
      if (mine === newest) {
        throw error;
      }
      return null;
    }
  };
}

export function complain(message) {
  byId("error").hidden = !message;
  fill(byId("error"), make("span", {}, message), button("Dismiss", () => complain("")));
}

/** Any failure of the action is shown at the top of the page. */
export const guarded = action => async (...given) => {
  try {
    await action(...given);
  } catch (error) {
    complain(error.message);
  }
};
