import type { JavaClass } from "../java/java-class";
import type { FullSize } from "../jdbc/column";
import type { Contract } from "./types/contract";
import type { TypeRegistry } from "./types/registry";
import type { Type } from "./types/type";

/** All that one version of Hibernate does in its own way. Each folder of lib/hibernate has one. */
export interface HibernateVersion {
  /** As in "3.6". */
  readonly name: string;
  /** The types that a new configuration knows, before any override. */
  readonly registry: TypeRegistry;
  /** The size of a column whose mapping states none. */
  defaultSize(code: number): FullSize;
  /** The type for a class that has none in the registry. `path` names the property. */
  fallbackType(javaClass: JavaClass, registry: TypeRegistry, path: string): Type;
  /** The kinds of custom type. The first that recognizes an object is its kind. */
  readonly contracts: readonly Contract[];
}
