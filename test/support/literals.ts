/** Freezes a value and all that it holds, so that a stage that changes an argument throws. */
export function frozen(value) {
  // Bytes cannot be frozen, and the runtime's own classes keep state in fields.
  const isData =
    Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
  if (!isData) return value;
  for (const { value: field } of Object.values(Object.getOwnPropertyDescriptors(value))) {
    frozen(field);
  }
  return Object.freeze(value);
}

export const call = frozen({ method: "GET", url: "https://api.test/users", attempts: 1 });

export const callWith = (options = {}, more = {}) =>
  frozen({ ...call, route: call.url, options, deadline: { aborted: false }, ...more });

export const headOf = (status = 200, headers = {}, statusText = "") =>
  frozen({ status, statusText, headers: { get: (name) => headers[name] ?? null } });

export const utf8 = (text) => new TextEncoder().encode(text);
