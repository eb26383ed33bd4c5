import { expect, test } from "vitest";
import recorded from "../../facts/3.6/random-work.json";
import { replay } from "../testing/workbench";

// An array that is back at its old members shows no change here. docs/model.md has the consequence.
const UNDONE_CHANGES = [
  "list Identity versioned put:a save commit get put:c remove:c change:a commit",
  "list Plain - put:b save commit get put:A change:a remove:a commit",
  "bag Identity versioned save commit get put:c clear commit",
  "bag Immutable versioned save commit get put:a put:a clear commit",
];

// A HashMap has an order of its own, which also decides which row gets which salt.
const inAnyOrder = (text) =>
  text
    .replace(/([a-c])\d+/gi, "$1")
    .split(" ")
    .sort()
    .join(" ");

test.each(["property", "set", "list", "bag", "mapKey", "mapValue", "id"])(
  "random units of work with a custom type as %s give the same writes, answers and calls",
  (role) => {
    const isOfRole = (text) => text.startsWith(`${role} `);
    const show = (parts) => (role.startsWith("map") ? parts.map(inAnyOrder) : parts).join(" | ");
    const cases = recorded.filter(([text]) => isOfRole(text));
    const different = cases
      .map(([text, ...hibernate]) => ({
        text,
        hibernate: show(hibernate),
        model: show(replay(text)),
      }))
      .filter(({ hibernate, model }) => hibernate !== model);
    expect(cases.length).toBeGreaterThan(100);
    expect(different.filter(({ text }) => !UNDONE_CHANGES.includes(text))).toEqual([]);
    expect(different).toHaveLength(UNDONE_CHANGES.filter(isOfRole).length);
  },
  30_000,
);
