import {
  Assets,
  atlases,
  Atlases,
  audio,
  bind,
  FileLimits,
  Fonts,
  ImageAsset,
  SoundAsset,
  Text,
  text,
  tileMaps,
  TileMaps,
} from 'mortise';
import { textureFormats } from 'mortise/textures';
import { onMock } from '../support/engines.js';
import { SIDE_FILES } from './document-samples.js';

/** Loads files through the services that a game would use, and gives what each holds. */
export async function openers(limits: FileLimits = {}) {
  const { engine, host } = await onMock(
    {
      modules: [textureFormats, text, atlases, tileMaps, audio],
      overrides: [bind(FileLimits).toValue(limits)],
    },
    { files: SIDE_FILES, quiet: true },
  );
  const kinds = {
    async picture(path: string) {
      const image = await engine.get(Assets).load(ImageAsset, path);
      return 'data' in image && image.data;
    },
    sound: (path: string) => engine.get(Assets).load(SoundAsset, path),
    async font(path: string) {
      const font = await engine.get(Fonts).load(path);
      const size = { ...engine.get(Text).measure('A😀 ?\nA', { font, maxWidth: 9 }) };
      font.dispose();
      return { name: font.name, size };
    },
    async atlas(path: string) {
      const atlas = await engine.get(Atlases).load(path);
      const frames = atlas.frames.map(({ name, region }) => ({ name, region }));
      const clips = atlas.clips.map(({ name, durations }) => ({ name, durations }));
      atlas.dispose();
      return { frames, clips };
    },
    async map(path: string) {
      const map = await engine.get(TileMaps).load(path);
      const { bounds, layers, objects, properties } = map;
      const named = [...layers, ...objects].map(({ name, properties }) => ({ name, properties }));
      map.dispose();
      return { bounds, properties, named };
    },
  };
  /** @param path Where the file goes, if it is a side file of map.tmx. */
  return (kind: keyof typeof kinds, file: string | Uint8Array, path?: string) => {
    host.files.write(path ?? 'sample', file);
    return kinds[kind](path ? 'map.tmx' : 'sample');
  };
}
