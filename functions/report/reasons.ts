// Why a NOC's target is what it is: the balance, then the one cause that matters most. Each clause states a
// fact of the report or a rule of the method, and test/report/reasons.test.ts holds every sentence to that.
import { inputNames, inputsInWords } from "../common/inputs.ts";
import { type Amounts, type Colour, COLOURS, tripleOf } from "../common/medals.ts";
import { approximate } from "../common/rational.ts";
import type { NocResult, Settings } from "../common/report.ts";
import { isSteered, wishesFor } from "../common/steering.ts";
import { wholeWeights } from "../common/weights.ts";
import { counted, inSentence, listed, percent, withCommas } from "../common/words.ts";

type Facts = Omit<NocResult, "reasons">;

interface Explained extends Facts {
  /** Such as "its population and GDP". */
  readonly means: string;
  readonly wishes: ReturnType<typeof wishesFor>;
  readonly omega: Amounts;
  /** The colours whose ideals add up to more than there are. */
  readonly scarce: readonly Colour[];
  /** Its slack in [7]: how far its ξ could move before an efficient NOC ranked behind an inefficient one. */
  readonly orderSlack: number;
}

/** Far above the error of ξ as a double. A cause that is closer than this is not named. */
const MARGIN = 1e-9;

/** When the other colours cancel this share of the gap, both sides are told; or the gap is "a little". */
const [MIXED, NEARLY] = [0.5 - MARGIN, 0.8 - MARGIN];

export function withReasons(nocs: readonly Facts[], settings: Settings): NocResult[] {
  const ranked = nocs.some((noc) => COLOURS.some((c) => change(noc, c) !== 0));
  const lastEfficient = nocs.reduce((xi, noc) => (noc.efficient ? Math.max(xi, noc.xi) : xi), -Infinity);
  const firstOther = nocs.reduce((xi, noc) => (noc.efficient ? xi : Math.min(xi, noc.xi)), Infinity);
  const scarce = COLOURS.filter((c) => nocs.reduce((sum, noc) => sum + noc.ideal[c] - noc.medals[c], 0) > 0);
  const means = `its ${inputsInWords(inputNames(settings))}`;
  const share = isSteered(settings) ? "steered target" : "fair share";
  return nocs.map((noc) => {
    const name = inSentence(noc.name);
    if (!ranked) {
      const why = "No medal moves in this report, so that says nothing about how well it did.";
      return { ...noc, reasons: [`The target for ${name} is just what it won.`, why] };
    }
    const facts: Explained = {
      ...noc,
      means,
      scarce,
      wishes: wishesFor(settings, noc.noc),
      omega: omegaOf(noc, settings),
      orderSlack: noc.efficient ? firstOther - noc.xi : noc.xi - lastEfficient,
    };
    const subject = name === noc.name ? name : `The ${noc.name}`;
    return { ...noc, reasons: [`${subject} ${balance(facts, share)}.`, cause(facts)] };
  });
}

/** Whether a surplus in some colours cancels half or more of a shortfall in others, or the reverse. */
export const isMixed = (noc: Facts, settings: Settings): boolean =>
  cancelled({ ...noc, omega: omegaOf(noc, settings) }) >= MIXED;

function omegaOf({ ideal }: Facts, settings: Settings): Amounts {
  const weights = wholeWeights(settings);
  const sum = weights[0] + weights[1] + weights[2];
  return tripleOf((c, k) => approximate(weights[k], sum) / Math.max(1, ideal[c]));
}

type Weighed = Facts & Pick<Explained, "omega">;

const change = (noc: Facts, c: Colour): number => noc.target[c] - noc.medals[c];
const gains = (noc: Facts): Colour[] => COLOURS.filter((c) => change(noc, c) > 0);
const losses = (noc: Facts): Colour[] => COLOURS.filter((c) => change(noc, c) < 0);
const weight = (noc: Weighed, colours: readonly Colour[]): number =>
  colours.reduce((sum, c) => sum + noc.omega[c] * Math.abs(change(noc, c)), 0);

/** The colours that decide the class, and those that pull the other way. */
const sides = (noc: Facts): [main: Colour[], other: Colour[]] =>
  noc.class === "underperformer" ? [gains(noc), losses(noc)] : [losses(noc), gains(noc)];

function cancelled(noc: Weighed): number {
  const [main, other] = sides(noc);
  return other.length === 0 ? 0 : weight(noc, other) / weight(noc, main);
}

const heaviestFirst = (noc: Explained): Colour[] =>
  sides(noc)[0].sort((a, b) => weight(noc, [b]) - weight(noc, [a]));

function balance(noc: Explained, share: string): string {
  const [main, other] = sides(noc);
  if (main.length === 0) return `won exactly its ${share}`;
  const amounts = (colours: readonly Colour[]): string =>
    listed(colours.map((c) => counted(Math.abs(change(noc, c)), c))) +
    (change(noc, colours[0]) > 0 ? " fewer" : " more");
  const verdict = `${noc.class === "underperformer" ? "less" : "more"} than its ${share}`;
  if (cancelled(noc) >= MIXED) {
    const both = `${amounts(main)} than its target, though ${amounts(other)}`;
    if (noc.class === "neutral") return `won its ${share} on balance: ${both}`;
    return `won ${cancelled(noc) >= NEARLY ? "a little " : ""}${verdict} on balance: ${both}`;
  }
  const [c] = heaviestFirst(noc);
  const [won, target] = [noc.medals[c], `against a target of ${withCommas(noc.target[c])}`];
  return main.length > 1
    ? `won ${verdict}, above all in ${c}: ${won === 0 ? "none" : withCommas(won)}, ${target}`
    : `won ${verdict}: ${won === 0 ? `no ${c}` : counted(won, c)}, ${target}`;
}

