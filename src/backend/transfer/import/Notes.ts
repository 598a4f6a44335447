const EXAMPLES = 3;

export const HEADINGS = {
  dropped: 'Not taken',
  kept: 'Kept for a later export, but not shown',
  check: 'Taken, but worth a look',
};

type Kind = keyof typeof HEADINGS;

interface Note {
  kind: Kind;
  what: string;
  count: number;
  examples: string[];
}

/** All that an import did not take as it was: counted, with the first few cases of each sort. */
export class Notes {
  private readonly byText = new Map<string, Note>();

  constructor(private readonly onNote?: (line: string) => void) {}

  add(kind: Kind, what: string, where: string): void {
    const note = this.byText.get(what) ?? { kind, what, count: 0, examples: [] };
    this.byText.set(what, note);
    if (++note.count <= EXAMPLES) note.examples.push(where || '/');
    this.onNote?.(`${HEADINGS[kind]}: ${what}: ${where || '/'}`);
  }

  lines(): string[] {
    return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
      const lines = [...this.byText.values()]
        .filter((note) => note.kind === kind)
        .map(({ what, count, examples }) => {
          const more = count > EXAMPLES ? ` and ${count - EXAMPLES} more` : '';
          return `  ${what}: ${examples.join(', ')}${more}`;
        });
      return lines.length > 0 ? [`${heading}:`, ...lines] : [];
    });
  }
}
