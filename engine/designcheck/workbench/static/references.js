// Keeps cases, waivers and formulas on their own rows, when rows are inserted, removed or renamed.
//
// A spec refers to a row by its name or its number. Without this, `loads.2.vertical` would change another load once
// row 1 is removed, and a failing part could pass.
import { idOf, isMapping, keysOf, leaves, valueAt } from "./data.js";

// What a formula calls a row that is gone, or that it can no longer tell from another. Both are errors to mend.
const REMOVED = "removed_row";
const UNCLEAR = "unclear_row";
// This goes before a waiver's place that may now be another place. The waiver then covers nothing until it is mended.
const FORMERLY = "formerly ";
const TEXT_KEYS = ["name", "file", "column", "sheet", "carry"];
const CELL_IN_FORMULA = /(?<![\p{L}\p{N}_.])(\w+)\.([\p{L}\p{N}_]+)(?=\.)/gu;

export const labelOf = (row) => (typeof row?.name === "string" ? row.name.trim() : "");
const unique = (items) => [...new Set(items)];

/** Returns what a case calls each row, as in `steps.seat.diameter`. This follows `row_keys` in the engine. */
export function cellKeys(rows) {
  const labels = rows.map(labelOf);
  const counts = new Map();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return labels.map((label, index) => {
    if (label && counts.get(label) === 1 && !label.includes(":")) return label;
    return counts.has(String(index + 1)) ? `row ${index + 1}` : String(index + 1);
  });
}

/** Returns what a formula calls each row. This follows `row_named` in the engine. */
const formulaWords = (rows) =>
  rows.map(
    (row, index) =>
      labelOf(row)
        .replace(/[^\p{L}\p{N}_]/gu, "_")
        .replace(/^\p{Nd}/u, "_$&") || `row_${index + 1}`,
  );

/** Returns what a finding calls each row, and so a waiver's `at`. */
const placeNames = (rows, set) => rows.map((row, index) => labelOf(row) || `row ${index + 1} of ${set}`);

/** Returns the path of the rows that apply in a case. `ruleSet` is the start of a key such as `shaft/stepped:loads`. */
export function rowsPath(data, set, name, ruleSet = "") {
  const homes = name === undefined ? [["inputs"]] : [["cases", name], ["inputs"]];
  const inHome = (home) => {
    const keys = keysOf(valueAt(data, home));
    const wanted = ruleSet ? [ruleSet + set, set] : [set, ...keys.filter((key) => key.endsWith(`:${set}`))];
    return wanted.filter((key) => keys.includes(key)).map((key) => [...home, key]);
  };
  return homes.flatMap(inHome)[0];
}

/**
 * One edit of a spec. `data` is the edited spec, with every reference on its old row.
 *
 * `moved(old, rows, path)` returns the old index of each of the rows, or null if they have not moved. `places` are
 * those of the form, and `checked` are the names of the checked cases. With `typed`, the user may have changed
 * references too, so only those that are as they were `before` follow their rows.
 */
export class RowEdit {
  /** Each reference that has followed its row: its `kind`, `old` and `now`. If the row is gone, it has no `now`. */
  followed = [];
  #origins = new Map();

