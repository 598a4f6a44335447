import { badConnector } from '../ConnectorError';

/** A service is taken to speak Transact-SQL. */
export type Grammar = 'postgres' | 'sqlite' | 'service';

export interface Token {
  /** White space and comments are one space. */
  text: string;
  /** In upper case, unless it is quoted, follows a dot or is no word. */
  word?: string;
  /** How many parentheses are open. */
  depth: number;
}

const STRING = /'(?:[^']|'')*'|"(?:[^"]|"")*"/;
const QUOTED: Record<Grammar, RegExp> = {
  postgres: /[eE]'(?:[^'\\]|''|\\[^])*'|\$(?<tag>[a-zA-Z_]\w*|)\$[^]*?\$\k<tag>\$/,
  sqlite: /\[[^\]]*\]|`(?:[^`]|``)*`/,
  service: /\[(?:[^\]]|\]\])*\]/,
};
/** The start of a placeholder, which would take a visitor's value, or of a quotation left open. */
const STRAY: Record<Grammar, string> = { postgres: `'"$`, sqlite: `'"\`[$?:@#`, service: `'"\`[#` };
const SPACE = /\s+|--[^\r\n]*|\/\*[^]*?\*\//;
const NUMBER = /\d+\.?\d*(?:[eE][+-]?\d+)?/;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/u;

export function tokensOf(sql: string, grammar: Grammar): Token[] {
  const pattern = new RegExp(
    `(?<space>${SPACE.source})|${QUOTED[grammar].source}|${STRING.source}|${NUMBER.source}` +
      `|(?<word>${WORD.source})|(?<sign>/\\*|[^])`,
    'gu',
  );
  const tokens: Token[] = [];
  let depth = 0;
  for (const { 0: text, groups: { space, word, sign } = {} } of sql.matchAll(pattern)) {
    if (sign && (sign === '/*' || STRAY[grammar].includes(sign) || /\p{Cc}/u.test(sign)))
      throw badConnector(`The query has a stray ${JSON.stringify(sign)}.`);
    if (sign === ')' && --depth < 0) break;
    const before = tokens.at(-1)?.text ?? '';
    // Transact-SQL would find a command in `1eEXEC` or `$.EXEC`.
    if (grammar === 'service' && word && /^\d/.test(before))
      throw badConnector(`The query needs a space in ${before}${word}.`);
    const isMember = before === '.' && grammar !== 'service';
    tokens.push({
      text: space ? ' ' : text,
      word: isMember ? undefined : word?.toUpperCase(),
      depth,
    });
    if (sign === '(') depth++;
  }
  if (depth !== 0) throw badConnector('The parentheses in the query do not match.');
  return tokens;
}
