// Runs a Python script in the browser's runtime:  node node.mjs JOB.json
// Bytecode must be made by the Python that will run it.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Interpreter } from "./interpreter.mjs";

/** @type {NodeJob} */
const job = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8"));
const { default: create } = await import(pathToFileURL(job.glue).href);
const python = await Interpreter.load(create, WebAssembly.compile(readFileSync(job.wasm)));
python.start(readFileSync(job.library));

const { FS } = python.module;
for (const [inside, root] of Object.entries(job.mounts)) {
  FS.mkdirTree(inside);
  FS.mount(FS.filesystems.NODEFS, { root }, inside);
}
const succeeded = python.run(job.script);
python.run("import sys; sys.stdout.flush(); sys.stderr.flush()");
process.exit(succeeded ? 0 : 1);
