import type { Article, Articles } from "../article";

const GREGORIAN =
  "Days before 15 October 1582 follow the Gregorian calendar here. Java switches to the Julian one.";

function immutable(base: string, holds: string, advice: string): Article {
  return {
    family: "date",
    summary: `${holds}, never copied`,
    purpose: `Stores as \`${base}\` does, but takes no snapshot copy, so a change in place is never written. ${advice}`,
    related: [base],
  };
}

export const DATES: Articles = {
  timestamp: {
    family: "date",
    summary: "A date and time, in the JVM's zone",
    purpose:
      "What a `java.util.Date` gets when you name no type. The column holds a wall-clock time with no zone, so every JVM that uses it must run in the same one. What comes back is a `java.sql.Timestamp`. For the day alone choose `date`; on a current Hibernate, `instant`.",
    related: ["instant", "LocalDateTime", "date", "calendar", "dbtimestamp", "imm_timestamp"],
    modelDiffers: `A Date and a Timestamp of the same moment count as identical in a verdict. ${GREGORIAN}`,
    pitfalls: [
      {
        id: "timestamp-no-fraction",
        title: "A stored time with no fraction",
        text: "`2016-01-01 00:00:00` is midnight. A driver that insists on milliseconds rejects such text; older versions of SQLite's JDBC driver do, with “Error parsing time stamp”.",
      },
      {
        id: "timestamp-nanoseconds",
        title: "Nanoseconds are rounded",
        text: "They are exact here, but PostgreSQL keeps microseconds, so a reloaded value no longer equals the one you saved.",
      },
    ],
  },
  date: {
    family: "date",
    summary: "The day of a Date, without its time",
    purpose:
      "For birthdays and due dates. A `Date` is a moment, so the day that is stored depends on the JVM's time zone, and it comes back as that day's midnight. Keep the time with `timestamp`. On a current Hibernate, `LocalDate` has no such trouble.",
    related: ["LocalDate", "timestamp", "calendar_date", "imm_date"],
    modelDiffers: `It loads a plain Date, where Java has the subclass java.sql.Date. ${GREGORIAN}`,
    pitfalls: [
      {
        id: "date-off-by-one",
        title: "The date is off by one day",
        text: "Midnight on 11 November at +09:00 is still 10 November in UTC. The day that is stored depends on the writer's zone, and the moment that is loaded on the reader's.",
      },
    ],
  },
  time: {
    family: "date",
    summary: "The time of day of a Date",
    purpose:
      "For opening hours and alarms. The day is dropped, and the value comes back on 1 January 1970. On a current Hibernate use `LocalTime`.",
    related: ["LocalTime", "timestamp", "imm_time"],
    modelDiffers:
      "It loads a plain Date, where Java has the subclass java.sql.Time. Milliseconds are kept, which not every driver does.",
  },
  calendar: {
    family: "date",
    summary: "A Calendar's moment, without its zone",
    purpose:
      "Stores the same column as `timestamp`, for code that works with `Calendar`. The calendar's zone is not stored. Keep it in a `timezone` property beside it if it matters.",
    related: ["timestamp", "calendar_date", "timezone", "ZonedDateTime", "imm_calendar"],
    modelDiffers: `Calendar has its seven common fields, and no locale or week rules. ${GREGORIAN}`,
    pitfalls: [
      {
        id: "calendar-zone",
        title: "The calendar comes back in another zone",
        text: "The moment survives, but it is loaded in the JVM's zone, and shows another hour.",
      },
    ],
  },
  calendar_date: {
    family: "date",
    summary: "The day of a Calendar",
    purpose:
      "Stores the day on which the calendar's moment falls in the JVM's zone, which need not be the day that the calendar shows. To keep the time, use `calendar`; on a current Hibernate, `LocalDate`.",
    related: ["calendar", "date", "LocalDate", "imm_calendar_date"],
  },
  dbtimestamp: {
    family: "date",
    summary: "A timestamp version from the database's clock",
    purpose:
      "As an ordinary property it is `timestamp` under another name. It differs as an entity's version, where each new value comes from the database's clock and not the JVM's, which helps when servers disagree about the time.",
    related: ["timestamp", "imm_dbtimestamp"],
    modelDiffers:
      "Version properties are not modelled, so here it never asks the database for the time.",
  },
  imm_timestamp: {
    ...immutable(
      "timestamp",
      "A timestamp",
      "It saves one copy for each load of a value that is set once, such as a creation time.",
    ),
    pitfalls: [
      {
        id: "immutable-change-in-place",
        title: "A change in place is lost",
        text: "The snapshot is the same object as the property, so `setTime` changes both. Assign a new Date instead.",
      },
    ],
  },
  imm_date: immutable(
    "date",
    "A day",
    "It suits a day that is replaced, if ever, by a new Date, such as a date of birth.",
  ),
  imm_time: immutable(
    "time",
    "A time of day",
    "It suits a timetable that is only read. If anything calls `setTime` on the value, stay with the mutable type.",
  ),
  imm_calendar: immutable(
    "calendar",
    "A Calendar",
    "Cloning a Calendar is costly, so this saves more than the other variants, but `add` and `set` on the property go unnoticed.",
  ),
  imm_calendar_date: immutable(
    "calendar_date",
    "A Calendar's day",
    "Use it only where the day is changed by assigning a new Calendar.",
  ),
  imm_dbtimestamp: immutable(
    "dbtimestamp",
    "A dbtimestamp",
    "The wrapper is no version type, so it loses the one thing that sets its base apart, and behaves as `imm_timestamp`.",
  ),
};
