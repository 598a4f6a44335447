import type { History, Location } from 'history';
import { createContext, useContext } from 'react';
import type { IntlShape } from 'react-intl';
import type { Content } from '../registry/types/content';
import type { useObjectBrowser } from '../widgets/browser/useObjectBrowser';

/** What all blocks share. It keeps its identity while editing, so it causes no render. */
export interface Environment {
  /** The path of the page, or of its container while it is being added. */
  pathname: string;
  /** The container that uploads go to. */
  uploadPath: string;
  contentType: string;
  navRoot?: Content;
  intl: IntlShape;
  history: History;
  location: Location;
  token: string | null;
  openObjectBrowser: ReturnType<typeof useObjectBrowser>['openObjectBrowser'];
}

export const EnvironmentContext = createContext<Environment | null>(null);

export function useEnvironment(): Environment {
  const environment = useContext(EnvironmentContext);
  if (!environment) throw new Error('This component works only inside the editor.');
  return environment;
}
