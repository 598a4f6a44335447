declare const __SERVER__: boolean;
declare const __CLIENT__: boolean;
declare const __DEVELOPMENT__: boolean;

declare module '*.css';
declare module '*.less';
declare module '*.scss';

declare module '*.svg' {
  const drawing: import('./registry/types/blocks').SvgDrawing;
  export default drawing;
}

declare module '*.png' {
  const address: string;
  export default address;
}
declare module '*.jpg' {
  const address: string;
  export default address;
}
declare module '*.webp' {
  const address: string;
  export default address;
}

/** Written by the build: every configuration function, in the order in which it runs. */
declare module 'quoin-generated/addons' {
  const loaders: import('./registry/applyAddons').AddonLoader[];
  export default loaders;
  export const addonsInfo: import('./registry/types/config').AddonInfo[];
}

/** Written by the build, for the server alone: the backend halves of the add-ons and the project. */
declare module 'quoin-generated/backends' {
  const backends: import('./backend/addons/loadBackend').BackendSource[];
  export default backends;
}

/** Written by the build: the merged catalogues by language tag, in chunks named `locale-<tag>`. */
declare module 'quoin-generated/locales' {
  const catalogues: Record<string, () => Promise<{ default: Record<string, string> }>>;
  export default catalogues;
}
