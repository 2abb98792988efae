// The command line of `fair-podium dea`, and its help.
import { type Command, InvalidArgumentError, Option } from "commander";
import { asNumber, asRepeated } from "../options.ts";
import { type DeaFlags, MODEL_FLAGS, type ModelName } from "./flags.ts";

const EXAMPLES = `
Columns are named by their headings, whatever the case. Leave out any comma that is part of a heading.

Examples:
  fair-podium dea hospitals.xlsx --inputs doctors,nurses --outputs patients --returns variable
  fair-podium dea hospitals.xlsx --inputs doctors,nurses --outputs patients --weight-ratio doctors/nurses=1:5
  fair-podium dea banks.csv --model malmquist --period year --inputs staff --outputs loans --json
  fair-podium dea league.csv --model fixed-sum --inputs wages --outputs wins --plot league.svg`;

const asList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((item) => item.trim()),
];

const asNumbers = (text: string): number[] => asList(text).map((item) => asNumber(item));

/** The library's names, such as slacksBased, serve too. */
function asModel(text: string): ModelName {
  const names = Object.keys(MODEL_FLAGS) as ModelName[];
  const name = names.find((known) => known.replace("-", "") === text.replace("-", "").toLowerCase());
  if (!name) throw new InvalidArgumentError(`The models are ${names.join(", ")}.`);
  return name;
}

export function addDeaCommand(program: Command): void {
  program
    .command("dea")
    .description("score any units, such as hospitals or banks, by data envelopment analysis")
    .argument(
      "<file>",
      "a table with a row for each unit (CSV, spreadsheet, web page, JSON), or - for standard input",
    )
    .addOption(
      new Option("--model <name>", Object.keys(MODEL_FLAGS).join(", ")).default("radial").argParser(asModel),
    )
    .requiredOption("--inputs <columns>", "what the units use, with commas between", asList)
    .requiredOption("--outputs <columns>", "what they make", asList)
    .option(
      "--unit <column>",
      "the units' names (default: a column headed unit or name, or the first of text)",
    )
    .option("--sheet <name>", "the sheet, if several have these columns")
    .option("--json", "write JSON instead of CSV")
    .option("--out <file>", "write to this file instead of standard output")
    .addOption(
      new Option("--plot [file]", "draw the scores, and a frontier in two dimensions, as SVG").preset(
        "dea.svg",
      ),
    )
    .optionsGroup("Most models:")
    .option(
      "--returns <kind>",
      "to scale: constant (default), variable, non-increasing, non-decreasing or free-disposal",
    )
    .option("--orientation <side>", "input or output")
    .optionsGroup("radial, directional and additive:")
    .option("--fixed-inputs <columns>", "those of the inputs that a unit cannot change", asList)
    .option("--slacks [which]", "additive: count all (default) or only those of outputs")
    .option("--no-slacks", "skip the second phase, which finds slacks and targets")
    .optionsGroup("radial:")
    .option("--multipliers", "add the weights that give each score")
    .option("--super-efficiency", "score each unit against the others alone")
    .option("--reference <file>", "score against the units of this table")
    .option(
      "--weight-ratio <a/b=low:high>",
      "limit the ratio of two columns' weights; may be repeated",
      asRepeated,
    )
    .optionsGroup("directional:")
    .option("--bad-outputs <columns>", "outputs of which less is better", asList)
    .option(
      "--direction <numbers>",
      "for the inputs, outputs and bad outputs in turn (default: the unit's own)",
      asNumbers,
    )
    .optionsGroup("cost:")
    .option("--prices <list>", "for each input, its price or the column that holds it", asList)
    .optionsGroup("bootstrap:")
    .option("--draws <N>", "the number of resamples (default: 2000)", asNumber)
    .option("--seed <N>", "the same seed gives the same results (default: 1)", asNumber)
    .option("--level <share>", "the confidence level (default: 0.95)", asNumber)
    .optionsGroup("cross-efficiency:")
    .option("--goal <goal>", "aggressive (default), benevolent or game")
    .option("--others <measure>", "how a rater measures the others: ratio (default) or difference")
    .option("--include-self", "a unit is one of its own raters (default)")
    .option("--no-include-self", "it is not")
    .optionsGroup("two-stage:")
    .option("--intermediates <columns>", "what the first stage makes and the second uses", asList)
    .optionsGroup("malmquist:")
    .option("--period <column>", "the period of each row, such as its year")
    .option("--frontier <kind>", "adjacent (default) or global")
    .optionsGroup("fixed-sum:")
    .option("--weights <numbers>", "what one of each output is worth (default: the same)", asNumbers)
    .option(
      "--minimax <rule>",
      "floors (default) leaves out of μ the units that cannot come near their ideal; paper counts all",
    )
    .option("--targets-only", "skip the range of each score, which is slow on large tables")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, { model, ...flags }: DeaFlags & { model: ModelName }) =>
      (await import("./run.ts")).deaCommand(path, model, flags),
    );
}
