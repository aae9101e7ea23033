import { compileHlsl, HlslError } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { pipelineOf, sharedDevice } from '../../support/hlsl-device.js';
import { programOf, RandomPrograms } from './random-programs.js';

const device = sharedDevice('null');

/** Set these to hunt for longer, or elsewhere. */
const ROUNDS = Number(process.env.HLSL_ROUNDS ?? 200);
const SEED = Number(process.env.HLSL_SEED ?? 1);

/** Each program must either get an error that has a place, or give WGSL that Dawn takes as it is. */
async function hunt(next: () => { source: string; about: string }) {
  const faults: string[] = [];
  let accepted = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const { source, about } = next();
    try {
      const effect = compileHlsl(source);
      if (effect.techniques[0].unsupported) continue;
      await pipelineOf(device(), effect);
      accepted++;
    } catch (error) {
      if (!(error instanceof HlslError)) faults.push(`${String(error).slice(0, 300)} in ${about}`);
    }
  }
  expect(faults).toEqual([]);
  return accepted / ROUNDS;
}

it('turns random statements into good WGSL, or refuses them', async () => {
  const random = new RandomPrograms(SEED);
  const accepted = await hunt(() => {
    const about = random.statement();
    return { source: programOf([about]), about };
  });
  expect(accepted).toBeGreaterThan(0.3);
});

it('does the same for programs with a token out of place', async () => {
  const random = new RandomPrograms(SEED + 1);
  const accepted = await hunt(() => {
    const source = random.mutated(
      programOf(['sum += both(v.xy, i).x + pass(s).a + a[i] + K[i]; act(v);']),
    );
    return { source, about: source };
  });
  expect(accepted).toBeGreaterThan(0.03);
});
