import * as java from "../../../orm/types/descriptors/binary";
import * as sql from "../../../orm/types/descriptors/sql";
import { standardType } from "../../../orm/types/standard-type";

/** `binary`: byte[] as VARBINARY. */
export class BinaryType extends standardType({
  name: "binary",
  keys: ["[B", "byte[]"],
  java: java.BYTE_ARRAY,
  sql: sql.VARBINARY,
}) {}

/** `image`: byte[] as LONGVARBINARY. */
export class ImageType extends standardType({
  name: "image",
  java: java.BYTE_ARRAY,
  sql: sql.LONGVARBINARY,
}) {}

/** `materialized_blob`: byte[] as BLOB. */
export class MaterializedBlobType extends standardType({
  name: "materialized_blob",
  java: java.BYTE_ARRAY,
  sql: sql.BLOB_AS_BYTES,
}) {}

/** `wrapper-binary`: java.lang.Byte[] as VARBINARY. */
export class WrapperBinaryType extends standardType({
  name: "wrapper-binary",
  keys: ["Byte[]", "[Ljava.lang.Byte;"],
  java: java.WRAPPER_BYTE_ARRAY,
  sql: sql.VARBINARY,
}) {}

/** `wrapper_materialized_blob`: java.lang.Byte[] as BLOB. */
export class WrappedMaterializedBlobType extends standardType({
  name: "wrapper_materialized_blob",
  java: java.WRAPPER_BYTE_ARRAY,
  sql: sql.BLOB,
}) {}

/** `blob`: java.sql.Blob as BLOB. */
export class BlobType extends standardType({
  name: "blob",
  keys: ["java.sql.Blob"],
  java: java.BLOB,
  sql: sql.BLOB,
}) {}

/** `serializable`: java.io.Serializable as VARBINARY. */
export class SerializableType extends standardType({
  name: "serializable",
  java: java.SERIALIZABLE,
  sql: sql.VARBINARY,
}) {}

/** `uuid-binary`: java.util.UUID as BINARY. */
export class UUIDBinaryType extends standardType({
  name: "uuid-binary",
  keys: ["java.util.UUID"],
  java: java.UUID_AS_BYTES,
  sql: sql.BINARY,
}) {}

/** `pg-uuid`: java.util.UUID as OTHER. */
export class PostgresUUIDType extends standardType({
  name: "pg-uuid",
  java: java.UUID_AS_OBJECT,
  sql: sql.POSTGRES_UUID,
}) {}
