// `npm run bench [-- SECTION…]`: runs the files of sections/ on the built product, and prints Markdown.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Row } from "./measure.ts";

const all = readdirSync(new URL("sections", import.meta.url)).map((file) => file.replace(".ts", ""));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no section "${unknown}". There are: ${all.join(", ")}.`);

const stated = (goal) => (typeof goal === "string" ? goal : `${goal[1] ? "" : "MISSED: "}${goal[0]}`);
const line = (cells) => `| ${cells.join(" | ")} |`;

if (asked.length === 1) {
  const rows: Row[] = await (await import(`./sections/${asked[0]}.ts`)).default();
  console.log(`\n## ${asked[0]}\n\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.\n`);
  console.log(line(["Case", "Seconds", "Peak MB", "Against the goal"]));
  console.log(line(Array(4).fill("---")));
  for (const [title, { seconds, memory }, ...goals] of rows)
    console.log(line([title, seconds.toFixed(2), memory ?? "", goals.map(stated).join("; ")]));
} else {
  // A child's peak memory starts at its parent's, so each section gets a fresh parent.
  for (const name of asked.length > 0 ? asked : all)
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], name], { stdio: "inherit" });
}
