import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entryPoints';
import { quoinRoot, writeIfChanged } from '../files';

const sources = path.join(quoinRoot, 'src');
const types = path.join(quoinRoot, 'types');
const environment = path.join(sources, 'environment.d.ts');

const declarationOf = (source: string): string =>
  path.join(types, path.relative(sources, source)).replace(/(\.d)?\.tsx?$/, '.d.ts');

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(path.join(quoinRoot, 'tsconfig.json'), ts.sys.readFile);
  return {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, quoinRoot).options,
    noEmit: false,
    incremental: false,
    // `npm test` checks the types, which takes several times as long as declaring them.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: sources,
    outDir: types,
  };
}

/** A declaration can name only what is exported, and most components keep their props private. */
function hostExportingInterfaces(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => {
    const text = ts.sys.readFile(file);
    return file.endsWith('.d.ts') ? text : text?.replace(/^interface /gm, 'export $&');
  };
  return host;
}

/** The constants and file types of the build, without the modules that only Quoin imports. */
function publicEnvironment(file: ts.SourceFile): string {
  const isPrivate = (statement: ts.Statement): boolean =>
    ts.isModuleDeclaration(statement) && statement.name.text.startsWith('quoin-');
  const kept = file.statements.filter((statement) => !isPrivate(statement));
  return (
    `${kept.map((statement) => statement.getFullText(file)).join('')}\n\n` +
    `/** Volto's modules have no types. The build checks their names. */\n` +
    `declare module '@plone/volto*';\n`
  );
}

/** A declaration keeps only the imports that it names, which would lose what these files add. */
function extendsTheRegistry({ statements }: ts.SourceFile): boolean {
  return statements.some(
    (statement) => ts.isModuleDeclaration(statement) && statement.name.text.includes('/registry/'),
  );
}

function refer(from: string, targets: string[]): void {
  const lines = targets.map((target) => {
    const relative = path.relative(path.dirname(from), target).replaceAll(path.sep, '/');
    return `/// <reference path="${relative}" />\n`;
  });
  fs.writeFileSync(from, lines.join('') + fs.readFileSync(from, 'utf8'));
}

/** Writes types/, so that a project is checked against declarations rather than Quoin's sources. */
export function writeDeclarations(): void {
  const entries = entryPoints()
    .map(([, file]) => file)
    .filter((file) => file.endsWith('.ts'));
  const handWritten = ts.sys.readDirectory(sources, ['.d.ts']);
  const reducers = ts.sys.readDirectory(path.join(sources, 'reducers'), ['.ts'], ['**/*.test.ts']);
  const options = compilerOptions();
  const host = hostExportingInterfaces(options);
  const program = ts.createProgram([...entries, ...handWritten, ...reducers], options, host);

  fs.rmSync(types, { recursive: true, force: true });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, host));
  }

  const additions = [];
  for (const file of program.getSourceFiles()) {
    const source = path.resolve(file.fileName);
    if (source === environment) writeIfChanged(declarationOf(source), publicEnvironment(file));
    if (source === environment || (!file.isDeclarationFile && extendsTheRegistry(file))) {
      additions.push(declarationOf(source));
    }
  }
  for (const entry of entries) refer(declarationOf(entry), additions);
}
