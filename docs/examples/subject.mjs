// A subject for `hull` that serves many inputs (--persistent): a monotone chain in doubles.
import { createInterface } from "node:readline";

const turn = (p, q, r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
const chain = (points) => points.reduce((kept, p) => {
  while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], p) <= 0) kept.pop();
  return [...kept, p];
}, []).slice(0, -1);

let points = [];
function answer() {
  points.sort((p, q) => p.x - q.x || p.y - q.y);
  points = points.filter((p, i) => i === 0 || p.x !== points[i - 1].x || p.y !== points[i - 1].y);
  const hull = points.length < 2 ? points : [...chain(points), ...chain(points.reverse())];
  points = [];
  return hull.map((p) => p.row).join("\n");
}

createInterface({ input: process.stdin }).on("line", (line) => {
  const [x, y] = line.split(" ").map(Number);
  if (line === "end") console.log(`${answer()}\nend`);
  else points.push({ x, y, row: points.length });
}).on("close", () => console.log(answer()));
