"use client";

import { useId, useRef, useState, type CSSProperties, type ReactNode } from "react";
import type { Report } from "@/lib/runner/report";
import type { Example } from "@/lib/catalog/site-content";
import { ReportView } from "../report/report-view";
import { mostTellingView } from "../report/views";
import { CodeBlock } from "../ui/code";
import { panelProps, Tabs } from "../ui/tabs";
import { Divider } from "./divider";
import { useNearViewport } from "./use-near-viewport";
import { Workbench } from "./workbench";

export interface Tab {
  readonly label: string;
  readonly example: Example;
}

interface PlaygroundProps {
  readonly tabs: readonly Tab[];
  /** The selected example's id, where the parent keeps it. */
  readonly selected?: string;
  onSelect?(id: string): void;
  onReport?(report: Report): void;
}

export function Playground({ tabs, selected, onSelect, onReport }: PlaygroundProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const panelId = useId();
  const isActive = useNearViewport(root);
  const [own, setOwn] = useState<string>();
  const [percent, setPercent] = useState(48);
  const { example } = tabs.find((tab) => tab.example.id === (selected ?? own)) ?? tabs[0];
  const lines = Math.max(...tabs.map((tab) => tab.example.source.split("\n").length));

  return (
    <div
      ref={root}
      className="playground"
      style={{ "--split": `${percent}%`, "--lines": lines } as CSSProperties}
    >
      <Tabs
        label="Examples"
        panelId={panelId}
        tabs={tabs.map((tab) => ({ id: tab.example.id, label: tab.label }))}
        selected={example.id}
        onSelect={onSelect ?? setOwn}
      />
      <div className="playground-panel" {...panelProps(panelId)}>
        <Workbench
          key={example.id}
          example={example}
          isActive={isActive}
          divider={<Divider percent={percent} onChange={setPercent} />}
          onReport={onReport}
        />
      </div>
      {tabs.length > 1 && (
        <noscript>
          {tabs.slice(1).map((tab) => (
            <StaticTab key={tab.example.id} {...tab} />
          ))}
        </noscript>
      )}
    </div>
  );
}

function StaticTab({ label, example }: Tab): ReactNode {
  return (
    <details className="static-tab">
      <summary>{label}</summary>
      <CodeBlock code={example} />
      {example.report && (
        <ReportView report={example.report} view={mostTellingView(example.report)} />
      )}
    </details>
  );
}
