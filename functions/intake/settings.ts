// The options of a run, whether they come as flags, from code or in a settings file.
import { distance } from "fastest-levenshtein";
import { InputError } from "../common/errors.ts";
import { COLOURS } from "../common/medals.ts";
import type { Options } from "../common/options.ts";
import { WISH_KINDS } from "../common/steering.ts";
import type { InputFile } from "../common/table.ts";
import { listed, shorten } from "../common/words.ts";
import { groupBy } from "../common/collections.ts";
import { isRecord, parseJson } from "./files/json-syntax.ts";
import { decodeUnicode, decodeAs } from "./files/unicode.ts";
import { BUNDLED_INPUTS, inputKey, inputName } from "../common/input-names.ts";
import { LIMITS } from "../common/limits.ts";
import { baseName, quote, words } from "../common/text.ts";

/** A settings file: the options, with `population` and `gdp` as names of files for the caller to fetch. */
export interface Settings extends Omit<Options, "population" | "gdp"> {
  readonly population?: string;
  readonly gdp?: string;
}

type Rule = readonly [accepts: (value: unknown) => boolean, wanted: string];
type Field = keyof Options;
type Rules = Readonly<Record<Field, Rule>>;

const isText = (value: unknown): boolean =>
  typeof value === "string" && value.trim() !== "" && value.length <= LIMITS.text;
const within = (value: unknown, low: number, high: number): value is number =>
  typeof value === "number" && value >= low && value <= high;

const SWITCH: Rule = [(value) => typeof value === "boolean", "true or false"];
const FILE: Rule = [
  (value) => isRecord(value) && typeof value.name === "string" && ArrayBuffer.isView(value.bytes),
  "a file, as { name, bytes }",
];
const FILE_NAME: Rule = [isText, 'the name of a file, such as "figures.csv"'];
const BOUNDS: Rule = [isRecord, 'medals for each country, such as {"USA": {"gold": 30}}'];

const OPTION_RULES: Rules = {
  title: [isText, `text of 1 to ${LIMITS.text} characters`],
  beta: [(value) => within(value, 1, Number.MAX_VALUE), "a number of 1 or more, such as 2"],
  weights: [
    (value) => weightsIn(value) !== undefined,
    "three numbers, for a gold, a silver and a bronze, such as 3,2,1",
  ],
  inputs: [
    (value) => Array.isArray(value) && value.length > 0 && [...value].every(isText),
    `a list of 1 to ${LIMITS.inputs} names, each a column of the table or bundled: ${listed(BUNDLED_INPUTS, Infinity, "or")}`,
  ],
  minimax: [(value) => value === "floors" || value === "paper", '"floors" or "paper"'],
  year: [
    (value) => within(value, 1896, 2100) && Number.isInteger(value),
    "a year from 1896 to 2100, such as 2024",
  ],
  games: [isText, 'the name of one Games, such as "Paris 2024"'],
  includeZero: SWITCH,
  targetsOnly: SWITCH,
  thorough: SWITCH,
  atLeast: BOUNDS,
  atMost: BOUNDS,
  priority: [isRecord, 'a number for each country, such as {"JAM": 2}'],
  population: FILE,
  gdp: FILE,
};
const SETTING_RULES: Rules = { ...OPTION_RULES, population: FILE_NAME, gdp: FILE_NAME };
const FIELDS = Object.keys(OPTION_RULES) as Field[];

/** Throws an InputError that lists every option whose value cannot be used. */
export function checkOptions(options: Options): void {
  const problems = badValues(options, OPTION_RULES);
  if (problems.length > 0) throw new InputError(problems);
}

/** Reads `<name>.settings.json`. A field that is null counts as absent. */
export function parseSettings(file: InputFile): Settings {
  try {
    return readSettings(file.bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => `${baseName(file.name)}: ${problem}`));
  }
}

function readSettings(bytes: Uint8Array): Settings {
  if (bytes.length > LIMITS.settingsBytes) {
    throw new InputError(
      `The file is larger than ${LIMITS.settingsBytes / 1024} KB. It should hold only settings.`,
    );
  }
  const text = decodeUnicode(bytes) ?? decodeAs("windows-1252", bytes);
  const value = text.trim() === "" ? undefined : parseJson(text);
  if (!isRecord(value)) {
    throw new InputError('The file must hold one object, such as {"title": "Paris 2024", "beta": 2}.');
  }
  const settings = Object.fromEntries(Object.entries(value).filter(([, given]) => given !== null));
  const unknown = Object.keys(value).filter((field) => !Object.hasOwn(SETTING_RULES, field));
  const problems = [...unknown.map(unknownField), ...badValues(settings, SETTING_RULES)];
  if (problems.length > 0) throw new InputError(problems);
  return settings;
}

