import { Option } from "commander";
import { positiveInteger, positiveNumber } from "./options.js";

export interface LimitFlags {
  timeout: number;
  memory: number;
}

export function timeoutOption(): Option {
  return new Option("--timeout <seconds>", "stop a cell that runs longer")
    .argParser(positiveNumber)
    .default(30);
}

export function memoryOption(): Option {
  return new Option("--memory <MB>", "the memory that a notebook may use")
    .argParser(positiveInteger)
    .default(1024);
}
