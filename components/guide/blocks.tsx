import type { ReactNode } from "react";
import { loadContent, loadExample } from "@/components/load-content";
import hibernate7 from "@/lib/facts/7/reading.json";
import { Playground } from "../playground/playground";
import { SPLIT_BESIDE_CONTENTS } from "../playground/split";
import { CodeBlock } from "../ui/code";
import { Sentence } from "../ui/sentence";
import { BulletList } from "./markdown";

/** A playground, from tab labels and example ids. */
export function Example({ tabs }: { tabs: Record<string, string> }): ReactNode {
  return (
    <Playground
      split={SPLIT_BESIDE_CONTENTS}
      tabs={Object.entries(tabs).map(([label, id]) => ({ label, example: loadExample(id) }))}
    />
  );
}

export function Java({ type }: { type: string }): ReactNode {
  const { java } = loadContent();
  return [type, "Money"].map((name) => (
    <details key={name} className="max-w-240" open={name === type}>
      <summary className="mb-1">
        <code>{name}.java</code>
        {name === type && <span className="text-muted">, compiled against Hibernate 3.6.10</span>}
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
    <BulletList>
      {notes.map((note) => (
        <li key={note}>
          <Sentence>{note}</Sentence>
        </li>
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
    </BulletList>
  );
}
