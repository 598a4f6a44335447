import { createHash } from 'node:crypto';
import path from 'node:path';
import { offers } from '../compat/offers';
import { findSource, isFile, isInside, quoinRoot, writeIfChanged } from '../files';
import type { Site } from '../site';
import { corePartAt, corePartIn, logoImage, moduleName } from './coreParts';
import { exportsOf } from './exportsOf';
import { lazyFacade, namedExports, quoinFacade, reexports, sourceOf, voltoFacade } from './facades';
import type { Source } from './facades';
import { shadowFor } from './listShadows';
import type { Shadow } from './listShadows';
import { isCompatIssuer, nameInBarrel } from './voltoModules';

type Choose = (shadow: Shadow | undefined) => string | undefined;

const isModule = (stem: string): boolean =>
  isFile(stem) || Boolean(findSource(stem) ?? findSource(path.join(stem, 'index')));

/** Says where an import leads, given the shadows of one compilation. */
export class Redirects {
  private readonly folder: string;
  private readonly byOriginal: Map<string | undefined, Shadow>;
  private readonly byFile: Map<string, Shadow>;
  private readonly answers = new Map<string, string | undefined>();

  constructor(
    site: Site,
    private readonly shadows: Shadow[],
  ) {
    this.folder = path.join(site.generated, 'shadows');
    this.byOriginal = new Map(shadows.map((shadow) => [shadow.original, shadow]));
    this.byFile = new Map(
      shadows.flatMap((shadow) => [...shadow.beaten, shadow].map(({ file }) => [file, shadow])),
    );
  }

  isFacade(file: string): boolean {
    return isInside(this.folder, file);
  }

  /** A copy of a file keeps its relative imports: what is not beside it is beside the original. */
  contextFor(request: string, issuer: string): string | undefined {
    const original = this.byFile.get(issuer)?.original;
    if (!original || !/^\.\.?(\/|$)/.test(request)) return undefined;
    const isThere = (file: string): boolean =>
      isModule(path.resolve(path.dirname(file), request.replace(/\?.*/, '')));
    return !isThere(issuer) && isThere(original) ? path.dirname(original) : undefined;
  }

  /** What replaces a file, however the import spelled it. */
  forFile(file: string, issuer: string): string | undefined {
    const shadow = this.byOriginal.get(file);
    const chosen = shadow && shadowFor(shadow, issuer);
    const part = chosen && corePartIn(file);
    return part ? this.facade(quoinFacade(part, chosen)) : chosen;
  }

  /** What replaces one of the modules that have a name but no file of their own. */
  forName(request: string, issuer: string, wantsOriginal: boolean): string | undefined {
    if (!/^@(plone|root)\//.test(request)) return undefined;
    if (this.isFacade(issuer) || isCompatIssuer(issuer)) return undefined;
    // Only a shadow gets answers of its own.
    const key = [request, wantsOriginal, this.byFile.has(issuer) && issuer].join();
    if (!this.answers.has(key)) {
      const choose = (shadow: Shadow | undefined): string | undefined =>
        shadow && !wantsOriginal ? shadowFor(shadow, issuer) : undefined;
      this.answers.set(key, this.answer(request, choose));
    }
    return this.answers.get(key);
  }

  private answer(request: string, choose: Choose): string | undefined {
    const name = moduleName(request);
    const shadow = this.shadows.find(({ target }) => target === name);
    const file = choose(shadow);
    const part = corePartAt(name);
    if (part === logoImage) return file ?? path.join(quoinRoot, 'public/favicon.svg');
    if (part && shadow) return this.facade(voltoFacade(part, file));
    if (part) {
      // `View` and `Edit` in the barrel are screens, and no block's.
      if (!/^(View|Edit|)$/.test(nameInBarrel(name) ?? '')) return undefined;
      return this.facade(part.name.endsWith('Edit') ? lazyFacade(part) : voltoFacade(part, file));
    }
    if (file || name.startsWith('@root')) return shadow?.original ? undefined : file;
    return this.barrel(request, choose);
  }

  /** Volto's `components`, `helpers` and the like pass on what the modules below them export. */
  private barrel(request: string, choose: Choose): string | undefined {
    const below = `${moduleName(request)}/`;
    const named = new Map<string, Source>();
    for (const shadow of this.shadows) {
      if (!shadow.target.startsWith(below) || path.extname(shadow.target)) continue;
      const file = choose(shadow);
      const part = corePartIn(shadow.original);
      const name = nameInBarrel(shadow.target);
      if (part) {
        // The barrel leads to Quoin's file, and so to the strongest shadow.
        if (file !== shadow.file) named.set(part.barrelName, sourceOf(part, file));
      } else if (file) {
        for (const entry of namedExports(file)) named.set(...entry);
        if (name && exportsOf(file).includes('default')) named.set(name, ['default', file]);
      }
    }
    if (named.size === 0) return undefined;
    if (offers(request, 'default'))
      named.set('default', named.get(nameInBarrel(request) ?? '') ?? ['default', request]);
    return this.facade(reexports(request, named));
  }

  private facade(source: string): string {
    const hash = createHash('sha256').update(source).digest('hex').slice(0, 12);
    const file = path.join(this.folder, `${hash}.js`);
    writeIfChanged(file, `${source}\n`);
    return file;
  }
}
