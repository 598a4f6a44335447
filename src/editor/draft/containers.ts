import { createIntl } from 'react-intl';
import { MAIN_REGION } from '../../document/blockFields';
import { blocksConfigInside } from '../../document/containers';
import { listOf } from '../../document/operations/holders';
import type { Place } from '../../document/operations/holders';
import { locateBlock } from '../../document/operations/outline';
import { lineageOf } from '../../document/operations/ranges';
import { regionFields, regionRules } from '../../document/regions';
import type { RegionRules } from '../../document/regions';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types/blocks';
import type { BlockData, BlockHolder } from '../../registry/types/content';
import type { FieldSchema } from '../../registry/types/schema';
import { hostedRules } from './hostedLists';

/** For reading a schema's rules, which are the same in every language. */
export const plainIntl = createIntl({ locale: 'en', onError: () => undefined });

// Rules are asked for on every key.
const fieldsByData = new WeakMap<BlockData, Map<string, FieldSchema>>();

function blocksConfigIn(page: BlockHolder, containers: string[]): BlocksConfig {
  return containers.reduceRight(
    (around, id) => {
      const data = locateBlock(page, id)?.data;
      return (
        hostedRules(page, id)?.blocksConfig ?? (data ? blocksConfigInside(data, around) : around)
      );
    },
    hostedRules(page, null)?.blocksConfig ?? config.blocks.blocksConfig,
  );
}

/** The block types that apply to a block: the site's, as its containers have changed them. */
export function blocksConfigOf(page: BlockHolder, id: string): BlocksConfig {
  return blocksConfigIn(page, lineageOf(page, id).slice(1));
}

export interface Container extends RegionRules {
  blocksConfig: BlocksConfig;
}

interface Description {
  regions: string[];
  rulesOf: (region: string) => RegionRules;
  blocksConfig: BlocksConfig;
}

function describe(page: BlockHolder, id: string | null): Description | undefined {
  const hosted = hostedRules(page, id);
  const data = id === null ? undefined : locateBlock(page, id)?.data;
  if (id === null || !data) {
    const blocksConfig = blocksConfigIn(page, []);
    return (
      hosted && { regions: [MAIN_REGION], rulesOf: () => regionRules({ ...hosted }), blocksConfig }
    );
  }
  const block = blocksConfigOf(page, id)[data['@type']];
  const fields = fieldsByData.get(data) ?? regionFields(block, data, plainIntl);
  fieldsByData.set(data, fields);
  const rulesOf = (region: string): RegionRules =>
    regionRules(fields.get(region), { ...hosted }, data, block);
  const regions = [...fields.keys(), ...(hosted ? [MAIN_REGION] : [])];
  return { regions, rulesOf, blocksConfig: blocksConfigIn(page, lineageOf(page, id)) };
}

/** The regions that a container's schema or edit component declares, each with its rules. */
export function declaredRegions(page: BlockHolder, id: string | null): Map<string, RegionRules> {
  const container = describe(page, id);
  return new Map(container?.regions.map((region) => [region, container.rulesOf(region)]));
}

/** What holds at a place. A region's field comes before the container's data, and that before its type. */
export function containerAt(page: BlockHolder, place: Place): Container {
  const { parent, region } = listOf(page, place);
  const container = describe(page, parent);
  const blocksConfig = container?.blocksConfig ?? config.blocks.blocksConfig;
  return { ...container?.rulesOf(region), blocksConfig };
}
