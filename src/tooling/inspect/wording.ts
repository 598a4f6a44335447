import type { Finding, PackageCheck } from './checkPackage';
import type { KeyHistory, ReportedChange } from './history';
import type { AddonReport, Overview } from './overview';

const indented = (lines: string[]): string[] => lines.map((line) => `   ${line}`);
const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function changeLine({ kind, key, value, previous }: ReportedChange): string {
  return `${kind.padEnd(9)} ${key}: ${value}${previous ? ` (was set by ${previous})` : ''}`;
}

function addonLines(
  { name, version, reasons, backend, steps }: AddonReport,
  index: number,
): string[] {
  const time = (ran: boolean): string =>
    steps
      .filter(({ exportName }) => Boolean(exportName) === ran)
      .reduce((sum, { milliseconds }) => sum + milliseconds, 0)
      .toFixed(1);
  const changes = steps.flatMap(({ exportName, changes }) => {
    const lines = changes.map(changeLine);
    if (exportName === 'default' || lines.length === 0) return lines;
    return [exportName ? `In "${exportName}":` : 'On import:', ...indented(lines)];
  });
  const hasRun = steps.some(({ exportName }) => exportName);
  return [
    `${index + 1}. ${[name, version].filter(Boolean).join(' ')}`,
    ...indented([
      `Why: ${reasons.join('; ')}`,
      hasRun ? `Time: ${time(false)} ms to import, ${time(true)} ms to configure` : 'Did not run.',
      ...(backend ? [`Backend: ${backend}`] : []),
      ...(changes.length === 0 && hasRun ? ['Changed nothing in the registry.'] : changes),
    ]),
    '',
  ];
}

function shadowLines({ shadows, strays }: Overview): string[] {
  const lines = [
    ...shadows.flatMap(({ target, file, owner, addonsOnly, beats }) => [
      target + (addonsOnly ? " (in add-ons' imports only)" : ''),
      `   by ${owner}${beats.length > 0 ? `, over ${beats.join(', ')}` : ''}: ${file}`,
    ]),
    ...strays.flatMap(({ file, owner, reason }) => [
      `Unused, of ${owner}: ${file}`,
      `   ${reason}`,
    ]),
  ];
  return lines.length > 0 ? ['Shadows:', ...indented(lines)] : ['Shadows: none'];
}

export function overviewLines(overview: Overview): string[] {
  const { addons, theme } = overview;
  return [
    addons.length > 0
      ? 'In load order:'
      : 'There are no add-ons. List them under "addons" in package.json.',
    '',
    ...addons.flatMap(addonLines),
    ...shadowLines(overview),
    theme ? `Theme: ${theme.name}, chosen in ${theme.askedBy}` : "Theme: Quoin's own",
  ];
}

export function historyLines({ key, value, setBy, steps }: KeyHistory): string[] {
  return [
    value === undefined
      ? `${key} was removed by ${steps.at(-1)?.by}.`
      : `${key} was set by ${setBy}. It is now ${value}`,
    '',
    ...steps.flatMap(({ by, changes }, index) => [
      `${index + 1}. ${by}`,
      ...indented(changes.map(changeLine)),
    ]),
  ];
}

function findingLines(title: string, findings: Finding[]): string[] {
  const files = [...new Set(findings.map(({ file }) => file))];
  const lines = files.flatMap((file) => [
    file,
    ...indented(
      findings
        .filter((finding) => finding.file === file)
        .map(({ request, name, reason }) =>
          [name && `"${name}" from `, request && `${request}: `, reason].join(''),
        ),
    ),
  ]);
  return lines.length > 0 ? [title, ...indented(lines)] : [];
}

export function checkLines(packages: PackageCheck[]): string[] {
  return packages.flatMap(({ name, version, files, findings, unchecked }, index) => {
    const lacking = findings.filter(({ fatal }) => fatal);
    const verdict =
      lacking.length > 0
        ? `${counted(lacking.length, 'import')} would fail the build`
        : 'no import would fail the build';
    return [
      ...(index > 0 ? [''] : []),
      `${[name, version].filter(Boolean).join(' ')}: ${verdict} (${counted(files, 'file')} read).`,
      ...findingLines('Lacking:', lacking),
      ...findingLines(
        'Warnings:',
        findings.filter(({ fatal }) => !fatal),
      ),
      ...unchecked.map(
        (other) => `Not checked: the add-on ${other}, which it needs and which is not installed.`,
      ),
    ];
  });
}
