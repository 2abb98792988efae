// Why there is no result.
import type { ComponentChildren, VNode } from "preact";
import { inFormWords } from "./option-fields.tsx";

interface Props {
  readonly title: string;
  readonly problems: readonly string[];
  /** The way out. */
  readonly children?: ComponentChildren;
}

export function Problems({ title, problems, children }: Props): VNode {
  return (
    <div class="callout problem" role="alert">
      <h2>{title}</h2>
      <ul>
        {problems.map((problem) => (
          <li>{inFormWords(problem)}</li>
        ))}
      </ul>
      {children}
    </div>
  );
}

export function Stopped({
  message,
  children,
}: { readonly message: string } & Pick<Props, "children">): VNode {
  return (
    <Problems title="The solver stopped" problems={[message, "Check your connection and try again."]}>
      {children}
    </Problems>
  );
}
