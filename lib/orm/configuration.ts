import { MappingException } from "./errors";
import { note } from "./events";
import { bindEntities } from "./mapping/bind-entities";
import type { EntityClass, EntityOptions } from "./mapping/options";
import { SessionFactory } from "./session/session-factory";
import { adapt } from "./types/adapt";
import type { AnyType, BasicType } from "./types/contracts";
import { keyOf, TypeRegistry } from "./types/registry";
import type { TypeResolver } from "./types/type";
import { inspect } from "./values/inspect";
import type { JavaClass } from "./values/java-class";
import type { Fields } from "./values/structure";

/**
 * Collects types and mappings, and builds a session factory from them.
 * @example
 * class Product { id = 0n; sku = ""; }
 * new Configuration()
 *   .addEntity(Product, { id: { name: "id", type: "long" }, properties: { sku: "string" } })
 *   .buildSessionFactory();
 */
export class Configuration {
  #registry = TypeRegistry.STANDARD;
  #entities = new Map<EntityClass, EntityOptions<Fields>>();

  /** Adds keys to the registry, or takes them over. Only a `BasicType` can leave `keys` out. */
  registerTypeOverride(type: AnyType, keys?: (string | JavaClass)[]): this {
    const adapted = adapt(type);
    const stated = keys ?? (type as Partial<BasicType>).getRegistrationKeys?.();
    const isKey = (key: unknown): boolean => typeof key === "string" || typeof key === "function";
    if (!Array.isArray(stated) || stated.length === 0 || !stated.every(isKey)) {
      throw new MappingException(
        `${adapted.getName()} needs an array of keys to be registered under, such as ["money"], but has ${inspect(stated)}.`,
      );
    }
    const names = stated.map(keyOf);
    if (this.#entities.size > 0) {
      note(
        `The override of "${names[0]}" was registered after mappings were added. It applies to factories built ` +
          "from now on, as in Hibernate 3.6.10, but Hibernate's manual advises registering types first.",
      );
    }
    this.#registry = this.#registry.with(adapted, names);
    return this;
  }

  /** Maps a class to a table. Its types are looked up when the factory is built. */
  addEntity<T extends object>(javaClass: EntityClass<T>, options: EntityOptions<NoInfer<T>>): this {
    if (typeof javaClass !== "function")
      throw new MappingException(`addEntity takes a class, but got ${inspect(javaClass)}.`);
    if (this.#entities.has(javaClass))
      throw new MappingException(`${javaClass.name} is mapped already.`);
    this.#entities.set(javaClass, options as EntityOptions<Fields>);
    return this;
  }

  /** The registry as it is now. */
  getTypeResolver(): TypeResolver {
    return this.#registry;
  }

  /** Creates a new database with the mapped tables. Later changes to the configuration leave it alone. */
  buildSessionFactory(): SessionFactory {
    return new SessionFactory(bindEntities(this.#entities, this.#registry), this.#registry);
  }

  /** @internal */
  get registry(): TypeRegistry {
    return this.#registry;
  }

  /** @internal */
  copy(): Configuration {
    const copy = new Configuration();
    copy.#registry = this.#registry;
    copy.#entities = new Map(this.#entities);
    return copy;
  }
}
