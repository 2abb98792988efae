// Every comparison method, in the order of the report. docs/comparisons.md defines them.
// This file imports no code, so the site can read it, and a method loads only when it is run.
import type { Method } from "./framework/method.ts";
import type { Need } from "./framework/needs.ts";

/** Each completes "the methods that ask …". */
export const QUESTIONS = {
  most: "who has the most medals",
  means: "who has most relative to its means",
  frontier: "who comes nearest the best of its size",
  share: "who does best out of a fixed total",
  team: "who builds and uses a team best",
} as const;

export interface Registration {
  readonly id: string;
  /** The publication of which the method is our reading. */
  readonly source?: string;
  readonly question: keyof typeof QUESTIONS;
  /** It is left out, with the reason, of a report that lacks one of these. */
  readonly needs?: readonly Need[];
  /** Whether only a thorough report has it. Only such a method may need the solver. */
  readonly thorough?: boolean;
  /** The ENGINE_VERSION that brought it. `verify` does not expect it in older reports. */
  readonly since: number;
  /** Methods run from 0, the default, upwards, so that a deadline costs as few as possible. */
  readonly slowness?: number;
  readonly load: () => Promise<{ method: Method }>;
}

// prettier-ignore
export const METHODS: readonly Registration[] = [
  { id: "official", question: "most", since: 1, load: () => import("./official.ts") },
  { id: "wa", question: "frontier", since: 1, load: () => import("./wa.ts") },
  { id: "bcc-ar", source: "Lozano et al. 2002", question: "frontier", since: 1, load: () => import("./bcc-ar.ts") },
  { id: "bcc-ar-int", source: "Wu et al. 2010", question: "frontier", since: 1, load: () => import("./bcc-ar-int.ts") },
  { id: "zsg-lins", source: "Lins et al. 2003", question: "share", since: 1, load: () => import("./zsg-lins.ts") },
  { id: "zsg-bk", source: "Bouzidis and Karagiannis 2022", question: "share", since: 1, load: () => import("./zsg-bk.ts") },
  { id: "zsg-bi", source: "Bi et al. 2014", question: "share", since: 1, load: () => import("./zsg-bi.ts") },
  { id: "lexicographic-dea", source: "Zhang et al. 2009", question: "frontier", since: 1, load: () => import("./lexicographic-dea.ts") },
  { id: "per-capita", question: "means", needs: ["population"], since: 1, load: () => import("./per-capita.ts") },
  { id: "per-gdp", question: "means", needs: ["gdp"], since: 1, load: () => import("./per-gdp.ts") },
  { id: "geef", source: "Yang et al. 2015", question: "share", needs: ["solver"], thorough: true, since: 2, load: () => import("./geef.ts") },
  { id: "geef-two-stage", source: "Li et al. 2021", question: "team", needs: ["solver", "teams"], thorough: true, since: 2, load: () => import("./geef-two-stage.ts") },
  { id: "two-stage", source: "Li et al. 2015; Jablonsky 2018", question: "team", needs: ["solver", "teams"], thorough: true, since: 2, load: () => import("./two-stage.ts") },
  { id: "athletes-input", source: "Soares de Mello et al. 2012", question: "team", needs: ["solver", "teams"], thorough: true, since: 2, load: () => import("./athletes-input.ts") },
  { id: "summer-winter", source: "Lei et al. 2015", question: "frontier", needs: ["solver"], thorough: true, since: 2, load: () => import("./summer-winter.ts") },
  { id: "ccr", source: "Churilov and Flitman 2006", question: "means", needs: ["solver", "inputs"], thorough: true, since: 2, load: () => import("./ccr.ts") },
  { id: "cross-aggressive", source: "Wu et al. 2009b; Flegl and Andrade 2018", question: "means", needs: ["solver", "inputs"], thorough: true, since: 2, slowness: 2, load: () => import("./cross-aggressive.ts") },
  { id: "cross-game", source: "Liang et al. 2008; Wu et al. 2009a", question: "means", needs: ["solver", "inputs"], thorough: true, since: 2, slowness: 3, load: () => import("./cross-game.ts") },
  { id: "common-weights", source: "Chiang et al. 2011", question: "means", needs: ["solver", "inputs"], thorough: true, since: 2, load: () => import("./common-weights.ts") },
  { id: "interval", source: "Azizi and Wang 2013", question: "means", needs: ["solver", "inputs"], thorough: true, since: 2, load: () => import("./interval.ts") },
  { id: "dominance", source: "Calzada-Infante and Lozano 2016", question: "frontier", thorough: true, since: 2, slowness: 1, load: () => import("./dominance.ts") },
  { id: "nash", source: "Lozano 2023", question: "share", thorough: true, since: 3, slowness: 1, load: () => import("./nash.ts") },
  { id: "eef", source: "Yang et al. 2011", question: "share", needs: ["solver"], thorough: true, since: 3, slowness: 1, load: () => import("./eef.ts") },
  { id: "collier", source: "Collier et al. 2011", question: "share", thorough: true, since: 3, load: () => import("./collier.ts") },
  { id: "context-ar", source: "Li et al. 2008", question: "frontier", needs: ["wealth"], thorough: true, since: 3, load: () => import("./context-ar.ts") },
  { id: "sport-clusters", source: "Soares de Mello et al. 2009", question: "most", needs: ["solver"], thorough: true, since: 3, load: () => import("./sport-clusters.ts") },
];

export const registered = (id: string): Registration | undefined => METHODS.find((each) => each.id === id);

export const needsSolver = (registration?: Registration): boolean =>
  !!registration?.needs?.includes("solver");

/** The methods that an engine version puts in every report, or adds to a thorough one. */
export const methodsOf = (engineVersion: string, thorough: boolean): Registration[] =>
  METHODS.filter((each) => !!each.thorough === thorough && !(each.since > Number(engineVersion)));
