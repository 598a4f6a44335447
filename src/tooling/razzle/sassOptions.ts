import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { isRecord } from '../../document/guards';
import type { Site } from '../site';

const recordAt = (value: unknown, key: string): Record<string, unknown> =>
  isRecord(value) && isRecord(value[key]) ? value[key] : {};

/** Of the options for Razzle's `scss` plugin, those that a stylesheet can depend on. */
export function addSassOptions(rules: RuleSetRule[], pluginOptions: unknown, site: Site): void {
  const given = recordAt(recordAt(pluginOptions, 'sass'), site.development ? 'dev' : 'prod');
  const { includePaths = [], loadPaths = [] } = recordAt(given, 'sassOptions');
  const folders = [includePaths, loadPaths]
    .flat()
    .map((one) => path.resolve(site.root, String(one)));
  for (const item of rules.flatMap(({ use }): unknown => use)) {
    if (!isRecord(item) || !String(item.loader).includes('sass-loader')) continue;
    const options = recordAt(item, 'options');
    const { sassOptions: own } = options;
    item.options = {
      ...options,
      ...(given.additionalData ? { additionalData: given.additionalData } : {}),
      sassOptions(loader: unknown): object {
        const sass = typeof own === 'function' ? own(loader) : own;
        return { ...sass, loadPaths: [sass?.loadPaths ?? [], folders].flat() };
      },
    };
  }
}
