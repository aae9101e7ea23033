import { MortiseError } from '../../errors/mortise-error.js';

export function invalidJpeg(fault: string, options?: ErrorOptions): MortiseError {
  return new MortiseError('file-invalid', `This is not a valid JPEG file: ${fault}.`, options);
}

export function unsupportedJpeg(feature: string, options?: ErrorOptions): MortiseError {
  const advice = 'Save it again as a baseline JPEG or a PNG.';
  const message = `A JPEG file with ${feature} cannot be decoded. ${advice}`;
  return new MortiseError('format-unsupported', message, options);
}
