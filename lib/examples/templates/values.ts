// The first tab of each entry: the type on its own.

interface Values {
  readonly comment: string;
  /** Source text, without the null that every example ends with. */
  readonly samples: string;
  /** Cells to read through the type. */
  readonly stored?: string;
  readonly setUp?: string;
  readonly options?: string;
}

const text: Values = {
  comment: "Quotes and other scripts are data: they travel as parameters.",
  samples: `"plain", "", "naïve 日本語 😀", "O'Brien"`,
};
const longText: Values = {
  comment: "No length limits this column, so there is no warning.",
  samples: `"short", "long ".repeat(60), ""`,
};
const characters: Values = {
  comment: "Each element is one UTF-16 unit, so an emoji takes two.",
  samples: `"secret".split(""), "é😀".split(""), []`,
};
const flags = (comment: string, stored: string): Values => ({
  comment,
  samples: "true, false",
  stored,
});
const bytes: Values = {
  comment: "No bytes at all is not the same as null.",
  samples: "new Uint8Array([0x00, 0xff, 0x7f, 0x80]), new Uint8Array()",
};
const boxedBytes: Values = {
  comment: "Java's bytes are signed: -1 is stored as ff.",
  samples: "[0, -1, 127, -128], []",
};
const timestamps: Values = {
  comment: "The cell holds a wall-clock time. Try another timeZone.",
  samples: `new Date("2011-01-21T21:18:00.123Z"), Timestamp.valueOf("1969-12-31 23:59:59.999999")`,
  options: `{ timeZone: "UTC" }`,
};
const days: Values = {
  comment: "The time of day is dropped, and the type does not mind.",
  samples: `new Date("2011-01-21T00:00:00Z"), new Date("2011-01-21T21:18:00Z")`,
};
const times: Values = {
  comment: "The day is dropped, and the type does not mind.",
  samples: `new Date("1970-01-01T09:30:00Z"), new Date("2011-01-21T21:18:00.123Z")`,
};
const calendars = (comment: string, moment: string): Values => ({
  comment,
  setUp: `const moment = new Date("${moment}");`,
  samples: `Calendar.of(moment), Calendar.of(moment, TimeZone.getTimeZone("America/Lima"))`,
});
const moments = calendars(
  "The moment is stored, and the calendar's zone is not.",
  "2011-01-21T21:18:00Z",
);
const calendarDays = calendars(
  "The day is taken in the default zone, not the calendar's.",
  "2011-01-21T00:00:00Z",
);
const uuids = (comment: string): Values => ({
  comment,
  samples: `UUID.fromString("123e4567-e89b-12d3-a456-426614174000"), new UUID(0n, 1n)`,
});
const objects: Values = {
  comment: "The class comes back too, but SQL sees only bytes.",
  setUp: "class Size { constructor(readonly width: number, readonly height: number) {} }",
  samples: `new Size(3, 4), new Set(["a", "b"])`,
};
const made = (kind: string, comment: string, ...texts: string[]): Values => ({
  comment,
  samples: texts.map((sample) => `${kind}("${sample}")`).join(),
});

export const INVOICE_SET_UP = `class Invoice { id = 7n; }

const configuration = new Configuration().addEntity(Invoice, { id: { name: "id", type: "long" } });`;

