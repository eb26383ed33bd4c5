import { inspect } from "../java/inspect";
import type { JavaClass } from "../java/java-class";
import { note } from "../java/notes";
import type { Fields } from "../java/structure";
import { MappingException } from "./errors";
import { bindEntities } from "./mapping/bind-entities";
import type { EntityClass, EntityOptions, TypeParameters } from "./mapping/options";
import { isTypeClass, type TypeDef, type TypeSystem } from "./mapping/type-system";
import { SessionFactory } from "./session/session-factory";
import { adapt } from "./types/adapt";
import type { AnyType } from "./types/contract";
import { keyOf, type RegisteredType, type TypeRegistry } from "./types/registry";
import type { TypeResolver } from "./types/type";
import type { HibernateVersion } from "./version";

/** What every version's `Configuration` does. */
export class BaseConfiguration {
  /** @internal */
  readonly version: HibernateVersion;
  #registry: TypeRegistry;
  #typeDefs = new Map<string, TypeDef>();
  #entities = new Map<EntityClass, EntityOptions<Fields>>();

  /** @internal */
  constructor(version: HibernateVersion) {
    this.version = version;
    this.#registry = version.registry;
  }

  /** Adds keys to the registry, or takes them over. Only a `BasicType` can leave `keys` out. */
  registerTypeOverride(type: AnyType, keys?: (string | JavaClass)[]): this {
    const adapted = adapt(type, this.version);
    const stated = keys ?? (type as Partial<RegisteredType>).getRegistrationKeys?.();
    const isKey = (key: unknown): boolean => typeof key === "string" || typeof key === "function";
    if (!Array.isArray(stated) || stated.length === 0 || !stated.every(isKey)) {
      throw new MappingException(
        `${adapted.getName()} needs an array of keys to be registered under, such as ["money"], but has ${inspect(stated)}.`,
      );
    }

    if (this.#entities.size > 0) {
      note(
        `The override of "${keyOf(stated[0])}" was registered after mappings were added. It applies to factories built ` +
          "from now on, as in Hibernate 3.6.10, but Hibernate's manual advises registering types first.",
      );
    }
    this.#registry = this.#registry.with(adapted, stated);
    return this;
  }

  /** Gives a name to a type's class with some parameters, as `@TypeDef` does. A property's own parameters win. */
  addTypeDef(name: string, type: JavaClass, parameters: TypeParameters = {}): this {
    if (typeof name !== "string" || !isTypeClass(type)) {
      throw new MappingException(
        `addTypeDef takes a name and the class of a type, but got ${inspect(name)} and ${inspect(type)}.`,
      );
    }
    this.#typeDefs = new Map(this.#typeDefs).set(name, { type, parameters });
    return this;
  }

  /** Maps a class to a table. Its types are looked up when the factory is built. */
  addEntity<T extends object>(javaClass: EntityClass<T>, options: EntityOptions<NoInfer<T>>): this {
    if (typeof javaClass !== "function") {
      throw new MappingException(`addEntity takes a class, but got ${inspect(javaClass)}.`);
    }
    if (this.#entities.has(javaClass)) {
      throw new MappingException(`${javaClass.name} is mapped already.`);
    }
    this.#entities.set(javaClass, options as EntityOptions<Fields>);
    return this;
  }

  /** The registry as it is now. */
  getTypeResolver(): TypeResolver {
    return this.#registry;
  }

  /** Creates a new database with the mapped tables. Later changes to the configuration leave it alone. */
  buildSessionFactory(): SessionFactory {
    const { types } = this;
    return new SessionFactory(bindEntities(this.#entities, types), types);
  }

  /** @internal */
  get types(): TypeSystem {
    return { version: this.version, registry: this.#registry, typeDefs: this.#typeDefs };
  }

  /** @internal */
  copy(): BaseConfiguration {
    const copy = new BaseConfiguration(this.version);
    copy.#registry = this.#registry;
    copy.#typeDefs = this.#typeDefs;
    copy.#entities = new Map(this.#entities);
    return copy;
  }
}
