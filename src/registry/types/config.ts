import type { RequestHandler } from 'express';
import type { Location } from 'history';
import type { ReactNode } from 'react';
import type { Reducer } from 'redux';
import type { BlocksSection } from './blocks';
import type { BlockData, BlockHolder, Content, SlateElement } from './content';
import type { RequestSettings } from './requests';
import type { AppExtra, AsyncPropsExtender, RouteDefinition } from './routes';
import type { AnyComponent, WidgetsConfig } from './schema';

export interface SlateElementProps {
  element: SlateElement;
  /** Attributes for the outermost tag. The editor passes Slate's here. */
  attributes?: Record<string, unknown>;
  children?: ReactNode;
  mode?: 'view' | 'edit';
}

export interface SlateSettings {
  /** How each element type is drawn: a tag name, or a component that gets `SlateElementProps`. */
  elements: Record<string, string | AnyComponent>;
  leafs: Record<string, AnyComponent>;
  inlineElements: string[];
  [key: string]: unknown;
}

export type ClassNameConverter = (name: string, value: unknown, prefix: string) => string;

export type ClassNameExtender = (args: {
  block: string;
  content: BlockHolder;
  data: BlockData;
  classNames: string[];
}) => string[];

export interface AddonInfo {
  name: string;
  version: string;
  description: string;
}

export interface Settings extends RequestSettings {
  /** The site's public address without a trailing slash. The backend's URLs start with it. */
  publicURL: string;
  /** The same as `publicURL`: the browser reaches the backend through the site's own origin. */
  apiPath: string;
  /** The site's add-ons in load order. */
  addonsInfo: AddonInfo[];
  defaultLanguage: string;
  /** Language tags that the interface may use. By default, all that have a catalogue. */
  supportedLanguages: string[];
  navDepth: number;
  defaultBlockType: string;
  /** Endings of addresses that are screens about content rather than content. */
  nonContentRoutes: Array<string | RegExp>;
  /** Paths on this origin that another application serves. Links to them load a new page. */
  externalRoutes: Array<{ match: string }>;
  openExternalLinkInNewTab: boolean;
  appExtras: AppExtra[];
  asyncPropsExtenders: AsyncPropsExtender[];
  expressMiddleware: RequestHandler[];
  /** Milliseconds that a page waits for its blocks' loaders. */
  blockLoaderTimeout: number;
  styleClassNameConverters: Record<string, ClassNameConverter>;
  styleClassNameExtenders: ClassNameExtender[];
  slate: SlateSettings;
  [key: string]: unknown;
}

export interface ViewsConfig {
  defaultView?: AnyComponent;
  layoutViews: Record<string, AnyComponent>;
  contentTypesViews: Record<string, AnyComponent>;
  /** By HTTP status. */
  errorViews: Record<string, AnyComponent>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each add-on's reducer has its own state and actions
export type AddonReducers = Record<string, Reducer<any, any>>;

export interface SlotArgs {
  content?: Content | null;
  location?: Location;
  navRoot?: Content;
  data?: BlockData;
  [key: string]: unknown;
}

export interface ConfigData {
  settings: Settings;
  blocks: BlocksSection;
  widgets: WidgetsConfig;
  views: ViewsConfig;
  addonReducers: AddonReducers;
  addonRoutes: RouteDefinition[];
  experimental: Record<string, unknown>;
}
