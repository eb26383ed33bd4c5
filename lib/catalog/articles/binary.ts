import type { Articles, Pitfall } from "../article";

const ALWAYS_DIRTY: Pitfall = {
  id: "wrapper-binary-phantom-update",
  title: "Every flush sends an UPDATE",
  text: "Hibernate 3.6 copies a `Byte[]` for its snapshot and then compares the two by identity, so the property is always dirty. `checkType` reports it.",
};

export const BINARY: Articles = {
  binary: {
    family: "binary",
    summary: "A short run of bytes",
    purpose:
      "For hashes, keys and tokens: what a `byte[]` gets when you name no type. Most dialects give it 255 bytes unless you set `length`. For files, choose `materialized_blob` or `image`.",
    related: ["materialized_blob", "image", "wrapper-binary", "imm_binary", "uuid-binary"],
  },
  image: {
    family: "binary",
    summary: "A long run of bytes",
    purpose:
      "Any long binary data, not only pictures. It binds as `binary` does, but asks for the database's long binary column. On PostgreSQL that is `bytea`, where `materialized_blob` gives an `oid`.",
    related: ["binary", "materialized_blob", "blob"],
  },
  materialized_blob: {
    family: "binary",
    summary: "A BLOB, read whole into a byte[]",
    purpose:
      "What `@Lob` makes of a `byte[]`. Each load reads all the bytes and copies them for dirty checking. Choose `blob` for data that is too large for that, and `image` to get a `bytea` on PostgreSQL.",
    related: ["blob", "image", "binary"],
  },
  blob: {
    family: "binary",
    summary: "A handle on large binary data",
    purpose:
      "The property holds a `java.sql.Blob`, through which you read parts of the data. Handles are compared by identity, and `merge` leaves them alone. When the data fits in memory, `materialized_blob` is easier.",
    related: ["materialized_blob", "image", "clob"],
    modelDiffers:
      "A handle here holds its bytes in memory and stays valid. A real one can stream, and often dies with its transaction.",
  },
  "wrapper-binary": {
    family: "binary",
    summary: "Bytes as a Byte[]",
    purpose:
      "The same column as `binary`, for an array of boxed bytes. In 3.6 it makes its entity dirty at every flush, so change the field to `byte[]` if you can.",
    related: ["binary", "wrapper_materialized_blob"],
    manualErrors: [
      {
        text: "The manual says that `BinaryType` maps `Byte[]`. The class is `WrapperBinaryType`.",
      },
    ],
    pitfalls: [ALWAYS_DIRTY],
  },
  wrapper_materialized_blob: {
    family: "binary",
    summary: "A BLOB, read whole into a Byte[]",
    purpose:
      "What `@Lob` makes of a `Byte[]`. It shares the fault of `wrapper-binary`, and so rewrites the whole BLOB at every flush. Use `materialized_blob`.",
    related: ["materialized_blob", "wrapper-binary"],
    pitfalls: [ALWAYS_DIRTY],
  },
  imm_binary: {
    family: "binary",
    summary: "Bytes, never copied",
    purpose:
      "Stores as `binary` does, but takes no snapshot copy. That halves the memory for a hash or a signature that is only ever replaced. A byte that is changed in place is never written.",
    related: ["binary"],
  },
  "uuid-binary": {
    family: "uuid",
    summary: "A UUID as 16 bytes",
    purpose:
      "What a `UUID` gets in 3.6 when you name no type. It is compact, but unreadable in a SQL prompt, and several dialects have no column for it, so declare `binary(16)` yourself. Choose `pg-uuid` on PostgreSQL, or `uuid-char` to read it.",
    related: ["uuid-char", "pg-uuid", "binary"],
    pitfalls: [
      {
        id: "uuid-binary-padding",
        title: "The row is there, but a search by id finds nothing",
        text: "A fixed-length `binary(255)` pads the 16 bytes with zeros. Loading ignores the padding, and comparing does not.",
      },
    ],
  },
  "uuid-char": {
    family: "uuid",
    summary: "A UUID as 36 characters",
    purpose:
      "Stores the familiar text with hyphens, in lower case. It works on every database and is easy to read, at more than twice the size of `uuid-binary`. Set `length` to 36.",
    related: ["uuid-binary", "pg-uuid", "string"],
    manualErrors: [{ text: "The manual gives its JDBC type as CHAR. It is VARCHAR." }],
  },
  "pg-uuid": {
    family: "uuid",
    summary: "A UUID in PostgreSQL's uuid column",
    purpose:
      "Hands the UUID object to the driver, which PostgreSQL's stores in a native column: compact and readable at once. No other dialect here has a column for it, so portable code uses `uuid-char` or `uuid-binary`.",
    related: ["uuid-binary", "uuid-char"],
    modelDiffers: "SQLite has no uuid column, so the value is stored as text.",
  },
};
