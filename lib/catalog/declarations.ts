import annotations from "../facts/3.6/annotations.json";
import hibernate7 from "../facts/7/reading.json";

export interface Today {
  readonly declaration: string;
  /** A Java comment that goes with it. */
  readonly comment?: string;
  readonly jdbcType: string | null;
  readonly notes: readonly string[];
}

export function simpleName(javaType: string): string {
  return javaType.replace(/.*\./, "");
}

function field(javaType: string): string {
  return `${javaType.startsWith("java.sql.") ? javaType : simpleName(javaType)} value;`;
}

export function inXml(name: string, columnCount: number): string {
  if (columnCount === 1) {
    return `<property name="value" type="${name}"/>`;
  }
  return `<property name="value" type="${name}">\n  <column name="value_class"/>\n  <column name="value_id"/>\n</property>`;
}

/** The shortest declaration that was recorded to give the type, or else Hibernate's own annotation. */
export function withAnnotations(name: string, javaType: string, columnCount: number): string {
  const ways = annotations.filter(({ type }) => type === name);
  const way = ways.find(({ annotation }) => annotation === null) ?? ways[0];
  const columns =
    columnCount > 1
      ? '\n@Columns(columns = {\n  @Column(name = "value_class"),\n  @Column(name = "value_id") })'
      : "";
  const annotation = way ? way.annotation : `@Type(type = "${name}")${columns}`;
  return annotation ? `${annotation}\n${field(javaType)}` : field(javaType);
}

/** `ownDeclaration` is for a type that the 3.6 manual leaves out, of which the facts have only the fate. */
export function today(name: string, javaType: string, ownDeclaration?: string): Today {
  const stated = statedToday(name, javaType, ownDeclaration);
  const [declaration, comment] = stated.declaration.split(/ +(?=\/\/)/);
  return { ...stated, declaration, comment };
}

function statedToday(name: string, javaType: string, ownDeclaration?: string): Today {
  const listed = hibernate7.types.find((type) => type.name === name);
  // On this site, "the guide" would mean ours.
  if (listed) {
    return {
      ...listed,
      notes: listed.notes.map((note) => note.replace("The guide", "Hibernate's guide")),
    };
  }
  const added = hibernate7.added.find((type) => type.name === name);
  if (added) {
    return { declaration: field(javaType), jdbcType: added.jdbcType, notes: [] };
  }
  const declaration =
    ownDeclaration ??
    `@Mutability(Immutability.class) ${today(name.replace("imm_", ""), javaType).declaration}`;
  return { declaration, jdbcType: null, notes: fateOf(name) };
}

function fateOf(name: string): string[] {
  const renamed = hibernate7.renamed.find((type) => type.name === name);
  if (renamed) {
    return [`The type is now named ${renamed.now}.`];
  }
  return hibernate7.removed.includes(name) ? ["The type was removed."] : [];
}
