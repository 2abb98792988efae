import { readFile } from "../../functions/intake/index.ts";

export const readTable = async (file, options = {}, onRead = undefined) =>
  (await readFile(file, options, onRead)).table;
