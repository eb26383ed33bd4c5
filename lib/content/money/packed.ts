// Recipes for all of Money in one column, which several entries share.
import { wholeIn, type Recipe } from "./recipes";

export const asText = wholeIn({
  comment:
    "All of Money in one text. It is easy to read, but SQL can neither sort nor sum the amounts.",
  pack: "const packed = `${m.currency} ${m.amount}`;",
  unpack: 'const [code, amount] = stored.split(" ");\nreturn money(amount, code);',
});

export const asCharacters = wholeIn({
  comment: "All of Money as the characters of one text.",
  pack: 'const packed = `${m.currency} ${m.amount}`.split("");',
  unpack: 'const [code, amount] = stored.join("").split(" ");\nreturn money(amount, code);',
});

/** `pack` turns `bytes` into the base type's value, and `unpack` turns `stored` into bytes. */
export function asBytes({ pack, unpack }: Record<"pack" | "unpack", string>): Recipe {
  return wholeIn({
    comment:
      "Money packed into 11 bytes: three for the currency's code, and eight for the amount in minor units.",
    pack: `const bytes = new Uint8Array(11);
      bytes.set(new TextEncoder().encode(String(m.currency)));
      const units = m.amount.setScale(m.currency.getDefaultFractionDigits());
      new DataView(bytes.buffer).setBigInt64(3, units.unscaledValue());
      const packed = ${pack};`,
    unpack: `const bytes = ${unpack};
      const currency = Currency.getInstance(new TextDecoder().decode(bytes.slice(0, 3)));
      const units = new DataView(bytes.buffer).getBigInt64(3);
      return new Money(BigDecimal.valueOf(units, currency.getDefaultFractionDigits()), currency);`,
  });
}
