import { ValueObject } from "./value-object";

const RENAMED_LANGUAGES = new Map(Object.entries({ iw: "he", ji: "yi", in: "id" }));

// Two variants from before Java 7 stand for an extension, which is printed after them.
const EXTENSIONS = new Map(
  Object.entries({ ja_JP_JP: "_#u-ca-japanese", th_TH_TH: "_#u-nu-thai" }),
);

/**
 * A language, a country and a variant, as `java.util.Locale` holds them.
 * @example
 * new Locale("ja", "JP").toString(); // "ja_JP"
 */
export class Locale extends ValueObject {
  /** No language and no country. */
  static readonly ROOT = new Locale("");
  /** `en`. */
  static readonly ENGLISH = new Locale("en");
  /** `fr`. */
  static readonly FRENCH = new Locale("fr");
  /** `de`. */
  static readonly GERMAN = new Locale("de");
  /** `it`. */
  static readonly ITALIAN = new Locale("it");
  /** `ja`. */
  static readonly JAPANESE = new Locale("ja");
  /** `ko`. */
  static readonly KOREAN = new Locale("ko");
  /** `zh`. */
  static readonly CHINESE = new Locale("zh");
  /** `en_US`. */
  static readonly US = new Locale("en", "US");
  /** `en_GB`. */
  static readonly UK = new Locale("en", "GB");
  /** `en_CA`. */
  static readonly CANADA = new Locale("en", "CA");
  /** `fr_CA`. */
  static readonly CANADA_FRENCH = new Locale("fr", "CA");
  /** `fr_FR`. */
  static readonly FRANCE = new Locale("fr", "FR");
  /** `de_DE`. */
  static readonly GERMANY = new Locale("de", "DE");
  /** `it_IT`. */
  static readonly ITALY = new Locale("it", "IT");
  /** `ja_JP`. */
  static readonly JAPAN = new Locale("ja", "JP");
  /** `ko_KR`. */
  static readonly KOREA = new Locale("ko", "KR");
  /** `zh_CN`. */
  static readonly CHINA = new Locale("zh", "CN");
  /** `zh_TW`. */
  static readonly TAIWAN = new Locale("zh", "TW");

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
      const text = `${language}_${country}_${variant}`;
      return text + (EXTENSIONS.get(text) ?? "");
    }
    return country ? `${language}_${country}` : language;
  }
  /** @internal */
  override content(): string {
    const count = Math.max(1, this.#parts.findLastIndex(Boolean) + 1);
    return JSON.stringify(this.#parts.slice(0, count)).slice(1, -1);
  }
}
