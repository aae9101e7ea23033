import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pixels } from 'mortise';
import { FakeSpriteBatch, fakeTexture } from 'mortise/testing';
import { FIELD, type Point } from '../../examples/shooter/field.js';
import { Hud } from '../../examples/shooter/screen/hud.js';
import { Overlay } from '../../examples/shooter/screen/overlay.js';
import { glyphOf } from '../../examples/shooter/screen/text.js';
import { pixelAt } from '../support/pictures.js';
import { EXAMPLES, readPng } from './support.js';

const font = readPng(readFileSync(join(EXAMPLES, 'shooter/art/font.png')));

/** The colour at a place in the field, in a picture of the whole surface. */
export function colorInField(picture: Pixels, { x, y }: Point): number[] {
  const scale = Math.min(picture.width / FIELD.width, picture.height / FIELD.height);
  return pixelAt(
    picture,
    Math.floor(picture.width / 2 + (x - FIELD.width / 2) * scale),
    Math.floor(picture.height / 2 + (y - FIELD.height / 2) * scale),
  );
}

/** Reads the HUD's score from a picture: for each place, the font's digit that is most like it. */
export function readScore(picture: Pixels): number {
  const batch = new FakeSpriteBatch();
  const art = { font: fakeTexture(), ship: fakeTexture(), nebula: fakeTexture() };
  new Hud(new Overlay(batch, {}, art), art, { score: 0, wave: 0, lives: 0 }).draw();

  const digits = batch.draws.map(({ x = 0, y = 0, scale = 1 }) => {
    const likeness = (digit: string) => {
      const cell = glyphOf(digit);
      const [seen, ink]: number[][] = [[], []];
      for (let row = 12; row < cell.height - 12; row += 2) {
        for (let column = 8; column < cell.width - 8; column += 2) {
          const place = {
            x: x + (column - cell.width / 2) * scale,
            y: y + (row - cell.height / 2) * scale,
          };
          seen.push(Math.min(...colorInField(picture, place)));
          ink.push(pixelAt(font, cell.x + column, cell.y + row)[3]);
        }
      }
      return correlation(seen, ink);
    };
    const scores = [...'0123456789'].map(likeness);
    return scores.indexOf(Math.max(...scores));
  });
  return Number(digits.join(''));
}

function correlation(first: number[], second: number[]): number {
  const dot = (a: number[], b: number[]) => a.reduce((sum, value, at) => sum + value * b[at], 0);
  const [a, b] = [first, second].map((values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  });
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
