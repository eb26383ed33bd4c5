import type { Articles } from "../article";

const NOT_JAVA_BYTES =
  "The bytes are JSON with class names, not Java's serialized form. Any data counts as serializable, but no functions or private fields.";

export const OTHER: Articles = {
  currency: {
    family: "other",
    summary: "An ISO 4217 code, such as EUR or JPY",
    purpose:
      "Stores a `Currency` as its three-letter code. Pair it with a `big_decimal` or `long` amount. A code that Java does not know, or one in lower case, throws on loading, so use `string` for tokens and points.",
    related: ["big_decimal", "long", "locale"],
    pitfalls: [
      {
        id: "currency-unknown-code",
        title: "One bad code stops the load",
        text: "`eur` and `ABC` throw `IllegalArgumentException`. Withdrawn codes, such as `DEM`, still load.",
      },
    ],
  },
  locale: {
    family: "other",
    summary: "A language and country, such as ja_JP",
    purpose:
      "Stores a `Locale` as its parts joined by underscores. It does not understand language tags, so `ja-JP` loads as one odd language. If other systems write tags, map a `string` and convert it yourself.",
    related: ["string", "currency", "timezone"],
    pitfalls: [
      {
        id: "locale-no-language",
        title: "A country with no language becomes a language",
        text: "3.6 skips empty parts, so it reads `_XX` as the language `xx`.",
      },
    ],
  },
  timezone: {
    family: "other",
    summary: "A time zone's id, such as Asia/Tokyo",
    purpose:
      "Stores a `TimeZone` by its id. Put it beside a `timestamp` or `calendar`, which store none. For a fixed distance from UTC there is `ZoneOffset`.",
    related: ["calendar", "ZoneOffset", "ZonedDateTime"],
    modelDiffers:
      "The ids are those of JDK 17, less the SystemV ones. The rules of each zone come from your browser.",
    pitfalls: [
      {
        id: "timezone-unknown-id",
        title: "An unknown id silently becomes GMT",
        text: "Java raises no error for `Mars/Olympus`, nor for a real id in the wrong case.",
      },
    ],
  },
  url: {
    family: "other",
    summary: "A URL as text",
    purpose:
      "Stores a `java.net.URL` as it prints. Text with no protocol cannot be loaded, and 255 characters is short for a URL. Java's `URL.equals` can look up host names, and dirty checking calls it, so a `string` is often the safer field.",
    related: ["string", "text"],
    modelDiffers: "URLs are compared by their text, with no look-up of hosts.",
  },
  class: {
    family: "other",
    summary: "A class, by its name",
    purpose:
      "Stores the full name of a class, such as the handler for a job. Renaming or moving that class makes its rows unloadable. A `string` code that you map to classes yourself survives refactoring.",
    related: ["string", "serializable", "object"],
    modelDiffers:
      "There is no class path. The JDK classes that scripts have are found by their Java names, and a script's own class once it has been stored.",
  },
  serializable: {
    family: "other",
    summary: "Any object, as serialized bytes",
    purpose:
      "The last resort: a serializable class with no type of its own lands here, often by accident. SQL cannot look inside the value, and changing the class can make old rows unreadable. Prefer a component or a custom type.",
    related: ["binary", "imm_serializable", "object"],
    manualErrors: [
      {
        text: "The manual says that it is registered under `java.io.Serializable` and each implementing class. Its only key is `serializable`; a class with no type of its own falls back to it.",
      },
    ],
    modelDiffers: NOT_JAVA_BYTES,
  },
  imm_serializable: {
    family: "other",
    summary: "A serialized object, never copied",
    purpose:
      "Stores as `serializable` does, without serializing the value again for its snapshot. It suits an object that cannot change. A change in place is never written.",
    related: ["serializable"],
    modelDiffers: NOT_JAVA_BYTES,
  },
  object: {
    family: "other",
    summary: "A reference to an entity of any class",
    purpose:
      "Despite its name it does not store any object. It refers to a saved entity by its entity name and its serialized id, in two columns that no foreign key can guard. For plain data use `serializable`; for one known class, a many-to-one.",
    related: ["serializable", "class"],
    modelDiffers:
      "The entity name is the class's short name, and the id's bytes are JSON, not Java's serialized form.",
  },
};
