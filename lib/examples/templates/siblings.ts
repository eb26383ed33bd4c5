import { finishScript } from ".";

/** Types that store the same value in different ways. */
export const SIBLINGS: Record<string, { title: string; types: string[]; samples: string }> = {
  booleans: {
    title: "Four ways to store a boolean",
    types: ["boolean", "numeric_boolean", "yes_no", "true_false"],
    samples: "true, false",
  },
  uuids: {
    title: "Three ways to store a UUID",
    types: ["uuid-binary", "uuid-char", "pg-uuid"],
    samples: 'UUID.fromString("123e4567-e89b-12d3-a456-426614174000")',
  },
  dates: {
    title: "Three parts of a Date",
    types: ["timestamp", "date", "time"],
    samples: 'new Date("2011-01-21T21:18:00Z")',
  },
};

export function siblingsExample(group: string): Promise<string> {
  const { types, samples } = SIBLINGS[group];
  return finishScript(
    `for (const type of ${JSON.stringify(types)}) roundTrip(type, [${samples}]);`,
  );
}
