import { AnimationMixer, LoopOnce, Quaternion, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { createOracle } from './compressed.js';

/**
 * Poses a file with three.js. glTF-Transform first packs it as a GLB with no Draco and no pictures,
 * because three.js needs a browser for those and for side files.
 *
 * @returns The world-space vertices of each mesh, at rest or at a time of a clip.
 */
export async function poseWithThree(path: string) {
  const io = await createOracle();
  const document = await io.read(path);
  const root = document.getRoot();
  const [first, ...buffers] = root.listBuffers();
  for (const accessor of root.listAccessors()) accessor.setBuffer(first);
  const draco = root
    .listExtensionsUsed()
    .filter(({ extensionName }) => /draco/.test(extensionName));
  for (const unwanted of [...buffers, ...draco, ...root.listTextures()]) unwanted.dispose();
  const glb = new Uint8Array(await io.writeBinary(document));
  const { scene, animations } = await new GLTFLoader().parseAsync(glb.buffer, '');
  // glTF asks for unit rotations, and three.js relies on it, but SimpleSkin writes √½ as 0.707.
  for (const track of animations.flatMap((clip) => clip.tracks)) {
    if (track.ValueTypeName !== 'quaternion' || track.getValueSize() !== 4) continue;
    for (let at = 0; at < track.values.length; at += 4) {
      new Quaternion().fromArray(track.values, at).normalize().toArray(track.values, at);
    }
  }
  const mixer = new AnimationMixer(scene);

  return (pose?: { clip: number; time: number }) => {
    mixer.stopAllAction();
    if (pose) {
      const action = mixer.clipAction(animations[pose.clip]).setLoop(LoopOnce).play();
      Object.assign(action, { clampWhenFinished: true, time: pose.time });
      mixer.update(0);
    }
    scene.updateMatrixWorld(true);
    return scene
      .getObjectsByProperty('isMesh', true)
      .map((mesh) =>
        Array.from({ length: mesh.geometry.attributes.position.count }, (_, vertex) =>
          mesh.getVertexPosition(vertex, new Vector3()).applyMatrix4(mesh.matrixWorld).toArray(),
        ).flat(),
      );
  };
}
