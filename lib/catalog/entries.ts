import { readArticles, type Article } from "../content/articles";
import registry from "../facts/3.6/registry.json";
import moreValues from "../facts/3.6/values-in-transaction.json";
import values from "../facts/3.6/values.json";
import hibernate7 from "../facts/7/reading.json";
import { HIBERNATE_3_6 } from "../hibernate/3.6/version";
import { jdbcTypeName } from "../jdbc/types";
import { keyOf } from "../orm/types/registry";
import { AdaptedImmutableType, StandardType } from "../orm/types/standard-type";
import type { Type } from "../orm/types/type";
import { inXml, simpleName, today, withAnnotations, type Today } from "./declarations";

/** A row of /types.json. */
export interface TypeFacts {
  readonly name: string;
  readonly class: string;
  readonly keys: readonly string[];
  readonly javaType: string;
  readonly jdbcTypes: readonly string[];
  readonly mutable: boolean;
  readonly columnTypes: Readonly<Record<string, string | null>> | null;
  /** In the 3.6 manual, in 3.6 but not in its manual, or added after 3.6. */
  readonly standing: "documented" | "undocumented" | "later";
}

export interface Entry extends TypeFacts, Omit<Article, "class" | "today"> {
  /** The keys that are Java classes, which a property with no type resolves through. */
  readonly classKeys: readonly string[];
  /** Whether its own Java type is one of those keys. */
  readonly isDefault: boolean;
  /** Whether any of its behaviour was recorded. */
  readonly isSampled: boolean;
  readonly compares: string;
  readonly copies: string;
  readonly xml: string | null;
  readonly annotations: string | null;
  readonly today: Today;
}

/** Every article, joined with what the model and the recordings know of its type. */
export async function readEntries(): Promise<Entry[]> {
  const articles = await readArticles();
  for (const type of HIBERNATE_3_6.registry.types) {
    if (!articles.some(({ name }) => name === type.getName())) {
      throw new Error(`The type ${type.getName()} needs a folder in lib/content/types.`);
    }
  }
  return articles.map(entryOf);
}

/** The rows of /types.json. */
export function typeFactsOf(entries: readonly Entry[]): TypeFacts[] {
  const rows = entries.map((entry) => ({
    name: entry.name,
    class: entry.class,
    keys: entry.keys,
    javaType: entry.javaType,
    jdbcTypes: entry.jdbcTypes,
    mutable: entry.mutable,
    columnTypes: entry.columnTypes,
    standing: entry.standing,
  }));
  return rows.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function entryOf(article: Article): Entry {
  const { name, addedLater } = article;
  const type = HIBERNATE_3_6.registry.types.find((candidate) => candidate.getName() === name);
  if (!type) {
    throw new Error(`lib/content/types/${name} is named after no built-in type.`);
  }
  const java = type instanceof StandardType ? type.definition.java : undefined;
  const javaType = java?.javaType ?? "java.lang.Object";
  const keys = type.getRegistrationKeys().map(keyOf).sort();
  const jdbcTypes = type.sqlTypes().map((code) => jdbcTypeName(code)!);
  return {
    ...article,
    ...originOf(article),
    keys,
    javaType,
    jdbcTypes,
    mutable: type.isMutable(),
    classKeys: keys.filter((key) => /[.[]/.test(key)),
    isDefault: keys.includes(javaType) || keys.includes(simpleName(javaType)),
    isSampled: [...values, ...moreValues].some((fact) => fact.type === name),
    compares: java?.compares ?? "by identity: it must be the same entity object",
    copies: copyingOf(type, javaType),
    xml: addedLater ? null : inXml(name, jdbcTypes.length),
    annotations: addedLater ? null : withAnnotations(name, javaType, jdbcTypes.length),
    today: today(name, javaType, article.today),
  };
}

/** An article says which Hibernate its type is from. A type of 3.6 must have been recorded. */
function originOf(article: Article): Pick<TypeFacts, "class" | "columnTypes" | "standing"> {
  const { name } = article;
  if (article.addedLater) {
    if (!article.class) {
      throw new Error(`The entry ${name} is addedLater, so it must state its class.`);
    }
    return { class: article.class, columnTypes: null, standing: "later" };
  }
  const recorded = registry.find((fact) => fact.name === name);
  if (!recorded) {
    throw new Error(
      `Hibernate 3.6 has no recorded type ${name}. Record it, or mark its entry addedLater.`,
    );
  }
  const isInManual = hibernate7.types.some((listed) => listed.name === name);
  return {
    class: recorded.class,
    columnTypes: recorded.columnTypes ?? null,
    standing: isInManual ? "documented" : "undocumented",
  };
}

function copyingOf(type: Type, javaType: string): string {
  if (type.isMutable()) {
    const how = javaType === "java.io.Serializable" ? " made by serializing" : "";
    return `Mutable: the snapshot is a copy${how}, so a change in place is noticed`;
  }
  return type instanceof AdaptedImmutableType
    ? "Never, although the class is mutable: a change in place is not noticed"
    : "Immutable: the snapshot is the value itself";
}
