import { messageOf } from '../../errors/mortise-error.js';
import type { Model, ModelCamera, ModelLight } from '../../formats/model/model.js';
import { Camera } from '../cameras/camera.js';
import { DirectionalLight, PointLight, SpotLight } from '../lights.js';

type MakeComponent = () => object;

/** Makes the components for a model's cameras and lights, by their indices. */
export interface ModelFixtures {
  readonly cameras: readonly (MakeComponent | undefined)[];
  readonly lights: readonly (MakeComponent | undefined)[];
}

/** One with impossible values is left out, with a warning, so that the model can still be spawned. */
export function fixturesOf({ cameras, lights }: Model, warnings: Set<string>): ModelFixtures {
  const tried = (what: string, make: MakeComponent): MakeComponent | undefined => {
    try {
      make();
      return make;
    } catch (error) {
      warnings.add(`${what} is left out: ${messageOf(error)}`);
      return undefined;
    }
  };
  return {
    cameras: cameras.map((camera, index) => tried(`Camera ${index}`, () => cameraOf(camera))),
    lights: lights.map((light, index) => tried(`Light ${index}`, () => lightOf(light))),
  };
}

/** Disabled, so that placing a model does not take over the view. */
function cameraOf(camera: ModelCamera): Camera {
  const { projection, near, far } = camera;
  const lens =
    camera.projection === 'perspective'
      ? { fovY: camera.fovY, aspect: camera.aspect }
      : { height: camera.height, aspect: camera.width / camera.height };
  return new Camera({ enabled: false, projection, near, far, ...lens });
}

function lightOf(light: ModelLight): object {
  const { intensity, range } = light;
  const color = [...light.color];
  if (light.type === 'spot') {
    const { innerAngle, outerAngle } = light;
    return new SpotLight({ color, intensity, range, innerAngle, outerAngle });
  }
  return light.type === 'point'
    ? new PointLight({ color, intensity, range })
    : new DirectionalLight({ color, intensity });
}
