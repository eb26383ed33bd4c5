import type { TimeZone } from "./time-zone";

const DATE_TIME =
  /^([+-]\d{6}|\d{4})(-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(?:\.(\d{1,9}))?(Z|[+-]\d\d:\d\d)?)?$/;

/** What a clock and a calendar in that zone show, to the second. */
export function wallClock(epochMillis: number, zone: TimeZone): { day: string; time: string } {
  const [day, time] = new Date(epochMillis + zone.getOffset(epochMillis)).toISOString().split("T");
  return { day, time: time.slice(0, 8) };
}

/** ".123" for 123000000, and "" for none. */
export function fraction(nanos: number): string {
  return nanos === 0 ? "" : `.${String(nanos).padStart(9, "0").replace(/0+$/, "")}`;
}

export function offsetText(offsetMillis: number): string {
  const clock = new Date(Math.abs(offsetMillis)).toISOString().slice(11, 19);
  return (offsetMillis < 0 ? "-" : "+") + clock.replace(/:00$/, "");
}

/** Text with no offset of its own is read in `zone`. */
export function parseDateTime(
  text: string,
  zone: TimeZone,
): { epochMillis: number; nanos: number } | undefined {
  const parts = DATE_TIME.exec(text);
  if (!parts) return undefined;
  const [, year, monthDay, minute = "00:00", second = ":00", digits = "", offset] = parts;
  const local = `${year}${monthDay}T${minute}${second}`;
  const wall = new Date(`${local}Z`);
  // Date rolls 30 February over instead of refusing it.
  if (Number.isNaN(wall.getTime()) || !wall.toISOString().startsWith(local)) return undefined;
  const epochMillis = offset ? Date.parse(local + offset) : zone.toEpochMillis(wall.getTime());
  return Number.isNaN(epochMillis)
    ? undefined
    : { epochMillis, nanos: Number(digits.padEnd(9, "0")) };
}
