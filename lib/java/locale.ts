import { ValueObject } from "./value-object";

const RENAMED_LANGUAGES = new Map(Object.entries({ iw: "he", ji: "yi", in: "id" }));

/**
 * A language, a country and a variant, as `java.util.Locale` holds them.
 * @example
 * new Locale("ja", "JP").toString(); // "ja_JP"
 */
export class Locale extends ValueObject {
  readonly #parts: readonly [string, string, string];

  /** Puts the language in lower case and the country in capitals. It checks neither. */
  constructor(language: string, country = "", variant = "") {
    super();
    const lower = language.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    const upper = country.replace(/[a-z]/g, (letter) => letter.toUpperCase());
    this.#parts = [RENAMED_LANGUAGES.get(lower) ?? lower, upper, variant];
  }

  /** Such as `"ja"`, or the empty string. */
  getLanguage(): string {
    return this.#parts[0];
  }
  /** Such as `"JP"`, or the empty string. */
  getCountry(): string {
    return this.#parts[1];
  }
  /** Such as `"POSIX"`, or the empty string. */
  getVariant(): string {
    return this.#parts[2];
  }
  toString(): string {
    const [language, country, variant] = this.#parts;
    if (variant && (language || country)) {
      return `${language}_${country}_${variant}`;
    }
    return country ? `${language}_${country}` : language;
  }
  /** @internal */
  override content(): string {
    const count = Math.max(1, this.#parts.findLastIndex(Boolean) + 1);
    return JSON.stringify(this.#parts.slice(0, count)).slice(1, -1);
  }
}
