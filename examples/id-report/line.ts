// Where the id stands in a line of text, and whether a line with none is a header.

/** The digits of MD5, SHA-1 and the SHA-2 family. */
const DIGEST_SIZES = [32, 40, 56, 64, 96, 128];

/** sha256sum puts a backslash first when it has escaped the file's name. */
const HEX_FIRST = /^\s*\\?((?:0x)?([\da-f]+))(?= +[^\s,;|])/i;
const UUID_FIRST = /^\s*([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?= +[^\s,;|])/i;
/** As `sha256sum --tag` and `openssl dgst` print it. */
const DIGEST_LAST = /^\s*[\w-]+ ?\(.*\) ?= (\w+)\s*$/;
const QUOTED = /^\s*"([^"]*)"\s*?(?=[,;\t|]|$)/;
const FIRST_COLUMN = /^(\s*[^,;\t|]*)(?=[,;\t|])/;
/** One id that has delimiters inside it: a list of `0x` items, or like groups with tabs between. */
const LIST = /^\s*(?:[[{]\s*0x|0x[\da-f]{1,8}\s*,\s*0x)/i;
const GROUPS = /^\s*(?:(?:[\da-f]{2}\b\s*)+|(?:[\da-f]{4}\b\s*)+|(?:[\da-f]{8}\b\s*)+)$/i;

export interface Field {
  /** The id's text. */
  readonly text: string;
  /** What follows it in the line: a table's other columns, a name or a subject, or nothing. */
  readonly rest: 'columns' | 'text' | 'nothing';
  /** The index at which that begins. */
  readonly restAt: number;
}

export function idField(line: string): Field {
  const field = (match: RegExpExecArray | null, rest: Field['rest']): Field | null =>
    match && { text: match[1], rest, restAt: match[0].length };
  const isOneId = LIST.test(line) || GROUPS.test(line);
  return (
    field(digestFirst(line) ?? UUID_FIRST.exec(line) ?? DIGEST_LAST.exec(line), 'text') ??
    field(isOneId ? null : (QUOTED.exec(line) ?? firstColumn(line)), 'columns') ?? {
      text: line,
      rest: 'nothing',
      restAt: line.length,
    }
  );
}

/** Digits before more text are a whole id if they are a digest, and no first group of spaced hex. */
function digestFirst(line: string): RegExpExecArray | null {
  const match = HEX_FIRST.exec(line);
  const size = match?.[2].length ?? 0;
  if (!DIGEST_SIZES.includes(size)) return null;
  // At git's size, more of the same is a subject that names another commit.
  const goesOnAlike =
    size !== 40 && new RegExp(`^\\s*(?:[\\da-f]{${size}}(?: |$))+$`, 'i').test(line);
  return goesOnAlike ? null : match;
}

/** A tab before any text only indents the line. */
function firstColumn(line: string): RegExpExecArray | null {
  const match = FIRST_COLUMN.exec(line);
  return match?.[1].trim() === '' && line[match[0].length] === '\t' ? null : match;
}

/** Spreadsheets write an empty row as bare delimiters, and may name their delimiter in a line. */
export function isBlank(line: string): boolean {
  return /^(?:[\s,;|]|"")*$|^\s*sep=.$/.test(line);
}

/** Whether a first field reads as a name, such as `id`, `sha256` or `Commit hash`, and not as hex. */
export function isName(text: string): boolean {
  const words = text.match(/[\p{L}\d]+/gu) ?? [];
  const hexWords = words.filter((word) => /^[\da-f]+$/i.test(word));
  const isSpacedHex =
    words.length > 2 &&
    hexWords.length > 0 &&
    words.every((word) => word.length === hexWords[0].length);
  return (
    /^[^\d]*?\p{L}/u.test(text) &&
    hexWords.length < words.length &&
    !isSpacedHex &&
    // Digits inside a word follow a stem, as in `blake2b`.
    words.every((word) => /^(?:\p{L}*\d*|\p{L}{3,}\d+\p{L}+)$/u.test(word)) &&
    !/[\da-f]{8}/i.test(text)
  );
}

/** Whether a name is rather an id of `width` bytes with a slip in it. */
export function isDamagedId(text: string, width: number): boolean {
  const { length } = text.trim();
  const digits = text.replace(/[^\da-f]/gi, '').length;
  return Math.abs(length - width * 2) <= 1 && digits >= length * 0.75;
}
