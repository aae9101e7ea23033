import {
  Camera,
  contribute,
  createEngine,
  Device,
  Mesh,
  meshes,
  MeshInstance,
  RenderPasses,
  StreamInstance,
  streams as module,
  Streams,
  World,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { testHost } from 'mortise/testing';
import { counter, materialOf, sieve } from '../renderers/streams/support.js';

const COPY = `struct Corner { position: vec3f }
  fn copy(face: array<Corner, 3>) { emit(face[0]); }
  @fragment fn main(in: Varyings) -> @location(0) vec4f { return sourceColor(in); }`;

/** The mock's records grow with the commands, so here the commands go nowhere. */
export function silence(gpu) {
  const nothing = () => undefined;
  const names = `setPipeline setBindGroup setViewport setScissorRect draw drawIndirect end finish
    dispatchWorkgroups dispatchWorkgroupsIndirect copyBufferToBuffer
    setVertexBuffer setIndexBuffer drawIndexed`.split(/\s+/);
  const encoder = Object.fromEntries(names.map((name) => [name, nothing]));
  Object.assign(encoder, { beginComputePass: () => encoder, beginRenderPass: () => encoder });
  gpu.createCommandEncoder = () => encoder;
  gpu.queue.submit = gpu.queue.writeBuffer = nothing;
}

export const streamWorkloads = {
  /** Runs, immediate draws and entities, one of each for every ten of the count. */
  async streams(count) {
    const bindings = [contribute(RenderPasses).toValue({ draw: () => draw() })];
    const modules = [meshes, module, { name: 'game', bindings }];
    const engine = await createEngine({ host: testHost(), modules });
    silence(engine.get(Device).gpu);
    const streams = engine.get(Streams);
    const world = engine.get(World);
    const [spawn, advance, plain] = [counter(), sieve(2), materialOf(COPY, { blend: 'additive' })];
    const staged = materialOf(COPY, {
      stream: { entry: 'copy', maxVertices: 3 },
      fragment: 'main',
    });
    const [a, b] = [0, 1].map(() => streams.createBuffer({ capacity: count, attributes: spawn }));
    const faces = streams.createBuffer({ capacity: count, attributes: staged });
    const box = new Mesh(createBox());
    world.create().add(new Camera());
    for (let at = 0; at < count / 10; at++) {
      const entity = world.create();
      entity.add(at % 10 ? new MeshInstance(box, staged) : new StreamInstance(faces, plain));
      entity.position.z = -3 - at / count;
    }
    const matrix = new Float32Array(16).fill(0.3);
    const placed = { world: matrix, view: matrix };
    const draw = () => {
      for (let at = 0; at < count / 10; at++) {
        if (at % 2) streams.run(spawn, count, a, placed);
        else streams.run(advance, a, b);
      }
      for (let at = 0; at < count / 10; at++) {
        streams.drawAuto(plain, faces, at % 2 ? placed : undefined);
      }
    };
    return () => engine.step();
  },
};
