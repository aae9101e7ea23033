import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pixels } from 'mortise';
import { FakeSpriteBatch, FakeText, fakeTexture } from 'mortise/testing';
import { FIELD, type Point } from '../../examples/shooter/field.js';
import { Hud } from '../../examples/shooter/screen/hud.js';
import { Overlay } from '../../examples/shooter/screen/overlay.js';
import { readFont } from '../../src/formats/fonts/read-font.js';
import { pixelAt } from '../support/pictures.js';
import { EXAMPLES, readPng } from './support.js';

const font = readFont(readFileSync(join(EXAMPLES, 'shooter/art/font.fnt')));
const page = readPng(readFileSync(join(EXAMPLES, 'shooter/art/font.png')));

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
  const text = new FakeText();
  const overlay = new Overlay(new FakeSpriteBatch(), {}, text, text.builtIn);
  new Hud(overlay, { ship: fakeTexture() }, { score: 0, best: 0, wave: 0, lives: 0 }).draw();
  const [{ x: left, y, size, digits: count }] = text.draws;
  const scale = size / font.size;

  const digits = Array.from({ length: count }, (_, index) => {
    const likeness = (digit: string) => {
      const cell = font.glyphs.find(({ code }) => code === digit.charCodeAt(0));
      const [seen, ink]: number[][] = [[], []];
      for (let row = 4; row < cell.height - 4; row++) {
        for (let column = 4; column < cell.width - 4; column++) {
          const place = {
            x: left + (index * cell.advance + cell.offsetX + column + 0.5) * scale,
            y: y + (row + 0.5 - cell.height / 2) * scale,
          };
          seen.push(Math.min(...colorInField(picture, place)));
          ink.push(Number(pixelAt(page, cell.x + column, cell.y + row)[0] > 127));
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
