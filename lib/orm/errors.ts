/** The root of the errors that Hibernate throws. `name` is the name of the Java exception. */
export class HibernateException extends Error {
  /** The name of the Java exception. */
  override name = this.constructor.name;
}
/** A mapping, or a custom type, that cannot work. */
export class MappingException extends HibernateException {}
/** A null in a property that is mapped as not null. */
export class PropertyValueException extends HibernateException {}
/** A second object with an identifier that the session already holds. */
export class NonUniqueObjectException extends HibernateException {}
/** A deleted entity that is still in use. */
export class ObjectDeletedException extends HibernateException {}
/** A reference to an entity that was never saved. */
export class TransientObjectException extends HibernateException {}
/** A query that does not fit the mapping. */
export class QueryException extends HibernateException {}
/** A query that cannot be parsed, or that names an unknown entity. */
export class QuerySyntaxException extends QueryException {}
/** An error from the database. */
export class JDBCException extends HibernateException {
  /** `sql` is the statement that failed. It is added to the message. */
  constructor(
    message: string,
    readonly sql: string,
    options?: ErrorOptions,
  ) {
    super(`${message}, in: ${sql}`, options);
  }
}
/** A write that breaks a unique, not-null or foreign key constraint. */
export class ConstraintViolationException extends JDBCException {}
export class SQLGrammarException extends JDBCException {}
export class GenericJDBCException extends JDBCException {}
export class LockAcquisitionException extends JDBCException {}
export class IdentifierGenerationException extends HibernateException {}
export class InstantiationException extends HibernateException {}
export class NonUniqueResultException extends HibernateException {}
export class ObjectNotFoundException extends HibernateException {}
export class SerializationException extends HibernateException {}
export class SessionException extends HibernateException {}
export class StaleStateException extends HibernateException {}
export class TransactionException extends HibernateException {}
