import { encodePng } from 'mortise/imaging';
import { expect, it, onTestFinished } from 'vitest';
import { failure } from '../../support/errors.js';
import { listen } from '../../support/server.js';
import { networkFaults } from '../shared/network-faults.js';
import { ramp, usePage } from './use-page.js';

const { open } = usePage();

it('names the URL of each fault in a browser, and then loads', async () => {
  let answer;
  const server = await listen((_, response) => {
    response.setHeader('access-control-allow-origin', '*');
    if (answer) answer(response);
    else response.end(encodePng(ramp));
  });
  onTestFinished(() => server.close());
  const { run, errors } = await open({ start: false });
  await run(`
    const { Assets, browserHost, createEngine, TextureCache } = mortise;
    const engine = await createEngine({ host: browserHost(document.querySelector('canvas')) });
    window.limits = engine.get(Assets).limits;
    window.textures = engine.get(TextureCache);`);
  const load = (url: string, stallSeconds = 100) =>
    run(`limits.stallSeconds = ${stallSeconds};
      return textures.load('${url}').then(({ width }) => width, ({ code, message }) => ({ code, message }))`);

  for (const [index, [fault, faulty, code, says]] of networkFaults.entries()) {
    const url = `${server.url}${index}.png`;
    answer = faulty;
    const error = await load(url, fault.includes('stall') ? 0.3 : undefined);
    expect(error, fault).toEqual(failure(code, new RegExp(`${url}.*${says}`)));
    answer = undefined;
    expect(await load(url), fault).toBe(ramp.width);
  }
  // The browser logs each failed request itself.
  expect(errors.splice(0).filter((line) => !line.startsWith('Failed to load resource'))).toEqual(
    [],
  );
});
