// Checked by `tsc` in a new site. Were a declaration lost, or `any`, an expected error would go too.
import { config, defineBlock, UniversalLink, useAppSelector } from 'quoin-cms';
import type { AppState } from 'quoin-cms';
import { defineBackend } from 'quoin-cms/backend';
import type { BlockEditProps } from 'quoin-cms/editor';
import drawing from './drawing.svg';
import './styles.css';

declare module 'quoin-cms/backend' {
  interface AddonTables {
    tides: { height: number };
  }
}

export const block = defineBlock({
  id: 'tide',
  title: 'Tide',
  icon: drawing,
  schema: { properties: { height: { type: 'number', default: 0 } } },
  // @ts-expect-error The schema makes it a number.
  view: ({ data }) => <UniversalLink href="/">{data.height.trim()}</UniversalLink>,
});

export const backend = defineBackend({
  endpoints: [
    {
      method: 'GET',
      path: '@tides',
      permission: 'view',
      // @ts-expect-error The table has no such column.
      handle: ({ db }) => db.selectFrom('tides').select('depth').execute(),
    },
  ],
});

export const useTitle = (): string | undefined =>
  useAppSelector((state) => state.content.data?.title);
export const page = (state: AppState): object => state.page;
// @ts-expect-error It is a boolean.
export const side: string = __SERVER__;
// @ts-expect-error It is a drawing.
export const address: string = drawing;
// @ts-expect-error It is a string.
export const language: number = config.settings.defaultLanguage;
// @ts-expect-error It is the block's id.
export const id = (props: BlockEditProps): number => props.block;
