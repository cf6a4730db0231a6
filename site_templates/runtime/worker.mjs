// The worker that runs Python: a page's own, or a shared one that serves one page after another. It is
// published as one file with what it imports, because from file:// it is loaded from a data: address.

import { download, downloadBytes } from "./download.mjs";
import { Interpreter } from "./interpreter.mjs";
import { SnapshotStore } from "./snapshot.mjs";

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const EMPTY = new Uint8Array();
const KINDS = /** @type {const} */ ({ J: "result", P: "progress", E: "error" });

/** @type {Interpreter} */
let python;
/** @type {(...parts: Uint8Array[]) => Uint8Array} */
let serve;
/** @type {Promise<void> | undefined} */
let started;
/** @type {SnapshotStore | undefined} Set until a Python that was not restored has had its snapshot taken. */
let emptyStore;
/** @type {Set<string>} */
const addedPacks = new Set();
/** @type {Page | undefined} The page that has this Python now. */
let holder;
let turn = -1;
/** A page's messages wait for the downloads of those before them. */
let work = Promise.resolve();

const alive = () => holder?.postMessage({ kind: "alive" });

/** @param {Record<string, string>} addresses */
function downloadPacks(addresses) {
  const wanted = Object.entries(addresses).filter(([name]) => !addedPacks.has(name));
  return Promise.all(
    wanted.map(async ([name, address]) => ({ name, content: await downloadBytes(address, alive) })),
  );
}

/** @param {{name: string, content: Uint8Array}[]} packs */
function addPacks(packs) {
  const add = python.function("cablespec_packs", "add");
  for (const { name, content } of packs) {
    add(encoder.encode(`${name}\n`), content);
    addedPacks.add(name);
  }
}

/** @param {Runtime} runtime */
async function start({ release, parts, base, afresh }) {
  const store = new SnapshotStore(release);
  const kept = afresh ? Promise.resolve(undefined) : store.read();
  const compiled = WebAssembly.compileStreaming(download(parts.wasm, alive, "application/wasm"));
  const [loaded, origin] = await Promise.all([
    import(parts.glue).then((glue) => Interpreter.load(glue.default, compiled)),
    kept.then(async (snapshot) =>
      snapshot ? snapshot : Promise.all([downloadBytes(parts.library, alive), downloadPacks({ base })]),
    ),
    compiled,
  ]);
  python = loaded;
  if (origin instanceof Uint8Array) python.restore(origin);
  else {
    python.start(origin[0]);
    addPacks(origin[1]);
    emptyStore = store;
  }
  serve = python.function("cablespec_packs", "serve");
}

/** Python, with the page's packs and module loaded. It may be asked for twice.
 * @param {StartMessage} message */
async function prepare({ runtime, packs, module }) {
  started ??= start(runtime);
  addPacks((await Promise.all([downloadPacks(packs), started]))[0]);
  python.function("cablespec_packs", "preload")(encoder.encode(module));
  emptyStore?.keep(() => python.snapshot());
  emptyStore = undefined;
}

/**
 * Python's answer is one letter, then JSON or bytes: see cablespec/_browser/__init__.py.
 * @param {object} request
 * @param {Uint8Array} bytes
 * @returns {FromWorker}
 */
function answer(request, bytes = EMPTY) {
  const reply = serve(encoder.encode(`${JSON.stringify(request)}\n`), bytes);
  const [letter, body] = [String.fromCharCode(reply[0] ?? 0), reply.subarray(1)];
  if (letter === "B") return { kind: "result", value: body.slice() };
  if (letter === "W") return { kind: "wants", pack: decoder.decode(body) };
  return { kind: KINDS[/** @type {keyof typeof KINDS} */ (letter)], value: JSON.parse(decoder.decode(body)) };
}

/**
 * @param {Exclude<ToWorker, {kind: "close"}>} message
 * @returns {Promise<FromWorker>}
 */
async function reply(message) {
  if (message.kind === "continue") return answer({});
  if (message.kind === "call") {
    const { name, payload, bytes } = message;
    return answer({ name, payload, has_data: bytes !== undefined }, bytes && new Uint8Array(bytes));
  }
  if (message.kind === "load") addPacks(await downloadPacks(message.packs));
  else {
    await prepare(message);
    python.function("cablespec._browser", "forget_page")();
  }
  return { kind: "ready" };
}

/** @param {Page} page */
function listenTo(page) {
  page.onmessage = ({ data: message }) => {
    if (message.kind === "start") {
      // Two tabs that open at the same moment may both have found this worker free.
      if (message.turn <= turn) return page.postMessage({ kind: "failed", detail: "Another page has it" });
      [holder, turn] = [page, message.turn];
      alive();
    }
    if (page !== holder) return;
    if (message.kind === "close") return self.close();
    work = work
      .then(() => reply(message))
      .then(
        (said) => page.postMessage(said),
        (error) => {
          // Python is in no state to serve anyone, even if the page that broke it has left.
          holder?.postMessage({ kind: "failed", detail: String(error?.message ?? error) });
          self.close();
        },
      );
  };
}

if ("onconnect" in self) {
  // A page's port opens only once the page is laid out, so the work begins on word that comes other ways.
  // A failure is reported when the page asks.
  started = start(JSON.parse(self.name));
  started.catch(() => {});
  new BroadcastChannel(self.name).onmessage = (/** @type {MessageEvent<StartMessage>} */ { data }) => {
    if (data.turn <= turn) return;
    work = work.then(() => prepare(data));
    work.catch(() => {});
  };
  self.onconnect = (/** @type {MessageEvent} */ event) => listenTo(/** @type {Page} */ (event.ports[0]));
} else listenTo(/** @type {Page} */ (/** @type {unknown} */ (self)));
