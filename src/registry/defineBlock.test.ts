import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { createIntl } from 'react-intl';
import { defineBlock } from './defineBlock';
import type { Schema, SchemaArgs } from './types/schema';

const intl = createIntl({
  locale: 'de',
  messages: { tone: 'Ton', warm: 'Warm (de)', note: 'Notiz' },
});

test('a definition becomes an ordinary entry with a complete, translated schema', () => {
  const block = defineBlock({
    id: 'note',
    title: { id: 'note', defaultMessage: 'Note' },
    schema: {
      properties: {
        tone: { title: { id: 'tone' }, choices: [['warm', { id: 'warm' }]] },
        text: {},
      },
    },
    view: () => null,
  });
  const schemaOf = block.blockSchema as (args: SchemaArgs) => Schema;
  schemaOf({ intl }).fieldsets[0]!.fields.push('added by one caller');
  expect(block).toMatchObject({ id: 'note', title: 'Note', group: 'common', sidebarTab: 1 });
  expect(schemaOf({ intl })).toEqual({
    title: 'Notiz',
    fieldsets: [{ id: 'default', fields: ['tone', 'text'] }],
    properties: {
      tone: { title: 'Ton', choices: [['warm', 'Warm (de)']] },
      text: { title: 'text' },
    },
    required: [],
  });
});

test('the types of data and of what the loader gives follow from the definition', () => {
  const options = '--noEmit --strict --skipLibCheck --target es2023 --module preserve --types node';
  const file = path.join(__dirname, 'testing/inferredTypes.ts');
  const compile = () =>
    execFileSync(process.execPath, [
      require.resolve('typescript/bin/tsc'),
      ...options.split(' '),
      file,
    ]);
  expect(compile).not.toThrow();
}, 120_000);
