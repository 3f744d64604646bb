// Makes a function a cocirc subject, persistent or not. Copy this file beside your script.
//
//   import { serve } from "./cocirc-subject.mjs";
//   serve((points) => Delaunator.from(points).triangles);
import { createInterface } from "node:readline";

/** Throw it to decline an input that is outside your contract. */
export class Unsupported extends Error {}

/** The numbers of an option, such as "box"; undefined if it is not given. */
export const option = (name) => process.env[`COCIRC_OPTION_${name.toUpperCase()}`]?.split(",").map(Number);

const isOtherList = (value) => typeof value === "object" && !Array.isArray(value) && value?.[Symbol.iterator];

async function reply(solve, lists) {
  try {
    const start = process.hrtime.bigint();
    const answer = await solve(...lists);
    const seconds = Number(process.hrtime.bigint() - start) / 1e9;
    const listed = (_, value) => (isOtherList(value) ? [...value] : value);
    const text = typeof answer === "string" ? answer : JSON.stringify(answer ?? null, listed);
    return process.env.COCIRC_TIMED === "1" && !text.startsWith("seconds ") ? `seconds ${seconds}\n${text}` : text;
  } catch (error) {
    return `${error instanceof Unsupported ? "unsupported" : "error"}: ${String(error).split("\n")[0]}`;
  }
}

/**
 * Calls solve(rows), or solve(rows, queries), for each input. It may return arrays, typed arrays,
 * iterators, GeoJSON or text. What it logs goes to standard error.
 */
export async function serve(solve) {
  Object.assign(console, new console.Console(process.stderr));
  let lists = [[]];
  for await (const line of createInterface({ input: process.stdin })) {
    if (line === "end") {
      process.stdout.write(`${await reply(solve, lists)}\nend\n`);
      lists = [[]];
    } else if (line === "queries") {
      lists.push([]);
    } else if (line.trim()) {
      lists[lists.length - 1].push(line.trim().split(/\s+/).map(Number));
    }
  }
  if (process.env.COCIRC_PERSISTENT !== "1") process.stdout.write(`${await reply(solve, lists)}\n`);
}
