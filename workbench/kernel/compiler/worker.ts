import { parentPort } from "node:worker_threads";
import { Compiler } from "./compiler.js";
import { saveBytecode } from "./typescript.js";

export interface CompilerCall {
  method: keyof Compiler;
  parameters: unknown[];
}

const compiler = new Compiler();
let hasCompiled = false;

parentPort!.on("message", ({ method, parameters }: CompilerCall) => {
  parentPort!.postMessage(Reflect.apply(compiler[method], compiler, parameters));
  if (method === "compile" && !hasCompiled) {
    hasCompiled = true;
    void saveBytecode();
  }
});
