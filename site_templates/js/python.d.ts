type PythonState = "loading" | "ready" | "failed";

interface PythonCallOptions {
  /** A later call with the same key replaces this one, whose promise then never settles. */
  key?: string;
  /** The Python function's second argument. */
  bytes?: Uint8Array | ArrayBuffer;
  /** Receives each value that a Python generator yields. */
  // biome-ignore lint/suspicious/noExplicitAny: each caller knows what its own function yields
  onProgress?: (progress: any) => void;
  /** Packs to fetch first, besides its module's. One that is not named is fetched on use, and the call made again. */
  needs?: string[];
}

/** What a call is rejected with. `input` is `InputError.to_dict()` if that is what Python raised. */
interface PythonError extends Error {
  input?: { field: string; message: string; reason: string; suggestions: string[] };
}

interface CableSpecNamespace {
  python: {
    state: PythonState;
    /** Why the state is `failed`, in the page's language. A retry can't help an old browser. */
    failure: { message: string; canRetry: boolean } | null;
    readonly started: boolean;
    /** Whether it was started by an earlier page. */
    readonly inherited: boolean;
    /** Begins loading Python and a module below `cablespec`, unless it has begun. A call does so too. */
    start(module?: string): void;
    /** Starts afresh after a failure; the calls that were waiting are then answered. */
    retry(): void;
    /** Calls back now, and at every change. */
    onState(listener: (state: PythonState) => void): void;
    /** Runs `function` of `cablespec/_browser/module.py`. Bytes come back as a Uint8Array. */
    // biome-ignore lint/suspicious/noExplicitAny: each caller knows what its own function returns
    call<T = any>(name: `${string}.${string}`, payload?: object, options?: PythonCallOptions): Promise<T>;
  };
  pythonFiles: PythonFiles;
  pythonSources: {
    folder: string;
    /** The file names of the packs that a module needs, and of some others with all that they need. */
    packsFor(module: string, others?: string[]): PythonPacks;
    /** Where to load files from: their addresses, or from file:// their contents. */
    locate<Files extends Record<string, string>>(files: Files, onProgress: () => void): Promise<Files>;
    /** From now on, passes by any damaged copy in the browser's cache. */
    distrustCache(): void;
  };
  pythonWorker(
    runtime: Runtime,
    onMessage: (event: MessageEvent<FromWorker>) => void,
    onError: (event: Event) => void,
  ): PythonWorker;
  /** Called by the script that stands in for a file on file://. */
  receiveFile(name: string, address: string): void;
}

type PythonParts = Record<"worker" | "glue" | "wasm" | "library", string>;
type PythonPacks = Record<string, string>;

/** The names of the runtime's files, which the build writes. */
interface PythonFiles {
  /** A hash of them all. */
  release: string;
  parts: PythonParts;
  packs: PythonPacks;
  needs: Record<string, string[]>;
  claims: [startOfPath: string, pack: string][];
}

interface PythonWorker {
  /** How many pages had it before this one. */
  turn: number;
  send(message: ToWorker): void;
  close(): void;
  /** Leaves it to the next page. Only a shared worker has this. */
  handOn?(): void;
}

interface SparePython {
  release: string;
  name: string;
  turn: number;
  at: number;
}

interface PythonCall {
  name: string;
  payload: object;
  options: PythonCallOptions;
  resolve(value: unknown): void;
  reject(error: PythonError): void;
  needs: string[];
  replaced: boolean;
  crashes: number;
}

/** What a worker needs in order to start Python, whatever the page. */
interface Runtime {
  release: string;
  parts: PythonParts;
  base: string;
  afresh: boolean;
}

interface StartMessage {
  kind: "start";
  runtime: Runtime;
  /** Besides `base`. */
  packs: PythonPacks;
  module: string;
  turn: number;
}

type ToWorker =
  | StartMessage
  | { kind: "load"; packs: PythonPacks }
  | { kind: "call"; name: string; payload: object; bytes: PythonCallOptions["bytes"] }
  | { kind: "continue" }
  | { kind: "close" };

type FromWorker =
  | { kind: "alive" | "ready" }
  | { kind: "failed"; detail: string }
  | { kind: "wants"; pack: string }
  | { kind: "result" | "progress" | "error"; value: unknown };

/** What to tell the user if this browser is too old to run Python; otherwise empty. See old-browser.js. */
declare var CableSpecOldBrowser: string;
