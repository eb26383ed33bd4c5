import type { ReactNode } from "react";
import hibernate7 from "@/lib/facts/7/reading.json";
import { loadContent, loadExample } from "@/components/load-content";
import { Playground } from "../playground/playground";
import { CodeBlock } from "../ui/code";

/** A playground, from tab labels and example ids. */
export function Example({ tabs }: { tabs: Record<string, string> }): ReactNode {
  return (
    <Playground
      tabs={Object.entries(tabs).map(([label, id]) => ({ label, example: loadExample(id) }))}
    />
  );
}

export function Java({ type }: { type: string }): ReactNode {
  const { java } = loadContent();
  return [type, "Money"].map((name) => (
    <details key={name} className="java" open={name === type}>
      <summary>
        <code>{name}.java</code>
        {name === type && <span className="muted">, compiled against Hibernate 3.6.10</span>}
      </summary>
      <CodeBlock code={java[name]} />
    </details>
  ));
}

/** What has become of one of 3.6's extension points. */
export function Today({ contract }: { contract: string }): ReactNode {
  const { notes, required, removed } = hibernate7.customTypes.find(
    ({ name }) => name === contract,
  )!;
  return (
    <ul>
      {notes.map((note) => (
        <li key={note}>{note}</li>
      ))}
      {required && (
        <li>
          Methods that you must write: <code>{required.join(", ")}</code>.
        </li>
      )}
      {removed && (
        <li>
          Methods that are gone: <code>{removed.join(", ")}</code>.
        </li>
      )}
    </ul>
  );
}
