import type { PhrasingContent } from "mdast";

/** One paragraph of parsed Markdown. It is plain JSON, so the build can hand it to a page. */
export type Prose = readonly PhrasingContent[];
