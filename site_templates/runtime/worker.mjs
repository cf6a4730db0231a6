// The worker that runs Python. It is published as one file with interpreter.mjs, because from file:// it
// is loaded from a data: address and can import nothing by name.

import { Interpreter } from "./interpreter.mjs";

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const EMPTY = new Uint8Array();

/** @type {(...parts: Uint8Array[]) => Uint8Array} */
let dispatch;
/** @type {PythonSources} */
let sources;
/** @type {Map<string, Uint8Array>} */
const fetchedPacks = new Map();
let downloadFailed = false;

/** @param {FromWorker} message */
function send(message, transfer = /** @type {Transferable[]} */ ([])) {
  self.postMessage(message, { transfer });
}

/** @param {string} address A data: address in base64. */
function decodeData(address) {
  const text = address.slice(address.indexOf(",") + 1);
  if ("fromBase64" in Uint8Array) return /** @type {Base64Decoder} */ (Uint8Array).fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/**
 * The files are gzipped by the build and unpacked here, so a server's types and compression don't matter.
 * @param {string} address
 */
async function download(address, type = "application/octet-stream") {
  const response = address.startsWith("data:") ? new Response(decodeData(address)) : await fetch(address);
  if (!response.ok || !response.body) throw new Error(`${address}: ${response.status}`);
  if (response.headers.has("CableSpec-Unpacked")) return response; // By service-worker.js.
  const signsOfLife = new TransformStream({
    transform(chunk, stream) {
      send({ kind: "alive" });
      stream.enqueue(chunk);
    },
  });
  const body = response.body.pipeThrough(signsOfLife).pipeThrough(new DecompressionStream("gzip"));
  return new Response(body, { headers: { "Content-Type": type } });
}

/** @param {string} address */
async function downloadBytes(address) {
  return new Uint8Array(await (await download(address)).arrayBuffer());
}

/** @param {string[]} names */
async function fetchPacks(names) {
  const wanted = names.filter((name) => !fetchedPacks.has(name));
  const fetchPack = async (/** @type {string} */ name) =>
    fetchedPacks.set(name, await downloadBytes(sources.packs[name] ?? ""));
  await Promise.all(wanted.map(fetchPack));
}

/**
 * Python's import can't wait for a promise, so a pack that nobody foresaw is fetched synchronously.
 * @param {string} name
 */
function readPack(name) {
  const fetched = fetchedPacks.get(name);
  if (fetched) return fetched;
  const address = sources.packs[name] ?? "";
  if (address.startsWith("data:")) return decodeData(address);
  downloadFailed = true;
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`${address}: ${request.status}`);
  downloadFailed = false;
  return new Uint8Array(request.response);
}

async function start() {
  const [glue, wasm, library] = await Promise.all([
    import(sources.glue),
    WebAssembly.compileStreaming(download(sources.wasm, "application/wasm")),
    downloadBytes(sources.library),
    fetchPacks(["base"]),
  ]);
  const python = await Interpreter.start(glue.default, wasm, library);
  for (const name of Object.keys(sources.packs)) python.offerPack(name, () => readPack(name));
  python.function("cablespec_packs", "install")();
  dispatch = python.function("cablespec._browser", "dispatch");
  send({ kind: "ready" });
}

/**
 * Python's answer is one letter, then JSON or bytes: see cablespec/_browser/__init__.py.
 * @param {object} request
 * @param {Uint8Array} bytes
 */
function answer(request, bytes = EMPTY) {
  const reply = dispatch(encoder.encode(`${JSON.stringify(request)}\n`), bytes);
  const [letter, body] = [String.fromCharCode(reply[0] ?? 0), reply.subarray(1)];
  if (downloadFailed) send({ kind: "failed", detail: "A part of Python could not be fetched" });
  else if (letter === "B") {
    const value = body.slice();
    send({ kind: "result", value }, [value.buffer]);
  } else {
    const kind = letter === "J" ? "result" : letter === "P" ? "progress" : "error";
    send({ kind, value: JSON.parse(decoder.decode(body)) });
  }
}

/** @param {ToWorker} message */
async function receive(message) {
  if (message.kind === "start") {
    sources = message.sources;
    await start();
  } else if (message.kind === "call") {
    if (message.needs.length) await fetchPacks(message.needs);
    const { name, payload, bytes } = message;
    answer({ name, payload, has_data: bytes !== undefined }, bytes && new Uint8Array(bytes));
  } else answer({});
}

self.onmessage = (/** @type {MessageEvent<ToWorker>} */ event) =>
  receive(event.data).catch((error) => send({ kind: "failed", detail: String(error?.message ?? error) }));
