import type { RadianceDrawing, RadianceView } from 'mortise';

export const LIGHTS = ['unshadowed', 'shadowed', 'bounced'] as const;
export type Light = (typeof LIGHTS)[number];

/** What the page's controls change. */
export class Settings {
  light: Light = 'bounced';
  view: RadianceView = 'lit';
  drawing: RadianceDrawing = 'oneCall';
  /** Whether the sky goes round. */
  turning = true;
}
