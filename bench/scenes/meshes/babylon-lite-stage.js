import {
  addToScene,
  cloneTransformNode,
  createDirectionalLight,
  createEngine,
  createFreeCamera,
  createMeshFromData,
  createSceneContext,
  createStandardMaterial,
  registerScene,
  renderFrame,
  setThinInstances,
  waitForGpuIdle,
} from '@babylonjs/lite';
import { ambient, camera as defaultView, colours, light } from './look.js';

/** What all Babylon Lite engines share: a lit, empty scene. Fill it, then await `register`. */
export async function createBabylonStage(canvas, shapes, view = defaultView) {
  const engine = await createEngine(canvas, { msaaSamples: 1 });
  const scene = createLitScene(engine);
  const camera = createCamera(view);
  addToScene(scene, camera);
  const materials = colours.map(createMaterial);
  // These stay out of the scene. Their clones share their buffers.
  const originals = shapes.map(({ attributes: { position, normal }, indices }) =>
    createMeshFromData(engine, 'shape', position, normal, toClockwise(indices)),
  );

  function addClone(shape, material) {
    const mesh = cloneTransformNode(originals[shape]);
    mesh.material = materials[material];
    addToScene(scene, mesh);
    return mesh;
  }

  return {
    scene,
    camera,
    addMesh: ({ shape, material }, i) => addClone(shape[i], material[i]),
    addBatch({ shape, material, count, matrices }) {
      const mesh = addClone(shape, material);
      setThinInstances(mesh, matrices, count);
      return mesh;
    },
    register: () => registerScene(scene),
    render: () => renderFrame(engine, 1000 / 60),
    drain: () => waitForGpuIdle(engine),
  };
}

export function placeMeshes(meshes, { position: p, rotation: q }) {
  for (let i = 0; i < meshes.length; i++) {
    const mesh = meshes[i];
    mesh.position.set(p[3 * i], p[3 * i + 1], p[3 * i + 2]);
    mesh.rotationQuaternion.set(q[4 * i], q[4 * i + 1], q[4 * i + 2], q[4 * i + 3]);
  }
}

// Babylon Lite's front faces are clockwise, even in its right-handed build.
const toClockwise = (indices) => Uint32Array.from(indices).reverse();

function createLitScene(engine) {
  const scene = createSceneContext(engine);
  scene.clearColor = { r: 0, g: 0, b: 0, a: 1 };
  const sun = createDirectionalLight(light.direction);
  sun.diffuse = light.colour;
  addToScene(scene, sun);
  return scene;
}

function createCamera({ position, target, fovY, near, far }) {
  const toVector = ([x, y, z]) => ({ x, y, z });
  const camera = createFreeCamera(toVector(position), toVector(target));
  return Object.assign(camera, { fov: fovY, nearPlane: near, farPlane: far });
}

function createMaterial(colour) {
  return Object.assign(createStandardMaterial(), {
    diffuseColor: colour,
    specularColor: [0, 0, 0],
    // Babylon Lite adds this as it is, with no regard to the diffuse colour.
    ambientColor: colour.map((value, channel) => value * ambient[channel]),
  });
}
