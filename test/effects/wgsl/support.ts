import { ShaderMaterial } from 'mortise';
import { wgslEffect } from 'mortise/wgsl';
import { pixelAt } from '../../support/pictures.js';
import { quad, stageOnDawn } from '../../support/stage.js';

/** A fragment entry point with that body. */
export const fragment = (body, name = 'main') =>
  `@fragment fn ${name}(in: Varyings) -> @location(0) vec4f { ${body} }`;

export const materialOf = (wgsl, values = {}, options = {}) =>
  new ShaderMaterial(wgslEffect({ name: 'fx', wgsl, ...options }), values);

/** A stage whose camera sees from −1 to 1 each way, which is just what `quad()` covers. */
export async function flatStage(options = {}, game = {}) {
  const stage = await stageOnDawn(options, game);
  const cameraEntity = stage.camera({ projection: 'orthographic', height: 2, aspect: 1 });
  /** A picture of the mesh, which is then taken away. */
  async function pictureOf(material, mesh = quad()) {
    const entity = stage.show(mesh, material);
    const picture = await stage.picture();
    entity.destroy();
    return picture;
  }
  const colorOf = async (material, mesh?) => {
    const picture = await pictureOf(material, mesh);
    return pixelAt(picture, picture.width >> 1, picture.height >> 1);
  };
  return { ...stage, cameraEntity, pictureOf, colorOf };
}
