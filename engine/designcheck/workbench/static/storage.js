// Stores unsaved edits in the browser. Each tab keeps its own across a reload, and the latest also outlive their tab.

const keyOf = (file, index) => JSON.stringify([document.documentElement.dataset.project, file, index]);

export function kept(file, index) {
  try {
    const key = keyOf(file, index);
    return JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** Stores the edits, and returns whether the browser had room. Passing null forgets only this tab's edits. */
export function keep(file, index, edits) {
  try {
    const [key, text] = [keyOf(file, index), JSON.stringify(edits)];
    const own = sessionStorage.getItem(key);
    if (edits && own !== text)
      for (const storage of [sessionStorage, localStorage]) storage.setItem(key, text);
    if (!edits && own === localStorage.getItem(key)) localStorage.removeItem(key);
    if (!edits) sessionStorage.removeItem(key);
    return true;
  } catch {
    return !edits;
  }
}
