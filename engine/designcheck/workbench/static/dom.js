// A small virtual DOM: it updates the page to match a description, without moving the cursor.
// A string is always a text node, so a spec's text cannot become markup.

const NAMESPACES = { svg: "http://www.w3.org/2000/svg", math: "http://www.w3.org/1998/Math/MathML" };
const PROPERTIES = new Set(["value", "checked"]);
const described = new WeakMap();

/** `name` is like `button.primary`. `key` tells siblings apart, and `own` is called to fill the element itself. */
export function h(name, props = {}, ...children) {
  const [tag, ...classes] = name.split(".");
  const all = [...classes, ...[props.class].flat()].filter(Boolean).join(" ");
  return { tag, name, props: { ...props, class: all || null }, children };
}

export function render(parent, ...children) {
  const wanted = children.flat(Infinity).filter((child) => child || child === 0);
  const old = new Map([...parent.childNodes].map((node) => [described.get(node)?.key ?? node, node]));
  const counts = new Map();
  const nodes = wanted.map((child) => {
    const kind = child.tag ? `${child.name} ${child.props.key ?? ""}` : "#text";
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    const key = `${kind} ${counts.get(kind)}`;
    const node = old.get(key) ?? create(child, parent);
    old.delete(key);
    update(node, child, key);
    return node;
  });
  old.forEach((node) => node.remove());
  let next = parent.firstChild;
  for (const node of nodes) {
    // Moving the focused element would make it lose the focus, so the other elements are moved instead.
    if (node === next || (node.parentNode && node.contains(document.activeElement))) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}

function create(child, parent) {
  if (!child.tag) return document.createTextNode("");
  return document.createElementNS(NAMESPACES[child.tag] ?? parent.namespaceURI, child.tag);
}

function update(node, child, key) {
  const before = described.get(node)?.props ?? {};
  described.set(node, { key, props: child.props });
  if (!child.tag) {
    if (node.data !== String(child)) node.data = child;
    return;
  }
  if (child.props.own) child.props.own(node);
  else render(node, child.children);
  for (const name of Object.keys({ ...before, ...child.props })) {
    const value = child.props[name];
    // A handler that happened to return false would cancel its event.
    if (name.startsWith("on")) node[name] = value ? (event) => void value(event) : null;
    else if (name === "value" && node === document.activeElement && node.value.trim() === value) continue;
    else if (PROPERTIES.has(name)) {
      if (node[name] !== value) node[name] = value;
    } else if (value === before[name] || name === "key" || name === "own") continue;
    else if (name === "style") node.style.cssText = value ?? "";
    else if (value == null || (value === false && !name.startsWith("aria-"))) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
}

/** For use with `own`: inserts markup that the report's writers have made and already escaped. */
export const markup = (html, then) => (node) => {
  if (node.shown === html) return;
  node.shown = html;
  if (then) then(node, html);
  else node.innerHTML = html;
};
