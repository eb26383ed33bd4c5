import { isDatabaseName, type DatabaseName } from "../jdbc/databases";
import { isTooLarge, MAX_SCRIPT_BYTES, SCRIPT_TOO_LARGE } from "../runner/limits";

// "#script=1." and then the UTF-8 text, in zlib's format, in base64url. Zlib's checksum shows a cut.
// Version 2 has the database's name and a dot before the text. A link for SQLite does not need it.
const PREFIX = "#script=";
const PIECE_BYTES = 1024;
const CUT_OFF =
  "This link is cut off or damaged. Ask for the whole link: mail and chat programs often shorten long ones.";

export interface SharedScript {
  readonly source: string;
  readonly database: DatabaseName;
  /** The link's fragment without what was added to it on its way. */
  readonly fragment: string;
}

/** Mail and chat programs escape some of a link's characters, even twice. */
function unescaped(fragment: string): string {
  return fragment.replace(/%(?:25)*([0-7][\da-f])/gi, (_, hex) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export function isShareFragment(fragment: string): boolean {
  const text = unescaped(fragment).replace(/\s/g, "");
  return text.startsWith(PREFIX) || (text.length > 3 && PREFIX.startsWith(text));
}

export async function toFragment(
  source: string,
  database: DatabaseName = "sqlite",
): Promise<string> {
  if (isTooLarge(source)) {
    throw new Error(SCRIPT_TOO_LARGE);
  }
  const packed = await new Response(
    new Blob([source]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""),
  );
  const head = database === "sqlite" ? "1." : `2.${database}.`;
  return `${PREFIX}${head}${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Throws an error that names the cause. */
export async function fromFragment(fragment: string): Promise<SharedScript> {
  const text = unescaped(fragment);
  // A space or a line break lies between the link and other words, or else inside a link that was wrapped.
  return read(text).catch(() => read(text.replace(/\s/g, "")));
}

async function read(fragment: string): Promise<SharedScript> {
  const [whole, version, database = "sqlite", payload] =
    /^(\d+)\.(?:(?<=^2\.)(\w+)\.)?([\w-]+)/.exec(fragment.slice(PREFIX.length)) ?? [];
  if (!payload) {
    throw new Error(CUT_OFF);
  }
  if ((version !== "1" && version !== "2") || !isDatabaseName(database)) {
    throw new Error(
      `This link has format ${version}, which is newer than this site. Reload the page, or open it where it was made.`,
    );
  }
  const source = await inflate(payload).catch(() => {
    throw new Error(CUT_OFF);
  });
  if (source === undefined) {
    throw new Error(SCRIPT_TOO_LARGE);
  }
  return { source, database, fragment: PREFIX + whole };
}

/** Undefined as soon as the text passes the limit. */
async function inflate(payload: string): Promise<string | undefined> {
  const packed = Uint8Array.from(
    atob(payload.replaceAll("-", "+").replaceAll("_", "/")),
    (character) => character.charCodeAt(0),
  );
  // Fed in small pieces, because each piece is inflated whole, to as much as a thousand times its size.
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (offset < packed.length) {
        stream.enqueue(packed.subarray(offset, offset + PIECE_BYTES));
        offset += PIECE_BYTES;
      } else {
        stream.close();
      }
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_SCRIPT_BYTES) {
      return void reader.cancel().catch(() => {});
    }
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}
