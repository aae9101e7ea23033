import { Document, NodeIO } from '@gltf-transform/core';
import { mat4, quat, vec3 } from 'wgpu-matrix';
import { curve } from '../lathe.js';
import { foxMeshes } from './body.js';
import { CLIPS } from './clips.js';
import { jointIndex, JOINTS, placeOf } from './skeleton.js';

const accessor = (document, type, values, Values = Float32Array) =>
  document
    .createAccessor()
    .setType(type)
    .setArray(Values.from(values))
    .setBuffer(document.getRoot().listBuffers()[0]);

function addSkin(document) {
  const skin = document.createSkin('Fox');
  for (const { name, parent, at } of JOINTS) {
    const offset = vec3.sub(at, parent ? placeOf(parent) : [0, 0, 0]);
    const node = document.createNode(name).setTranslation([...offset]);
    if (parent) skin.listJoints()[jointIndex(parent)].addChild(node);
    skin.addJoint(node);
  }
  const inverses = JOINTS.flatMap(({ at }) => [...mat4.translation(vec3.negate(at))]);
  return skin.setInverseBindMatrices(accessor(document, 'MAT4', inverses));
}

function addMesh(document, name, mesh, material) {
  const fractions = (bytes) => accessor(document, 'VEC4', bytes, Uint8Array).setNormalized(true);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor(document, 'VEC3', mesh.positions))
    .setAttribute('NORMAL', accessor(document, 'VEC3', mesh.normals))
    .setAttribute('COLOR_0', fractions(mesh.colors))
    .setAttribute('JOINTS_0', accessor(document, 'VEC4', mesh.joints, Uint8Array))
    .setAttribute('WEIGHTS_0', fractions(mesh.weights))
    .setIndices(accessor(document, 'SCALAR', mesh.indices, Uint16Array))
    .setMaterial(material);
  for (const { name: targetName, moves } of mesh.targets) {
    const target = document.createPrimitiveTarget(targetName);
    primitive.addTarget(target.setAttribute('POSITION', accessor(document, 'VEC3', moves)));
  }
  return document.createMesh(name).addPrimitive(primitive);
}

function addClip(document, joints, { name, duration, steps, poseAt }) {
  const clip = document.createAnimation(name);
  const poses = curve(steps, poseAt);
  const seconds = curve(steps, (t) => t * duration);
  const times = accessor(document, 'SCALAR', seconds);
  for (const key of Object.keys(poses[0])) {
    const [joint, path, type, convert] =
      key === 'shift'
        ? ['Hips', 'translation', 'VEC3', (shift) => vec3.add(placeOf('Hips'), shift)]
        : [key, 'rotation', 'VEC4', (angles) => quat.fromEuler(...angles, 'yxz')];
    const values = poses.flatMap((pose) => [...convert(pose[key])]);
    const sampler = document.createAnimationSampler().setInput(times);
    const channel = document.createAnimationChannel().setTargetNode(joints[jointIndex(joint)]);
    clip.addSampler(sampler.setOutput(accessor(document, type, values)));
    clip.addChannel(channel.setTargetPath(path).setSampler(sampler));
  }
}

/** A skinned fox in a jumper, with its clips. `wool` is the jumper's linear colour. */
export function fox({ detail, wool }) {
  const document = new Document();
  document.createBuffer();
  const skin = addSkin(document);
  const scene = document.createScene().addChild(skin.listJoints()[0]);
  for (const [name, mesh] of Object.entries(foxMeshes(detail))) {
    const material = document.createMaterial(name).setMetallicFactor(0).setRoughnessFactor(0.8);
    if (name === 'Jumper') material.setBaseColorFactor([...wool, 1]);
    const node = document.createNode(name).setSkin(skin);
    scene.addChild(node.setMesh(addMesh(document, name, mesh, material)));
  }
  for (const clip of CLIPS) addClip(document, skin.listJoints(), clip);
  // The library's own name has its version in it, which would change the file.
  document.getRoot().setDefaultScene(scene).getAsset().generator = 'Mortise';
  return new NodeIO().writeBinary(document);
}
