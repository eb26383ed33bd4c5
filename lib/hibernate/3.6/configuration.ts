import { BaseConfiguration } from "../../orm/configuration";
import { HIBERNATE_3_6 } from "./version";

/**
 * Collects types and mappings, and builds a session factory from them.
 * @example
 * class Product { id = 0n; sku = ""; }
 * new Configuration()
 *   .addEntity(Product, { id: { name: "id", type: "long" }, properties: { sku: "string" } })
 *   .buildSessionFactory();
 */
export class Configuration extends BaseConfiguration {
  /** Starts with the built-in types, and no entities. */
  constructor() {
    super(HIBERNATE_3_6);
  }
}
