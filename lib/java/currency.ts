import jdk from "../facts/jdk.json";
import { IllegalArgumentException } from "./errors";
import { Locale } from "./locale";
import { ValueObject } from "./value-object";

const FRACTION_DIGITS = new Map<string, number>(Object.entries(jdk.currencies));
const BY_COUNTRY = new Map<string, string | null>(Object.entries(jdk.countries));
const instances = new Map<string, Currency>();

/**
 * An ISO 4217 currency. There is one instance for each code, so `===` compares them.
 * @example
 * Currency.getInstance("JPY").getDefaultFractionDigits(); // 0
 */
export class Currency extends ValueObject {
  readonly #code: string;

  private constructor(code: string) {
    super();
    this.#code = code;
    // Shared by every script, so none may mark it.
    Object.freeze(this);
  }

  /** Throws unless the code is one that Java knows, in capitals. */
  static getInstance(code: string): Currency;
  /** The currency of the locale's country. Antarctica has none. */
  static getInstance(locale: Locale): Currency | null;
  static getInstance(code: string | Locale): Currency | null {
    if (code instanceof Locale) {
      return currencyOf(code);
    }
    let currency = instances.get(code);
    if (currency) {
      return currency;
    }
    if (!FRACTION_DIGITS.has(code)) {
      const message = `"${code}" is not an ISO 4217 currency code, such as "EUR".`;
      throw new IllegalArgumentException(message);
    }
    currency = new Currency(code);
    instances.set(code, currency);
    return currency;
  }

  /** Its three letters, such as `"EUR"`. */
  getCurrencyCode(): string {
    return this.#code;
  }
  /** 2 for EUR, 0 for JPY, 3 for BHD, and -1 where there is no minor unit, as for gold. */
  getDefaultFractionDigits(): number {
    return FRACTION_DIGITS.get(this.#code)!;
  }
  toString(): string {
    return this.#code;
  }
}

function currencyOf(locale: Locale): Currency | null {
  const code = BY_COUNTRY.get(locale.getCountry());
  if (code === undefined) {
    throw new IllegalArgumentException(`The locale "${locale}" has no country that Java knows.`);
  }
  return code === null ? null : Currency.getInstance(code);
}
