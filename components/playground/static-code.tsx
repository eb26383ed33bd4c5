import type { ReactNode } from "react";
import type { Code } from "@/lib/catalog/site-content";
import { Highlighted } from "../ui/code";

/** Code laid out as the editor will lay it out. */
export function StaticCode({ source, tokens }: Code): ReactNode {
  return (
    <div className="static-code" tabIndex={0}>
      <pre aria-hidden="true">
        {source
          .split("\n")
          .map((_, i) => i + 1)
          .join("\n")}
      </pre>
      <pre>
        <Highlighted source={source} tokens={tokens} />
      </pre>
    </div>
  );
}
