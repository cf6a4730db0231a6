// Keeps one whole release of the site for use with the network off. The build puts RELEASE, the hash of
// every file by its path, above this line.
//
// Releases can't mix: a page names its scripts, styles and Python by their hashes, the cache is keyed by
// hash, and a release takes over only when all of it has been fetched and checked.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = new URL("./", location.href).href;
const CACHE = `cablespec ${ROOT}`;
const LAST_RELEASE = `${ROOT}.last-release`;
const HASH_IN_NAME = /\.[0-9a-f]{8,}\.(min\.)?\w+$/;
const PACKED_WASM = /\.wasm\.[0-9a-f]+\.bin$/;
const PATIENCE_MS = 3000;
const PARALLEL_DOWNLOADS = 4;

/**
 * The runtime is kept under the very address that asks for it, where a browser looks for its compiled code.
 * @param {string} path
 */
const keyOf = (path) => new URL(PACKED_WASM.test(path) ? path : `${path}?v=${RELEASE[path]}`, ROOT).href;

/** @param {ArrayBuffer} content */
async function hashOf(content) {
  const start = new DataView(await crypto.subtle.digest("SHA-256", content)).getUint32(0);
  return start.toString(16).padStart(8, "0");
}

/**
 * Unpacked once here, the runtime compiles straight from the cache at every later start. The mark is for
 * worker.mjs, which can't go by the type: a server may give any.
 * @param {ArrayBuffer} packed
 */
function unpackedWasm(packed) {
  const body = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(body, { headers: { "Content-Type": "application/wasm", "CableSpec-Unpacked": "1" } });
}

/**
 * @param {Cache} cache
 * @param {string} path
 */
async function keep(cache, path) {
  // The browser may have just fetched this very file for a page; it may also hold an older one.
  for (const mode of /** @type {const} */ (["force-cache", "reload"])) {
    const response = await fetch(HASH_IN_NAME.test(path) ? ROOT + path : keyOf(path), { cache: mode });
    const content = await response.arrayBuffer();
    if ((await hashOf(content)) === RELEASE[path]) {
      const unpack = PACKED_WASM.test(path) && "DecompressionStream" in self;
      const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
      return cache.put(keyOf(path), unpack ? unpackedWasm(content) : new Response(content, { headers }));
    }
  }
  throw new Error(`${path} is not the file of this release`);
}

async function install() {
  const cache = await caches.open(CACHE);
  const held = new Set((await cache.keys()).map((request) => request.url));
  const missing = Object.keys(RELEASE).filter((path) => !held.has(keyOf(path)));
  const download = async () => {
    for (let path = missing.pop(); path; path = missing.pop()) await keep(cache, path);
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, download));
  await scope.skipWaiting();
}

/** The release before this one stays, because its pages may still be open and want more of it. */
async function activate() {
  const cache = await caches.open(CACHE);
  const current = Object.keys(RELEASE).map(keyOf);
  /** @type {string[]} */
  const previous = (await (await cache.match(LAST_RELEASE))?.json()) ?? [];
  const wanted = new Set([...current, ...previous]);
  const unwanted = (await cache.keys()).filter((request) => !wanted.has(request.url));
  await Promise.all(unwanted.map((request) => cache.delete(request)));
  await cache.put(LAST_RELEASE, new Response(JSON.stringify(current)));
  await scope.clients.claim();
}

/**
 * A file that is asked for by its hash never changes.
 * @param {Request} request
 * @param {string} path
 */
async function keptFirst(request, path) {
  const named = HASH_IN_NAME.test(path);
  const key = named && path in RELEASE ? keyOf(path) : request.url;
  const ignoreSearch = named && !(path in RELEASE);
  return (await caches.match(key, { cacheName: CACHE, ignoreSearch })) ?? fetch(request);
}

/**
 * A page is the newest that can be had, so that a corrected value reaches the reader at once.
 * @param {Request} request
 * @param {string} path
 */
async function networkFirst(request, path) {
  const known = [path, `${path}index.html`, `${path}.html`].find((one) => one in RELEASE);
  const fresh = fetch(request, { cache: "no-cache" });
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh.catch(() => undefined), patience]);
  if (answer instanceof Response && answer.status < 500) return answer;
  return (known && (await caches.match(keyOf(known), { cacheName: CACHE }))) || fresh;
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  const url = new URL(request.url);
  const path = (url.origin + url.pathname).slice(ROOT.length);
  const byHash = request.mode !== "navigate" && (HASH_IN_NAME.test(path) || url.searchParams.has("v"));
  event.respondWith(byHash ? keptFirst(request, path) : networkFirst(request, path));
});
