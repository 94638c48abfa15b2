// Reads and changes a spec as plain data. A path is a list of keys and row numbers.

export const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export const keysOf = (value) => (isMapping(value) ? Object.keys(value) : []);

export const idOf = (path) => JSON.stringify(path);

export const startsWith = (path, start) => start.every((key, index) => path[index] === key);

export const valueAt = (data, path) =>
  path.reduce(
    (value, key) =>
      value && typeof value === "object" && Object.hasOwn(value, key) ? value[key] : undefined,
    data,
  );

/** Returns the path of every single value inside a mapping or a list. */
export function leaves(value, path = []) {
  if (value === null || typeof value !== "object") return [path];
  return Object.entries(value).flatMap(([key, one]) =>
    leaves(one, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

const isEmpty = (value) =>
  value === undefined || value === "" || (value && typeof value === "object" && !Object.keys(value).length);

/**
 * Returns a copy with the value set, or removed if it is undefined.
 *
 * A mapping that this empties is removed too. So are empty rows at the end of a list, unless `keepsRows`.
 */
export function withValue(data, path, value, keepsRows = false, above = []) {
  if (!path.length) return value;
  const [key, ...rest] = path;
  const here = [...above, key];
  const inner = withValue(valueAt(data, [key]), rest, value, keepsRows, here);
  if (typeof key === "number") {
    const rows = Array.isArray(data) ? [...data] : [];
    while (rows.length < key) rows.push(rest.length ? {} : "");
    rows[key] = inner ?? "";
    while (!keepsRows && rows.length && isEmpty(rows.at(-1))) rows.pop();
    return rows;
  }
  const mapping = { ...(isMapping(data) ? data : {}), [key]: inner };
  // A case whose own rows are all removed must not fall back on the rows of the base. So it gets a null.
  if (here[0] === "cases" && here.length === 3 && Array.isArray(inner) && !inner.length)
    return { ...mapping, [key]: null };
  const mayBeEmpty = idOf(here) === '["inputs"]' || (here.length === 2 && here[0] === "cases");
  if (inner === undefined || (isEmpty(inner) && !mayBeEmpty)) delete mapping[key];
  return mapping;
}
