import { MortiseError } from '../../errors/mortise-error.js';
import type { JsonValue } from '../json/json-value.js';
import { transferExtension } from './extensions.js';

const supported = [
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  'KHR_lights_punctual',
  'KHR_materials_emissive_strength',
  'KHR_materials_unlit',
  'KHR_mesh_quantization',
  'KHR_texture_basisu',
  'KHR_texture_transform',
  transferExtension,
];

/** Refuses a version or a required extension that cannot be read, and warns of optional ones. */
export function checkSupport(root: JsonValue, warnings: string[]): void {
  const version = root.get('asset').get('version');
  if (!version.string().startsWith('2.')) {
    throw version.fault(`is "${version.string()}". Export it as glTF 2.0`);
  }
  const minVersion = root.get('asset').get('minVersion');
  if (minVersion.string('2.0') !== '2.0') {
    throw minVersion.fault(`is "${minVersion.string()}". Export it as glTF 2.0`);
  }

  const unknownIn = (list: string): string[] =>
    root
      .get(list)
      .items()
      .map((name) => name.string())
      .filter((name) => !supported.includes(name));
  const required = unknownIn('extensionsRequired').join(' and ');
  if (required) {
    const message = `This glTF file requires ${required}, which Mortise does not read. Export it without.`;
    throw new MortiseError('format-unsupported', message);
  }
  for (const name of unknownIn('extensionsUsed')) {
    warnings.push(`The optional extension ${name} is ignored.`);
  }
}