const VALUES: Record<string, Values> = {
  string: text,
  text: longText,
  materialized_clob: longText,
  clob: {
    comment: "The handle that comes back is a new one, with the same text.",
    samples: `new Clob("a long story"), new Clob("")`,
  },
  character: {
    comment: "One UTF-16 unit, and only the first one is read.",
    samples: `"x", " ", "é"`,
    stored: `"xyz"`,
  },
  characters,
  "wrapper-characters": characters,
  characters_clob: characters,
  wrapper_characters_clob: characters,
  integer: {
    comment: "Both ends of the range. Add 1 to the last to see the error.",
    samples: "0, -2147483648, 2147483647",
  },
  long: {
    comment: "A long is a bigint here, since a number is exact only to 2^53.",
    samples: "42n, 9007199254740993n, -(2n ** 63n)",
  },
  short: {
    comment: "Both ends of the range. Add 1 to the last to see the error.",
    samples: "0, -32768, 32767",
  },
  byte: { comment: "A byte is signed: 128 does not fit.", samples: "0, -128, 127" },
  big_decimal: {
    comment: "Every digit is kept, and so is the scale.",
    samples: `new BigDecimal("19.90"), new BigDecimal("12345678901234567.89"), new BigDecimal("0.125")`,
    options: "{ precision: 19, scale: 2 }",
  },
  big_integer: {
    comment: "It travels as a BigDecimal, and needs a wide column.",
    samples: "-1n, 10n ** 29n",
    options: "{ precision: 30, scale: 0 }",
  },
  double: {
    comment: "The bits survive, whatever decimal you had in mind.",
    samples: "0.1, 0.1 + 0.2, 5e-324, Infinity",
  },
  float: {
    comment: "Each number is rounded to 32 bits on its way in.",
    samples: "0.5, 0.1, 16777217",
  },
  boolean: {
    comment: "SQLite has no boolean, so the driver stores 1 and 0.",
    samples: "true, false",
  },
  yes_no: flags("Your class has a boolean, and the column a letter.", `"Y", "y", "N", "T"`),
  true_false: flags("Your class has a boolean, and the column a letter.", `"T", "t", "F", "Y"`),
  numeric_boolean: flags("It writes 1 and 0, and reads any other number as true.", "1, 0, 2, -1"),
  timestamp: timestamps,
  dbtimestamp: timestamps,
  imm_timestamp: timestamps,
  imm_dbtimestamp: timestamps,
  date: days,
  imm_date: days,
  time: times,
  imm_time: times,
  calendar: moments,
  imm_calendar: moments,
  calendar_date: calendarDays,
  imm_calendar_date: calendarDays,
  instant: {
    ...made(
      "Temporal.Instant.from",
      "The cell is in UTC, whichever zones write and read it.",
      "2024-03-10T12:00:00Z",
      "1969-12-31T23:59:59.999999Z",
    ),
    options: `{ timeZone: "Asia/Tokyo", readTimeZone: "America/Lima" }`,
  },
  LocalDate: {
    ...made(
      "Temporal.PlainDate.from",
      "The day stays, whichever zones write and read it.",
      "2017-11-11",
      "2024-02-29",
    ),
    options: `{ timeZone: "Asia/Tokyo", readTimeZone: "America/Lima" }`,
  },
  LocalTime: made(
    "Temporal.PlainTime.from",
    "Anything finer than a millisecond is rounded.",
    "09:30",
    "21:18:00.123456",
  ),
  LocalDateTime: made(
    "Temporal.PlainDateTime.from",
    "The cell shows what the value shows.",
    "2024-03-10T09:30",
    "2024-12-31T23:59:59.999999",
  ),
  OffsetDateTime: made(
    "Temporal.ZonedDateTime.from",
    "The same moment, at two offsets.",
    "2024-03-10T09:30[+01:00]",
    "2024-03-10T14:00[+05:30]",
  ),
  ZonedDateTime: made(
    "Temporal.ZonedDateTime.from",
    "An offset comes back. A region does not.",
    "2024-03-10T09:30[+01:00]",
    "2024-03-10T09:30[Europe/Oslo]",
  ),
  OffsetTime: made(
    "OffsetTime.parse",
    "A time of day, and how far it is from UTC.",
    "09:30+01:00",
    "16:00Z",
  ),
  Duration: made(
    "Temporal.Duration.from",
    "The cell counts nanoseconds.",
    "PT1H30M",
    "PT90M",
    "PT0.000000001S",
  ),
  ZoneOffset: made(
    "ZoneOffset.of",
    "No offset at all is written as Z.",
    "+05:30",
    "-08:00",
    "+00:00",
  ),
  binary: bytes,
  image: bytes,
  materialized_blob: bytes,
  imm_binary: bytes,
  blob: {
    comment: "The handle that comes back is a new one, with the same bytes.",
    samples: "new Blob(new Uint8Array([0x89, 0x50, 0x4e, 0x47]))",
  },
  "wrapper-binary": boxedBytes,
  wrapper_materialized_blob: boxedBytes,
  "uuid-binary": uuids("Sixteen bytes, the most significant first."),
  "uuid-char": {
    ...uuids("It writes lower case, and reads either."),
    stored: `"123E4567-E89B-12D3-A456-426614174000", "123e4567e89b12d3"`,
  },
  "pg-uuid": uuids("The driver is handed the UUID itself, through setObject."),
  currency: made("Currency.getInstance", "The cell holds the ISO 4217 code.", "EUR", "JPY"),
  locale: {
    comment: "Language, country and variant, joined by underscores.",
    samples: `new Locale("en"), new Locale("ja", "JP"), new Locale("en", "US", "POSIX")`,
    stored: `"ja-JP"`,
  },
  timezone: made(
    "TimeZone.getTimeZone",
    "The cell holds the zone's id.",
    "Asia/Tokyo",
    "UTC",
    "GMT+9",
  ),
  url: {
    ...made(
      "new URL",
      "Java adds no slash, and escapes no space.",
      "https://example.org",
      "https://example.org/a b?c=d#e",
    ),
    stored: `"example.org"`,
  },
  class: {
    comment: "The cell holds the class's name.",
    setUp: "class Invoice {}",
    samples: "String, Date, Invoice",
    stored: `"com.example.Missing"`,
  },
  serializable: objects,
  imm_serializable: objects,
  object: {
    comment: "The value is an entity. roundTrip saves it first.",
    setUp: INVOICE_SET_UP,
    samples: "new Invoice()",
    options: "{ configuration }",
  },
};

export function valuesScript(name: string): string {
  const { comment, samples, stored, setUp = "", options } = VALUES[name];
  const reading = stored
    ? `// What it makes of data that is already in the column.\nreadStored("${name}", [${stored}]);`
    : "";
  return `${setUp}

// ${comment}
const values = [${samples}, null];

roundTrip("${name}", values${options ? `, ${options}` : ""});

${reading}`;
}
