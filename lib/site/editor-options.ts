/** How the editor type-checks a script. The tests check every example the same way. */
export const EDITOR_COMPILER_OPTIONS = {
  strict: true,
  lib: ["es2023", "webworker"],
  // TypeScript's numbers for ES2022, ESNext, Bundler and Force. Monaco's own enums stop short of them.
  target: 9,
  module: 99,
  moduleResolution: 100,
  moduleDetection: 3,
};
