import hibernate7 from "../facts/hibernate-7.json";
import registry from "../facts/registry.json";
import moreValues from "../facts/values-in-transaction.json";
import values from "../facts/values.json";
import { jdbcTypeName } from "../orm/jdbc/types";
import { BUILT_IN_TYPES, keyOf, type BuiltInType } from "../orm/types/registry";
import { StandardType } from "../orm/types/standard-type";
import type { Article } from "./article";
import { ARTICLES } from "./articles";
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

export interface Entry extends TypeFacts, Article {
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

function factsOf(type: BuiltInType): TypeFacts {
  const name = type.getName();
  const recorded = registry.find((fact) => fact.name === name);
  const javaType =
    type instanceof StandardType ? type.definition.java.javaType : "java.lang.Object";
  return {
    name,
    // Since 6.0 a type has no class of its own: it is made from a class that describes the Java type.
    class: recorded
      ? `org.hibernate.type.${type.constructor.name}`
      : `org.hibernate.type.descriptor.java.${javaType.replace("java.time.", "")}JavaType`,
    keys: type.getRegistrationKeys().map(keyOf).sort(),
    javaType,
    jdbcTypes: type.sqlTypes().map((code) => jdbcTypeName(code)!),
    mutable: type.isMutable(),
    columnTypes: recorded?.columnTypes ?? null,
    standing: !recorded
      ? "later"
      : hibernate7.types.some((listed) => listed.name === name)
        ? "documented"
        : "undocumented",
  };
}

function copyingOf({ name, mutable, javaType }: TypeFacts): string {
  if (mutable)
    return `Mutable: the snapshot is a copy${javaType === "java.io.Serializable" ? " made by serializing" : ""}, so a change in place is noticed`;
  return name.startsWith("imm_")
    ? "Never, although the class is mutable: a change in place is not noticed"
    : "Immutable: the snapshot is the value itself";
}

function entryOf(name: string, article: Article): Entry {
  const type = BUILT_IN_TYPES.find((candidate) => candidate.getName() === name)!;
  const facts = factsOf(type);
  const isLater = facts.standing === "later";
  return {
    ...facts,
    ...article,
    classKeys: facts.keys.filter((key) => /[.[]/.test(key)),
    isDefault:
      facts.keys.includes(facts.javaType) || facts.keys.includes(simpleName(facts.javaType)),
    isSampled: [...values, ...moreValues].some((fact) => fact.type === name),
    compares:
      type instanceof StandardType
        ? type.definition.java.compares
        : "by identity: it must be the same entity object",
    copies: copyingOf(facts),
    xml: isLater ? null : inXml(name, facts.jdbcTypes.length),
    annotations: isLater ? null : withAnnotations(name, facts.javaType, facts.jdbcTypes.length),
    today: today(name, facts.javaType),
  };
}

export const TYPE_FACTS: readonly TypeFacts[] = BUILT_IN_TYPES.map(factsOf).sort((a, b) =>
  a.name < b.name ? -1 : 1,
);
export const ENTRIES: readonly Entry[] = Object.entries(ARTICLES).map(([name, article]) =>
  entryOf(name, article),
);
