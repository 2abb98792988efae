// The table of options as the fields of a form.
import type { VNode } from "preact";
import { kebabName, OPTION_NAMES, type OptionName, optionRow } from "../../functions/common/options/table.ts";

interface Props {
  readonly name: OptionName;
  readonly checked?: boolean;
  readonly value?: string;
  readonly onInput?: (text: string) => void;
}

export function OptionField({ name, checked, value, onInput }: Props): VNode {
  const { kind, label, example } = optionRow(name);
  if (kind.read === "switch") {
    return (
      <label class="tick">
        <input name={name} type="checkbox" defaultChecked={checked} /> {label}
      </label>
    );
  }
  return (
    <label>
      {label}
      {kind.choices ? (
        <select name={name}>
          {kind.choices.map((choice) => (
            <option>{choice}</option>
          ))}
        </select>
      ) : kind.read === "file" ? (
        <input name={name} type="file" />
      ) : (
        <input
          name={name}
          placeholder={example}
          autocapitalize="off"
          value={value}
          onInput={({ currentTarget }) => onInput?.(currentTarget.value)}
        />
      )}
    </label>
  );
}

/** A refusal gives its remedy as a flag. The browser has no flags, so it names the field instead. */
export const inFormWords = (problem: string): string =>
  problem.replace(/(?<![\w"-])--([a-z-]+)/g, (flag, typed) => {
    const name = OPTION_NAMES.find((each) => kebabName(each) === typed);
    return name ? `the option “${optionRow(name).label.replace(/,.*/, "")}”` : flag;
  });
