import * as java from "../../../orm/types/descriptors/java-time";
import * as sql from "../../../orm/types/descriptors/sql";
import { standardType } from "../../../orm/types/standard-type";

/** `instant`: java.time.Instant as TIMESTAMP_UTC. Added after 3.6. */
export class InstantType extends standardType({
  name: "instant",
  keys: ["java.time.Instant"],
  java: java.INSTANT,
  sql: sql.TIMESTAMP_UTC,
}) {}

/** `LocalDate`: java.time.LocalDate as DATE. Added after 3.6. */
export class LocalDateType extends standardType({
  name: "LocalDate",
  keys: ["java.time.LocalDate"],
  java: java.LOCAL_DATE,
  sql: sql.DATE,
}) {}

/** `LocalTime`: java.time.LocalTime as TIME. Added after 3.6. */
export class LocalTimeType extends standardType({
  name: "LocalTime",
  keys: ["java.time.LocalTime"],
  java: java.LOCAL_TIME,
  sql: sql.TIME,
}) {}

/** `LocalDateTime`: java.time.LocalDateTime as TIMESTAMP. Added after 3.6. */
export class LocalDateTimeType extends standardType({
  name: "LocalDateTime",
  keys: ["java.time.LocalDateTime"],
  java: java.LOCAL_DATE_TIME,
  sql: sql.TIMESTAMP,
}) {}

/** `OffsetDateTime`: java.time.OffsetDateTime as TIMESTAMP_WITH_TIMEZONE. Added after 3.6. */
export class OffsetDateTimeType extends standardType({
  name: "OffsetDateTime",
  keys: ["java.time.OffsetDateTime"],
  java: java.OFFSET_DATE_TIME,
  sql: sql.TIMESTAMP_WITH_TIMEZONE,
}) {}

/** `OffsetTime`: java.time.OffsetTime as TIME_WITH_TIMEZONE. Added after 3.6. */
export class OffsetTimeType extends standardType({
  name: "OffsetTime",
  keys: ["java.time.OffsetTime"],
  java: java.OFFSET_TIME,
  sql: sql.TIME_WITH_TIMEZONE,
}) {}

/** `ZonedDateTime`: java.time.ZonedDateTime as TIMESTAMP_WITH_TIMEZONE. Added after 3.6. */
export class ZonedDateTimeType extends standardType({
  name: "ZonedDateTime",
  keys: ["java.time.ZonedDateTime"],
  java: java.ZONED_DATE_TIME,
  sql: sql.TIMESTAMP_WITH_TIMEZONE,
}) {}

/** `Duration`: java.time.Duration as DURATION. Added after 3.6. */
export class DurationType extends standardType({
  name: "Duration",
  keys: ["java.time.Duration"],
  java: java.DURATION,
  sql: sql.DURATION,
}) {}

/** `ZoneOffset`: java.time.ZoneOffset as VARCHAR. Added after 3.6. */
export class ZoneOffsetType extends standardType({
  name: "ZoneOffset",
  keys: ["java.time.ZoneOffset"],
  java: java.ZONE_OFFSET,
  sql: sql.VARCHAR,
}) {}
