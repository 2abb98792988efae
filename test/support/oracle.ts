// The paper's models [1], [3], [8] and [9], written literally: every NOC a peer of every other, one λ for each
// pair, and [7] pair by pair. It shares nothing with the engine but HiGHS. Also the benchmark's baseline.
import loadHighs from "highs";

export const highs = await loadHighs();

const K = [0, 1, 2];
const term = (value, name) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`;
const t = (k, r) => `t_${k}_${r}`;
export const medalsOf = ({ medals }) => [medals.gold, medals.silver, medals.bronze];

/** From β, or from three weights. */
export function weightsOf(given) {
  const parts = Array.isArray(given) ? given : [given * given, given, 1];
  return parts.map((part) => part / (parts[0] + parts[1] + parts[2]));
}

/** One NOC's bounds and priority. */
export function wishOf({ atLeast = {}, atMost = {}, priority = {} }, { noc }) {
  const limits = (medals = {}, free) => medalsOf({ medals }).map((limit) => limit ?? free);
  return { low: limits(atLeast[noc], 0), high: limits(atMost[noc], Infinity), priority: priority[noc] ?? 1 };
}

/** Solves a model to a zero gap; null if it is infeasible. */
export function solveModel(sense, objective, rows, integers = [], options = {}) {
  const text = [sense, ` obj: ${objective}`, "Subject To", ...rows.map((row, i) => ` c${i}: ${row}`)];
  const result = highs.solve([...text, "Generals", ...integers, "End"].join("\n"), {
    output_flag: false,
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    ...options,
  });
  if (result.Status === "Infeasible") return null;
  if (result.Status !== "Optimal") throw new Error(`The oracle ended with status ${result.Status}.`);
  return result.ObjectiveValue;
}

/** Σλ = 1 and the input rows, scaled by the NOC's own inputs. */
export function blendRows(units, r) {
  const row = (value) => units.map((unit, j) => term(value(unit), `l_${j}_${r}`)).join(" ");
  const inputsOf = ({ population, gdp, inputs }) => ({ population, gdp, ...inputs });
  return [
    `${row(() => 1)} = 1`,
    ...Object.entries(inputsOf(units[r])).map(
      ([name, own]) => `${row((unit) => inputsOf(unit)[name] / (own || 1))} <= ${Math.sign(own)}`,
    ),
  ];
}

/** Σ λ_j · value(j) for NOC r. */
export const blendOf = (units, r, value) =>
  units.map((unit, j) => term(value(unit, j), `l_${j}_${r}`)).join(" ");

/** The network form: a blend k within the NOC's means makes a whole team, and the blend l has no more athletes. */
function networkRows(units, r) {
  const means = units.map((unit) => ({ ...unit, inputs: { ...unit.inputs, athletes: 0 } }));
  const sent = blendOf(units, r, ({ inputs }) => inputs.athletes);
  const firstStage = [...blendRows(means, r), `${sent} - team_${r} >= 0`];
  return [
    ...firstStage.map((row) => row.replaceAll("l_", "k_")),
    `${blendOf(units, r, () => 1)} = 1`,
    `${sent} - team_${r} <= 0`,
  ];
}

/** The whole numbers of NOC r's rows, other than its target. A test marks the units of a network table. */
export const teamOf = (units, r) => (units[r].network ? [`team_${r}`] : []);

export function attainRows(units, r) {
  return [
    ...(units[r].network ? networkRows : blendRows)(units, r),
    ...K.map((k) => `${blendOf(units, r, (u) => medalsOf(u)[k])} - ${t(k, r)} >= 0`),
  ];
}

export function literalModels(units, weighting, options = {}) {
  const w = weightsOf(weighting);
  const y = units.map(medalsOf);
  const all = [...units.keys()];
  const integers = (rs) => rs.flatMap((r) => [...K.map((k) => t(k, r)), ...teamOf(units, r)]);
  const solve = (sense, objective, rows, rs = all) =>
    solveModel(sense, objective, rows, integers(rs), options);
  const allocation = [
    ...all.flatMap((r) => attainRows(units, r)),
    ...K.map(
      (k) => `${all.map((r) => term(1, t(k, r))).join(" ")} = ${y.reduce((sum, won) => sum + won[k], 0)}`,
    ),
  ];

  /** [1] */
  const sigma = (r) => {
    const rows = [...attainRows(units, r), ...K.map((k) => `${t(k, r)} >= ${y[r][k]}`)];
    const best = solve("Maximize", K.map((k) => term(w[k], t(k, r))).join(" "), rows, [r]);
    return best - K.reduce((sum, k) => sum + w[k] * y[r][k], 0);
  };
  /** [3] */
  const ideal = (r, k) => Math.abs(Math.round(solve("Maximize", t(k, r), allocation)));

  /** The later steps, given the results of the first two. */
  const given = (efficient, ideals, wishes = {}) => {
    const wished = units.map((unit) => wishOf(wishes, unit));
    const bounds = (r) =>
      K.flatMap((k) => [
        ...(wished[r].low[k] > 0 ? [`${t(k, r)} >= ${wished[r].low[k]}`] : []),
        ...(wished[r].high[k] < Infinity ? [`${t(k, r)} <= ${wished[r].high[k]}`] : []),
      ]);
    const omega = ideals.map((best) => K.map((k) => (best[k] === 0 ? 0 : w[k] / best[k])));
    const xiTerms = (r, sign) => K.map((k) => term(sign * omega[r][k], t(k, r))).join(" ");
    const xiBase = (r) => K.reduce((sum, k) => sum + omega[r][k] * y[r][k], 0);
    const six = (r) => (efficient[r] ? [`${xiTerms(r, 1)} <= ${xiBase(r)}`] : []);
    const seven = all.flatMap((r) =>
      all.flatMap((q) =>
        efficient[r] && !efficient[q]
          ? [`${xiTerms(r, 1)} ${xiTerms(q, -1)} <= ${xiBase(r) - xiBase(q)}`]
          : [],
      ),
    );
    const bounded = [...allocation, ...all.flatMap(bounds)];
    const rules = [...bounded, ...all.flatMap(six), ...seven];
    const within = (r, level, allowance = 0) =>
      K.map((k) => {
        const rate = wished[r].priority * omega[r][k];
        return `${term(rate, t(k, r))} ${level} >= ${rate * ideals[r][k] - allowance}`;
      });

    const canBeMet = (withOrder) => solve("Minimize", `0 ${t(0, 0)}`, withOrder ? rules : bounded) !== null;
    const floor = (r) =>
      solve("Minimize", "mu", [...attainRows(units, r), ...bounds(r), ...six(r), ...within(r, "+ mu")], [r]);
    /** [8]. A NOC with a floor may use it instead of μ: the binary z says which. */
    const mu = (floors) => {
      const rows = all.flatMap((r) => {
        const far = wished[r].priority;
        return floors[r] > 1e-9
          ? [
              ...within(r, `+ mu + ${far} z${r}`),
              ...within(r, `- ${far} z${r}`, far + floors[r] + 1e-9),
              `z${r} <= 1`,
            ]
          : within(r, "+ mu");
      });
      const switches = all.filter((r) => floors[r] > 1e-9).map((r) => `z${r}`);
      return solveModel("Minimize", "mu", [...rules, ...rows], [...integers(all), ...switches], options);
    };
    /** [9] */
    const totalChange = (levels) => {
      const moves = all.flatMap((r) =>
        K.map((k) => `${t(k, r)} - up_${k}_${r} + down_${k}_${r} = ${y[r][k]}`),
      );
      const objective = all.flatMap((r) => K.map((k) => `+ up_${k}_${r} + down_${k}_${r}`)).join(" ");
      const near = all.flatMap((r) => within(r, "", levels[r] + 1e-6));
      return Math.abs(Math.round(solve("Minimize", objective, [...rules, ...moves, ...near])));
    };
    return { canBeMet, floor, mu, totalChange };
  };
  return { sigma, ideal, given };
}

/** Steps 1 to 5. If the wishes cannot be met, it says whether they could be without [6] and [7]. */
export function oracle(units, weighting, minimax, wishes = {}) {
  const models = literalModels(units, weighting, {
    mip_feasibility_tolerance: 1e-8,
    mip_heuristic_run_feasibility_jump: false,
  });
  const sigma = units.map((_, r) => models.sigma(r));
  const ideal = units.map((_, r) => K.map((k) => models.ideal(r, k)));
  const later = models.given(
    sigma.map((value) => value < 1e-6),
    ideal,
    wishes,
  );
  if (!later.canBeMet(true)) return { sigma, ideal, unmet: { withoutOrder: later.canBeMet(false) } };
  const none = units.map(() => 0);
  const floors = units.map((_, r) => later.floor(r));
  const paperMu = later.mu(none);
  const mu = minimax === "paper" ? paperMu : later.mu(floors);
  const totalChange = later.totalChange(floors.map((floor) => Math.max(mu, floor)));
  return { sigma, ideal, floors, mu, paperMu, totalChange };
}
