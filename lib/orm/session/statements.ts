import { quote } from "../jdbc/dialect";
import { columnsOf, type Collection, type Column, type Entity } from "../mapping/model";
import { identifyingColumns } from "../mapping/schema";
import { memoized } from "./memoized";

const list = (columns: readonly Column[]): string =>
  columns.map(({ name }) => quote(name)).join(", ");
const each = (columns: readonly Column[], value: string, separator: string): string =>
  columns.map(({ name }) => `${quote(name)}=${value}`).join(separator);
const where = (...columns: (readonly Column[])[]): string =>
  `where ${each(columns.flat(), "?", " and ")}`;
const marks = (columns: readonly Column[]): string[] => columns.map(() => "?");

function selectList(columns: readonly Column[]): string {
  return columns
    .map(({ name, formula }) => (formula ? `(${formula}) as ${quote(name)}` : quote(name)))
    .join(", ");
}

export function selectWhere(entity: Entity, key: readonly Column[]): string {
  return `select ${selectList(columnsOf(entity))} from ${quote(entity.table)} ${where(key)}`;
}

/** As in Hibernate, the identifier is bound last and an UPDATE sets every column. */
export const entitySql = memoized((entity: Entity) => {
  const table = quote(entity.table);
  const id = entity.id.value.columns;
  const columns = entity.properties.flatMap(({ value }) => value.written);
  return {
    select: selectWhere(entity, id),
    exists: `select ${list(id)} from ${table} ${where(id)}`,
    highestId: `select max(cast(${list(id)} as integer)) from ${table}`,
    insert:
      entity.generator === "identity"
        ? `insert into ${table} (${list([...id, ...columns])}) values (${["null", ...marks(columns)].join(", ")})`
        : `insert into ${table} (${list([...columns, ...id])}) values (${marks([...columns, ...id]).join(", ")})`,
    update:
      columns.length > 0
        ? `update ${table} set ${each(columns, "?", ", ")} ${where(id)}`
        : undefined,
    delete: `delete from ${table} ${where(id)}`,
  };
});

export const collectionSql = memoized((role: Collection) => {
  const table = quote(role.table);
  const [key, index, element] = [role.key.columns, role.index?.columns ?? [], role.element.columns];
  if (role.isOneToMany && role.element.kind === "reference") {
    const own = columnsOf(role.element.target);
    const extra = index.filter(
      (column) => !own.some(({ name }) => name.toLowerCase() === column.name.toLowerCase()),
    );
    const unlink = `update ${table} set ${each([...key, ...index], "null", ", ")}`;
    return {
      select: `select ${selectList([...own, ...extra])} from ${table} ${where(key)}`,
      insertRow: `update ${table} set ${each([...key, ...index], "?", ", ")} ${where(element)}`,
      deleteRow: `${unlink} ${where(key, element)}`,
      deleteAll: `${unlink} ${where(key)}`,
    };
  }
  const all = [...key, ...index, ...element];
  return {
    select: `select ${list([...index, ...element])} from ${table} ${where(key)}`,
    insertRow: `insert into ${table} (${list(all)}) values (${marks(all).join(", ")})`,
    updateRow: `update ${table} set ${each(element, "?", ", ")} ${where(key, index)}`,
    deleteRow: `delete from ${table} ${where(key, role.index ? index : identifyingColumns(role.element))}`,
    deleteAll: `delete from ${table} ${where(key)}`,
  };
});
