const STRING = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`${STRING}|[{}:,]|[^'"{}:,\s]+`, 'gs');
const ESCAPE = /\\(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4}|.)/gs;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function unquote(token: string | undefined): string | undefined {
  if (!token || !/^['"]/.test(token)) return undefined;
  return token
    .slice(1, -1)
    .replace(ESCAPE, (_, code: string) =>
      code.length > 1
        ? String.fromCodePoint(parseInt(code.slice(1), 16))
        : (CONTROLS[code] ?? code),
    );
}

/** The string entries of each dictionary in a list as Python prints it. Other values are skipped. */
export function readPythonDicts(text: string): Array<Record<string, string>> {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const dicts: Array<Array<[string, string]>> = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    if (token === '{' && ++depth === 1) dicts.push([]);
    else if (token === '}') depth--;
    else if (token === ':' && depth === 1) {
      const [key, value] = [unquote(tokens[index - 1]), unquote(tokens[index + 1])];
      if (key !== undefined && value !== undefined) dicts.at(-1)?.push([key, value]);
    }
  });
  return dicts.map((entries) => Object.fromEntries(entries));
}
