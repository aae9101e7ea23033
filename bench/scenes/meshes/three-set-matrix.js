// The same InstancedMeshes as three-instanced, filled as three.js's manual does it.
import { Object3D } from 'three/webgpu';
import { createInstances } from './instances.js';
import { createObjects, moveObjects } from './objects.js';
import { objectCount } from './scene.js';
import { createShapes } from './shapes.js';
import { createThreeStage } from './three-stage.js';

export async function setUp(canvas) {
  const { addBatch, render, drain } = await createThreeStage(canvas, createShapes());
  const objects = createObjects(objectCount);
  const { batches } = createInstances(objects);
  const meshes = batches.map(addBatch);
  const members = batches.map(({ shape, material }) =>
    [...objects.shape.keys()].filter(
      (i) => objects.shape[i] === shape && objects.material[i] === material,
    ),
  );
  const dummy = new Object3D();

  function place(mesh, batch) {
    const indices = members[batch];
    for (let instance = 0; instance < indices.length; instance++) {
      dummy.position.fromArray(objects.position, 3 * indices[instance]);
      dummy.quaternion.fromArray(objects.rotation, 4 * indices[instance]);
      dummy.updateMatrix();
      mesh.setMatrixAt(instance, dummy.matrix);
    }
    mesh.instanceMatrix.needsUpdate = true;
  }

  return {
    frame() {
      moveObjects(objects);
      meshes.forEach(place);
      render();
    },
    drain,
  };
}
