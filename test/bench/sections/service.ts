// The Lambdas' bundle against the local S3 server, each invocation in a fresh process, and `npm start`.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { getJson, jsonBytes } from "../../../functions/bucket/bucket.ts";
import { inParallel } from "../../../functions/bucket/concurrency.ts";
import { COUNTRY_STATE_KEY } from "../../../functions/bucket/keys.ts";
import { s3Bucket, s3Client } from "../../../functions/bucket/s3.ts";
import {
  LOCAL_INBOX,
  LOCAL_SITE,
  localConfig,
  localEnvironment,
} from "../../../functions/cli/local/connection.ts";
import { listen } from "../../../functions/cli/local/listen.ts";
import { startS3Server } from "../../../functions/cli/local/s3-server.ts";
import { sumTriples } from "../../../functions/common/medals.ts";
import { DEFAULT_MEMORY_MB, PUBLISH_TIMEOUT_SECONDS } from "../../../infra/sizing.ts";
import { buildLambdas } from "../../../scripts/build-lambdas.ts";
import { callHandler, messagingEnvironment, messagingServer, queueArn } from "../../support/lambda.ts";
import { startLocalService } from "../../support/local.ts";
import { athleteFile } from "../athletes.ts";
import { folder, withinMegabytes, withinSeconds } from "../measure.ts";
import { scaledTokyo } from "../tables.ts";
import { GAMES_IDS } from "../../support/games.ts";

const cwd = join(folder, "lambdas");
const since = (start) => (performance.now() - start) / 1000;
const fitsLambda = (run) => [
  withinSeconds(run, PUBLISH_TIMEOUT_SECONDS),
  withinMegabytes(run, DEFAULT_MEMORY_MB),
];

export default async function service() {
  await buildLambdas(cwd);
  return [
    ...(await npmStart()),
    await largeDrop(),
    ...(await withPublisher(manyReports)),
    await withPublisher(oneCorrection),
    ...(await withPublisher(atTheLimits)),
  ];
}

async function npmStart() {
  const start = performance.now();
  const local = await startLocalService({ seed: true });
  const until = async (look) => (await local.waitFor(look), { seconds: since(start) });
  try {
    const games = await until(() => GAMES_IDS.every((id) => local.output().includes(`Published ${id}.csv`)));
    const countries = await until(
      async () => (await getJson(local.inbox, COUNTRY_STATE_KEY))?.sources.length === GAMES_IDS.length,
    );
    return [
      ["`npm start`: all bundled Games", games, withinSeconds(games, 60)],
      ["`npm start`: and the countries' pages", countries],
    ];
  } finally {
    await local.stop();
  }
}

async function largeDrop() {
  const { csv, games, totals } = athleteFile(50);
  const local = await startLocalService();
  try {
    const start = performance.now();
    writeFileSync(join(local.dropFolder, "athletes.settings.json"), JSON.stringify({ games }));
    writeFileSync(join(local.dropFolder, "athletes.csv"), csv);
    const [, url] = await local.waitFor(() => /^Published \S+ (\S+)$/m.exec(local.output()));
    const run = { seconds: since(start) };
    const { nocs } = await (await fetch(`${url}report.json`)).json();
    const isRight = isDeepStrictEqual(sumTriples(nocs.map(({ medals }) => medals)), totals);
    return ["`npm start`: 50 MB of athletes, dropped with settings", run, ["the right totals", isRight]];
  } finally {
    await local.stop();
  }
}

