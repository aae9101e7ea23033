import type { System } from 'mortise';
import { element } from './page.js';

/** A system that keeps the page's `<output>` up to date. */
export function statusLine(describe: () => string): System {
  const output = element('output');
  return {
    afterDraw() {
      const text = describe();
      if (output.value !== text) output.value = text;
    },
  };
}
