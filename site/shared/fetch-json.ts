import { sitePath } from "./base.ts";

/** A JSON file of this site, or undefined if it is not there. Any other failure throws. */
export async function fetchJson<T extends { readonly formatVersion: 1 }>(
  path: string,
): Promise<T | undefined> {
  const response = await fetch(sitePath(path), { cache: "no-cache" });
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const content = (await response.json().catch(() => undefined)) as T | undefined;
  if (content?.formatVersion !== 1) throw new Error("The file is not in a format that this page knows.");
  return content;
}
