// Makes UTC the zone that Intl and Temporal assume. Imported before anything that keeps them.
type Methods = Record<string, (this: unknown, ...values: unknown[]) => unknown>;

function inUtc([locales, options]: unknown[]): unknown[] {
  const stated = options as Intl.DateTimeFormatOptions | undefined;
  return [locales, { ...stated, timeZone: stated?.timeZone ?? "UTC" }];
}

function changeArguments(
  holder: object,
  names: string[],
  change: (values: unknown[]) => unknown[],
): void {
  const methods = holder as Methods;
  for (const name of names) {
    const native = methods[name];
    methods[name] = function (...values) {
      return native.apply(this, change(values));
    };
  }
}

changeArguments(
  Date.prototype,
  ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"],
  inUtc,
);

Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
  apply: (target, _this, values) => Reflect.construct(target, inUtc(values)),
  construct: (target, values, newTarget) => Reflect.construct(target, inUtc(values), newTarget),
});

// Where the browser has no Temporal, the polyfill asks Intl for the zone.
const native = Reflect.get(globalThis, "Temporal") as
  { Now: Methods; Instant: { prototype: object } } | undefined;
if (native) {
  const clocks = ["plainDateTimeISO", "plainDateISO", "plainTimeISO", "zonedDateTimeISO"];
  changeArguments(native.Now, clocks, ([zone = "UTC"]) => [zone]);
  changeArguments(native.Instant.prototype, ["toLocaleString"], inUtc);
  native.Now.timeZoneId = () => "UTC";
}

export {};
