// Banners that warn where a part's results are not those of the user's own latest values.
import { h } from "./dom.js";
import { kept } from "./storage.js";
import { address, button, plural, sentence } from "./widgets.js";

export function exampleBanner(draft) {
  const { paths = [], note } = draft.view.example ?? {};
  const accept = () => draft.current && draft.editText(draft.view.text.replace(note, ""));
  return (
    paths.length > 0 &&
    h(
      "p.banner.example",
      {},
      h(
        "span",
        {},
        `The shaded fields still hold an example: ${plural(paths.length, "value")}. Put in your own.`,
      ),
      button("These values are mine", accept),
    )
  );
}

const MOST_LISTED = 4;

function referenceText({ kind, inCase, old, now }) {
  const subject =
    kind === "value" ? `In case \`${inCase}\`,` : kind === "waiver" ? "The waiver at" : "The formula";
  return `${subject} \`${old}\` ${now ? `should be \`${now}\`` : "has lost its row"}.`;
}

/** `edit` would make the references follow their rows, which have moved in the text. */
export function movedRowsBanner(draft, edit) {
  if (!edit) return null;
  const texts = [...new Set(edit.followed.map(referenceText))];
  const settle = (data) => () => draft.edit({ data, earlier: [] });
  const lines = [
    ...texts.slice(0, MOST_LISTED),
    texts.length > MOST_LISTED && `And ${texts.length - MOST_LISTED} more.`,
    draft.misled(edit),
  ];
  return h(
    "p.banner.warning.moved",
    { role: "alert" },
    h(
      "span",
      {},
      h("b", {}, "Rows have moved, but what refers to them has not."),
      lines.map((line) => line && ["\n", sentence(line)]),
    ),
    texts.length > 0 && button("Follow the rows", settle(edit.data), { key: "follow", class: "primary" }),
    button("Leave as written", settle(draft.data), { key: "leave" }),
  );
}

export function linksBanner(draft) {
  const edited = draft.view.linked?.filter((file) => kept(file, 0)) ?? [];
  const link = (file) => [" ", h("a", { href: address(file) }, file)];
  return (
    edited.length > 0 &&
    h("p.banner.warning", {}, h("span", {}, "These results leave out the unsaved edits of", edited.map(link)))
  );
}
