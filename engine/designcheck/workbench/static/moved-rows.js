// Finds where rows have gone in an edit that does not say so itself, such as a paste or an edit of the text.
import { idOf, keysOf } from "./data.js";
import { cellKeys, labelOf } from "./references.js";

// With more pairs of edited rows than this, they are matched by their order alone.
const MOST_PAIRS = 10_000;

/** A row is known by its name, if that is its own, and otherwise by all of its cells. */
const marksOf = (rows) =>
  cellKeys(rows).map((key, index) => (key === labelOf(rows[index]) ? key : idOf([rows[index]])));

const sameCells = (a, b) => keysOf(a).filter((key) => idOf(a[key]) === idOf(b?.[key])).length;

/** Returns the pairs of an old and a new index that may be the same edited row, with the likeliest first. */
function likelyPairs(old, rows, gone, added) {
  if (gone.length === added.length || gone.length * added.length > MOST_PAIRS)
    return gone.slice(0, added.length).map((was, index) => [was, added[index]]);
  const pairs = gone.flatMap((was) => added.map((now) => [was, now, sameCells(old[was], rows[now])]));
  return pairs.sort((a, b) => b[2] - a[2] || Math.abs(a[0] - a[1]) - Math.abs(b[0] - b[1]));
}

/** Returns the old index of each new row, which is null for an added one. If no row has moved, returns null. */
export function movedRows(old, rows) {
  const [before, after] = [marksOf(old), marksOf(rows)];
  const from = after.map((mark, index) => (before[index] === mark ? index : null));
  const gone = new Set([...old.keys()].filter((index) => from[index] !== index));
  const pair = (was, now) => {
    if (from[now] === null && gone.delete(was)) from[now] = was;
  };
  const added = () => [...rows.keys()].filter((index) => from[index] === null);
  for (const now of added()) for (const was of gone) if (before[was] === after[now]) pair(was, now);
  for (const [was, now] of likelyPairs(old, rows, [...gone], added())) pair(was, now);
  return old.every((_, index) => from[index] === index) ? null : from;
}
