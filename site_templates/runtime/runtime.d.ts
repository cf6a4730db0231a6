/** The little that we use of the Emscripten module in pyodide.asm.mjs. Objects are addresses in its memory. */
interface PyodideModule {
  ENV: Record<string, string>;
  FS: {
    filesystems: { NODEFS: object };
    mkdirTree(path: string): void;
    mount(kind: object, options: { root: string }, path: string): void;
    writeFile(path: string, content: Uint8Array, options: { canOwn: boolean }): void;
  };
  HEAPU8: Uint8Array<ArrayBuffer>;
  HEAPU32: Uint32Array;
  growMemory(size: number): void;
  stringToNewUTF8(text: string): number;
  _emscripten_stack_get_current(): number;
  _emscripten_stack_get_end(): number;
  _sbrk(increment: 0): number;
  _Py_Version: number;
  _Py_DecRef(object: number): void;
  _Py_InitializeEx(signals: number): void;
  _PyBytes_AsString(bytes: number): number;
  _PyBytes_FromStringAndSize(source: number, size: number): number;
  _PyBytes_Size(bytes: number): number;
  _PyErr_Print(): void;
  _PyImport_ImportModule(name: number): number;
  _PyObject_CallOneArg(callable: number, argument: number): number;
  _PyObject_GetAttrString(object: number, name: number): number;
  _PyRun_SimpleString(source: number): number;
}

type PyodideFactory = (settings: {
  API: object;
  noInitialRun: boolean;
  preRun: ((module: PyodideModule) => void)[];
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): void;
}) => Promise<PyodideModule>;

type Base64Decoder = Uint8ArrayConstructor & { fromBase64(text: string): Uint8Array<ArrayBuffer> };

interface NodeJob {
  glue: string;
  wasm: string;
  library: string;
  mounts: Record<string, string>;
  script: string;
}

/** The hash of each of the site's files by its path, which the build writes into the service worker. */
declare const RELEASE: Record<string, string>;

declare module "node:fs" {
  export function readFileSync(path: string): Uint8Array<ArrayBuffer>;
  export function readFileSync(path: string, encoding: "utf8"): string;
}
declare module "node:url" {
  export function pathToFileURL(path: string): URL;
}
declare var process: { argv: string[]; exit(code: number): never };

/** A page, as its worker sees it. */
interface Page {
  onmessage: ((event: MessageEvent<ToWorker>) => void) | null;
  postMessage(message: FromWorker): void;
}
