// Makes Date's own local time UTC, as TZ=UTC does for Node. Imported before anything that keeps Date.
const NativeDate = Date;
const prototype = NativeDate.prototype as unknown as Record<
  string,
  (this: Date, ...values: unknown[]) => unknown
>;

for (const field of [
  "FullYear",
  "Month",
  "Date",
  "Day",
  "Hours",
  "Minutes",
  "Seconds",
  "Milliseconds",
]) {
  for (const verb of field === "Day" ? ["get"] : ["get", "set"]) {
    prototype[verb + field] = prototype[`${verb}UTC${field}`];
  }
}
prototype.getTimezoneOffset = () => 0;

// How a date is formatted for a locale is in utc-formats.ts.
const LAYOUTS = {
  toDateString: "$1 $3 $2 $4",
  toTimeString: "$5 GMT+0000 (Coordinated Universal Time)",
};
for (const [name, layout] of Object.entries({
  ...LAYOUTS,
  toString: Object.values(LAYOUTS).join(" "),
})) {
  prototype[name] = function () {
    return this.toUTCString().replace(/^(\w+), (\d+) (\w+) (\S+) (\S+) GMT$/, layout);
  };
}

const nativeParse = NativeDate.parse;
NativeDate.parse = (text) => {
  const hasZone =
    /^[+-]?\d{4,6}(-\d\d){0,2}$|(Z|GMT|UTC|[ECMP][SD]T)\b|:\d\d(\.\d+)? ?[+-]\d\d/i.test(text);
  const utcSuffix = /\dT\d/.test(text) ? "Z" : " UTC";
  return nativeParse(hasZone ? text : text + utcSuffix);
};

globalThis.Date = NativeDate.prototype.constructor = new Proxy(NativeDate, {
  apply: () => String(new NativeDate()),
  construct(target, values, newTarget) {
    if (values.length > 1) {
      values = [NativeDate.UTC(...(values as [number]))];
    } else if (typeof values[0] === "string") {
      values = [NativeDate.parse(values[0])];
    }
    return Reflect.construct(target, values, newTarget);
  },
});
