import { ball, band, creased, curve, hoop, lathe } from './lathe.js';
import { ModelFile } from './model-file.js';

const hullRadius = (height) => 0.42 * (1 - (height / 1.2) ** 2) ** 0.85;

const hull = (from, to) =>
  lathe(
    curve(12, (t) => {
      const height = Math.min(from + (to - from) * t, 1.2);
      return [hullRadius(height), height];
    }),
    32,
  );

/** A toy rocket, about its own centre. */
export function rocket() {
  const model = new ModelFile();
  const cream = model.material('cream enamel', 0xf4ecdc, { roughness: 0.25 });
  const red = model.material('red enamel', 0xe8402c, { roughness: 0.22 });
  const steel = model.material('steel', 0xd8dce4, { metallic: 1, roughness: 0.25 });
  const glass = model.material('glass', 0x1670c8, { roughness: 0.05, glow: 0x0a3c70 });

  const around = (pose) => [0, 1, 2].map((third) => pose((third * 2 * Math.PI) / 3));
  const outward = (angle, radius, height) => [
    radius * Math.sin(angle),
    height,
    radius * Math.cos(angle),
  ];
  const porthole = (angle) => ({ at: outward(angle, 0.385, 0.22), turn: [1.48, angle, 0] });
  const pane = (angle) => ({ ...porthole(angle), scale: [1, 0.45, 1] });
  const fin = (angle) => ({
    at: outward(angle + Math.PI / 3, 0.46, -0.72),
    turn: [-0.55, angle + Math.PI / 3, 0],
    scale: [0.07, 1, 0.4],
  });
  const foot = (angle) => ({ at: outward(angle + Math.PI / 3, 0.7, -1.05), scale: [1, 2.6, 1] });
  const seam = (height) => [
    lathe(hoop(hullRadius(height), 0.018), 32),
    steel,
    { at: [0, height, 0] },
  ];

  return model
    .add('hull', hull(-0.5, 0.62), cream)
    .add('nose', hull(0.62, 1.2), red)
    .add('tail', hull(-0.8, -0.5), red)
    .add('nose seam', ...seam(0.62))
    .add('tail seam', ...seam(-0.5))
    .add('nozzle', lathe(creased(0, -0.9, 0.24, -1.02, 0.15, -0.84, 0.26, -0.8), 24), steel)
    .add('porthole', lathe(band(0.125, 0.165, 0.09), 24), steel, ...around(porthole))
    .add('pane', lathe(ball(0.135), 16), glass, ...around(pane))
    .add('fin', lathe(ball(0.5), 16), red, ...around(fin))
    .add('foot', lathe(ball(0.07), 16), steel, ...around(foot))
    .glb();
}
