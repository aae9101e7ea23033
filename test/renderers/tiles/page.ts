import {
  browserHost,
  createEngine,
  screenshots,
  Surface,
  TileMapInstance,
  tileMaps,
  TileMaps,
  World,
} from 'mortise';

const canvas = document.body.appendChild(document.createElement('canvas'));
const engine = await createEngine({ host: browserHost(canvas), modules: [tileMaps, screenshots] });

Object.assign(window, {
  /** The colours of the first three cells. */
  async cellsOf(path: string) {
    const map = await engine.get(TileMaps).load(path);
    engine.get(World).create().add(new TileMapInstance(map));
    engine.step();
    const { data } = await engine.get(Surface).read();
    return [4, 12, 20].map((x) => [...data.subarray(x * 4, x * 4 + 4)]);
  },
});
