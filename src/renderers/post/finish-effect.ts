import { stockEffect } from '../../effects/stock/stock-effect.js';

// The background goes in after the curve, so that it keeps its colour. Glow with nothing behind it
// is given alpha, since no channel of a premultiplied colour may exceed that.
const wgsl = /* wgsl */ `
@fragment fn finish(in: Varyings) -> @location(0) vec4f {
  let scene = textureLoad(sourceTexture, vec2u(in.uv * sourceSize()), 0);
  let rgb = unpack4x8unorm(u32(material.color)).bgr;
  let behind = vec4f(toLinear(rgb), 1) * material.alpha;
  let cover = saturate(scene.a);
  let light = select(1, cover, cover > 0 && material.alpha < 1);
  let c = vec4f(toneMap(scene.rgb / light, u32(material.curve)) * light, cover) + behind * (1 - cover);
  return outputLinear(vec4f(c.rgb, saturate(max(c.a, max(c.r, max(c.g, c.b))))));
}

@fragment fn copy(in: Varyings) -> @location(0) vec4f { return sourceColor(in); }
`;

/** The fixed steps of the chain: from light to display colours, and from there to the target. */
export const finishEffect = stockEffect({
  name: 'post',
  wgsl,
  parameters: { color: 0, alpha: 0, curve: 0 },
  techniques: { finish: [{ fragment: 'finish' }], copy: [{ fragment: 'copy' }] },
});
