export const DECIMAL_COLUMNS = `select distinct columns.name
  from sqlite_schema tables, pragma_table_info(tables.name) columns
  where tables.type = 'table' and columns.type like 'decimal_text%'`;

/** Finds plain SQL that takes the text of a decimal for a number. */
export function decimalCaveat(sql: string, columns: readonly string[]): string | undefined {
  const code = sql
    .replace(/'[^']*'/g, "''")
    .replace(/\bdecimal_\w+\([^()]*(\([^()]*\))?[^()]*\)/gi, "exact")
    // The "=" of an assignment compares nothing.
    .replace(/\bset\b[^]*?(?=\bwhere\b|$)/gi, (assignments) => assignments.replaceAll("=", ","));
  const column = columns.find((name) => {
    const use = `(?:\\w+\\.)?"?\\b${name.replace(/\W/g, "\\$&")}\\b"?`;
    const asNumber = [
      `${use}\\s*(?:[-+*/<>=!]|(?:not\\s+)?(?:between|in)\\b)`,
      `[-+/<>=]\\s*${use}`,
      `\\b(?:min|max|sum|avg|total)\\(\\s*${use}`,
      `\\b(?:order|group)\\s+by\\b[^;]{0,200}?${use}`,
    ];
    return new RegExp(asNumber.join("|"), "i").test(code);
  });
  return (
    column &&
    `The column ${column} holds decimals as text, since SQLite has no exact numbers. Plain SQL compares and sorts it as text, and calculates in floating point. ` +
      `Write decimal_key(${column}) > decimal_key('20'), order by decimal_key(${column}), or decimal_sum(${column}). HQL does that by itself.`
  );
}
