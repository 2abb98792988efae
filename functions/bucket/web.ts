// How the site is served: the one source for CloudFront and for the local server.
import { CONTENT_SECURITY_POLICY, EMBED_POLICY } from "../../site/policy.ts";

export const NOT_FOUND_PAGE = "404.html";

export const HSTS_SECONDS = 31_536_000;

export const SECURITY_HEADERS = {
  "content-security-policy": CONTENT_SECURITY_POLICY,
  "strict-transport-security": `max-age=${HSTS_SECONDS}`,
  "referrer-policy": "strict-origin-when-cross-origin",
  "x-content-type-options": "nosniff",
} as const;

/** An embed is the one kind of page that other sites may frame. */
export const EMBED_HEADERS = { ...SECURITY_HEADERS, "content-security-policy": EMBED_POLICY } as const;

/** Everything on the site is public, so any page may fetch it. */
export const ALLOWED_ORIGIN = "*";

export const ALLOWED_METHODS = ["GET", "HEAD", "OPTIONS"];

const PREFLIGHT_HEADERS = {
  "access-control-allow-origin": { value: ALLOWED_ORIGIN },
  "access-control-allow-methods": { value: ALLOWED_METHODS.join(", ") },
  "access-control-allow-headers": { value: "*" },
  "access-control-max-age": { value: "86400" },
};

/**
 * A CloudFront Function. It answers a preflight itself, as the bucket would refuse it. A folder's URL gets
 * its index.html. One without the final slash is redirected, because a page links to its files by relative
 * URLs; the pattern admits no path that names another host. So is a country's code in lower case.
 */
export const VIEWER_REQUEST: string = String.raw`
function handler(event) {
  var request = event.request;
  if (request.method === "OPTIONS") {
    return { statusCode: 204, statusDescription: "No Content", headers: ${JSON.stringify(PREFLIGHT_HEADERS)} };
  }
  var folder = /^(\/[A-Za-z0-9-]+)+$/.test(request.uri) ? request.uri + "/" : request.uri;
  if (/^\/countries\/[A-Za-z]{3}\/$/.test(folder)) folder = "/countries" + folder.slice(-5).toUpperCase();
  if (folder !== request.uri) {
    var query = Object.keys(request.querystring).map(function (name) {
      return name + "=" + request.querystring[name].value;
    });
    var location = folder + (query.length > 0 ? "?" + query.join("&") : "");
    return { statusCode: 301, statusDescription: "Moved Permanently", headers: { location: { value: location } } };
  }
  if (request.uri.endsWith("/")) request.uri += "index.html";
  return request;
}`;
