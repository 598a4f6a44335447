import type { BlockData } from 'quoin-cms';
import type { IntlShape } from 'react-intl';
import { OVERRIDES } from '../block/readBlock';
import type { FileReply } from '../file/loadFile';
import { TABLE_LIMITS } from '../parse/limits';
import { ENCODINGS } from '../parse/types';
import type { Detected, Overrides } from '../parse/types';
import type { Fields } from './fields';
import { messages } from './messages';

function allFields(intl: IntlShape, sheets: string[] = []): Fields {
  const t = intl.formatMessage;
  return {
    sheet: { choices: sheets.map((name) => [name, name]) },
    encoding: { choices: ENCODINGS.map((name) => [name, name.toUpperCase()]) },
    delimiter: {
      choices: [
        [',', t(messages.comma)],
        [';', t(messages.semicolon)],
        ['\t', t(messages.tab)],
        ['|', t(messages.bar)],
        ['none', t(messages.oneColumn)],
      ],
    },
    headerRow: {
      type: 'integer',
      minimum: 0,
      maximum: TABLE_LIMITS.headerRow,
      description: t(messages.headerHelp),
    },
    decimalMark: {
      choices: [
        ['.', t(messages.point)],
        [',', t(messages.comma)],
      ],
    },
    dateOrder: {
      choices: [
        ['dmy', t(messages.dmy)],
        ['mdy', t(messages.mdy)],
      ],
    },
  };
}

/** How a setting that the file was read with is put to the editor. */
export function settingText(intl: IntlShape, detected: Detected, name: keyof Overrides): string {
  const choice = allFields(intl)[name]?.choices?.find(([value]) => value === detected[name]);
  return choice?.[1] ?? String(detected[name]);
}

/** The settings that apply to the file. If it could not be read, any of them may be the cure. */
export function readingFields(intl: IntlShape, data: BlockData, reply?: FileReply): Fields {
  const detected = reply?.error ? undefined : reply?.detected;
  const sheets = detected?.sheets ?? reply?.error?.sheets;
  const fields = allFields(intl, sheets);
  const entries = OVERRIDES.flatMap((name) => {
    const isSet = data[name] != null && data[name] !== '';
    const applies = detected ? detected[name] !== undefined : name !== 'sheet' || sheets;
    if (!isSet && !applies) return [];
    const placeholder =
      detected && !isSet
        ? intl.formatMessage(messages.detected, { value: settingText(intl, detected, name) })
        : intl.formatMessage(messages.automatic);
    return [[name, { ...fields[name], title: intl.formatMessage(messages[name]), placeholder }]];
  });
  return Object.fromEntries(entries);
}
