import { fromHex, sameElements, toHex } from "../../../java/bytes";
import { BYTE_ARRAYS, BYTES, domain, instancesOf } from "../../../java/domains";
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from "../../../java/errors";
import { inspect } from "../../../java/inspect";
import { Blob } from "../../../java/lobs";
import { UUID } from "../../../java/uuid";
import { copyBySerializing, deserialize, serialize } from "../serialization";
import { BY_IDENTITY, describe, type JavaDescriptor } from "./java";
import { UUID_AS_TEXT } from "./text";

// Hibernate adds 128 to each byte before it writes it in hex.
function bytesToText(bytes: Iterable<number>): string {
  return toHex(Uint8Array.from(bytes, (byte) => byte ^ 0x80));
}

function bytesFromText(text: string): Uint8Array {
  if (!/^([\da-f]{2})*$/i.test(text)) {
    throw new IllegalArgumentException(`${inspect(text)} is not two hex digits for each byte.`);
  }
  return fromHex(text).map((byte) => byte ^ 0x80);
}

export const BYTE_ARRAY = describe<Uint8Array>({
  javaType: "byte[]",
  javaClass: Uint8Array,
  domain: BYTE_ARRAYS,
  compares: "byte by byte",
  equals: sameElements,
  copy: (bytes) => new Uint8Array(bytes),
  toText: bytesToText,
  fromText: bytesFromText,
});

// 3.6 gives Byte[] no equality of its own, so a copy never equals its original.
export const WRAPPER_BYTE_ARRAY = describe<number[], Uint8Array>({
  javaType: "java.lang.Byte[]",
  javaClass: Array,
  domain: domain(
    "an array of whole numbers from -128 to 127",
    (value) => Array.isArray(value) && [...value].every(BYTES.has),
  ),
  ...BY_IDENTITY,
  copy: (bytes) => [...bytes],
  unwrap: (bytes) => Uint8Array.from(bytes),
  wrap: (bytes) => [...Int8Array.from(bytes)],
  toText: bytesToText,
  fromText: (text) => [...Int8Array.from(bytesFromText(text))],
});

export const BLOB = describe<Blob, Uint8Array>({
  javaType: "java.sql.Blob",
  javaClass: Blob,
  domain: instancesOf(Blob, 'a Blob from "typecase"'),
  ...BY_IDENTITY,
  isLocator: true,
  unwrap: (blob) => blob.getBytes(),
  wrap: (bytes) => new Blob(bytes),
  toText: (blob) => bytesToText(blob.getBytes()),
  fromText: (text) => new Blob(bytesFromText(text)),
});

export const SERIALIZABLE = describe<unknown, Uint8Array>({
  javaType: "java.io.Serializable",
  javaClass: Object,
  domain: domain("any data", () => true),
  compares: "with equals(), and failing that by the serialized bytes",
  equals: (a, b) =>
    (a as { equals?(b: unknown): unknown }).equals?.(b) === true ||
    sameElements(serialize(a), serialize(b)),
  // Constant, because a class's own equals can call different bytes equal.
  hashCode: () => 0,
  copy: copyBySerializing,
  unwrap: serialize,
  wrap: deserialize,
  toText: (value) => bytesToText(serialize(value)),
  fromText: (text) => deserialize(bytesFromText(text)),
});

export const UUID_AS_BYTES: JavaDescriptor<UUID, Uint8Array> = {
  ...UUID_AS_TEXT,
  unwrap: (uuid) => fromHex(String(uuid).replaceAll("-", "")),
  wrap(bytes) {
    if (bytes.length < 16) {
      const message = `A UUID needs 16 bytes, but the column holds ${bytes.length}.`;
      throw new ArrayIndexOutOfBoundsException(message);
    }
    const bits = BigInt(`0x${toHex(bytes.subarray(0, 16))}`);
    return new UUID(bits >> 64n, bits);
  },
};

export const UUID_AS_OBJECT: JavaDescriptor<UUID, UUID> = {
  ...UUID_AS_TEXT,
  unwrap: (uuid) => uuid,
  wrap: (uuid) => uuid,
};
