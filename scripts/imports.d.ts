/** A file's text, embedded at build time. */
declare module "*?raw" {
  const text: string;
  export default text;
}

/** The CSV files of a folder, by name without ".csv", embedded at build time. */
declare module "*?tables" {
  const tables: ReadonlyMap<string, string>;
  export default tables;
}

/** The text of a script or style sheet after bundling for the browser, embedded at build time. */
declare module "*?bundle" {
  const text: string;
  export default text;
}
