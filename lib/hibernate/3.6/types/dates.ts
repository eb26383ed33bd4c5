import * as java from "../../../orm/types/descriptors/dates";
import * as sql from "../../../orm/types/descriptors/sql";
import { standardType } from "../../../orm/types/standard-type";

/** `timestamp`: java.util.Date as TIMESTAMP. */
export class TimestampType extends standardType({
  name: "timestamp",
  keys: ["java.sql.Timestamp", "java.util.Date"],
  java: java.TIMESTAMP,
  sql: sql.TIMESTAMP,
}) {}

/** `dbtimestamp`: java.util.Date as TIMESTAMP. */
export class DbTimestampType extends standardType({
  name: "dbtimestamp",
  java: java.TIMESTAMP,
  sql: sql.TIMESTAMP,
}) {}

/** `date`: java.util.Date as DATE. */
export class DateType extends standardType({
  name: "date",
  keys: ["java.sql.Date"],
  java: java.DATE,
  sql: sql.DATE,
}) {}

/** `time`: java.util.Date as TIME. */
export class TimeType extends standardType({
  name: "time",
  keys: ["java.sql.Time"],
  java: java.TIME,
  sql: sql.TIME,
}) {}

/** `calendar`: java.util.Calendar as TIMESTAMP. */
export class CalendarType extends standardType({
  name: "calendar",
  keys: ["java.util.Calendar", "java.util.GregorianCalendar"],
  java: java.CALENDAR,
  sql: sql.TIMESTAMP,
}) {}

/** `calendar_date`: java.util.Calendar as DATE. */
export class CalendarDateType extends standardType({
  name: "calendar_date",
  java: java.CALENDAR_DATE,
  sql: sql.DATE,
}) {}
