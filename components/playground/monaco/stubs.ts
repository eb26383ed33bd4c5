/** A member that an interface leaves optional, with the body that TypeScript gives it. */
const OPTIONAL_STUB = /\n?^( *)\w+\?\([^]*?^\1\}/gm;
const INLINE_IMPORT = /import\("[^"]*typecase[^"]*"\)\./g;

/**
 * Tidies the members that "Implement interface" writes. An optional one would only throw where its
 * default works, and a name from "typecase" belongs in the import.
 */
export function tidyStubs(stubs: string): string {
  return stubs.replace(OPTIONAL_STUB, "").replace(INLINE_IMPORT, "");
}
