import { asyncConnect, config, PageError, useAppSelector } from 'quoin-cms';
import type { RouteDefinition } from 'quoin-cms';

export const speciesRoute: RouteDefinition = {
  path: '/species/:name',
  loader({ match }) {
    if (match.params.name === 'dodo') throw new PageError(404);
    return { name: match.params.name };
  },
  component: ({ loaded }) => <h1 className="q-page">All about the {loaded.name}</h1>,
};

function Report({ season }: { season: string }) {
  const { sightings, reduxAsyncConnect } = useAppSelector((state) => state);
  return (
    <div className="q-page">
      <h1>Report for {season}</h1>
      <p>Sightings: {String(sightings)}</p>
      <p>Weather: {String(reduxAsyncConnect.weather)}</p>
      <p>{String(config.settings.fieldNotesGreeting)}</p>
    </div>
  );
}

export const reportRoute: RouteDefinition = {
  path: '/report',
  component: asyncConnect([{ key: 'season', promise: async () => 'winter' }])(Report),
};
