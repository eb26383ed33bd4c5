/** A double as Java prints it: 1.0, 0.001, 1.0E-4, 1.0E7. */
export function doubleText(value: number): string {
  return javaText(value, (digits) => Number(digits) === value);
}

/** As `doubleText`, with the digits that a float needs. */
export function floatText(value: number): string {
  const rounded = Math.fround(value);
  return javaText(rounded, (digits) => Math.fround(Number(digits)) === rounded);
}

function javaText(value: number, isExact: (digits: string) => boolean): string {
  if (!Number.isFinite(value)) {
    return String(value);
  }
  if (value === 0) {
    return Object.is(value, -0) ? "-0.0" : "0.0";
  }
  let decimals = 1;
  while (!isExact(value.toExponential(decimals))) {
    decimals++;
  }
  const scientific = value.toExponential(decimals);
  if (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e7) {
    return scientific.replace(/e\+?/, "E");
  }
  const plain = String(Number(scientific));
  return plain.includes(".") ? plain : `${plain}.0`;
}
