// The subject that every harness is tried with: see harness_test.cpp.
import { option, serve, Unsupported } from "../../docs/harness/cocirc-subject.mjs";

serve((rows, queries) => {
  console.log("noise");
  console.info("noise");
  console.debug("noise");
  if (rows.length === 1) throw new Unsupported("one row");
  if (rows.length === 2) throw new Error("two rows\nend");
  const [p] = option("p") ?? [2];
  return Uint32Array.from(queries, ([u, v]) => {
    const distances = rows.map(([x, y]) => Math.abs(x - u) ** p + Math.abs(y - v) ** p);
    return distances.indexOf(Math.min(...distances));
  });
});
