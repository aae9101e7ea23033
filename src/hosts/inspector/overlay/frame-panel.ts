import type { FrameSample, Inspector } from '../../../interfaces/inspector.js';
import { KEPT_FRAMES } from '../frame-meter.js';
import { barRow, bytesText, make, type Panel } from './elements.js';

const [WIDTH, HEIGHT] = [720, 160];
const BUDGET = 1000 / 60;

export function framePanel(inspector: Inspector): Panel {
  const graph = Object.assign(make('canvas'), { width: WIDTH, height: HEIGHT });
  const legend = make('p', 'legend', make('u', '', '■ frame'), make('b', '', '■ CPU'), '— 16.7 ms');
  const [tiles, passes] = [make('div', 'tiles'), make('div')];
  return {
    element: make(
      'div',
      'scroll',
      graph,
      legend,
      tiles,
      make('h2', '', 'GPU time by pass'),
      passes,
    ),
    refresh() {
      const frames = inspector.frames();
      plot(graph, frames);
      tiles.replaceChildren(
        ...figuresOf(frames).map(([name, value]) => make('div', '', make('b', '', value), name)),
      );
      passes.replaceChildren(...passRows(inspector));
    },
  };
}

function figuresOf(frames: readonly FrameSample[]): [string, string][] {
  const last = frames.at(-1);
  if (!last) return [['frames so far', '0']];
  const recent = frames.filter(({ interval }) => interval > 0).slice(-30);
  const mean = (field: 'cpu' | 'interval'): number =>
    recent.reduce((sum, frame) => sum + frame[field], 0) / (recent.length || 1);
  return [
    ['frames/s', recent.length > 0 ? (1000 / mean('interval')).toFixed(0) : '–'],
    ['CPU ms', mean('cpu').toFixed(2)],
    ['worst ms', Math.max(...frames.map(({ interval }) => interval)).toFixed(1)],
    ['passes', String(last.passes)],
    ['draws', String(last.draws)],
    ['dispatches', String(last.dispatches)],
    ['uploads', String(last.uploads)],
    ['uploaded', bytesText(last.uploadBytes)],
  ];
}

function passRows(inspector: Inspector): HTMLElement[] {
  const timings = inspector.timings();
  if (!timings) return [make('p', '', 'This GPU has no timestamp-query.')];
  const total = timings.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  return timings.map(({ label, milliseconds }) =>
    barRow(label, '', `${milliseconds.toFixed(2)} ms`, milliseconds / total),
  );
}

function plot(graph: HTMLCanvasElement, frames: readonly FrameSample[]): void {
  const pen = graph.getContext('2d');
  if (!pen) return;
  const worst = Math.max(BUDGET * 2, ...frames.map(({ interval }) => interval));
  const scale = HEIGHT / Math.min(worst, BUDGET * 8);
  const step = WIDTH / KEPT_FRAMES;
  pen.clearRect(0, 0, WIDTH, HEIGHT);
  frames.forEach(({ interval, cpu }, index) => {
    const x = WIDTH - (frames.length - index) * step;
    pen.fillStyle = interval > BUDGET * 1.5 ? '#c9704a' : '#46608c';
    pen.fillRect(x, HEIGHT, step - 1, -interval * scale);
    pen.fillStyle = '#6fe0b8';
    pen.fillRect(x, HEIGHT, step - 1, -cpu * scale);
  });
  pen.fillStyle = '#ffffff70';
  pen.fillRect(0, HEIGHT - BUDGET * scale, WIDTH, 2);
}
