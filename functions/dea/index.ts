// `fair-podium/dea`: data envelopment analysis for any units. docs/dea.md describes it.
export { InputError, OutOfTimeError, SolverError } from "../common/errors.ts";
export { additive, type AdditiveOptions } from "./additive.ts";
export { crossEfficiency, type CrossOptions } from "./cross-efficiency.ts";
export { type Change, malmquist, type MalmquistOptions, type Period } from "./malmquist.ts";
export { radial, type RadialOptions } from "./radial.ts";
export type { Peer, PeerScored, Scored, Unscored } from "./results.ts";
export { twoStage, type TwoStageOptions, type TwoStageScored } from "./two-stage.ts";
export type { Returns, Unit } from "./units.ts";
export type { RunOptions } from "./weights/program.ts";
