// Shows the view that the URL names.
import { render } from "./dom.js";
import { NewPart } from "./new-part.js";
import { Part } from "./part.js";
import { Project } from "./project.js";

const page = document.querySelector("#page");
let leaving = new AbortController();

function show() {
  leaving.abort();
  const { signal } = (leaving = new AbortController());
  const place = new URLSearchParams(location.hash.slice(1));
  let drawing = false;
  // Drawing can make a field lose the focus, and that field's handler then asks to draw again.
  const redraw = () => {
    if (signal.aborted) return;
    if (drawing) return queueMicrotask(redraw);
    drawing = true;
    try {
      render(page, view.draw());
    } finally {
      drawing = false;
    }
  };
  const View = place.has("file") ? Part : place.has("new") ? NewPart : Project;
  const view = new View(place, redraw, signal);
  render(page);
  redraw();
  view.start();
}

addEventListener("hashchange", show);
show();
