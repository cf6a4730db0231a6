// Starts Pyodide's CPython through its C API. loadPyodide() would also set up a JavaScript bridge, an event
// loop and a package manager, which take most of its time and which nothing here uses.

const NO_BRIDGE = { Jsv_GetError_import: () => null, JsvError_Check: () => false };
// The module takes the addresses of 280 graphics and console functions. Each would be compiled for nothing.
const NO_ADDRESSES = new Proxy({}, { get: () => new WebAssembly.Global({ value: "i32", mutable: true }) });

export class Interpreter {
  /** @param {PyodideModule} module */
  constructor(module) {
    this.module = module;
  }

  /**
   * An interpreter that has yet to be started or restored.
   * @param {PyodideFactory} create The default export of pyodide.asm.mjs.
   * @param {Promise<WebAssembly.Module>} compiled Awaited only once the script has set itself up.
   */
  static async load(create, compiled) {
    /** @type {PyodideModule} */
    const module = await new Promise((resolve, reject) => {
      create({
        API: { config: {}, runtimeEnv: {} },
        noInitialRun: true,
        preRun: [({ ENV }) => Object.assign(ENV, { PYTHONHOME: "/", PYTHONUTF8: "1", LANG: "C.UTF-8" })],
        instantiateWasm(imports, done) {
          Object.assign(imports.env ?? {}, NO_BRIDGE);
          const linked = { ...imports, "GOT.func": NO_ADDRESSES };
          compiled
            .then(async (wasm) => done(await WebAssembly.instantiate(wasm, linked), wasm))
            .catch(reject);
        },
      }).then(resolve, reject);
    });
    return new Interpreter(module);
  }

  /** @param {Uint8Array} library A zip of the modules that Python needs in order to start. */
  start(library) {
    const { module } = this;
    const version = module.HEAPU32[module._Py_Version / 4] ?? 0;
    const [major, minor] = [version >>> 24, (version >>> 16) & 0xff];
    module.FS.mkdirTree(`/lib/python${major}.${minor}/lib-dynload`);
    module.FS.writeFile(`/lib/python${major}${minor}.zip`, library, { canOwn: true });
    module._Py_InitializeEx(0);
  }

  /** A copy of all that Python has in memory. Half of that is its stack, which is empty between calls. */
  snapshot() {
    const { HEAPU8 } = this.module;
    const [from, to] = this.#idleStack();
    const end = this.module._sbrk(0);
    const copy = new Uint8Array(end - (to - from));
    copy.set(HEAPU8.subarray(0, from));
    copy.set(HEAPU8.subarray(to, end), from);
    return copy;
  }

  /** @param {Uint8Array} snapshot */
  restore(snapshot) {
    const [from, to] = this.#idleStack();
    const end = snapshot.length + (to - from);
    if (end > this.module.HEAPU8.length) this.module.growMemory(end);
    this.module.HEAPU8.set(snapshot.subarray(0, from));
    this.module.HEAPU8.set(snapshot.subarray(from), to);
  }

  /**
   * A Python function from bytes to bytes.
   * @param {string} moduleName
   * @param {string} functionName
   * @returns {(...parts: Uint8Array[]) => Uint8Array} The parts are joined into one argument.
   */
  function(moduleName, functionName) {
    const py = this.module;
    const owner = this.#checked(py._PyImport_ImportModule(py.stringToNewUTF8(moduleName)));
    const callable = this.#checked(py._PyObject_GetAttrString(owner, py.stringToNewUTF8(functionName)));
    return (...parts) => {
      const argument = this.#bytes(parts);
      const result = this.#checked(py._PyObject_CallOneArg(callable, argument));
      const start = py._PyBytes_AsString(result) >>> 0;
      const copy = py.HEAPU8.slice(start, start + py._PyBytes_Size(result));
      py._Py_DecRef(argument);
      py._Py_DecRef(result);
      return copy;
    };
  }

  /**
   * Runs statements, and says whether they ended without an exception.
   * @param {string} source
   */
  run(source) {
    return this.module._PyRun_SimpleString(this.module.stringToNewUTF8(source)) === 0;
  }

  /** @returns {[from: number, to: number]} */
  #idleStack() {
    return [this.module._emscripten_stack_get_end(), this.module._emscripten_stack_get_current()];
  }

  /** @param {Uint8Array[]} parts */
  #bytes(parts) {
    const size = parts.reduce((sum, part) => sum + part.length, 0);
    const bytes = this.#checked(this.module._PyBytes_FromStringAndSize(0, size));
    let at = this.module._PyBytes_AsString(bytes) >>> 0;
    for (const part of parts) {
      this.module.HEAPU8.set(part, at);
      at += part.length;
    }
    return bytes;
  }

  /** @param {number} object */
  #checked(object) {
    if (object) return object;
    this.module._PyErr_Print();
    throw new Error("Python raised an exception that nothing caught");
  }
}
