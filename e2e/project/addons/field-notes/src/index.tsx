import { ContentTypeCondition, RouteCondition } from 'quoin-cms';
import type { Registry } from 'quoin-cms';
import { useEffect } from 'react';
import { boxes, sighting } from './boxes';
import { pageCount } from './pageCount';
import { quote } from './quote';
import { spread } from './spread';
import { reportRoute, speciesRoute } from './routes';
import { survey, tallyRoute } from './survey';
import { extendTables } from './tables';

export { withFaults } from './faults';

function CountMounts({ name }: { name: string }) {
  useEffect(() => {
    const { dataset } = document.documentElement;
    dataset[name] = String(Number(dataset[name] ?? 0) + 1);
  }, [name]);
  return null;
}

function Byline() {
  return <p className="q-page">From the field</p>;
}

export default function applyConfig(config: Registry): Registry {
  config.blocks.blocksConfig.pullQuote = quote;
  config.blocks.blocksConfig.pageCount = pageCount;
  Object.assign(config.blocks.blocksConfig, boxes, { sighting, spread });
  config.blocks.blocksConfig.survey = survey;
  extendTables(config);
  config.settings.fieldNotesGreeting = 'Set by the add-on';

  config.addonRoutes.push(speciesRoute, reportRoute, tallyRoute);
  config.addonReducers.sightings = (count = 0, action) =>
    action.type === 'SIGHTED' ? count + 1 : count;

  config.settings.asyncPropsExtenders.push({
    path: '/report',
    extend: (items) => [...items, { key: 'weather', promise: async () => 'sleet' }],
  });
  // Published add-ons push to the list that they get.
  for (const key of ['heron', 'otter']) {
    config.settings.asyncPropsExtenders.push({
      path: '/report',
      extend(items) {
        items.push({ key, promise: async ({ dispatch }) => dispatch({ type: 'SIGHTED' }) });
        return items;
      },
    });
  }

  config.settings.appExtras.push(
    { match: '', component: CountMounts, props: { name: 'visits' } },
    { match: '/species', component: CountMounts, props: { name: 'speciesVisits' } },
  );

  config.registerSlotComponent({
    slot: 'belowContent',
    name: 'byline',
    component: Byline,
    predicates: [ContentTypeCondition(['Document']), RouteCondition('/field-reports')],
  });

  if (__SERVER__) {
    config.settings.expressMiddleware.push((request, response, next) => {
      if (request.path === '/humans.txt') response.type('text').send('Made with Quoin');
      else next();
    });
  }
  return config;
}
