import fc from "fast-check";
import {
  BigDecimal,
  Blob,
  Calendar,
  Clob,
  Currency,
  Locale,
  OffsetTime,
  Temporal,
  Timestamp,
  TimeZone,
  URL,
  UUID,
  ZoneOffset,
} from "typecase";
import jdk from "../../facts/jdk.json";
import { HIBERNATE_3_6 } from "../../hibernate/3.6/version";
import { Money } from "../../orm/testing/money";

const whole = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const decimal = fc
  .tuple(fc.bigInt(), fc.integer({ min: -10, max: 30 }))
  .map((parts) => BigDecimal.valueOf(...parts));
const currency = fc
  .constantFrom(...Object.keys(jdk.currencies))
  .map((code) => Currency.getInstance(code));
const zone = fc.constantFrom(...jdk.zones).map((id) => TimeZone.getTimeZone(id));
const millis = fc.integer({ min: -62e12, max: 250e12 });
const date = millis.map((time) => new Date(time));
const day = millis.map((time) => new Date(Math.floor(time / 864e5) * 864e5));
const timestamp = fc.tuple(millis, fc.nat(999_999_999)).map(([time, nanos]) => {
  const value = new Timestamp(time);
  value.setNanos(nanos);
  return value;
});
const instant = fc
  .bigInt(-(6n * 10n ** 19n), 2n * 10n ** 20n)
  .map((nanos) => new Temporal.Instant(nanos));
const local = instant.map((value) => value.toZonedDateTimeISO("UTC").toPlainDateTime());
const offset = fc.constantFrom("+00:00", "+05:30", "-08:00", "+14:00");
const atOffset = fc.tuple(instant, offset).map(([value, id]) => value.toZonedDateTimeISO(id));
const letters = (pattern) => fc.stringMatching(pattern);

function byJavaType(unit) {
  const text = fc.string({ unit });
  const characters = text.map((value) => value.split(""));
  return {
    String: text,
    "char[]": characters,
    "Character[]": characters,
    Character: unit.filter((value) => value.length === 1),
    Clob: text.map((value) => new Clob(value)),
    Boolean: fc.boolean(),
    Byte: whole(8),
    Short: whole(16),
    Integer: whole(32),
    Long: long,
    BigInteger: fc.bigInt(),
    BigDecimal: decimal,
    Currency: currency,
    TimeZone: zone,
    UUID: fc.tuple(long, long).map((halves) => new UUID(...halves)),
    URL: fc
      .webUrl({ withQueryParameters: true, withFragments: true })
      .map((value) => new URL(value)),
    Class: fc.constantFrom(String, Date, BigDecimal, Money, class {}, class Money {}),
    "byte[]": fc.uint8Array(),
    "Byte[]": fc.array(whole(8)),
    Blob: fc.uint8Array().map((bytes) => new Blob(bytes)),
    Serializable: fc.array(
      fc.oneof(
        fc.anything({ withBigInt: true, withMap: true, withSet: true, maxDepth: 2 }),
        fc.tuple(decimal, currency).map((parts) => new Money(...parts)),
        timestamp,
      ),
    ),
    Instant: instant,
    LocalDateTime: local,
    LocalDate: local.map((value) => value.toPlainDate()),
    OffsetDateTime: atOffset,
    OffsetTime: fc
      .tuple(local, offset)
      .map(([value, id]) => OffsetTime.parse(`${value.toPlainTime()}${id}`)),
    ZoneOffset: offset.map((id) => ZoneOffset.of(id)),
  };
}

const isStorable = (number) => !Number.isNaN(number) && !Object.is(number, -0);

const HOLDABLE = {
  ...byJavaType(fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
  Float: fc.float().filter(isStorable),
  Double: fc.double().filter(isStorable),
  Locale: fc
    .tuple(letters(/^[a-z]{2}$/), letters(/^([A-Z]{2})?$/))
    .map((parts) => new Locale(...parts)),
  "Date TIMESTAMP": fc.oneof(date, timestamp),
  "Date DATE": day,
  "Date TIME": fc.nat(864e5 - 1).map((time) => new Date(time)),
  "Calendar TIMESTAMP": date.map((value) => Calendar.of(value)),
  "Calendar DATE": day.map((value) => Calendar.of(value)),
  LocalTime: local.map((value) => value.toPlainTime().round("millisecond")),
  ZonedDateTime: atOffset,
  Duration: long.map((nanos) =>
    Temporal.Duration.from({
      seconds: Number(nanos / 10n ** 9n),
      nanoseconds: Number(nanos % 10n ** 9n),
    }).round({ largestUnit: "hours" }),
  ),
};

const VALID = {
  ...byJavaType(fc.constantFrom("a", "\ufeff", "\ud800", "\udc00", "\0", "😀", " ")),
  Float: fc.oneof(fc.float(), fc.double({ min: -1e9, max: 1e9 })),
  Double: fc.double(),
  Locale: fc
    .array(letters(/^[a-zA-Z_]{0,3}$/), { minLength: 3, maxLength: 3 })
    .map((parts) => new Locale(...parts)),
  Date: fc.oneof(date, timestamp),
  Calendar: fc.tuple(date, zone).map((parts) => Calendar.of(...parts)),
  LocalTime: local.map((value) => value.toPlainTime()),
  ZonedDateTime: instant.map((value) => value.toZonedDateTimeISO("Europe/Oslo")),
  Duration: fc.nat().map((minutes) => Temporal.Duration.from({ minutes })),
};

const JDBC_NAMES = { 91: "DATE", 92: "TIME", 93: "TIMESTAMP" };

function pick(table, name) {
  const type = HIBERNATE_3_6.registry.basic(name);
  const javaType = type.definition.java.javaType.replace(/.*\./, "");
  return table[`${javaType} ${JDBC_NAMES[type.sqlType()]}`] ?? table[javaType];
}

/** Values that the type and its column can hold whole. */
export const holdable = (name) => pick(HOLDABLE, name);
/** Any values that the type accepts. */
export const valid = (name) => pick(VALID, name);
