import type { ReactNode } from "react";
import { splitAtCode } from "@/lib/content/code-words";

/** Plain text, with the names of code in it set as code. */
export function Sentence({ children }: { children: string }): ReactNode {
  return splitAtCode(children).map((part, i) => (i % 2 === 0 ? part : <code key={i}>{part}</code>));
}
