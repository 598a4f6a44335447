import { isRecord } from '../../document/guards';
import { walkBlocks } from '../../document/walk';
import type { BlockData } from '../../registry/types/content';
import type { Hooks, Json } from '../core/Feature';
import { backendContext } from './backendContext';
import { blame } from './blame';
import { contentItem } from './contentItem';
import type { BlockHandlers } from './definition';

type Change = (block: BlockData, id: string) => Promise<BlockData>;

/** In place and children first, so that a container's handler gets its children's results. */
async function changeBlocks(
  fields: Json,
  changeFor: (type: string) => Change | undefined,
): Promise<void> {
  for (const { id, data } of walkBlocks(fields, { unlisted: true }).reverse()) {
    const change = changeFor(data['@type']);
    if (!change) continue;
    const changed = await change({ ...data }, id);
    for (const key of Object.keys(data)) delete data[key];
    Object.assign(data, changed);
  }
}

function checked(block: unknown): BlockData {
  if (!isRecord(block)) throw new Error('It has to return the block');
  return block as BlockData;
}

export function blockHooks(owner: string, blocks: Record<string, BlockHandlers>): Partial<Hooks> {
  const handlers = new Map(Object.entries(blocks));
  return {
    beforeSave: (context, { fields }) =>
      changeBlocks(fields, (type) => {
        const deserialize = handlers.get(type)?.deserialize;
        if (!deserialize) return undefined;
        return (block, id) =>
          blame(`${owner}: the deserializer of "${type}"`, async () =>
            checked(await deserialize(block, { ...backendContext(owner, context), id })),
          );
      }),

    onRead(context, row, fields) {
      const item = contentItem(context, row);
      return changeBlocks(fields, (type) => {
        const serialize = handlers.get(type)?.serialize;
        if (!serialize) return undefined;
        return async (block, id) => {
          const given = { ...backendContext(owner, context), item, id };
          try {
            return checked(await serialize(structuredClone(block), given));
          } catch (err) {
            given.log.error({ err, path: item.path }, `The serializer of "${type}" failed`);
            // It may have been there to hide something, but an editor's next save must lose nothing.
            return (await item.can('edit')) ? block : { '@type': type };
          }
        };
      });
    },

    searchText: (fields) =>
      blame(`${owner}: the search text of a block`, () =>
        walkBlocks(fields).flatMap(
          ({ data }) => handlers.get(data['@type'])?.searchText?.(data) ?? [],
        ),
      ),
  };
}
