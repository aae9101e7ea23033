// three.js's way: a SkinnedMesh and an AnimationMixer for each character, sharing geometry,
// material and clips. Culling is off, since three would have to skin on the CPU to bound a pose.
import {
  AnimationClip,
  AnimationMixer,
  Bone,
  BufferAttribute,
  Matrix4,
  QuaternionKeyframeTrack,
  Skeleton,
  SkinnedMesh,
  VectorKeyframeTrack,
} from 'three/webgpu';
import { createThreeStage } from '../meshes/three-stage.js';
import { clips, createBody, createCrowd, inverseBindMatrices, joints } from './character.js';
import { characterCount } from './scene.js';

const properties = { translation: 'position', rotation: 'quaternion', scale: 'scale' };

export async function setUp(canvas, count = characterCount) {
  const body = createBody();
  const { scene, createMesh, render, drain } = await createThreeStage(canvas, [body]);
  const { geometry, material } = createMesh({ shape: [0], material: [0] }, 0);
  geometry.setAttribute(
    'skinIndex',
    new BufferAttribute(Uint16Array.from(body.attributes.joints), 4),
  );
  geometry.setAttribute('skinWeight', new BufferAttribute(body.attributes.weights, 4));
  const inverses = joints.map((_, bone) => new Matrix4().fromArray(inverseBindMatrices, 16 * bone));
  const animations = clips.map(createClip);

  const mixers = createCrowd(count).map(({ position, scale, clip, time }) => {
    const mesh = new SkinnedMesh(geometry, material);
    const bones = joints.map((_, index) => Object.assign(new Bone(), { name: `joint${index}` }));
    joints.forEach(({ parent }, index) => (bones[parent] ?? mesh).add(bones[index]));
    mesh.bind(new Skeleton(bones, inverses), new Matrix4());
    mesh.frustumCulled = false;
    mesh.position.set(...position);
    mesh.scale.setScalar(scale);
    scene.add(mesh);
    const mixer = new AnimationMixer(mesh);
    mixer.clipAction(animations[clip]).play().time = time;
    return mixer;
  });

  return {
    frame() {
      for (const mixer of mixers) mixer.update(1 / 60);
      render();
    },
    drain,
  };
}

function createClip({ name, duration, tracks }) {
  const keyed = tracks.map(({ node, property, times, values }) => {
    const Track = property === 'rotation' ? QuaternionKeyframeTrack : VectorKeyframeTrack;
    return new Track(`joint${node}.${properties[property]}`, times, values);
  });
  return new AnimationClip(name, duration, keyed);
}
