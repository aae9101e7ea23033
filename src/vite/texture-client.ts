/** The page tells the server of each texture's URL, and the server tells it when that file changes. */
export const LOADED = 'mortise:texture-loaded';
export const CHANGED = 'mortise:texture-changed';

/** Stands in for `mortise` in a served page: the same, but each engine has `liveTextures`. */
export const TEXTURE_CLIENT = `import { createEngine as create, liveTextures } from 'mortise';
export * from 'mortise';

const live = liveTextures((url, reload) => {
  const listener = (changed) => changed.url === url && reload();
  import.meta.hot?.on('${CHANGED}', listener);
  if (url.startsWith(location.origin)) import.meta.hot?.send('${LOADED}', { url });
  return () => import.meta.hot?.off('${CHANGED}', listener);
});

export const createEngine = (options) =>
  create({ ...options, modules: [...(options.modules ?? []), live] });
`;
