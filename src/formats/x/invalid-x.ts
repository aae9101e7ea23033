import { MortiseError } from '../../errors/mortise-error.js';

/** @param place Such as "line 3, column 9" or "byte 120". */
export function invalidX(place: string, fault: string, options?: ErrorOptions): MortiseError {
  const message = `This is not a valid DirectX .x file: at ${place}, ${fault}.`;
  return new MortiseError('file-invalid', message, options);
}
