// Handles a file that changed on disk while it had unsaved edits. Both versions are kept until the user chooses.
import { ask } from "./api.js";
import { h } from "./dom.js";
import { address, button, changedLines } from "./widgets.js";

export function conflictBanner(part) {
  const { draft } = part;
  const { mine, theirs, disk, merged } = draft.conflict;
  const name = part.copyName ?? (disk ? draft.file.replace(/(\.[^./]*)$/, "-mine$1") : draft.file);
  // Either version may have changed again since the banner was drawn.
  const merge = async () => {
    await draft.compare();
    const { disk, merged, revision } = draft.conflict ?? {};
    if (!disk || merged === null) return;
    // One version may have moved the rows to which the other has added a reference.
    const { data } = await ask("check", {
      ...draft.request,
      text: disk.text,
      data: null,
      form: draft.form.key,
    });
    if (revision === draft.revision) draft.take(disk, merged, [draft.data, data].filter(Boolean));
  };
  const copy = async () => {
    const { file } = await ask("save", { ...draft.request, version: draft.version, copy_as: name.trim() });
    draft.forget();
    if (file === draft.file) draft.take(await ask("open", { file }));
    else location.hash = address(file, draft.index);
  };
  const said = !disk
    ? "It was moved or deleted. Your version is still here."
    : merged === null
      ? "Your edits touch the same lines, so they cannot be combined. Nothing was overwritten."
      : "Your edits are in other lines. Nothing was overwritten.";
  return h(
    "section.banner.conflict",
    { role: "alert" },
    h("p", {}, h("b", {}, "The file changed on disk. "), said),
    disk &&
      h(
        "div.versions",
        {},
        h("div", {}, h("b", {}, "On disk"), changedLines(theirs)),
        h("div", {}, h("b", {}, "Yours"), changedLines(mine)),
      ),
    h(
      "div.choices",
      {},
      merged !== null &&
        button("Combine both", () => part.attempt(merge), { key: "merge", class: "primary" }),
      button("Save mine as", () => part.attempt(copy), { key: "copy" }),
      h("input", {
        "aria-label": "File for your version",
        value: name,
        oninput: (event) => part.show({ copyName: event.target.value }),
      }),
      disk && button("Discard mine", () => draft.take(disk), { key: "discard" }),
    ),
  );
}
