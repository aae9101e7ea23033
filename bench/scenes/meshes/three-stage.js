import {
  AmbientLight,
  BufferAttribute,
  BufferGeometry,
  Color,
  DirectionalLight,
  InstancedBufferAttribute,
  InstancedMesh,
  LinearSRGBColorSpace,
  Mesh,
  MeshLambertNodeMaterial,
  PerspectiveCamera,
  Scene,
  WebGPURenderer,
} from 'three/webgpu';
import { ambient, camera as defaultView, colours, light } from './look.js';

/** What all three.js engines share: a lit, empty scene, and ways to make meshes for it. */
export async function createThreeStage(canvas, shapes, view = defaultView) {
  const renderer = await createRenderer(canvas);
  const scene = createLitScene();
  const camera = new PerspectiveCamera((view.fovY * 180) / Math.PI, 1, view.near, view.far);
  camera.position.fromArray(view.position);
  camera.lookAt(...view.target);
  const geometries = shapes.map(createGeometry);
  const materials = colours.map((rgb) => new MeshLambertNodeMaterial({ color: new Color(...rgb) }));

  return {
    scene,
    camera,
    createMesh: ({ shape, material }, i) => new Mesh(geometries[shape[i]], materials[material[i]]),
    addBatch({ shape, material, count, matrices }) {
      const mesh = new InstancedMesh(geometries[shape], materials[material], count);
      mesh.instanceMatrix = new InstancedBufferAttribute(matrices, 16);
      mesh.frustumCulled = false;
      mesh.matrixAutoUpdate = false;
      scene.add(mesh);
      return mesh;
    },
    render: () => renderer.render(scene, camera),
    drain: () => renderer.backend.device.queue.onSubmittedWorkDone(),
  };
}

export function placeMeshes(meshes, { position, rotation }) {
  for (let i = 0; i < meshes.length; i++) {
    const mesh = meshes[i];
    mesh.position.fromArray(position, 3 * i);
    mesh.quaternion.fromArray(rotation, 4 * i);
  }
}

async function createRenderer(canvas) {
  const renderer = new WebGPURenderer({ canvas, antialias: false, alpha: false });
  // Any other colour space would also cost a second pass.
  renderer.outputColorSpace = LinearSRGBColorSpace;
  // Opaque objects need no order, and sorting them takes main-thread time.
  renderer.sortObjects = false;
  await renderer.init();
  if (!renderer.backend.isWebGPUBackend) throw new Error('three.js fell back to WebGL.');
  return renderer;
}

function createLitScene() {
  const scene = new Scene();
  // A root that updates its own matrix makes every descendant update too.
  scene.matrixAutoUpdate = false;
  // The intensity undoes the division by π in three's Lambert term.
  const sun = new DirectionalLight(new Color(...light.colour), Math.PI);
  sun.position.fromArray(light.direction).negate();
  return scene.add(sun, new AmbientLight(new Color(...ambient), Math.PI));
}

function createGeometry({ attributes, indices }) {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(attributes.position, 3))
    .setAttribute('normal', new BufferAttribute(attributes.normal, 3))
    .setIndex(new BufferAttribute(indices, 1));
}
