import type { ModelCamera } from '../model/model.js';
import { childOf, type XmlElement } from '../xml/xml-element.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { childNumber } from './read-numbers.js';
import { RADIANS_PER_DEGREE } from './transform-steps.js';

export function readCamera(
  file: ColladaFile,
  camera: XmlElement,
  metres: number,
): ModelCamera | undefined {
  const optics = childOf(camera, 'optics', 'technique_common');
  const perspective = childOf(optics, 'perspective');
  const lens = perspective ?? childOf(optics, 'orthographic');
  // Exporters write 0 for what they leave open.
  const setting = (name: string) => childNumber(file, lens, name) || undefined;
  const halfSize = (axis: string) => {
    if (!perspective) return setting(`${axis}mag`);
    const degrees = setting(`${axis}fov`);
    return degrees && Math.tan((degrees * RADIANS_PER_DEGREE) / 2);
  };
  const [x, y] = [halfSize('x'), halfSize('y')];
  const aspect = x && y ? x / y : setting('aspect_ratio');
  const half = y ?? (x ?? 0) / (aspect ?? 1);
  const near = (setting('znear') ?? (perspective ? 0.1 : 0)) * metres;
  const far = (setting('zfar') ?? (perspective ? Infinity : 1000)) * metres;
  if (!(half > 0 && (aspect ?? 1) > 0 && far > near && (near > 0 || !perspective))) {
    file.warn(camera, 'has no usable lens, and is left out.');
    return undefined;
  }
  const common = { name: nameOf(camera), near, far };
  if (perspective) {
    return { ...common, projection: 'perspective', fovY: 2 * Math.atan(half), aspect };
  }
  const height = 2 * half * metres;
  return { ...common, projection: 'orthographic', width: height * (aspect ?? 1), height };
}
