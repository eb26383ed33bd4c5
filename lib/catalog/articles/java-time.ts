import type { Articles } from "../article";

const OFFSET_IS_KEPT =
  "The column here keeps the offset. On a database whose column does not, such as PostgreSQL, the same moment comes back in UTC.";

export const JAVA_TIME: Articles = {
  instant: {
    family: "java-time",
    summary: "A moment, stored in UTC",
    purpose:
      "The type for when something happened: created, paid, logged. It is written and read in UTC, whatever zone the JVM runs in. If the writer's offset matters too, choose `OffsetDateTime`.",
    related: ["OffsetDateTime", "LocalDateTime", "timestamp"],
    modelDiffers:
      "It binds a Timestamp with a UTC calendar. Some dialects bind an OffsetDateTime instead.",
  },
  LocalDate: {
    family: "java-time",
    summary: "A day, with no time or zone",
    purpose:
      "The type for birthdays, holidays and due dates. It is not a moment, so the JVM's zone does not move it to another day, as it does with `date`. With a time of day it becomes `LocalDateTime`.",
    related: ["LocalDateTime", "date", "LocalTime"],
  },
  LocalTime: {
    family: "java-time",
    summary: "A time of day, with no zone",
    purpose:
      "For a time that recurs, such as when a shop opens. It travels as a `java.sql.Time`, so anything finer than a millisecond is rounded. For a length of time, choose `Duration`.",
    related: ["OffsetTime", "Duration", "time"],
  },
  LocalDateTime: {
    family: "java-time",
    summary: "A date and time, with no zone",
    purpose:
      "What a clock on the wall shows: right for an appointment whose place is known. It names no moment, so for when something happened use `instant`.",
    related: ["instant", "LocalDate", "ZonedDateTime", "timestamp"],
    pitfalls: [
      {
        id: "local-date-time-gap",
        title: "A time that the JVM's zone skips",
        text: "The value travels as a Timestamp in the JVM's zone. On the night that the clocks go forward, 02:30 does not exist there and becomes 03:30.",
      },
    ],
  },
  OffsetDateTime: {
    family: "java-time",
    summary: "A moment with its offset from UTC",
    purpose:
      "For a moment together with the local time at which it happened. Whether the offset is stored depends on the database. If you only need the moment, `instant` is simpler.",
    related: ["instant", "ZonedDateTime", "ZoneOffset"],
    modelDiffers: `Temporal has no such class, so it is a ZonedDateTime whose zone is an offset. ${OFFSET_IS_KEPT}`,
  },
  ZonedDateTime: {
    family: "java-time",
    summary: "A moment in a region; the region is lost",
    purpose:
      "Stored as `OffsetDateTime` is, because SQL has offsets but no regions. To do calendar arithmetic after loading, keep the region in a column of its own, as `timezone` does.",
    related: ["OffsetDateTime", "instant", "timezone"],
    modelDiffers: OFFSET_IS_KEPT,
    pitfalls: [
      {
        id: "zoned-date-time-region",
        title: "Europe/Oslo comes back as +01:00",
        text: "The moment is right, but the daylight saving rules are gone: six months later is an hour off.",
      },
    ],
  },
  OffsetTime: {
    family: "java-time",
    summary: "A time of day with an offset",
    purpose:
      "For a daily time that is fixed against UTC, such as a market's cut-off. It cannot follow daylight saving, so `LocalTime` with a `timezone` is usually what is meant.",
    related: ["LocalTime", "OffsetDateTime", "ZoneOffset"],
    modelDiffers:
      "Temporal has no such class, so Typecase has a small one. The column here keeps the offset, which depends on the database.",
  },
  Duration: {
    family: "java-time",
    summary: "A length of time, as nanoseconds",
    purpose:
      "For timeouts and elapsed time. It is stored as a count of nanoseconds in a numeric column of 21 digits. It has no months or years, whose length varies. For a time on the clock, use `LocalTime`.",
    related: ["LocalTime", "long", "instant"],
    modelDiffers:
      "Temporal tells 90 minutes from an hour and a half, and Java does not, so such a value comes back equal but not identical.",
  },
  ZoneOffset: {
    family: "java-time",
    summary: "An offset from UTC, as text",
    purpose:
      "Stores an offset such as `+05:30`, or `Z`. Beside an `instant` it keeps the writer's local time on any database. For a region with its daylight saving rules, choose `timezone`.",
    related: ["timezone", "OffsetDateTime", "instant"],
    modelDiffers: "Temporal has no such class, so Typecase has a small one.",
  },
};
