import { invalidArgument } from '../../errors/mortise-error.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Line3DOptions, Lines3D } from '../../interfaces/lines-3d.js';
import type { Surface } from '../../interfaces/surface.js';
import type { Point3D } from '../../interfaces/transform.js';
import { LensWindow } from '../../math/lens.js';
import { Camera } from '../../scene/cameras/camera.js';
import { Shot } from '../../scene/cameras/shot.js';
import { readPoint } from '../../scene/read-point.js';
import { Skin } from '../../scene/skinning/skin.js';
import { WorldPose } from '../../scene/world-pose.js';
import { LineSketch } from './line-sketch.js';
import type { LineStore } from './line-store.js';

const DEFAULTS = {};
const CIRCLE_POINTS = 48;
const AXIS_COLORS = [0xff3333, 0x33dd33, 0x3377ff];
/** How much of a view with no far plane is shown, in metres. */
const ENDLESS = 1000;

export class SceneLines implements Lines3D {
  private readonly sketch: LineSketch;
  private readonly corners = new Float64Array(24);
  private readonly center = new Float64Array(3);
  private readonly pose = new WorldPose();
  private readonly shot = new Shot();
  private readonly lensWindow = new LensWindow();

  constructor(
    store: LineStore,
    private readonly surface: Surface,
  ) {
    this.sketch = new LineSketch(store);
  }

  line(from: Point3D, to: Point3D, options: Line3DOptions = DEFAULTS): void {
    const sketch = this.begin(options, options.space, false);
    readPoint("A line's start", from, sketch.point);
    sketch.add();
    readPoint("A line's end", to, sketch.point);
    sketch.add();
    sketch.lift();
    sketch.end();
  }

  polyline(points: ArrayLike<number>, options: Line3DOptions = DEFAULTS): void {
    if (points.length % 3 !== 0) {
      throw invalidArgument("A polyline's points", 'x, y, z, x, y, z…', `${points.length} numbers`);
    }
    const sketch = this.begin(options, options.space, options.closed ?? false);
    for (let at = 0; at < points.length; at++) {
      sketch.point[at % 3] = points[at];
      if (at % 3 === 2) sketch.add();
    }
    sketch.lift();
    sketch.end();
  }

  box({ min, max }: Bounds, options: Line3DOptions = DEFAULTS): void {
    // The bounds of nothing are inside out.
    if (min[0] > max[0]) return;
    const sketch = this.begin(options, options.space, false, 'round');
    for (let at = 0; at < 24; at++) {
      this.corners[at] = ((at / 3) >> (at % 3)) & 1 ? max[at % 3] : min[at % 3];
    }
    sketch.addEdges(this.corners);
    sketch.end();
  }

  sphere(center: Point3D, radius: number, options: Line3DOptions = DEFAULTS): void {
    const sketch = this.begin(options, options.space, true);
    readPoint("A sphere's centre", center, this.center);
    for (let axis = 0; axis < 3; axis++) {
      for (let step = 0; step < CIRCLE_POINTS; step++) {
        const angle = (step / CIRCLE_POINTS) * 2 * Math.PI;
        sketch.point.set(this.center);
        sketch.point[(axis + 1) % 3] += Math.cos(angle) * radius;
        sketch.point[(axis + 2) % 3] += Math.sin(angle) * radius;
        sketch.add();
      }
      sketch.lift();
    }
    sketch.end();
  }

  frustum(entity: Entity, options: Line3DOptions & { far?: number } = DEFAULTS): void {
    const { shot, corners } = this;
    if (entity instanceof Camera) {
      throw invalidArgument("A frustum's camera", 'the entity that has it', 'the component');
    }
    const camera = entity.get(Camera);
    shot.take(entity, camera, camera.target ?? this.surface);
    const { left, right, bottom, top, forward, perspective } = this.lensWindow.read(shot.lens);
    const far = Math.min(camera.far, options.far ?? (camera.far < Infinity ? Infinity : ENDLESS));
    for (let corner = 0; corner < 8; corner++) {
      const distance = corner & 4 ? far : camera.near;
      corners[corner * 3] = (corner & 1 ? right : left) * (perspective ? distance : 1);
      corners[corner * 3 + 1] = (corner & 2 ? top : bottom) * (perspective ? distance : 1);
      corners[corner * 3 + 2] = distance * forward;
    }
    const sketch = this.beginAt(options, shot.pose);
    sketch.addEdges(corners);
    sketch.end();
  }

  axes(entity: Entity, options: Line3DOptions & { size?: number } = DEFAULTS): void {
    this.pose.read(entity);
    for (let axis = 0; axis < 3; axis++) {
      const sketch = this.beginAt(options, this.pose);
      sketch.figure.color = AXIS_COLORS[axis];
      sketch.point.fill(0);
      sketch.add();
      sketch.point[axis] = options.size ?? 1;
      sketch.add();
      sketch.lift();
      sketch.end();
    }
  }

  skeleton(entity: Entity, options: Line3DOptions = DEFAULTS): void {
    const bones = bonesUnder(entity, new Set());
    if (bones.size === 0) {
      throw invalidArgument(
        'The entity of a skeleton',
        'one with a Skin on or below it',
        entity.name,
      );
    }
    const sketch = this.begin(options, undefined, false, 'round');
    sketch.figure.depthTest = options.depthTest ?? false;
    for (const bone of bones) {
      let above = bone.parent;
      while (above && !bones.has(above)) above = above.parent;
      for (const end of [above ?? bone, bone]) {
        sketch.point.set(this.pose.read(end).position);
        sketch.add();
      }
      sketch.lift();
    }
    sketch.end();
  }

  /** @param cap For figures whose corners are the ends of separate lines. */
  private begin(
    options: Line3DOptions,
    space: Entity | undefined,
    closed: boolean,
    cap = 'butt',
  ): LineSketch {
    const { sketch } = this;
    sketch.figure.read(options);
    if (!options.cap && !options.dash) sketch.figure.pen.cap = cap;
    sketch.begin(space, closed);
    return sketch;
  }

  private beginAt(options: Line3DOptions, { axes, position }: WorldPose): LineSketch {
    const sketch = this.begin(options, undefined, false, 'round');
    sketch.space.set(axes);
    sketch.space.set(position, 9);
    return sketch;
  }
}

function bonesUnder(entity: Entity, bones: Set<Entity>): Set<Entity> {
  for (const bone of entity.find(Skin)?.bones ?? []) if (bone.alive) bones.add(bone);
  for (const child of entity.children) bonesUnder(child, bones);
  return bones;
}
