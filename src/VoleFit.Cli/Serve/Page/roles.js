// The roles that the user has given to columns. Each is a text such as "count=Mruf".

export const EVERY_COLUMN = "*";

export function parts(choice) {
  const sign = choice.indexOf("=");
  return { role: choice.slice(0, sign), heading: choice.slice(sign + 1) };
}

export const roleGiven = (choices, heading) => choices.map(parts).find(choice => choice.heading === heading)?.role ?? "";

/** A column has one role, and a role one column. With no role, the column is read as it looks. */
export function withRole(choices, heading, role) {
  const clashes = choice => choice.heading === heading || (choice.role === role && role !== "ignore");
  const others = choices.filter(choice => !clashes(parts(choice)));
  return role ? [...others, `${role}=${heading}`] : others;
}
