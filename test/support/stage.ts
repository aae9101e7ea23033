import {
  aimAt,
  Camera,
  Environment,
  Mesh,
  meshes,
  MeshInstance,
  MeshRenderer,
  Surface,
  TextureCache,
  World,
} from 'mortise';
import { onDawn, onMock } from './engines.js';

async function withMeshes<Started extends { engine }>(start: (game) => Promise<Started>, game) {
  const started = await start({ ...game, modules: [meshes, ...(game.modules ?? [])] });
  const { engine } = started;
  const world: World = engine.get(World);
  const surface: Surface = engine.get(Surface);
  /** An entity with that component, at `at`, and facing `facing` if that is given. */
  const place = (component, at = [0, 0, 0], facing?) => {
    const entity = world.create();
    entity.add(component);
    entity.position.set(at[0], at[1], at[2]);
    return facing ? aimAt(entity, facing) : entity;
  };
  return {
    ...started,
    world,
    surface,
    place,
    textures: engine.get(TextureCache) as TextureCache,
    environment: engine.get(Environment) as Environment,
    renderer: engine.get(MeshRenderer) as MeshRenderer,
    /** A camera, which from the default place looks along −Z at the origin. */
    camera: (options = {}, at = [0, 0, 5], facing = [0, 0, 0]) =>
      place(new Camera(options), at, facing),
    /** Takes a `Mesh`, or the data for one. */
    show: (mesh, material, at = [0, 0, 0], options?) =>
      place(new MeshInstance(mesh instanceof Mesh ? mesh : new Mesh(mesh), material, options), at),
    /** Runs a frame and reads it back. */
    picture() {
      engine.step();
      return surface.read();
    },
  };
}

/** Engines with 3D, and the means to furnish their scene. */
export const stageOnMock = (options = {}, game = {}) =>
  withMeshes((all) => onMock(all, options), game);
export const stageOnDawn = (options = {}, game = {}) =>
  withMeshes((all) => onDawn(all, options), game);

/** A square of that side in the XY plane, facing +Z, with its UVs from the top left. */
export function quad(side = 2, more = {}) {
  const half = side / 2;
  return {
    attributes: {
      position: Float32Array.of(-half, half, 0, -half, -half, 0, half, -half, 0, half, half, 0),
      normal: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1),
      uv0: Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0),
      ...more,
    },
    indices: Uint16Array.of(0, 1, 2, 0, 2, 3),
  };
}
