import { MalformedURLException } from "./errors";
import { noteLeniency } from "./notes";
import { ValueObject } from "./value-object";

const PROTOCOLS = ["http", "https", "ftp", "file", "jar", "mailto"];

/**
 * A URL as `java.net.URL` keeps it. Unlike the browser's, it adds no slash and escapes nothing.
 * @example
 * new URL("https://example.org").toString(); // "https://example.org"
 */
export class URL extends ValueObject {
  readonly #protocol: string;
  readonly #authority: string;
  readonly #rest: string;

  /** Throws a MalformedURLException unless the text has a protocol that Java knows. */
  constructor(text: string) {
    super();
    const malformed = (cause: string): Error =>
      new MalformedURLException(`"${text}" is not a URL: ${cause}.`);
    const parts = /^(?:url:)?([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?(.*)$/is.exec(text.trim());
    if (!parts) {
      throw malformed("it has no protocol, such as https:");
    }
    this.#protocol = parts[1].toLowerCase();
    this.#authority = parts[2] ?? "";
    this.#rest = this.#protocol === "mailto" ? parts[3].replace(/#.*/s, "") : parts[3];
    if (this.#protocol === "mailto" && this.#rest + this.#authority === "") {
      throw malformed("it has no address");
    }
    if (this.#protocol === "jar" && !this.#rest.includes("!/")) {
      noteLeniency('A jar: URL without "!/"', "MalformedURLException");
    }
    if (!PROTOCOLS.includes(this.#protocol)) {
      throw malformed(`Java knows no protocol ${parts[1]}`);
    }
    if (/:[^\]@]*[^\d\]@][^\]@]*$/.test(this.#authority)) {
      throw malformed("its port is no number");
    }
  }

  /** Such as `"https"`, in lower case. */
  getProtocol(): string {
    return this.#protocol;
  }
  /** The host, without a user or a port. */
  getHost(): string {
    return this.#authority.replace(/^.*@|:\d*$/g, "");
  }
  /** The port, or -1 when the text names none. */
  getPort(): number {
    return Number(/:(\d+)$/.exec(this.#authority)?.[1] ?? -1);
  }
  /** The path, without the query or the fragment. */
  getPath(): string {
    return this.#rest.replace(/[?#].*/s, "");
  }
  toString(): string {
    return `${this.#protocol}:${this.#authority && `//${this.#authority}`}${this.#rest}`;
  }
}
