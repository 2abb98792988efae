// What a page says of its link preview. It can do so without loading what draws it.
import type { View } from "../shared/view.ts";

export const PREVIEW_FILE = "preview.png";

export const previewAlt = ({ report, verdicts, words }: View): string =>
  `${report.title}: the finding, and bars of the widest gaps to ${verdicts ? `the ${words.target}` : "par"}.`;
