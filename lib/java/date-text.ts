import { Temporal } from "./temporal";
import type { TimeZone } from "./time-zone";

// Narrower than what Temporal reads, which includes week calendars, zone names and leap seconds.
const DATE_TIME =
  /^(?<day>(?:[+-]\d{6}|\d{4})-\d\d-\d\d)(?:[ T](?<time>\d\d:\d\d(?::[0-5]\d)?)(?:\.(?<digits>\d{1,9}))?(?<offset>Z|[+-]\d\d:\d\d)?)?$/;

/** What a clock and a calendar in that zone show, to the second. */
export function wallClock(epochMillis: number, zone: TimeZone): { day: string; time: string } {
  const [day, time] = zone.wallTimeAt(epochMillis).toString({ smallestUnit: "second" }).split("T");
  return { day, time };
}

/** ".123" for 123000000, and "" for none. */
export function fraction(nanos: number): string {
  return nanos === 0 ? "" : `.${String(nanos).padStart(9, "0").replace(/0+$/, "")}`;
}

/** As "+05:30", with seconds only where there are any. */
export function offsetText(offsetMillis: number): string {
  const clock = new Temporal.PlainTime().add({ milliseconds: Math.abs(offsetMillis) });
  const sign = offsetMillis < 0 ? "-" : "+";
  return sign + clock.toString({ smallestUnit: clock.second === 0 ? "minute" : "second" });
}

/** Text with no offset of its own is read in `zone`. Undefined for text that is no date. */
export function parseDateTime(
  text: string,
  zone: TimeZone,
): { epochMillis: number; nanos: number } | undefined {
  const parts = DATE_TIME.exec(text)?.groups;
  if (!parts) {
    return undefined;
  }
  const { day, time = "00:00", digits = "", offset } = parts;
  try {
    const epochMillis = offset
      ? Temporal.Instant.from(`${day}T${time}${offset}`).epochMilliseconds
      : zone.momentOf(Temporal.PlainDateTime.from(`${day}T${time}`));
    return { epochMillis, nanos: Number(digits.padEnd(9, "0")) };
  } catch {
    // No such day or hour, such as 30 February.
    return undefined;
  }
}
