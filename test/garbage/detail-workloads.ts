import {
  BasicEffect,
  Camera,
  createEngine,
  LevelOfDetail,
  levelOfDetail,
  MeshInstance,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { discChain } from '../scene/detail/discs.js';

export const detailWorkloads = {
  /** The camera leaps to and fro, so that in each frame many change level and most morph. */
  async levels(count) {
    const engine = await createEngine({ host: testHost(), modules: [levelOfDetail] });
    const world = engine.get(World);
    const [chain, paint] = [discChain(), new BasicEffect()];
    const eye = world.create();
    eye.add(new Camera());
    for (let index = 0; index < count; index++) {
      const entity = world.create();
      entity.add(new MeshInstance(chain.mesh, paint));
      entity.add(new LevelOfDetail(chain, { tolerance: index % 2 ? 2.5 : undefined }));
      entity.position.z = -1 - (100 * index) / count;
    }
    return () => {
      eye.position.z = (eye.position.z + 17) % 50;
      engine.step();
    };
  },
};
