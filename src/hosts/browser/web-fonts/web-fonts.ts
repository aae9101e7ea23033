import { Assets } from '../../../interfaces/assets.js';
import { Device } from '../../../interfaces/device.js';
import { WebFonts } from '../../../interfaces/web-fonts.js';
import { bind } from '../../../wiring/bind.js';
import { defineModule } from '../../../wiring/module.js';
import { BrowserFonts } from './browser-fonts.js';

/** Turns on `WebFonts`, whose fonts the `text` module draws. */
export const webFonts = defineModule({
  name: 'web fonts',
  bindings: [bind(WebFonts).toClass(BrowserFonts, [Assets, Device])],
});
