import type { Reading } from "./table.ts";

/** The user can mend this. Each problem says where, what is wrong and what to do. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly string[];
  /** How far the table had been read, if it was one that was refused. */
  declare readonly reading?: Reading;

  constructor(problems: string | readonly string[], reading?: Reading) {
    const list = typeof problems === "string" ? [problems] : problems;
    super(list.join("\n"));
    this.problems = list;
    if (reading) this.reading = reading;
  }
}

/** HiGHS itself failed. Its instance has been dropped, so the next run starts with a new one. */
export class SolverError extends Error {
  override readonly name = "SolverError";
}

/** The deadline passed before the targets were proven. */
export class OutOfTimeError extends Error {
  override readonly name = "OutOfTimeError";

  constructor() {
    super("The time available ran out before the targets were proven.");
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
