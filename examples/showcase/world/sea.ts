import { Mesh, MeshInstance, ShaderMaterial } from 'mortise';
import type { Clock, System, World } from 'mortise';
import { createPlane } from 'mortise/geometry';
import type { HeightField } from 'mortise/geometry';
import { wgslEffect } from 'mortise/wgsl';
import { SEA_BED, SIDE } from './ground.js';

const water = wgslEffect({
  name: 'water',
  wgsl: `
    var<uniform> time: f32;

    fn ripple(at: vec2f, way: vec2f, pace: f32) -> vec2f {
      return normalize(way) * cos(dot(at, way) + time * pace);
    }

    @fragment fn main(in: Varyings) -> @location(0) vec4f {
      let depth = in.uv.x;
      let at = in.world.xz + sin(in.world.zx * 0.43 + time * 0.3);
      let slope = ripple(at, vec2f(0.4, 1.1), 1.1) + ripple(at, vec2f(-1.3, 1.9), 1.6) * 0.7
        + ripple(at, vec2f(3.1, 3.4), 2.3) * 0.5 + ripple(at, vec2f(-2.3, 7.1), 2.9) * 0.35;
      // Far ripples are smaller than a pixel, and would only flicker.
      let near = 1 / (1 + viewDepth(in.world) * 0.025);
      let normal = normalize(vec3f(slope.x * near, 14, slope.y * near));

      var color = mix(vec3f(0.5, 0.62, 0.4), vec3f(0.03, 0.52, 0.5), smoothstep(0, 0.7, depth));
      color = mix(color, vec3f(0.01, 0.14, 0.3), smoothstep(0.6, 2.6, depth));
      let surf = sin(depth * 13 + time * 1.5 + slope.x * 0.5) * 0.5 + 0.5;
      let foam = smoothstep(0.5, 0.62, surf * 0.6 + 0.62 - depth * 1.15);
      let roughness = mix(0.26 - near * 0.12, 0.9, foam);
      let light = shade(Surface(in.world, normal, mix(color, vec3f(1), foam), 0, roughness, 1));
      return outputLight(min(light, vec3f(2.2, 1.6, 1)), 1);
    }`,
});

/** A grid over the island, whose rim is pulled out to the horizon. Its `u` is the water's depth. */
function createSurface(ground: HeightField): Mesh {
  const grid = createPlane({ width: SIDE, depth: SIDE, widthSegments: 48, depthSegments: 48 });
  const { position } = grid.attributes;
  const uv0 = new Float32Array((position.length / 3) * 2);
  for (let vertex = 0; vertex < position.length / 3; vertex++) {
    const [x, , z] = position.subarray(vertex * 3, vertex * 3 + 3);
    uv0[vertex * 2] = -(ground.heightAt(x, z) ?? SEA_BED);
    const onRim = Math.max(Math.abs(x), Math.abs(z)) > SIDE / 2 - 0.1;
    if (onRim) position.set([x * 40, 0, z * 40], vertex * 3);
  }
  return new Mesh({ ...grid, attributes: { ...grid.attributes, uv0 } });
}

export class Sea implements System {
  private readonly material = new ShaderMaterial(water);

  constructor(
    world: World,
    ground: HeightField,
    private readonly clock: Clock,
  ) {
    const surface = createSurface(ground);
    world.create('sea').add(new MeshInstance(surface, this.material, { castsShadows: false }));
  }

  beforeDraw(): void {
    this.material.set('time', this.clock.time);
  }
}
