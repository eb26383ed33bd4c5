type Edits = readonly (readonly [before: string, after: string])[];

/** Its folder holds the starter and the checks. The answers are edits of the starter. */
interface Exercise {
  readonly task: string;
  readonly hint: string;
  readonly solution: Edits;
  /** A plausible answer that the checks must refuse. */
  readonly wrong: Edits;
}

export function applyEdits(starter: string, edits: Edits): string {
  return edits.reduce((source, [before, after]) => {
    if (!source.includes(before)) throw new Error(`The starter does not contain: ${before}`);
    return source.replace(before, () => after);
  }, starter);
}

/** By the slug of their guide page. */
export const EXERCISES: Record<string, Exercise> = {
  types: {
    task: "An old table keeps a flag as `T` or `F`. Choose the Hibernate type that stores a boolean that way.",
    hint: "The Java type stays `Boolean`. The catalog lists four types for it.",
    solution: [['"boolean"', '"true_false"']],
    wrong: [['"boolean"', '"yes_no"']],
  },
  "basic-types": {
    task: "Every payment comes back as made at midnight. Change the mapping so that the day and the time both survive.",
    hint: "`date` keeps only the day. Which type does a bare `Date` get?",
    solution: [['paidAt: "date"', 'paidAt: "timestamp"']],
    wrong: [['paidAt: "date"', 'paidAt: "time"']],
  },
  components: {
    task: "The customer's work address is not stored. Map it as a second component, in the same table.",
    hint: 'Two components of one class would use the same column names. A property can be `{ type: "string", column: "…" }`.',
    solution: [
      [
        "properties: { home },",
        'properties: {\n    home,\n    work: component(Address, {\n      street: { type: "string", column: "work_street" },\n      city: { type: "string", column: "work_city" },\n    }),\n  },',
      ],
    ],
    wrong: [["properties: { home },", 'properties: { home, work: "serializable" },']],
  },
  collections: {
    task: "The steps of a recipe are a bag, so their order is luck and every change rewrites them all. Map them so that the order is stored and one change is one UPDATE.",
    hint: "One kind of collection has an `index` column. Import it too.",
    solution: [
      ["bag }", "list }"],
      ["bag(rows)", 'list({ ...rows, index: "position" })'],
    ],
    wrong: [
      ["bag }", "set }"],
      ["bag(rows)", "set(rows)"],
      ['["stir", "wait", "stir"]', 'new Set(["stir", "wait"])'],
      ['steps[1] = "rest"', 'steps.add("rest")'],
    ],
  },
  entities: {
    task: "A membership means nothing without its group. Make deleting a group delete its memberships, and make taking one out of the group's set delete it too. Users must stay.",
    hint: "`all` passes a delete on to the elements. An element that is taken out of the set is an orphan.",
    solution: [['"none"', '"all-delete-orphan"']],
    wrong: [['"none"', '"all"']],
  },
  "values-and-entities": {
    task: "Another system fills the `sku` column of the review table with skus, not ids. Make the association use them.",
    hint: "The option is `propertyRef`. What must be true of a value before it can single out one entity?",
    solution: [
      ['sku: "string"', 'sku: { type: "string", unique: true }'],
      ['{ column: "sku" }', '{\n        column: "sku",\n        propertyRef: "sku",\n      }'],
    ],
    wrong: [['{ column: "sku" }', '{ column: "sku", propertyRef: "sku" }']],
  },
  "custom-types": {
    task: "A column holds `on`, `off` or NULL, and no built-in type reads that. Finish the type.",
    hint: "There are three cases in each direction. Null is not false.",
    solution: [
      ["String(on)", 'on === null ? null : on ? "on" : "off"'],
      ['text === "true"', 'text === null ? null : text === "on"'],
    ],
    wrong: [
      ["String(on)", 'on ? "on" : "off"'],
      ['"true"', '"on"'],
    ],
  },
  "basic-type": {
    task: "Make a property of the class `Money` find this type without naming it. Then make `nullSafeSet` honour its `settable` flags.",
    hint: "A key can be a class. The fourth parameter of `nullSafeSet` has a flag for each column, and a column that is skipped uses up no index.",
    solution: [
      ['["money"]', '["money", Money]'],
      [
        "nullSafeSet(st: PreparedStatement, m: Money | null, index: number) {\n    st.setBigDecimal(index, m && m.amount);\n    st.setString(index + 1, m",
        "nullSafeSet(\n    st: PreparedStatement,\n    m: Money | null,\n    index: number,\n    settable: boolean[],\n  ) {\n    if (settable[0]) st.setBigDecimal(index++, m && m.amount);\n    if (settable[1]) st.setString(index, m",
      ],
    ],
    wrong: [['["money"]', "[Money]"]],
  },
  "user-type": {
    task: "This type stores Money as minor units, but takes every currency to have cents. Make it right for yen too, and for any other currency.",
    hint: "A `Currency` knows its own number of fraction digits. Both directions need it.",
    solution: [
      [
        "const units = m && m.amount.movePointRight(2);",
        "const digits = m?.currency.getDefaultFractionDigits() ?? 0;\n    const units = m && m.amount.movePointRight(digits);",
      ],
      [
        "return new Money(BigDecimal.valueOf(units, 2)",
        "const digits = currency.getDefaultFractionDigits();\n    return new Money(BigDecimal.valueOf(units, digits)",
      ],
    ],
    wrong: [
      ["movePointRight(2)", 'movePointRight(String(m.currency) === "JPY" ? 0 : 2)'],
      ["valueOf(units, 2)", 'valueOf(units, String(currency) === "JPY" ? 0 : 2)'],
    ],
  },
  "composite-user-type": {
    task: "Write the HQL that gives the total price in each currency. Leave out products that have no price.",
    hint: "Group by `p.price.currency`, and sum the other part. A whole Money can be tested with `is not null`.",
    solution: [
      [
        "select p.price from Product p",
        "select p.price.currency, sum(p.price.amount) from Product p\n  where p.price is not null\n  group by p.price.currency",
      ],
    ],
    wrong: [
      [
        "select p.price from Product p",
        "select p.price.currency, sum(p.price.amount) from Product p group by p.price.currency",
      ],
    ],
  },
  "type-registry": {
    task: "In this schema every flag is `Y` or `N`. Without touching any mapping, make both the `Boolean` class and the `boolean` key give that.",
    hint: "No new type is needed: `YesNoType.INSTANCE` can be registered under further keys.",
    solution: [
      ["Configuration, ", "Configuration, YesNoType, "],
      [
        "// Register a type here.",
        'const keys = ["boolean", Boolean];\nconfiguration.registerTypeOverride(YesNoType.INSTANCE, keys);',
      ],
    ],
    wrong: [
      ["Configuration, ", "Configuration, YesNoType, "],
      [
        "// Register a type here.",
        'configuration.registerTypeOverride(YesNoType.INSTANCE, ["boolean"]);',
      ],
    ],
  },
  "dirty-checking": {
    task: "This type loses an update: a tag that is pushed onto the array is never written. Fix it, without causing a phantom UPDATE.",
    hint: "`{ ...json }` copies the outer object. Which array does the copy point to?",
    solution: [["json && { ...json }", "structuredClone(json)"]],
    wrong: [["JSON.stringify(a) === JSON.stringify(b)", "a === b"]],
  },
};
