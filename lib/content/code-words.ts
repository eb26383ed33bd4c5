const ARGUMENTS = String.raw`(?:\([^()]*\)|<\w+>|\[\])`;

/** The shapes that code has and English has not. */
const SHAPES = [
  // @Type(MyType.class)
  String.raw`@\w+${ARGUMENTS}?`,
  // java.sql.Date, Length.LONG, hibernate.some_setting=VALUE
  String.raw`\b[A-Za-z]\w+(?:\.[A-Za-z]\w+)+(?:=\w+|${ARGUMENTS})?`,
  // nullSafeGet, UserType
  String.raw`\b(?!(?:PostgreSQL|MySQL|MariaDB|TypeScript|JavaScript|IntelliSense|SystemV|NaN)\b)[A-Z]?[a-z]+[A-Z]\w*${ARGUMENTS}?`,
  // big_decimal
  String.raw`\b[a-z]+(?:_[a-z]+)+`,
  // varchar(1), byte[]
  String.raw`\b[A-Za-z]+(?:\([\w, ]*\)(?<!\(s\))|\[\d*\])`,
  // A class that is also a word, where no sentence starts.
  String.raw`(?<=[a-z,] )(?:Date|Calendar|Timestamp|String|Boolean)\b`,
];
const CODE_WORD = new RegExp(`(${SHAPES.join("|")})`);

/** For text that has no Markdown, such as a recorded note. The parts at odd positions are code. */
export function splitAtCode(text: string): string[] {
  return text.split(CODE_WORD);
}
