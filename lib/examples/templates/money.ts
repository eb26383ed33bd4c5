// The second tab of each entry: Money built on that type.
import {
  alongside,
  alongsideByKey,
  amountIn,
  wholeIn,
  type Extra,
  type Template,
} from "./money-templates";
import { INVOICE_SET_UP } from "./values";

const MINOR_UNITS = "m.amount.setScale(m.currency.getDefaultFractionDigits()).unscaledValue()";
const FROM_MINOR_UNITS = "BigDecimal.valueOf(stored, currency.getDefaultFractionDigits())";

const minorUnits = (comment: string, amounts: string[], options?: string): Template =>
  amountIn(comment, MINOR_UNITS, FROM_MINOR_UNITS, amounts, options);
const smallMinorUnits = (name: string, most: string): Template =>
  amountIn(
    `The amount as minor units. ${name} holds at most ${most} EUR:\nadd a cent to see what happens.`,
    `Number(${MINOR_UNITS})`,
    FROM_MINOR_UNITS,
    ["0.99 EUR", "100 JPY", `${most} EUR`],
  );
const drifting = (name: string): Template =>
  amountIn(
    `The amount in a ${name}, which is a mistake: most cents have no\nbinary form, so the amount drifts.`,
    "m.amount.doubleValue()",
    "new BigDecimal(stored)",
    ["19.90 EUR", "0.25 USD"],
  );

const TEXT = "`${m.currency} ${m.amount}`";
const fromText = (text: string): string =>
  `const [code, amount] = ${text}.split(" ");\nreturn money(amount, code);`;
const asText = wholeIn(
  "All of Money in one text. It is easy to read, but SQL can neither\nsort nor sum the amounts.",
  `const packed = ${TEXT};`,
  fromText("stored"),
);
const asCharacters = wholeIn(
  "All of Money as the characters of one text.",
  `const packed = ${TEXT}.split("");`,
  fromText('stored.join("")'),
);

const asBytes = (wrap: string, bytes: string): Template =>
  wholeIn(
    "Money packed into 11 bytes: three for the currency's code, and\neight for the amount in minor units.",
    `const bytes = new Uint8Array(11);
     bytes.set(new TextEncoder().encode(String(m.currency)));
     const units = m.amount.setScale(m.currency.getDefaultFractionDigits());
     new DataView(bytes.buffer).setBigInt64(3, units.unscaledValue());
     const packed = ${wrap};`,
    `const bytes = ${bytes};
     const currency = Currency.getInstance(new TextDecoder().decode(bytes.slice(0, 3)));
     const units = new DataView(bytes.buffer).getBigInt64(3);
     return new Money(BigDecimal.valueOf(units, currency.getDefaultFractionDigits()), currency);`,
  );
const packed = asBytes("bytes", "stored");
const packedBoxed = asBytes("[...new Int8Array(bytes.buffer)]", "Uint8Array.from(stored)");

/** `form` is how a sample is written, with $ for its text. */
function extra(
  what: string,
  field: string,
  fieldType: string,
  form: string,
  first: string,
  second: string,
): Extra {
  return {
    comment: `Money with ${what} in a third column.`,
    field,
    fieldType,
    samples: [form.replace("$", first), form.replace("$", second)],
  };
}

const quoted = (
  fieldType: string,
  form: string,
  first = "2024-03-10T09:30:00Z",
  second = "2024-03-11T16:00:00Z",
): Extra => extra("the moment of its quote", "quotedAt", fieldType, form, first, second);
const due = (fieldType: string, form: string): Extra =>
  extra("the day on which it is due", "dueOn", fieldType, form, "2024-03-10", "2024-12-31");
const cutOff = (fieldType: string, form: string): Extra =>
  extra("the time at which its price ends", "cutOff", fieldType, form, "09:30", "16:00");

const DATE = 'new Date("$")';
const CALENDAR = 'Calendar.of(new Date("$"))';
const TIME = 'new Date("1970-01-01T$Z")';
const taxFlag = alongside(
  extra("a tax-included flag", "taxIncluded", "boolean", "$", "true", "false"),
);
const quoteId = alongside(
  extra(
    "the id of its quote",
    "quoteId",
    "UUID",
    'UUID.fromString("$")',
    "123e4567-e89b-12d3-a456-426614174000",
    "00000000-0000-4000-8000-000000000001",
  ),
);
const atOffset = alongside(
  quoted(
    "Temporal.ZonedDateTime",
    'Temporal.ZonedDateTime.from("$")',
    "2024-03-10T09:30[+01:00]",
    "2024-03-11T16:00[+09:00]",
  ),
);
const exact = (comment: string): Template =>
  amountIn(comment, "m.amount", "stored", ["19.90 EUR", "500 JPY", "12345678901234567.89 USD"]);

