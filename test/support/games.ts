import { readdirSync } from "node:fs";

/** The ids of the bundled Games, from their files, in the order of their names. */
export const GAMES_IDS = readdirSync("data/games").map((name) => name.replace(".csv", ""));
