// The numbers of java.util.Calendar's fields, and how each is read and moved.
import { IllegalArgumentException } from "./errors";
import { note } from "./notes";
import { Temporal } from "./temporal";

type WallTime = Temporal.PlainDateTime;

export const YEAR = 1;
export const MONTH = 2;
export const WEEK_OF_YEAR = 3;
export const DAY_OF_MONTH = 5;
export const DAY_OF_YEAR = 6;
export const DAY_OF_WEEK = 7;
export const HOUR = 10;
export const HOUR_OF_DAY = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const MILLISECOND = 14;

/** The fields that can be set, from the largest. */
export const SETTABLE = [YEAR, MONTH, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND];

export const READERS = new Map<number, (time: WallTime) => number>([
  [YEAR, (time) => time.year],
  [MONTH, (time) => time.month - 1],
  [DAY_OF_MONTH, (time) => time.day],
  [DAY_OF_YEAR, (time) => time.dayOfYear],
  [DAY_OF_WEEK, (time) => (time.dayOfWeek % 7) + 1],
  [HOUR, (time) => time.hour % 12],
  [HOUR_OF_DAY, (time) => time.hour],
  [MINUTE, (time) => time.minute],
  [SECOND, (time) => time.second],
  [MILLISECOND, (time) => time.millisecond],
]);

export const UNITS = new Map([
  [YEAR, "years"],
  [MONTH, "months"],
  [WEEK_OF_YEAR, "weeks"],
  [DAY_OF_MONTH, "days"],
  [DAY_OF_YEAR, "days"],
  [DAY_OF_WEEK, "days"],
  [HOUR, "hours"],
  [HOUR_OF_DAY, "hours"],
  [MINUTE, "minutes"],
  [SECOND, "seconds"],
  [MILLISECOND, "milliseconds"],
]);

/** A field that is too large or negative carries over into the next. */
export function wallTimeOf(values: readonly number[]): WallTime {
  const [year, months, day, hours = 0, minutes = 0, seconds = 0, milliseconds = 0] = values;
  const clock = ((hours * 60 + minutes) * 60 + seconds) * 1000 + milliseconds;
  return new Temporal.PlainDateTime(year, 1, 1)
    .add({ months })
    .add({ days: day - 1 })
    .add({ milliseconds: clock });
}

export function unknownField(field: unknown, method: string): Error {
  return new IllegalArgumentException(
    `Calendar.${method} is not modelled for the field ${String(field)}.`,
  );
}

/** Java counts the early centuries in the Julian calendar, and knows no zone's history before 1900. */
export function noteEarlyYear(year: number, zoneId: string): void {
  if (year <= 1582 || (year < 1900 && zoneId !== "UTC")) {
    note(
      `Java can give another moment for the year ${year}: it uses the Julian calendar up to 1582, and a zone's present offset before 1900. The model does neither.`,
    );
  }
}
