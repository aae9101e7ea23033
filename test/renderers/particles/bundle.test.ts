import { expect, it } from 'vitest';
import { bundleScript } from '../../support/bundle.js';

it('loads neither the mesh renderer nor the reflector into a 2D game', async () => {
  const files = await bundleScript('test/renderers/particles/flat-game.ts', {
    build: { minify: false },
  });
  const code = Object.values(files).join('\n');
  expect(code).toContain('ParticleDrawer');
  expect(code).not.toMatch(/MeshPass|CameraRenderer|ParticleGuest|WgslReflect/);
});