  constructor(before, after, { moved = () => null, places = {}, checked = [], typed = false } = {}) {
    Object.assign(this, { before, after, moved, places, checked, typed });
    const data = (this.data = { ...after });
    for (const key of ["inputs", "parameters"]) if (key in data) data[key] = this.#base(data[key]);
    if (isMapping(data.cases))
      data.cases = Object.fromEntries(
        Object.entries(data.cases).map(([name, own]) => [name, this.#case(name, own)]),
      );
    if (Array.isArray(data.waivers) && data.waivers.length) {
      data.waivers = data.waivers.flatMap((one) => this.#waivers(one));
      if (!data.waivers.length) delete data.waivers;
    }
  }

  /** The references whose row was removed. */
  get lost() {
    return this.followed.filter(({ now }) => !now);
  }

  /** Whether a waiver lost its place, which was named by a position. */
  get displaced() {
    return this.followed.some(({ old, now }) => now === FORMERLY + old);
  }

  /** Returns the `old` and the new `rows` that apply in a case, with the old index of each if they have moved. */
  #rows(set, name, ruleSet) {
    const paths = [this.before, this.after].map((data) => rowsPath(data, set, name, ruleSet));
    const [path, id] = [paths[0], idOf(paths)];
    const old = path && valueAt(this.before, path);
    if (!Array.isArray(old)) return { old: [], rows: [] };
    const rows = valueAt(this.after, paths[1] ?? path) ?? [];
    if (!Array.isArray(rows)) return { old, rows: old };
    if (!this.#origins.has(id)) this.#origins.set(id, this.moved(old, rows, path));
    return { path, old, rows, from: this.#origins.get(id) };
  }

  /** Returns the old and new names of the rows in a case, in pairs. A removed row has no new name. */
  #pairs(namesOf, set, name, ruleSet) {
    const { path, old, rows, from } = this.#rows(set, name, ruleSet);
    const names = namesOf(rows, set);
    // When a case gives up its own rows, its values can follow only to inherited rows of the same name.
    if (rows !== old && path?.[0] === "cases" && valueAt(this.after, path) === undefined) {
      const isKept = (one) =>
        namesOf !== cellKeys || (names.includes(one) && rows.map(labelOf).includes(one));
      return namesOf(old, set).map((one) => [one, isKept(one) ? one : undefined]);
    }
    return namesOf(old, set).map((one, index) => [one, names[from ? from.indexOf(index) : index]]);
  }

  /** Returns the new key of a case's value. It is undefined if the value's row was removed. */
  #key(key, name) {
    const [, ruleSet = "", set, row, column] = key.match(/^([^:]*:)?\s*(\w+)\.(.+)\.(\w+)$/) ?? [];
    const pair = set && this.#pairs(cellKeys, set, name, ruleSet).find(([old]) => old === row);
    if (!pair || pair[1] === row) return key;
    return pair[1] && `${ruleSet}${set}.${pair[1]}.${column}`;
  }

  /** Returns what formulas in these cases must now call a row, such as `row_2` of `loads`. */
  word(set, word, cases) {
    const now = unique(
      cases.flatMap((name) =>
        this.#pairs(formulaWords, set, name)
          .filter(([old]) => old === word)
          .map(([, one]) => one ?? REMOVED),
      ),
    );
    return now.length > 1 ? UNCLEAR : (now[0] ?? word);
  }

  /** Tells whether a formula that still says `word` would read another row than it did. */
  misleads(set, word) {
    const cases = keysOf(this.after.cases).length ? keysOf(this.after.cases) : [undefined];
    return cases.some((name) => {
      const rows = valueAt(this.after, rowsPath(this.after, set, name) ?? [set]);
      return (
        Array.isArray(rows) && formulaWords(rows).includes(word) && this.word(set, word, [name]) !== word
      );
    });
  }

  #formulas(value, cases, key) {
    if (Array.isArray(value)) return value.map((one) => this.#formulas(one, cases));
    if (isMapping(value))
      return Object.fromEntries(
        Object.entries(value).map(([own, one]) => [own, this.#formulas(one, cases, own)]),
      );
    if (typeof value !== "string" || !value.startsWith("=") || TEXT_KEYS.includes(key)) return value;
    const now = value.replace(CELL_IN_FORMULA, (_, set, word) => `${set}.${this.word(set, word, cases)}`);
    const isOld = () => leaves(this.before).some((path) => valueAt(this.before, path) === value);
    if (now === value || (this.typed && !isOld())) return value;
    this.followed.push({ kind: "formula", old: value, now: now.includes(`.${REMOVED}.`) ? undefined : now });
    return now;
  }

  #base(values) {
    const cases = keysOf(this.after.cases);
    const entry = ([key, value]) => {
      const keeping = cases.filter((name) => valueAt(this.after, ["cases", name, key]) === undefined);
      return [key, this.#formulas(value, keeping.length ? keeping : [undefined])];
    };
    return isMapping(values) ? Object.fromEntries(Object.entries(values).map(entry)) : values;
  }

  #case(name, values) {
    if (!isMapping(values)) return values;
    const earlier = valueAt(this.before, ["cases", name]);
    // A key with a new value may have been renumbered by hand, but not if the case has lost none of its keys.
    const hasAllKeys = keysOf(earlier).every((key) => key in values);
    const isOld = (key) =>
      keysOf(earlier).includes(key) && (hasAllKeys || idOf(earlier[key]) === idOf(values[key]));
    const followed = (key) => {
      const now = this.#key(key, name);
      if (now === key || (this.typed && (!isOld(key) || (now in values && !isOld(now))))) return key;
      this.followed.push({ kind: "value", inCase: name, old: key, now });
      return now;
    };
    const entries = Object.entries(values).map(([key, value]) => [
      followed(key),
      this.#formulas(value, [name]),
    ]);
    return Object.fromEntries(entries.filter(([key]) => key));
  }

  /** Returns the places that a waiver's `at` now stands for in a case. `sources` are as in `form.places`. */
  #places(at, sources, name) {
    const byName = sources.filter(([, , tail]) => tail !== null);
    const found = byName.flatMap(([set, lead, tail]) =>
      this.#pairs(placeNames, set, name).flatMap(([old, now]) => {
        const escaped = old.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
        const parts = at.includes(old) && at.match(`^(${lead})${escaped}(${tail})$`);
        return parts ? [now && parts[1] + now + parts[2]] : [];
      }),
    );
    if (found.length) return unique(found.filter(Boolean));
    // Once a step is removed, another shoulder may stand at the waiver's `shoulder at 45 mm`.
    const isLost = sources.some(
      ([set, all, tail]) => tail === null && at.match(`^${all}$`) && this.#rows(set, name).from,
    );
    return [isLost ? FORMERLY + at : at];
  }

  /** Returns the waivers that take the place of one. If cases have rows of their own, each may need its own waiver. */
  #waivers(waiver) {
    if (typeof waiver?.at !== "string" || typeof waiver.check !== "string") return [waiver];
    const { places, checked } = this;
    const isOld = (one) => ["check", "at", "reason"].every((key) => one?.[key] === waiver[key]);
    if (this.typed && ![this.before.waivers].flat().some(isOld)) return [waiver];
    const [at, own] = [waiver.at.trim(), keysOf(this.after.cases)];
    const sources = valueAt(places, [waiver.check.split(":").at(-1).trim()]) ?? [];
    // With links, a case is named like `worn, start-up`.
    const ownCase = (name) =>
      own.find((one) => one === name) ?? own.find((one) => name?.split(", ").includes(one));
    const cases = waiver.case ? [waiver.case] : own.length ? (checked.length ? checked : own) : [undefined];
    const byCase = cases.map((name) => this.#places(at, sources, ownCase(name)));
    const now =
      unique(byCase.map(idOf)).length > 1
        ? cases.flatMap((name, index) => byCase[index].map((one) => ({ ...waiver, at: one, case: name })))
        : byCase[0].map((one) => (one === at ? waiver : { ...waiver, at: one }));
    if (now.length !== 1 || now[0] !== waiver)
      this.followed.push({ kind: "waiver", old: at, now: now.find((one) => one.at !== at)?.at });
    return now;
  }
}
