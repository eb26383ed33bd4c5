// The script API. Everything here must keep working in later releases.
export { checkType, type Finding, type Rule } from "./lab/check-type";
export { readStored, type StoredRead } from "./lab/read-stored";
export type { ExperimentOptions } from "./lab/rig";
export { roundTrip, type Trip, type Verdict } from "./lab/round-trip";

export { Configuration } from "./orm/configuration";
export {
  bag,
  component,
  list,
  manyToMany,
  manyToOne,
  map,
  oneToMany,
  set,
} from "./orm/mapping/options";
export type {
  CollectionOptions,
  ColumnOptions,
  EntityOptions,
  PropertyMapping,
  ReferenceOptions,
  TypeReference,
  ValueOptions,
} from "./orm/mapping/options";
export type { Query } from "./orm/hql/query";
export type { SQLQuery } from "./orm/hql/sql-query";
export type { Session } from "./orm/session/session";
export type { SessionFactory } from "./orm/session/session-factory";
export type { Transaction } from "./orm/session/transaction";

export type { AnyType, BasicType, CompositeUserType, UserType } from "./orm/types/contracts";
export type { SessionImplementor, Type, TypeResolver } from "./orm/types/type";
export type { StandardType } from "./orm/types/standard-type";
export * from "./orm/types/standard";

export type { ColumnSize } from "./orm/jdbc/dialect";
export type { PreparedStatement } from "./orm/jdbc/prepared-statement";
export type { ResultSet } from "./orm/jdbc/result-set";
export { Types } from "./orm/jdbc/types";

export { BigDecimal, RoundingMode } from "./orm/values/big-decimal";
export { Calendar } from "./orm/values/calendar";
export { Currency } from "./orm/values/currency";
export { Blob, Clob } from "./orm/values/lobs";
export { Locale } from "./orm/values/locale";
export { OffsetTime, ZoneOffset } from "./orm/values/offsets";
export { Temporal } from "./orm/values/temporal";
export { TimeZone } from "./orm/values/time-zone";
export { Timestamp } from "./orm/values/timestamp";
export { URL } from "./orm/values/url";
export { UUID } from "./orm/values/uuid";

export {
  ConstraintViolationException,
  HibernateException,
  JDBCException,
  MappingException,
  NonUniqueObjectException,
  ObjectDeletedException,
  PropertyValueException,
  QueryException,
  QuerySyntaxException,
  TransientObjectException,
} from "./orm/errors";
