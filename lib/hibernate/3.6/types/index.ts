export * from "./binary";
export * from "./dates";
export * from "./java-time";
export * from "./numbers";
export * from "./object-type";
export * from "./text";