/** Lends `work` two empty buckets, and ways to call the publisher that measure it. */
async function withPublisher(work) {
  const s3 = await startS3Server({ directory: mkdtempSync(join(folder, "s3-")), port: 0 });
  const sqs = await listen(messagingServer().listener, 0, "--port");
  const client = s3Client(localConfig(s3.origin));
  const [inbox, site] = [s3Bucket(client, LOCAL_INBOX), s3Bucket(client, LOCAL_SITE)];
  const env = {
    ...localEnvironment(s3.origin, "https://medals.example"),
    ...messagingEnvironment(sqs.origin),
  };
  const invoke = async (task) => {
    const [start, requests] = [performance.now(), []];
    const count = ({ request }) => requests.push({ method: request.method, url: request.url });
    subscribe("http.server.request.start", count);
    const event = {
      Records: [{ messageId: "1", eventSourceARN: queueArn("QUEUE_URL"), body: JSON.stringify(task) }],
    };
    const { memory } = await callHandler("publish.handler", event, {
      cwd,
      env,
      seconds: PUBLISH_TIMEOUT_SECONDS,
    });
    unsubscribe("http.server.request.start", count);
    const reads = requests.filter(({ method }) => /GET|HEAD/.test(method)).length;
    const written = requests.filter(({ method }) => method === "PUT").map(({ url }) => url);
    return { seconds: since(start), memory, reads, writes: written.length, written };
  };
  const publish = async (name, text) => {
    await inbox.put(`uploads/${name}`, Buffer.from(text));
    const run = await invoke({ rerun: `uploads/${name}` });
    const status = await getJson(inbox, `status/${name}.json`);
    if (status.state !== "published") throw new Error(status.problems.join("\n"));
    return run;
  };
  try {
    return await work({ inbox, site, invoke, publish });
  } finally {
    client.destroy();
    await Promise.all([s3.close(), sqs.close()]);
  }
}

/** The other reports are copies of Paris's record under other slugs. */
async function manyReports({ inbox, invoke, publish }) {
  const paris = readFileSync("data/games/paris-2024.csv");
  await publish("paris-2024.csv", paris);
  const thorough = await invoke({ thorough: "paris-2024.csv" });
  const countries = await invoke({ refresh: "countries" });
  const record = JSON.stringify(await getJson(inbox, "records/paris-2024.json"));
  const withReports = async (count) => {
    const present = (await inbox.list("records/")).size;
    await inParallel(Array(count - present).keys(), (i) => {
      const slug = `copy-${present + i}`;
      const copy = JSON.parse(record.replaceAll(/(?<="slug":"|"upload":"|\/reports\/)paris-2024/g, slug));
      return inbox.put(`records/${slug}.json`, jsonBytes(copy));
    });
    await invoke({ refresh: "site" });
    return publish(`among-${count}/paris-2024.csv`, paris);
  };
  const [few, many] = [await withReports(10), await withReports(1000)];
  const calls = ({ reads, writes }) => `${reads} S3 reads, ${writes} writes`;
  return [
    ["Publisher: Paris, among 10 reports", few, calls(few)],
    [
      "Publisher: Paris, among 1,000 reports",
      many,
      [`${calls(many)} (goal: as with 10)`, many.reads <= 1.1 * few.reads],
    ],
    ["Publisher: Paris, thorough", thorough, calls(thorough)],
    ["Publisher: the pages of Paris's countries", countries, calls(countries)],
  ];
}

/** Jamaica gains a bronze at Paris. */
async function oneCorrection({ site, invoke, publish }) {
  const draw = async (csv) => {
    await publish("paris-2024.csv", csv);
    const run = await invoke({ refresh: "countries" });
    return [run, await site.list("countries/")];
  };
  const paris = readFileSync("data/games/paris-2024.csv", "utf8");
  const [, before] = await draw(paris);
  const [run, after] = await draw(paris.replace(/^(JAM,.*,)2$/m, "$13"));
  const changed = [...after].filter(([key, etag]) => before.get(key) !== etag).length;
  const writes = run.written.filter((path) => path.startsWith(`/${LOCAL_SITE}/countries/`)).length;
  const outcome = `${writes} S3 writes; ${changed} of ${after.size} files change (goal: no other write)`;
  return [
    "Publisher: the countries' pages, one medal corrected",
    run,
    [outcome, changed > 0 && writes === changed],
  ];
}

async function atTheLimits({ inbox, site, invoke, publish }) {
  const { csv, games } = athleteFile(98);
  await inbox.put("uploads/athletes.settings.json", jsonBytes({ games }));
  const largest = await publish("athletes.csv", csv);
  const plain = await publish("limits.csv", scaledTokyo(2000, 4.15));
  const thorough = await invoke({ thorough: "limits.csv" });
  const { settings, omitted = [] } = await getJson(site, "reports/limits/report-light.json");
  const outcome = [`omits ${omitted.map(({ part }) => part).join(", ") || "nothing"}`, settings.thorough];
  return [
    ["Publisher: 98 MB of athletes", largest, ...fitsLambda(largest)],
    ["Publisher: at the limits", plain, ...fitsLambda(plain)],
    ["Publisher: at the limits, thorough", thorough, ...fitsLambda(thorough), outcome],
  ];
}
