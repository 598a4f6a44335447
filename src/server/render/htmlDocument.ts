import { config } from '../../registry/config';
import type { AppState } from '../../registry/types/requests';
import { HANDOVER_ID, ROOT_ID } from '../../site/handover';
import type { Handover } from '../../site/handover';
import type { AssetTags } from './assets';
import { escapeHtml, jsonScript } from './escape';
import { withoutHiddenTeasers } from './hiddenTeasers';
import { attributeMarkup, tagMarkup } from './headMarkup';
import type { RenderedApp } from './renderApp';

function handoverOf(state: AppState): Handover {
  const { intl, page, ...slices } = state;
  for (const name of config.settings.initialReducersBlacklist) delete slices[name];
  return {
    publicURL: config.settings.publicURL,
    locale: intl.locale,
    // The browser's own location has the fragment too.
    state: { ...slices, page: { ...page, location: undefined } },
  };
}

export function htmlDocument(
  { markup, head }: RenderedApp,
  assets: AssetTags,
  state: AppState,
): string {
  return [
    `<!doctype html><html${attributeMarkup(head.html)}><head><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<link rel="icon" href="/favicon.svg" type="image/svg+xml">',
    `<title>${escapeHtml(head.title)}</title>`,
    assets.styles,
    ...head.tags.map(tagMarkup),
    assets.scripts,
    `</head><body${attributeMarkup(head.body)}><div id="${ROOT_ID}">${markup}</div>`,
    // Add-ons' own screens render Volto's toolbar into this, through a portal.
    '<div id="toolbar"></div>',
    // Whoever is logged in may go on to edit and save, and must not lose those texts by it.
    jsonScript(
      HANDOVER_ID,
      handoverOf(state),
      state.userSession.token ? undefined : withoutHiddenTeasers,
    ),
    '</body></html>',
  ].join('');
}
