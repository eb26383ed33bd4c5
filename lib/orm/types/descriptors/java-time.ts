import { BigDecimal } from "../../../java/big-decimal";
import { domain, instancesOf } from "../../../java/domains";
import type { JavaClass } from "../../../java/java-class";
import { timeText } from "../../../java/jdbc-text";
import { OffsetTime, ZoneOffset } from "../../../java/offsets";
import { Temporal } from "../../../java/temporal";
import { TimeZone } from "../../../java/time-zone";
import { nanosOf, parseTimestamp, timestampText } from "../../../java/timestamp";
import { comparedBy, describe, type JavaDescriptor } from "./java";
import { storedAsText } from "./text";

function temporal<T>(
  name: string,
  javaClass: JavaClass,
): Pick<JavaDescriptor<T, never>, "javaType" | "javaClass" | "domain"> {
  const description = `a Temporal.${(javaClass.prototype as { [Symbol.toStringTag]: string })[Symbol.toStringTag].replace("Temporal.", "")}`;
  return { javaType: `java.time.${name}`, javaClass, domain: instancesOf(javaClass, description) };
}

const wallTimestamp = (local: Temporal.PlainDateTime): Date =>
  parseTimestamp(local.toString({ calendarName: "never" }));
const wallTime = (date: Date): Temporal.PlainDateTime =>
  Temporal.PlainDateTime.from(timestampText(date, TimeZone.getDefault()));

export const INSTANT = describe<Temporal.Instant, Date>({
  ...temporal("Instant", Temporal.Instant),
  unwrap: (instant) => parseTimestamp(instant.toString()),
  wrap: (date) =>
    Temporal.Instant.fromEpochMilliseconds(date.getTime()).add({
      nanoseconds: nanosOf(date) % 1e6,
    }),
});

export const LOCAL_DATE_TIME = describe<Temporal.PlainDateTime, Date>({
  ...temporal("LocalDateTime", Temporal.PlainDateTime),
  unwrap: wallTimestamp,
  wrap: wallTime,
});

export const LOCAL_DATE = describe<Temporal.PlainDate, Date>({
  ...temporal("LocalDate", Temporal.PlainDate),
  unwrap: (day) => wallTimestamp(day.toPlainDateTime()),
  wrap: (date) => wallTime(date).toPlainDate(),
});

export const LOCAL_TIME = describe<Temporal.PlainTime, Date>({
  ...temporal("LocalTime", Temporal.PlainTime),
  unwrap: (time) => parseTimestamp(`1970-01-01 ${time.round("millisecond").toString()}`),
  wrap: (date) => Temporal.PlainTime.from(timeText(date, TimeZone.getDefault())),
});

export const ZONED_DATE_TIME = describe<Temporal.ZonedDateTime>({
  ...temporal("ZonedDateTime", Temporal.ZonedDateTime),
  ...comparedBy(String),
});

export const OFFSET_DATE_TIME = describe<Temporal.ZonedDateTime>({
  ...ZONED_DATE_TIME,
  javaType: "java.time.OffsetDateTime",
  domain: domain(
    "a Temporal.ZonedDateTime whose zone is an offset, such as [+01:00]",
    (value) => value instanceof Temporal.ZonedDateTime && /^[+-]/.test(value.timeZoneId),
  ),
});

export const OFFSET_TIME = describe<OffsetTime>({
  javaType: "java.time.OffsetTime",
  javaClass: OffsetTime,
  domain: instancesOf(OffsetTime, "an OffsetTime"),
});

export const ZONE_OFFSET = storedAsText("java.time.ZoneOffset", ZoneOffset, ZoneOffset.of);

function totalNanos(duration: Temporal.Duration): bigint {
  // An Instant takes no days, so they become hours first.
  const inHours = duration.round({ largestUnit: "hours" });
  return new Temporal.Instant(0n).add(inHours).epochNanoseconds;
}

export const DURATION = describe<Temporal.Duration, BigDecimal>({
  ...temporal("Duration", Temporal.Duration),
  domain: domain(
    "a Temporal.Duration with no years, months or weeks",
    (value) => value instanceof Temporal.Duration && !value.years && !value.months && !value.weeks,
  ),
  compares: "by length: PT90M equals PT1H30M",
  ...comparedBy((duration: Temporal.Duration) => String(totalNanos(duration))),
  unwrap: (duration) => new BigDecimal(totalNanos(duration)),
  wrap(decimal) {
    const nanos = decimal.toBigInteger();
    const parts = {
      seconds: Number(nanos / 1_000_000_000n),
      nanoseconds: Number(nanos % 1_000_000_000n),
    };
    return Temporal.Duration.from(parts).round({ largestUnit: "hours" });
  },
});
