import type { ReactNode } from "react";
import type { Entry } from "@/lib/catalog/entries";
import hibernate7 from "@/lib/facts/7/reading.json";
import { WrappingCode } from "../ui/code";
import { Badge } from "../ui/message";
import { Sentence } from "../ui/sentence";
import { Table, type TableRow } from "../ui/table";
import { EntryLink } from "./catalog";

const oneLine = (code: string | null): string | undefined => code?.replace(/\s+/g, " ");

/** What an upgrade does to a field of this type, or nothing if it can stay as it is. */
function changeOf({ annotations, today, jdbcTypes, isDefault }: Entry): string | undefined {
  // The field's own class is left out: the two sources write it as `int` and as `Integer`.
  const annotationsOf = (code: string | null): string | undefined =>
    oneLine(code)?.replace(/\S+ value;$/, "");
  const isBareInBoth = isDefault && annotationsOf(today.declaration) === "";
  if (!isBareInBoth && annotationsOf(annotations) !== annotationsOf(today.declaration)) {
    return "new declaration";
  }
  if (today.jdbcType && today.jdbcType !== jdbcTypes[0]) {
    return "new JDBC type";
  }
  // A note that speaks of no version is advice.
  return today.notes.some(
    (note) => /\b(\d\.\d[ ;]|now\b|[Nn]o longer|removed)/.test(note) && !note.startsWith("Both"),
  )
    ? "see the note"
    : undefined;
}

function rowOf(entry: Entry): TableRow {
  const { name, today } = entry;
  const change = changeOf(entry);
  return {
    id: name,
    className: change
      ? "bg-surface shadow-[inset_3px_0_var(--color-warn)] max-md:px-3 md:*:first:pl-3"
      : "text-muted max-md:px-3 md:*:first:pl-3",
    cells: [
      <EntryLink key="name" name={name} />,
      change ? <Badge tone="warn">{change}</Badge> : <span className="text-xs">no change</span>,
      [today.declaration, today.comment].map(
        (line) =>
          line && (
            <WrappingCode key={line} className="block">
              {line}
            </WrappingCode>
          ),
      ),
      today.notes.length > 0 && <Sentence>{today.notes.join(" ")}</Sentence>,
    ],
  };
}

export function OldTypes({ entries }: { entries: readonly Entry[] }): ReactNode {
  const old = (["documented", "undocumented"] as const).flatMap((standing) =>
    entries.filter((entry) => entry.standing === standing),
  );
  return <Table headings={["In 3.6", "Change", "In Hibernate 7", "Notes"]} rows={old.map(rowOf)} />;
}

export function AddedTypes({ entries }: { entries: readonly Entry[] }): ReactNode {
  const rows = hibernate7.added.map(({ name, javaType, jdbcType, keys }) => ({
    id: name,
    cells: [
      entries.some((entry) => entry.name === name) ? (
        <EntryLink name={name} />
      ) : (
        <span className="font-mono">{name}</span>
      ),
      ...[javaType, jdbcType, keys.join(", ")].map((text, i) => (
        <WrappingCode key={i}>{text}</WrappingCode>
      )),
    ],
  }));
  return <Table headings={["Type", "Java type", "JDBC type", "Keys"]} rows={rows} />;
}
