import path from 'node:path';
import type { RuleSetCondition, RuleSetRule, RuleSetUseItem } from 'webpack';

/** A rule in the shape that add-ons look for. */
interface StandIn extends RuleSetRule {
  include: RuleSetCondition[];
  exclude: RuleSetCondition[];
}

/** Loaders that decide what a file becomes, so that Quoin's rule for it must not run too. */
const deciding = /\b(css|file|url|raw|svg|svg-inline|svg-sprite)-loader\b|@svgr\b/;

const loadersOf = (rule: RuleSetRule): RuleSetUseItem[] =>
  [rule.loader, rule.use].flat().filter(Boolean) as RuleSetUseItem[];

const loaderName = (item: RuleSetUseItem): string =>
  typeof item === 'object' ? (item.loader ?? '') : String(item);

const uses = (rule: RuleSetRule, loader: RegExp): boolean =>
  loadersOf(rule).some((item) => loader.test(loaderName(item)));

const conditions = (...lists: unknown[]): RuleSetCondition[] =>
  lists.flat(2).filter(Boolean) as RuleSetCondition[];

function standIn(test: RegExp, loader: string): StandIn {
  // Razzle's finder wants the loader's name between slashes.
  const use = [{ loader: path.join(path.sep, loader, 'stand-in'), options: {} }];
  return { test, include: [], exclude: [], use };
}

/**
 * `razzle.extend.js` files search Volto's flat list for the rules of Babel, file-loader, LESS and
 * so on. This offers such a list, and carries what they did to it over to Quoin's own rules.
 */
export class VoltoRules {
  private readonly babel = standIn(/\.(js|jsx|mjs|ts|tsx)$/, 'babel-loader');
  private readonly files = standIn(/\.(svg|ico|woff2?|ttf|otf|eot|pdf)$/, 'file-loader');
  private readonly images = standIn(/\.(bmp|gif|jpe?g|png|webp|avif)$/, 'url-loader');
  private readonly icons = standIn(/icons\/.*\.svg$/, 'svg-loader');
  private readonly styles = new Map<RuleSetRule, StandIn>();

  constructor(private readonly own: RuleSetRule[]) {
    for (const sample of ['a.css', 'a.less', 'a.scss']) {
      const rule = own.findLast(({ test }) => test instanceof RegExp && test.test(sample));
      if (rule) this.styles.set(rule, { ...rule, include: [], exclude: [] });
    }
  }

  get list(): RuleSetRule[] {
    return [this.babel, this.files, this.images, ...this.styles.values(), this.icons];
  }

  /** Changes whenever Babel's options do, which nothing reads. */
  get babelOptions(): string {
    return JSON.stringify(this.babel.use);
  }

  /** The real rules, given the list as the add-ons left it. */
  merge(list: unknown[]): RuleSetRule[] {
    const offered: unknown[] = this.list;
    // A copy of a stand-in has no loader to run.
    const added = (list.filter((rule) => rule && !offered.includes(rule)) as RuleSetRule[]).filter(
      (rule) => !uses(rule, /stand-in$/),
    );
    const decides = (rule: RuleSetRule): boolean =>
      !rule.enforce && (Boolean(rule.type?.startsWith('asset')) || uses(rule, deciding));
    const own = this.own.map((rule) => this.adapted(rule));
    // A rule for every SVG must not take the interface's icons.
    const kept = own.filter((rule) => rule.resourceQuery || uses(rule, /svgLoader/));
    return [
      { oneOf: [...new Set([...kept, ...added.filter(decides), ...own])] },
      ...added.filter((rule) => !decides(rule)),
    ];
  }

  private adapted(rule: RuleSetRule): RuleSetRule {
    const without = (...standIns: StandIn[]): RuleSetRule => {
      const exclude = conditions(rule.exclude, ...standIns.map((one) => one.exclude));
      return exclude.length > 0 ? { ...rule, exclude } : rule;
    };
    const style = this.styles.get(rule);
    if (style) return { ...without(style), use: style.use };
    if (uses(rule, /swc-loader/))
      return { ...without(this.babel), include: conditions(rule.include, this.babel.include) };
    if (uses(rule, /svgLoader/)) return without(this.icons);
    const isAsset = rule.type === 'asset/resource' || uses(rule, /svgPictureLoader/);
    return isAsset && !rule.resourceQuery ? without(this.files, this.images) : rule;
  }
}
