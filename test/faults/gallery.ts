import { join } from 'node:path';
import {
  AssetLoaders,
  bind,
  contribute,
  createEngine,
  Files,
  ShadowSettings,
  type Binding,
  type Engine,
  type Module,
} from 'mortise';
import { diskFiles } from 'mortise/node';
import type { TestHost } from 'mortise/testing';
import { onTestFinished } from 'vitest';
import { softwareImageLoader } from '../../src/hosts/shared/software-image-loader.js';
import { CubeMaker } from '../../src/renderers/environment/cube-maker.js';
import { EXAMPLES } from '../examples/support.js';

/** A software GPU pays for every pixel. */
export const SMALL = { width: 48, height: 36 };

export interface StartOptions {
  scene?: string;
  overrides?: Binding[];
  /** Called as each file is read. */
  onRead?: () => void;
}

export const binds = ({ graph }: Engine, token: { name: string }) =>
  graph.nodes.some(({ name }) => name === token.name);

function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  if (!known.has(key)) known.set(key, make());
  return known.get(key);
}

/**
 * An example that is cheap to start again, for the length of a test: its files are read and its
 * pictures decoded once, and its sky and shadow maps are small.
 */
export async function openExample(folder: string) {
  const root = join(EXAMPLES, folder);
  const { game }: { game: Module } = await import(join(root, 'game.ts'));
  shrinkPanoramas();
  const disk = diskFiles(root);
  const [files, pictures] = [new Map<string, Promise<Uint8Array>>(), new Map<string, unknown>()];
  const decoder = contribute(AssetLoaders).toValue({
    ...softwareImageLoader,
    load: (file) => remembered(pictures, file.path, () => softwareImageLoader.load(file)),
  });
  return {
    scenes: game.scenes?.map(({ name }) => name) ?? [undefined],
    async start(host: TestHost, { scene, overrides = [], onRead }: StartOptions = {}) {
      const read = async (path: string) => {
        onRead?.();
        return (await remembered(files, path, () => disk.read(path))).slice();
      };
      const engine = await createEngine({
        host,
        scene,
        modules: [game, { name: 'decoded pictures', bindings: [decoder] }],
        overrides: [bind(Files).toValue({ ...disk, read }), ...overrides],
      });
      if (binds(engine, ShadowSettings)) engine.get(ShadowSettings).size = 128;
      return engine;
    },
  };
}

export type Example = Awaited<ReturnType<typeof openExample>>;

/** Converting a sky, and filtering it on a software GPU, cost by the texel. This one keeps few. */
function shrinkPanoramas() {
  const { fromPanorama } = CubeMaker.prototype;
  const [width, height] = [128, 64];
  CubeMaker.prototype.fromPanorama = function (image, label) {
    if (image.width <= width || !('data' in image) || !(image.data instanceof Float32Array)) {
      return fromPanorama.call(this, image, label);
    }
    const [source, step] = [image.data, Math.floor(image.width / width)];
    const data = new Float32Array(width * height * 4).map((_, at) => {
      const [x, y] = [(at >> 2) % width, Math.floor(at / 4 / width)];
      return source[(y * image.width + x) * step * 4 + (at & 3)];
    });
    return fromPanorama.call(this, { width, height, data }, label);
  };
  onTestFinished(() => void (CubeMaker.prototype.fromPanorama = fromPanorama));
}
