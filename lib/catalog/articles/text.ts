import type { Articles } from "../article";

export const TEXT: Articles = {
  string: {
    family: "text",
    summary: "Ordinary text, 255 characters unless you say more",
    purpose:
      "The type for names, codes and other short text, and what a `String` gets when you name no type. Set `length` for more than 255 characters. For documents with no sensible limit choose `text` or `materialized_clob`.",
    related: ["text", "materialized_clob", "character", "characters"],
    pitfalls: [
      {
        id: "string-leading-zeros",
        title: "Leading zeros vanish in a numeric column",
        text: "`008` is safe in a varchar. SQLite gives a column that is declared `string` or `uuid` numeric affinity, and turns it into 8.",
      },
      {
        id: "string-too-long",
        title: "Text that is too long works here and fails in production",
        text: "SQLite ignores the length of `varchar(255)`. PostgreSQL refuses character 256.",
      },
      {
        id: "string-odd-characters",
        title: "A null character, a byte order mark, half an emoji",
        text: "PostgreSQL refuses the null character. A leading U+FEFF is kept, though you cannot see it. A lone surrogate has no UTF-8 form, and comes back changed.",
      },
    ],
  },
  text: {
    family: "text",
    summary: "Long text, bound as a plain string",
    purpose:
      "For descriptions, articles and logs. It binds with `setString`, as `string` does, but asks for the database's long text column, so there is no length to choose. On Oracle that column is the old `long`; use `materialized_clob` there.",
    related: ["string", "materialized_clob", "clob"],
  },
  materialized_clob: {
    family: "text",
    summary: "A CLOB, read whole into a String",
    purpose:
      "What `@Lob` makes of a `String`. The whole value is loaded with its entity. Choose `text` if all you want is a long column, and `clob` if the value is too large to hold in memory.",
    related: ["text", "clob", "string", "characters_clob"],
    manualErrors: [
      {
        name: "org.hibernate.type.MaterializedClob",
        text: "The manual calls the class `MaterializedClob`. It is `MaterializedClobType`.",
      },
    ],
    modelDiffers:
      "Recorded on H2 outside a transaction, binding this type fails with a JDBCException, because the connection is given back before the LOB is filled. Here it always binds as it does inside a transaction.",
  },
  clob: {
    family: "text",
    summary: "A handle on large text",
    purpose:
      "The property holds a `java.sql.Clob`, through which you read parts of the text. Handles are compared by identity, so assign a new one to change the value. Unless the text is huge, `materialized_clob` is easier to live with.",
    related: ["materialized_clob", "text", "blob"],
    modelDiffers:
      "A handle here holds its text in memory and stays valid. A real one can stream, and often dies with its transaction.",
  },
  character: {
    family: "text",
    summary: "One character",
    purpose:
      "For a `char`, such as a grade or a status letter. It holds one UTF-16 unit, so most emoji do not fit, and it reads only the first character of what is stored. For a letter that means true or false, use `yes_no` or `true_false`.",
    related: ["string", "yes_no", "characters"],
    manualErrors: [
      { text: "The manual lists no `character` key. It is registered, beside `char`." },
    ],
    pitfalls: [
      {
        id: "character-empty",
        title: "An empty string cannot be read",
        text: "Longer text is cut to its first character without a word, and the empty string throws `StringIndexOutOfBoundsException`.",
      },
    ],
  },
  characters: {
    family: "text",
    summary: "Text as a mutable char[]",
    purpose:
      "Stores a `char[]` as ordinary text. An array can be wiped after use, which is why passwords travel in one, but Hibernate keeps a copy of its own for dirty checking. For anything else `string` is simpler.",
    related: ["string", "wrapper-characters", "characters_clob"],
  },
  "wrapper-characters": {
    family: "text",
    summary: "Text as a Character[]",
    purpose:
      "The same column as `characters`, for a class that already exposes boxed characters. No element may be null. New code has no reason to prefer it to `string`.",
    related: ["characters", "wrapper_characters_clob", "string"],
  },
  characters_clob: {
    family: "text",
    summary: "A CLOB, read whole into a char[]",
    purpose:
      "What `@Lob` makes of a `char[]`. Every load copies the whole array for dirty checking, which `materialized_clob` avoids because a `String` cannot change.",
    related: ["characters", "materialized_clob", "wrapper_characters_clob"],
  },
  wrapper_characters_clob: {
    family: "text",
    summary: "A CLOB, read whole into a Character[]",
    purpose:
      "What `@Lob` makes of a `Character[]`. It boxes every character of a large text, so use `materialized_clob` unless the class cannot be changed.",
    related: ["characters_clob", "wrapper-characters", "materialized_clob"],
  },
};
