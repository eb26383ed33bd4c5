/** How the editor type-checks a script. The tests check every example the same way. */
export const EDITOR_COMPILER_OPTIONS = {
  strict: true,
  lib: ["lib.es2023.d.ts"],
  // TypeScript's numbers for ES2022, ESNext, Bundler and Force. Monaco's own enums stop short of them.
  target: 9,
  module: 99,
  moduleResolution: 100,
  moduleDetection: 3,
};

/** What scripts have besides the language, in the sandbox and in Node alike. */
export const SCRIPT_GLOBALS = `
declare const console: Record<"log" | "info" | "debug" | "warn" | "error" | "dir" | "table" | "assert" | "count" | "time" | "timeEnd", (...values: unknown[]) => void>;
declare const performance: { now(): number };
declare const crypto: { getRandomValues<T extends ArrayBufferView>(array: T): T };
declare function setTimeout(callback: (...values: any[]) => void, delay?: number, ...values: unknown[]): number;
declare function setInterval(callback: (...values: any[]) => void, delay?: number, ...values: unknown[]): number;
declare function clearTimeout(handle: number): void;
declare function clearInterval(handle: number): void;
declare function queueMicrotask(callback: () => void): void;
/** A deep copy of plain data. It does not keep classes. */
declare function structuredClone<T>(value: T): T;
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;
declare class TextEncoder { encode(text?: string): Uint8Array<ArrayBuffer>; }
declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes?: ArrayBufferView | ArrayBuffer): string;
}`;
