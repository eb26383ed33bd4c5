export interface GuidePage {
  readonly slug: string;
  readonly title: string;
  /** The page's one point. */
  readonly point: string;
  /** For a class of 90 minutes, exercise included. */
  readonly minutes: number;
}

export const GUIDE: readonly GuidePage[] = [
  {
    slug: "types",
    title: "What a type is",
    point: "A Hibernate type is neither the Java type nor the SQL type. It describes both.",
    minutes: 6,
  },
  {
    slug: "basic-types",
    title: "Basic types",
    point:
      "One column holds one value. Every class has a default type, and most have alternatives.",
    minutes: 6,
  },
  {
    slug: "components",
    title: "Components",
    point: "An embedded object looks like an entity, but has no identifier and no life cycle.",
    minutes: 7,
  },
  {
    slug: "collections",
    title: "Collections",
    point: "The collection itself is a value, and belongs to its owner.",
    minutes: 8,
  },
  {
    slug: "entities",
    title: "Entities",
    point: "An entity has an identity, and outlives whatever refers to it.",
    minutes: 8,
  },
  {
    slug: "values-and-entities",
    title: "Values and entities",
    point: "Only an entity can be deleted, or be the target of an association.",
    minutes: 6,
  },
  {
    slug: "custom-types",
    title: "Custom types",
    point: "Write a type when no built-in one fits both your class and your columns.",
    minutes: 8,
  },
  {
    slug: "basic-type",
    title: "Money as a BasicType",
    point: "A BasicType joins the registry, so a Money property finds it by its class.",
    minutes: 8,
  },
  {
    slug: "user-type",
    title: "Money as a UserType",
    point: "A UserType sees only JDBC, which shields it from Hibernate's internals.",
    minutes: 9,
  },
  {
    slug: "composite-user-type",
    title: "Money as a CompositeUserType",
    point: "A CompositeUserType exposes its parts, so you can query Money by amount.",
    minutes: 8,
  },
  {
    slug: "type-registry",
    title: "The type registry",
    point: "Every type is found under a key, and the last registration of a key wins.",
    minutes: 6,
  },
  {
    slug: "dirty-checking",
    title: "Dirty checking",
    point:
      "A flush compares each value with its snapshot, so equals and deepCopy decide what is written.",
    minutes: 10,
  },
];