function badValues(values: Partial<Record<Field, unknown>>, rules: Rules): string[] {
  const malformed = FIELDS.filter((field) => values[field] !== undefined && !rules[field][0](values[field]));
  const formed: Options = Object.fromEntries(
    FIELDS.filter((field) => !malformed.includes(field)).map((field) => [field, values[field]]),
  );
  return [
    ...malformed.map((field) => `${field} is ${shown(values[field])}. Give ${rules[field][1]}.`),
    ...badWeights(formed),
    ...badInputs(formed.inputs ?? []),
    ...badWishes(formed),
  ];
}

function shown(value: unknown): string {
  const spelt = (_: string, part: unknown): unknown =>
    typeof part === "bigint" || (typeof part === "number" && !Number.isFinite(part)) ? String(part) : part;
  return shorten(
    typeof value === "string" || typeof value === "object" ? JSON.stringify(value, spelt) : String(value),
  );
}

function weightsIn(value: unknown): number[] | undefined {
  if (typeof value !== "object" || value === null || Object.keys(value).length !== 3) return undefined;
  const three: unknown[] = isRecord(value) ? COLOURS.map((colour) => value[colour]) : Object.values(value);
  return three.every(Number.isFinite) ? (three as number[]) : undefined;
}

function badWeights({ beta, weights }: Options): string[] {
  const three = weightsIn(weights);
  if (!three) return [];
  const [gold, silver, bronze] = three;
  const faults = [
    three.some((weight) => weight <= 0) && "Each must be above 0",
    (gold < silver || silver < bronze) &&
      "They are out of order: a gold is worth at least a silver, and a silver at least a bronze",
  ].flatMap((fault) => (fault ? [`weights is ${three.join(",")}. ${fault}, as in 3,2,1.`] : []));
  return beta === undefined
    ? faults
    : [...faults, "beta and weights are both given. Keep one: beta 2 is the same as the weights 4,2,1."];
}

function badInputs(typed: readonly string[]): string[] {
  const repeated = [...groupBy(typed.map(inputName), inputKey).values()].filter(({ length }) => length > 1);
  return [
    ...(typed.length > LIMITS.inputs
      ? [`inputs has ${typed.length} names. Give at most ${LIMITS.inputs}.`]
      : []),
    ...repeated.map(([name]) => `inputs names ${quote(name)} more than once. Name each input once.`),
  ];
}

function badWishes(wishes: Options): string[] {
  const isBound = (value: unknown): boolean =>
    isRecord(value) &&
    Object.entries(value).every(
      ([key, count]) =>
        COLOURS.some((colour) => colour === key) &&
        (count === undefined || (Number.isSafeInteger(count) && within(count, 0, Infinity))),
    );
  const bound: Rule = [
    isBound,
    'whole numbers of 0 or more for gold, silver or bronze, such as {"gold": 30, "silver": 41}',
  ];
  const priority: Rule = [
    (value) => within(value, Number.MIN_VALUE, Number.MAX_VALUE),
    "a number above 0, such as 2",
  ];
  return WISH_KINDS.flatMap((kind) => {
    const [accepts, wanted] = kind === "priority" ? priority : bound;
    return Object.entries(wishes[kind] ?? {}).flatMap(([who, wish]) => {
      if (!isText(who)) return [`${kind} is for ${shown(who)}. Give a country's code or name.`];
      return accepts(wish) ? [] : [`${kind} for ${quote(who)} is ${shown(wish)}. Give ${wanted}.`];
    });
  });
}

function unknownField(field: string): string {
  const near = FIELDS.find(
    (known) => distance(words(field).join(""), known.toLowerCase()) <= (known.length > 3 ? 2 : 1),
  );
  return `${quote(field)} is not a setting. ${near ? `Did you mean "${near}"?` : `The settings are ${listed(FIELDS)}.`}`;
}
