import { invalidArgument } from '../../errors/mortise-error.js';
import { decodeHdr, looksLikeHdr } from '../../formats/hdr/decode-hdr.js';
import type { FloatPixels } from '../../imaging/float-pixels.js';
import { toHalfFloats } from '../../imaging/half-float.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import { assetType } from '../../interfaces/asset-loader.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import type { CubeTexture, CubeTextures } from '../../interfaces/cube-textures.js';
import { ImageAsset, type DecodedImage } from '../../interfaces/image-asset.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkTextureSize } from '../../services/gpu/texture-size.js';
import { writeImage } from '../../services/textures/texture-uploader.js';
import { CUBE_USAGE, type CubePainter } from './cube-painter.js';
import { spreadGlare } from './spread-glare.js';

type Panorama = FloatPixels | DecodedImage;

const LARGEST_FACE = 1024;

export class CubeMaker implements CubeTextures {
  private readonly panoramaAsset = assetType<Panorama>('panorama', (file) =>
    looksLikeHdr(file.bytes)
      ? decodeHdr(file.bytes, file.limits)
      : this.assets.decode(ImageAsset, file),
  );

  constructor(
    private readonly painter: CubePainter,
    private readonly assets: Assets,
  ) {}

  async load(path: string | readonly string[], options?: LoadOptions): Promise<CubeTexture> {
    const { assets } = this;
    if (typeof path === 'string') {
      const image = await assets.load(this.panoramaAsset, path, options);
      if ('stored' in image && image.stored?.dimension === 'cube') {
        throw invalidArgument(`"${path}"`, 'a panorama', 'a cube. Load it with the TextureCache');
      }
      return this.fromPanorama(image, path);
    }
    checkFaceCount(path);
    const faces = await Promise.all(path.map((face) => assets.load(ImageAsset, face, options)));
    return this.fromFaces(faces, path[0]);
  }

  fromPanorama(image: Panorama, label = 'panorama'): CubeTexture {
    const { painter } = this;
    const { width, height } = this.check(image, label);
    // Halves are all that the GPU takes, and all that must be kept for a device loss.
    const kept = isFloat(image) ? toHalfFloats(spreadGlare(image)) : image;
    const format = kept instanceof Uint16Array ? 'rgba16float' : 'rgba8unorm';
    const size = Math.min(Math.max(2 ** Math.ceil(Math.log2(width / 4)), 16), LARGEST_FACE);
    const shape = { size, levels: mostLevels(size), format: 'rgba16float' } as const;
    const cube = painter.describe(label, shape, (target) => {
      const { gpu } = painter.device;
      const texture = gpu.createTexture({
        label,
        size: [width, height],
        format,
        usage: CUBE_USAGE,
      });
      if (kept instanceof Uint16Array) {
        gpu.queue.writeTexture({ texture }, kept, { bytesPerRow: width * 8 }, [width, height]);
      } else writeImage(gpu.queue, { texture }, kept);
      painter.paint(target, {
        entry: 'fromPanorama',
        source: { view: texture.createView(), format },
      });
      painter.paintMips(target);
      texture.destroy();
    });
    return finish(cube);
  }

  fromFaces(faces: readonly DecodedImage[], label = 'cube'): CubeTexture {
    const { painter } = this;
    checkFaceCount(faces);
    const size = faces[0].width;
    for (const face of faces) {
      const { width, height } = this.check(face, label);
      if (width === size && height === size && !isFloat(face)) continue;
      throw invalidArgument(
        `Each face of "${label}"`,
        `8-bit and ${size}×${size}`,
        `${width}×${height}`,
      );
    }
    const shape = { size, levels: mostLevels(size), format: 'rgba8unorm' } as const;
    const kept = [...faces];
    const cube = painter.describe(label, shape, (texture) => {
      const { queue } = painter.device.gpu;
      kept.forEach((face, layer) => writeImage(queue, { texture, origin: [0, 0, layer] }, face));
      painter.paintMips(texture);
    });
    return finish(cube);
  }

  private check(image: Panorama, label: string): Panorama {
    const { width, height } = image;
    checkTextureSize(this.painter.device, label, width, height);
    if (!('data' in image) || image.data.length === width * height * 4) return image;
    throw invalidArgument(
      `The data of "${label}"`,
      `${width * height * 4} values of RGBA`,
      image.data.length,
    );
  }
}

function isFloat(image: Panorama): image is FloatPixels {
  return 'data' in image && image.data instanceof Float32Array;
}

function checkFaceCount({ length }: readonly unknown[]): void {
  if (length !== 6) throw invalidArgument("The number of a cube's faces", '6', length);
}

function finish(cube: Texture): CubeTexture {
  // Now, while the game is loading, rather than in its first frame.
  cube.view.prepare();
  return { ...cube, dispose: () => cube.resource.dispose() };
}