export const MONEY: Record<string, Template> = {
  string: asText,
  text: asText,
  materialized_clob: asText,
  clob: wholeIn(
    "All of Money as text behind a Clob handle.",
    `const packed = new Clob(${TEXT});`,
    fromText("stored.getSubString()"),
  ),
  character: alongside(extra("the letter of its tax band", "taxBand", "string", '"$"', "A", "B")),
  characters: asCharacters,
  "wrapper-characters": asCharacters,
  characters_clob: asCharacters,
  wrapper_characters_clob: asCharacters,
  integer: smallMinorUnits("An int", "21474836.47"),
  short: smallMinorUnits("A short", "327.67"),
  byte: smallMinorUnits("A byte", "1.27"),
  long: minorUnits("The amount as minor units: cents, yen or fils, as the currency says.", [
    "100.23 EUR",
    "500 JPY",
    "1.005 BHD",
  ]),
  big_integer: minorUnits(
    "The amount as minor units, with room for any inflation.",
    ["19.90 EUR", "100000000000000000000.00 ZWL"],
    "precision: 30, scale: 0",
  ),
  big_decimal: exact("The usual Money: an exact amount, and its currency beside it."),
  double: drifting("double"),
  float: drifting("float"),
  boolean: taxFlag,
  yes_no: taxFlag,
  true_false: taxFlag,
  numeric_boolean: taxFlag,
  timestamp: alongside(quoted("Date", DATE)),
  dbtimestamp: alongside(quoted("Date", DATE)),
  imm_timestamp: alongsideByKey(quoted("Date", DATE)),
  imm_dbtimestamp: alongsideByKey(quoted("Date", DATE)),
  date: alongside(due("Date", DATE)),
  imm_date: alongsideByKey(due("Date", DATE)),
  time: alongside(cutOff("Date", TIME)),
  imm_time: alongsideByKey(cutOff("Date", TIME)),
  calendar: alongside(quoted("Calendar", CALENDAR)),
  imm_calendar: alongsideByKey(quoted("Calendar", CALENDAR)),
  calendar_date: alongside(due("Calendar", CALENDAR)),
  imm_calendar_date: alongsideByKey(due("Calendar", CALENDAR)),
  instant: alongside(quoted("Temporal.Instant", 'Temporal.Instant.from("$")')),
  LocalDate: alongside(due("Temporal.PlainDate", 'Temporal.PlainDate.from("$")')),
  LocalTime: alongside(cutOff("Temporal.PlainTime", 'Temporal.PlainTime.from("$")')),
  LocalDateTime: alongside(
    extra(
      "the till's clock",
      "soldAt",
      "Temporal.PlainDateTime",
      'Temporal.PlainDateTime.from("$")',
      "2024-03-10T09:30",
      "2024-03-11T16:00",
    ),
  ),
  OffsetDateTime: atOffset,
  ZonedDateTime: atOffset,
  OffsetTime: alongside(cutOff("OffsetTime", 'OffsetTime.parse("$+01:00")')),
  Duration: alongside(
    extra(
      "how long its quote holds",
      "validFor",
      "Temporal.Duration",
      'Temporal.Duration.from("$")',
      "PT15M",
      "PT24H",
    ),
  ),
  ZoneOffset: alongside(
    extra("its market's offset", "market", "ZoneOffset", 'ZoneOffset.of("$")', "+01:00", "+09:00"),
  ),
  binary: packed,
  image: packed,
  materialized_blob: packed,
  blob: asBytes("new Blob(bytes)", "stored.getBytes()"),
  "wrapper-binary": packedBoxed,
  wrapper_materialized_blob: packedBoxed,
  imm_binary: alongsideByKey(
    extra(
      "the signature of its quote",
      "signature",
      "Uint8Array",
      "new Uint8Array([$])",
      "0xca, 0xfe",
      "0xbe, 0xef",
    ),
  ),
  "uuid-binary": quoteId,
  "uuid-char": quoteId,
  "pg-uuid": quoteId,
  currency: exact("The currency's code gives the amount beside it a meaning."),
  locale: alongside(
    extra(
      "the locale to print it in",
      "shownIn",
      "Locale",
      "new Locale($)",
      '"de", "DE"',
      '"ja", "JP"',
    ),
  ),
  timezone: alongside(
    extra(
      "its market's time zone",
      "market",
      "TimeZone",
      'TimeZone.getTimeZone("$")',
      "Europe/Berlin",
      "Asia/Tokyo",
    ),
  ),
  url: alongside(
    extra(
      "the source of its price",
      "source",
      "URL",
      'new URL("https://example.org/$")',
      "eur",
      "jpy",
    ),
  ),
  class: alongside({
    ...extra(
      "the class that prices it",
      "pricing",
      "{ name: string; prototype: unknown }",
      "$",
      "Retail",
      "Wholesale",
    ),
    setUp: "class Retail {}\nclass Wholesale {}",
  }),
  serializable: wholeIn(
    "Money serialized whole. It takes no code to speak of, and leaves\nSQL with nothing but bytes.",
    "const packed = m;",
    "return stored as Money;",
  ),
  imm_serializable: alongsideByKey(
    extra(
      "a list of the taxes in it",
      "taxes",
      "string[]",
      "[$]",
      '"VAT"',
      '"consumption", "local"',
    ),
  ),
  object: alongsideByKey(
    {
      ...extra("a reference to any entity", "source", "object", "$", "invoice", "invoice"),
      comment: "Money with a reference to the entity that it came from.",
      setUp: `${INVOICE_SET_UP}\nconst invoice = new Invoice();`,
    },
    ["source_class", "source_id"],
    "configuration",
  ),
};
