// Lambda's Node and a real MinIO, from conda-forge unless LAMBDA_NODE and MINIO name them.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../../scripts/bundle.ts";

const run = promisify(execFile);
const PREFIX = join(ROOT, "node_modules/.cache/rehearsal");
const PACKAGES = ["nodejs=24", "minio-server"];
const INSTALL_ATTEMPTS = 3;

export async function findPrograms() {
  const { LAMBDA_NODE, MINIO } = process.env;
  if (!LAMBDA_NODE || !MINIO) await install();
  const [node, minio] = [LAMBDA_NODE || join(PREFIX, "bin/node"), MINIO || join(PREFIX, "bin/minio")];
  const version = (await run(node, ["--version"])).stdout.trim();
  if (!version.startsWith("v24.")) throw new Error(`Lambda runs Node 24, and ${node} is ${version}.`);
  return { node, minio };
}

async function install() {
  const done = join(PREFIX, "installed");
  for (let attempt = 1; !existsSync(done); attempt++) {
    await rm(PREFIX, { recursive: true, force: true });
    try {
      await run("micromamba", [
        "create",
        "-qy",
        "-p",
        PREFIX,
        "--override-channels",
        "-c",
        "conda-forge",
        ...PACKAGES,
      ]);
      await writeFile(done, "");
    } catch (cause) {
      if (cause.code !== "ENOENT" && attempt < INSTALL_ATTEMPTS) continue;
      const problem =
        cause.code === "ENOENT" ? "micromamba is not on the PATH" : "micromamba could not install them";
      throw new Error(
        `The rehearsal needs Node 24 and MinIO, and ${problem}. Install micromamba, or set LAMBDA_NODE and MINIO to the two programs.`,
        { cause },
      );
    }
  }
}
