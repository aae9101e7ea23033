import { AssetLoaders } from '../interfaces/asset-loader.js';
import { Device } from '../interfaces/device.js';
import { GpuSource } from '../interfaces/gpu-source.js';
import { Logger } from '../interfaces/logger.js';
import { storedImageLoader } from '../services/textures/stored-image-loader.js';
import { StoredTextureUploader } from '../services/textures/stored-texture-uploader.js';
import { withTextureFeatures } from '../services/textures/texture-features.js';
import { Uploader } from '../services/textures/texture-uploader.js';
import { contribute, wrap } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/**
 * Lets the `TextureCache`, and so models, atlases, fonts and maps, load DDS, KTX2, BMP, TGA,
 * Radiance HDR and 16-bit PNG files. It also lets `create` take what `mortise/imaging` makes.
 */
export const textureFormats = defineModule({
  name: 'texture formats',
  bindings: [
    wrap(GpuSource).withResult(withTextureFeatures),
    contribute(AssetLoaders).toValue(storedImageLoader),
    wrap(Uploader).withClass(StoredTextureUploader, [Device, Logger]),
  ],
});
