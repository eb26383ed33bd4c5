type JavaErrorName =
  | "ArithmeticException"
  | "ArrayIndexOutOfBoundsException"
  | "AssertionFailure"
  | "ClassCastException"
  | "IllegalArgumentException"
  | "MalformedURLException"
  | "NumberFormatException"
  | "SQLException"
  | "StringIndexOutOfBoundsException"
  | "UnsupportedOperationException";

/** An error that is no HibernateException in Java either. */
export function javaError(name: JavaErrorName, message: string): Error {
  return Object.assign(new Error(message), { name });
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
