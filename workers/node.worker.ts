import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { engine } from "./engine.ts";

if (parentPort) expose(engine, nodeEndpoint(parentPort));
