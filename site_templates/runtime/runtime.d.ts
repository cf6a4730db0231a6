/** The little that we use of the Emscripten module in pyodide.asm.mjs. Objects are addresses in its memory. */
interface PyodideModule {
  ENV: Record<string, string>;
  ERRNO_CODES: { EIO: number };
  FS: {
    ErrnoError: new (code: number) => Error;
    create(path: string, mode: number): { contents: Uint8Array; usedBytes: number; stream_ops: object };
    filesystems: { NODEFS: object };
    mkdirTree(path: string): void;
    mount(kind: object, options: { root: string }, path: string): void;
    writeFile(path: string, content: Uint8Array, options: { canOwn: boolean }): void;
  };
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  stringToNewUTF8(text: string): number;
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
  packs: Record<string, string>;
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
