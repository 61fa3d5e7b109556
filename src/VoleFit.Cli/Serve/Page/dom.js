// Text from a sheet reaches the page only as text nodes and properties, so it is never read as HTML.

export const byId = id => document.getElementById(id);

/** Names with a hyphen, and role, are attributes. Children that are false or missing are passed over. */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") {
      element.setAttribute(name, value);
    } else {
      element[name] = value;
    }
  }
  element.append(...present(children));
  return element;
}

export const button = (words, onclick, properties = {}) => make("button", { type: "button", onclick, ...properties }, words);

/** Replaces an element's children, and gives the focus back to the one with the same id. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement.id : "";
  element.replaceChildren(...present(children));
  if (focused) {
    byId(focused)?.focus({ preventScroll: true });
  }
}

const opened = new Set();

/** A folded section that stays as the user left it when it is drawn again. */
export function fold(id, summary, ...children) {
  const box = make("details", { id, open: opened.has(id) }, make("summary", { id: `${id}-summary` }, summary), ...children);
  box.ontoggle = () => (box.open ? opened.add(id) : opened.delete(id));
  return box;
}

export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export const capital = text => text.charAt(0).toUpperCase() + text.slice(1);

export function announce(words) {
  byId("status").textContent = words;
}

const present = children => children.flat(Infinity).filter(child => child instanceof Node || (typeof child === "string" && child));
