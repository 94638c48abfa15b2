// Sends requests to the server. Their URL starts with the secret token, as the URL of this file does.

const GONE =
  "The workbench does not answer. Start `designcheck serve` again and open its new address: unsaved edits are kept.";

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

export async function ask(action, body = {}) {
  const sent = fetch(new URL(`../api/${action}`, import.meta.url), {
    method: "POST",
    body: JSON.stringify(body),
  });
  const response = await sent.catch(() => null);
  if (!response || response.status === 403) throw Object.assign(new Error(GONE), { gone: true });
  const type = response.headers.get("Content-Type") ?? "";
  if (response.ok) return type.includes("json") ? response.json() : response.blob();
  const message = type.includes("json") ? (await response.json()).errors.join("\n") : await response.text();
  throw Object.assign(new Error(message), { changed: response.status === 409 });
}

/** Keeps the answer to a request that changes as the user types. One request runs at a time, and only the latest counts. */
export class Latest {
  answer = null;
  error = null;
  #wanted = null;
  #answered = null;
  #busy = false;

  /** A slow request waits `delay` ms before it is sent, in case it changes again. */
  constructor(action, done, delay = 0) {
    Object.assign(this, { action, done, delay });
  }

  get current() {
    return this.#wanted !== null && this.#answered === this.#wanted.key;
  }

  /** `key` identifies the request: it must change whenever the answer may change. */
  async want(key, body) {
    this.#wanted = { key, body };
    if (this.#busy) return;
    this.#busy = true;
    while (!this.current) {
      const asked = this.#wanted;
      if (this.delay && this.answer) await sleep(this.delay);
      if (asked.key !== this.#wanted.key) continue;
      const [answer, error] = await ask(this.action, asked.body).then(
        (one) => [one, null],
        (one) => [null, one],
      );
      if (asked.key !== this.#wanted.key) continue;
      Object.assign(this, { answer: answer ?? this.answer, error });
      this.#answered = asked.key;
      this.#busy = false;
      return this.done(answer);
    }
    this.#busy = false;
  }
}

/** Calls `task` again and again while the page can be seen, until `signal` aborts. */
export async function repeat(task, signal, pause = () => 1000) {
  while (!signal.aborted) {
    if (!document.hidden) await task();
    await sleep(pause());
  }
}
