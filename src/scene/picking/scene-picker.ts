import { asJson } from '../../errors/as-json.js';
import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { frustumFromRectangle } from '../../geometry/frustum.js';
import type { Ray } from '../../geometry/rays/ray.js';
import { screenRay, type ScreenRay } from '../../geometry/rays/screen-ray.js';
import type { Entity } from '../../interfaces/entity.js';
import type {
  CameraChoice,
  Picker,
  PickHit,
  RayOptions,
  SelectOptions,
} from '../../interfaces/picker.js';
import type { Xy } from '../../math/points.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { Surface } from '../../interfaces/surface.js';
import type { Point3D, Xyz } from '../../interfaces/transform.js';
import { intoAxes } from '../../math/axes.js';
import { LensWindow } from '../../math/lens.js';
import { addScaled, dot, subtract, vectorAt } from '../../math/vector.js';
import type { CameraList } from '../cameras/camera-list.js';
import { Camera } from '../cameras/camera.js';
import { Shot } from '../cameras/shot.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { readPoint } from '../read-point.js';
import { MeshRaycaster } from './mesh-raycaster.js';
import { contains, overlap } from './screen-rectangles.js';
import { selectInFrustum } from './select-in-frustum.js';

export class ScenePicker implements Picker {
  private readonly raycaster: MeshRaycaster;
  private readonly shot = new Shot();
  private readonly lensWindow = new LensWindow();

  constructor(
    private readonly table: MeshTable,
    private readonly cameras: CameraList,
    private readonly surface: Surface,
  ) {
    this.raycaster = new MeshRaycaster(table);
  }

  pick(point: Xy, options: CameraChoice & RayOptions = {}): PickHit | undefined {
    checkNumbers('A point of the screen', point, ['x', 'y']);
    // From the top down, since what a camera leaves empty shows those beneath it.
    for (const entity of options.camera ? [options.camera] : this.onSurface().reverse()) {
      const camera = this.aim({ camera: entity });
      if (!contains(this.shot.viewport, point)) continue;
      const { layers = camera.layers, backFaces = false } = options;
      const hit = this.raycaster.cast(screenRay(point, this.shot), layers, backFaces);
      if (hit || (camera.background && (camera.background.alpha ?? 1) === 1)) return hit;
    }
    return undefined;
  }

  raycast(ray: Ray, { layers = -1, backFaces = false }: RayOptions = {}): PickHit | undefined {
    for (const part of ['origin', 'direction'] as const) {
      if ((ray[part] as ArrayLike<number> | undefined)?.length === 3) continue;
      throw invalidArgument(`A ray's ${part}`, 'a list of three numbers', asJson(ray[part]));
    }
    return this.raycaster.cast(ray, layers, backFaces);
  }

  select(rectangle: Rectangle, options: SelectOptions = {}): Entity[] {
    checkNumbers('A rectangle', rectangle, ['x', 'y', 'width', 'height']);
    const { x, y, width, height } = rectangle;
    const camera = this.aim(options, { x: x + width / 2, y: y + height / 2 });
    const shown = overlap(rectangle, this.shot.viewport);
    if (!shown) return [];
    const frustum = frustumFromRectangle(shown, this.shot);
    const { layers = camera.layers, whole = false } = options;
    return selectInFrustum(this.table, { frustum, layers }, whole);
  }

  ray(point: Xy, options: CameraChoice = {}): ScreenRay {
    checkNumbers('A point of the screen', point, ['x', 'y']);
    this.aim(options, point);
    return screenRay(point, this.shot);
  }

  project(point: Point3D, options: CameraChoice = {}): Xyz {
    this.aim(options);
    const { pose, lens, viewport } = this.shot;
    const { perspective, forward, left, right, bottom, top } = this.lensWindow.read(lens);
    const inView = subtract(
      readPoint('A place to project', point, [0, 0, 0]),
      vectorAt(pose.position, 0),
    );
    intoAxes(pose.axes, inView);
    const ahead = inView[2] * forward;
    const spread = perspective ? ahead : 1;
    const { near, far } = lens;
    return {
      x: viewport.x + ((inView[0] / spread - left) / (right - left)) * viewport.width,
      y: viewport.y + ((inView[1] / spread - top) / (bottom - top)) * viewport.height,
      z: perspective ? (1 - near / ahead) / (1 - near / far) : (ahead - near) / (far - near),
    };
  }

  unproject(point: Xyz, options: CameraChoice = {}): Xyz {
    checkNumbers('A point to unproject', point, ['x', 'y', 'z']);
    const { origin, direction } = this.ray(point, options);
    const { near, far } = this.shot.lens;
    const { perspective, forward } = this.lensWindow.read(this.shot.lens);
    const ahead = perspective
      ? near / (1 - point.z * (1 - near / far))
      : near + point.z * (far - near);
    const pace = dot(direction, vectorAt(this.shot.pose.axes, 2)) * forward;
    const [x, y, z] = addScaled(origin, direction, (ahead - near) / pace);
    return { x, y, z };
  }

  /** Takes the shot of the camera that is meant. */
  private aim({ camera: chosen }: CameraChoice, point?: Xy): Camera {
    if (chosen instanceof Camera) {
      throw invalidArgument('The camera to pick by', 'its entity', 'the Camera');
    }
    const entity = chosen ?? this.cameraAt(point);
    const camera = entity.get(Camera);
    this.shot.take(entity, camera, camera.target ?? this.surface);
    return camera;
  }

  /** Of cameras with one viewport, the first shows the world, and the others lie over it. */
  private cameraAt(point: Xy | undefined): Entity {
    const entities = this.onSurface();
    let chosen = entities[0];
    let least = Infinity;
    for (const entity of point ? entities : []) {
      this.shot.take(entity, entity.get(Camera), this.surface);
      const { viewport } = this.shot;
      const area = viewport.width * viewport.height;
      if (point && contains(viewport, point) && area < least) [chosen, least] = [entity, area];
    }
    return chosen;
  }

  /** In drawing order. */
  private onSurface(): Entity[] {
    const { cameras, entities } = this.cameras.gather();
    const shown = entities.filter((_, at) => !cameras[at].target);
    if (shown.length > 0) return shown;
    const message =
      'The scene has no enabled Camera that draws to the surface. Add one, or name one.';
    throw new MortiseError('invalid-argument', message);
  }
}

function checkNumbers<Value>(
  what: string,
  value: Value,
  names: readonly (keyof Value & string)[],
): void {
  if (value && names.every((name) => Number.isFinite(value[name]))) return;
  throw invalidArgument(what, `{ ${names.join(', ')} }, all numbers`, asJson(value));
}
