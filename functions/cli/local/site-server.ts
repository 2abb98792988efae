// Stands in for CloudFront: what is published comes from the site bucket, and the pages that a deploy would copy there from disk.
import { readFile } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { EMBED_SUFFIX } from "../../../site/policy.ts";
import { underOrigin } from "../../../site/shared/base.ts";
import { type Bucket, type Stored, TEXT_TYPE } from "../../bucket/bucket.ts";
import { CHANGING } from "../../bucket/caching.ts";
import { PUBLISHED } from "../../bucket/keys.ts";
import {
  ALLOWED_METHODS,
  ALLOWED_ORIGIN,
  EMBED_HEADERS,
  NOT_FOUND_PAGE,
  SECURITY_HEADERS,
  VIEWER_REQUEST,
} from "../../bucket/web.ts";

type Content = Pick<Stored, "bytes" | "contentType" | "cacheControl">;
type Routed = { uri: string } | { statusCode: number; headers: Record<string, { value: string }> };

const viewerRequest = runInNewContext(`${VIEWER_REQUEST}; handler`) as (event: object) => Routed;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".csv": "text/csv",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
  ".ico": "image/x-icon",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

export function siteListener(site: Bucket, pages: string): RequestListener {
  const find = async (key: string, origin: string): Promise<Content | null> => {
    // Every key of ours has this form, which also keeps a request inside the folder.
    if (!/^\w[\w.-]{0,199}(\/\w[\w.-]{0,199}){0,5}$/.test(key)) return null;
    if (PUBLISHED.some((prefix) => key.startsWith(prefix))) return site.get(key);
    const body = await readFile(join(pages, key)).catch(() => null);
    return (
      body && {
        bytes: underOrigin(origin, { name: key, body }).body,
        contentType: TYPES[extname(key)],
        cacheControl: CHANGING,
      }
    );
  };
  return (request, response) => {
    respond(request, response, (key) => find(key, `http://${request.headers.host}`)).catch((error: Error) => {
      response
        .writeHead(502, { "content-type": TEXT_TYPE })
        .end(`The site bucket failed: ${error.message}\n`);
    });
  };
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  find: (key: string) => Promise<Content | null>,
): Promise<void> {
  const asked = cloudFrontRequest(request);
  const headers = asked.uri.endsWith(EMBED_SUFFIX) ? EMBED_HEADERS : SECURITY_HEADERS;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  if (request.headers.origin) response.setHeader("access-control-allow-origin", ALLOWED_ORIGIN);
  if (!ALLOWED_METHODS.includes(asked.method)) return void response.writeHead(403).end();

  const routed = viewerRequest({ request: asked });
  if ("statusCode" in routed) {
    for (const [name, { value }] of Object.entries(routed.headers)) response.setHeader(name, value);
    return void response.writeHead(routed.statusCode).end();
  }
  const found = await find(routed.uri.slice(1));
  const content = found ?? (await find(NOT_FOUND_PAGE));
  response.writeHead(found ? 200 : 404, {
    "content-type": content?.contentType ?? "application/octet-stream",
    "content-length": content?.bytes.length ?? 0,
    "cache-control": content?.cacheControl ?? CHANGING,
  });
  response.end(content?.bytes);
}

function cloudFrontRequest({ url = "/", method = "GET" }: IncomingMessage): {
  method: string;
  uri: string;
  querystring: object;
} {
  const [uri, query = ""] = url.split(/\?(.*)/);
  const pairs = query.split("&").flatMap((pair) => (pair ? [pair.split(/=(.*)/)] : []));
  return {
    method,
    uri,
    querystring: Object.fromEntries(pairs.map(([name, value = ""]) => [name, { value }])),
  };
}