function cause(noc: Explained): string {
  const colours = heaviestFirst(noc);
  const wish = [...colours, ...COLOURS].map((c) => wishMet(noc, c)).find(Boolean);
  if (wish) return wish;
  if (colours.length === 0) return unchanged(noc);
  if (noc.roundedUp) return rounding(noc);
  return noc.class === "underperformer" ? shortfall(noc, colours[0]) : surplus(noc, colours[0]);
}

/** A limit that the target sits on, unless the method would have set that limit anyway. */
function wishMet({ target, least, ideal, wishes }: Explained, c: Colour): string | undefined {
  const fewest = wishes.atLeast[c] === target[c] && target[c] > least[c];
  const most = wishes.atMost[c] === target[c] && target[c] < ideal[c];
  if (!fewest && !most) return undefined;
  const limit = wishes.atLeast[c] === wishes.atMost[c] ? "exactly" : fewest ? "at least" : "at most";
  return `A wish asks that its target be ${limit} ${counted(target[c], c)}.`;
}

const dueOf = (noc: Facts, c: Colour): number => (noc.due ?? noc.least)[c];

const reach = (noc: Explained, c: Colour): string =>
  `With ${noc.means} it could win ${counted(noc.ideal[c], c)} at best`;

const amongTheBest = ({ means }: Explained): string => `It is among the best for ${means}`;

const NEVER_MORE = "such a country is never asked for more on balance";

/** How much of a colour it is due, and why. The due must be above 0. */
function entitlement(noc: Explained, c: Colour): string {
  const [least, due] = [withCommas(noc.least[c]), dueOf(noc, c)];
  if (due === noc.ideal[c]) return `${reach(noc, c)}, and it is due all of that.`;
  const { priority } = noc.wishes;
  const limit =
    !noc.held && noc.scarce.includes(c)
      ? "there are too few to go round"
      : "not every country can have its best in every colour";
  const why = priority === 1 ? `${limit}, so` : `at its priority of ${priority},`;
  const whole = due === noc.least[c] ? "which is" : "rounded up to";
  return `${reach(noc, c)}; ${why} it is due ${percent(due / noc.ideal[c])} of that, ${whole} ${least}.`;
}

function unchanged(noc: Explained): string {
  if (noc.efficient) return `${amongTheBest(noc)}, and ${NEVER_MORE}.`;
  // A due below what it won would not explain why the two are level.
  const due = COLOURS.find((c) => noc.least[c] > 0 && noc.least[c] === noc.target[c]);
  return due
    ? entitlement(noc, due)
    : `With ${noc.means} it could have won more, but it is due none of the medals that others won.`;
}

function rounding(noc: Explained): string {
  const added = (c: Colour): number => noc.omega[c] * (noc.least[c] - Math.max(dueOf(noc, c), noc.medals[c]));
  const [c] = gains(noc).sort((a, b) => added(b) - added(a));
  return `Much of the gap is rounding: it is due ${dueInWords(dueOf(noc, c), c)}, but medals are whole, so that counts as ${withCommas(noc.least[c])}.`;
}

/** Such as "0.26 of a gold" or "1.05 golds". Never a whole number unless it is one. */
export function dueInWords(due: number, colour: Colour): string {
  if (Number.isInteger(due)) return counted(due, colour);
  const shown = Math.min(Math.max(due, Math.floor(due) + 0.01), Math.ceil(due) - 0.01).toFixed(2);
  return due < 1 ? `${shown} of a ${colour}` : `${shown} ${colour}s`;
}

/** Whether the rule that efficient NOCs stay ahead would break if this side of its change were undone. */
const keepsOrder = (noc: Explained): boolean => weight(noc, sides(noc)[0]) > noc.orderSlack + MARGIN;

function shortfall(noc: Explained, c: Colour): string {
  if (noc.target[c] === noc.least[c]) return entitlement(noc, c);
  if (keepsOrder(noc))
    return `Others need some of its ${listed(losses(noc))}, and it is asked for ${listed(gains(noc))} instead, because with ${noc.means} it could have won more.`;
  return `${reach(noc, c)}, and its target takes up some that others give up: every medal must go somewhere.`;
}

function surplus(noc: Explained, c: Colour): string {
  const { least, target, medals, efficient } = noc;
  const owed = gains(noc).find((gained) => target[gained] === least[gained]);
  if (efficient && owed)
    return `${amongTheBest(noc)}, and ${NEVER_MORE}, so its target swaps ${listed(losses(noc))} for the ${owed} that it is due.`;
  if (least[c] > 0 && target[c] === least[c]) return entitlement(noc, c);
  if (efficient && keepsOrder(noc))
    return `${amongTheBest(noc)}, so the targets are set to rank it at least level with every country that could have won more.`;
  return least[c] > 0
    ? `It is due only ${withCommas(least[c])} of its ${counted(medals[c], c)}, and the targets pass ${withCommas(medals[c] - target[c])} of the rest to countries that won too few.`
    : `The number of medals is fixed, and the targets pass ${counted(medals[c] - target[c], c)} from it to countries that won too few.`;
}
