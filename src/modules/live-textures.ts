import { Assets } from '../interfaces/assets.js';
import { Logger } from '../interfaces/logger.js';
import { ImageFiles, LiveUploader, type WatchFile } from '../services/textures/live-uploader.js';
import { Uploader } from '../services/textures/texture-uploader.js';
import { bind, wrap } from '../wiring/bind.js';
import type { Module } from '../wiring/module.js';

/**
 * Makes the textures of the `TextureCache` follow their files. List it last. The Vite plugin adds it
 * by itself, so this is for an editor or a server of your own.
 *
 * @example
 * const live = liveTextures((path, reload) => {
 *   const watcher = watch(path, () => void reload());
 *   return () => watcher.close();
 * });
 */
export function liveTextures(watch: WatchFile): Module {
  return {
    name: 'live textures',
    bindings: [
      bind(ImageFiles).toResult(() => new ImageFiles(watch)),
      wrap(Assets).withResult((assets, files) => files.observe(assets), [ImageFiles]),
      wrap(Uploader).withClass(LiveUploader, [ImageFiles, Assets, Logger]),
    ],
  };
}
