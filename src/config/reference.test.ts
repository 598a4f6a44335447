import fs from 'node:fs';
import path from 'node:path';
import { Registry } from '../registry/Registry';
import { applyDefaults } from './defaults';

jest.mock('quoin-generated/locales', () => ({}), { virtual: true });

const sources = path.resolve(__dirname, '..');
const reference = fs.readFileSync(path.join(sources, '../docs/registry.md'), 'utf8');
const inCode = reference
  .replace(/```.*?```/gs, '')
  .match(/`[^`]+`/g)!
  .join(' ');
const undocumented = (names: string[]) =>
  [...new Set(names)].filter((name) => !new RegExp(`[\`./ ]${name}\\b`).test(inCode));

test('the reference has every default section, setting, call, component and slot', () => {
  const config = new Registry();
  applyDefaults(config);
  const { settings, blocks, views, widgets, components, slots, utilities } = config;
  const tables = [
    config,
    settings,
    settings.slate,
    blocks,
    views,
    widgets,
    components,
    slots,
    utilities,
  ];
  const calls = Object.getOwnPropertyNames(Registry.prototype).filter((name) =>
    /^(get|set|register|unRegister|reorder)/.test(name),
  );
  expect(undocumented([...tables.flatMap(Object.keys), ...calls])).toEqual([]);
});

test('the reference has every setting, component and type of utility that Quoin reads', () => {
  const read =
    /(?:config\.settings\.|getComponent\((?:\{ name: )?'|getUtilit\w+\(\{[^}]*type: ')(\w+)/g;
  const names = fs
    .readdirSync(sources, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|testing|^tooling/.test(file))
    .flatMap((file) => [...fs.readFileSync(path.join(sources, file), 'utf8').matchAll(read)])
    .map(([, name]) => name!);
  expect(names).toContain('navDepth');
  expect(undocumented(names)).toEqual([]);
});
