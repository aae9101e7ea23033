import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { load, SAMPLER } from './build-collada.js';

it.each([
  [/COLLADA/g, 'html', 'should be <COLLADA>'],
  ['<p>0 1 2', '<p>0 1 3', 'names POSITION 3, of 3 in all'],
  ['<p>0 1 2', '<p>0 1', 'has 2 corners, not 3'],
  ['count="3"', 'count="4000000000"', 'but its array has 9'],
  ['>1 0 0 0 1', '>1 x 0 0 1', 'holds "x"'],
  ['>1 0 0 0 1', '>3e38 0 0 0 1', 'too large'],
  ['url="#skin"', 'url="#gone"', 'no <controller> has that id'],
  ['<morph source="#g"', '<morph source="#skin"', 'deforms itself'],
  ['<v>0 0', '<v>4 0', 'names joint 4'],
  ['>0 2<', '>2 0<', 'times that go backwards'],
  ['b/m"', 'b/r"', 'sets 16 numbers of a <rotate> that has 4'],
  ['</rotate>', '</rotate><instance_node url="#b"/>', 'is placed inside itself'],
  ['meter="2"', 'meter="0"', 'over 0 metres'],
])('says what is wrong, and where, if %s becomes %s', async (from, to, message) => {
  const loading = load(SAMPLER.replace(from, to));
  await expect(loading).rejects.toEqual(failure('file-invalid', message));
  await expect(loading).rejects.toThrow(/line \d+, column \d+/);
});

it('refuses a small file that would expand without end', async () => {
  const nodes = Array.from(
    { length: 40 },
    (_, at) => `<node id="n${at + 1}">${`<instance_node url="#n${at}"/>`.repeat(2)}</node>`,
  );
  const doubling = {
    nodes: `<node id="n0"/>${nodes.join('')}`,
    scene: '<node><instance_node url="#n40"/></node>',
  };
  await expect(load(doubling)).rejects.toEqual(failure('limit-exceeded'));
  await expect(load(SAMPLER.replace('>0 90<', '>0 1e30<'))).rejects.toEqual(
    failure('limit-exceeded'),
  );
});
