import { MappingException } from "../errors";
import { quote, sqliteTypeOf } from "../jdbc/dialect";
import {
  columnsOf,
  type Collection,
  type Column,
  type Entity,
  type Property,
  type Value,
} from "./model";

interface Table {
  readonly name: string;
  readonly owner: string;
  /** Definitions by lower-case name. */
  readonly columns: Map<string, string>;
  readonly constraints: Set<string>;
}

/** The `create table` statements for a mapping. */
export function createSchema(entities: readonly Entity[]): string[] {
  const tables = new Map<string, Table>();
  function addTable(name: string, owner: string): Table {
    const taken = tables.get(name.toLowerCase());
    if (taken)
      throw new MappingException(
        `${taken.owner} and ${owner} are both mapped to the table ${name}.`,
      );
    const table = { name, owner, columns: new Map(), constraints: new Set<string>() };
    tables.set(name.toLowerCase(), table);
    return table;
  }

  for (const entity of entities) describeEntity(addTable(entity.table, entity.name), entity);
  // The writing side of a many-to-many describes the table that its inverse side shares.
  const collections = entities
    .flatMap((entity) => entity.collections)
    .sort((a, b) => Number(a.inverse) - Number(b.inverse));
  for (const collection of collections) {
    const shared = tables.get(collection.table.toLowerCase());
    if (collection.isOneToMany) describeKey(shared!, collection);
    else if (!(shared && collection.inverse))
      describeCollection(addTable(collection.table, collection.path), collection);
  }
  return [...tables.values()].map(
    ({ name, columns, constraints }) =>
      `create table ${quote(name)} (${[...columns.values(), ...constraints].join(", ")})`,
  );
}

/** The columns that tell one row of a set from another, as Hibernate picks them. */
export function identifyingColumns(element: Value): readonly Column[] {
  const notNull = element.columns.filter((column) => column.notNull);
  return notNull.length > 0 ? notNull : element.columns;
}

const names = (columns: readonly Column[]): string =>
  columns.map((column) => quote(column.name)).join(", ");

function addColumns(table: Table, columns: readonly Column[]): void {
  for (const column of columns) {
    if (column.formula || table.columns.has(column.name.toLowerCase())) continue;
    table.columns.set(
      column.name.toLowerCase(),
      `${quote(column.name)} ${sqliteTypeOf(column)}${column.notNull ? " not null" : ""}`,
    );
  }
}

function describeEntity(table: Table, entity: Entity): void {
  const [id, ...others] = columnsOf(entity);
  if (entity.generator === "identity") {
    table.columns.set(id.name.toLowerCase(), `${quote(id.name)} integer primary key autoincrement`);
  } else {
    addColumns(table, [id]);
    table.constraints.add(`primary key (${names([id])})`);
  }
  addColumns(table, others);
  for (const property of entity.properties) addConstraints(table, property);
}

function addConstraints(table: Table, { value, unique }: Pick<Property, "value" | "unique">): void {
  if (unique) table.constraints.add(`unique (${names(value.written)})`);
  if (value.kind === "component") for (const part of value.properties) addConstraints(table, part);
  if (value.kind === "reference") addForeignKey(table, value, value.target, value.targetKey.value);
}

function addForeignKey(table: Table, from: Value, target: Entity, to: Value): void {
  table.constraints.add(
    `foreign key (${names(from.columns)}) references ${quote(target.table)} (${names(to.columns)})`,
  );
}

function describeKey(table: Table, { key, index, owner }: Collection): void {
  addColumns(table, [...key.columns, ...(index?.columns ?? [])]);
  addForeignKey(table, key, owner, owner.id.value);
}

function describeCollection(table: Table, collection: Collection): void {
  const { kind, key, index, element } = collection;
  const identity =
    index?.columns ?? (kind === "set" ? element.columns.filter((column) => column.notNull) : []);
  if (identity.length > 0)
    table.constraints.add(`primary key (${names([...key.columns, ...identity])})`);
  describeKey(table, collection);
  addColumns(table, element.columns);
  addConstraints(table, { value: element, unique: false });
}
