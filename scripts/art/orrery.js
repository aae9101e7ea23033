import { ball, band, creased, curve, hoop, lathe } from './lathe.js';
import { ModelFile } from './model-file.js';

const CENTRE = [0, 1.75, 0];

/** Each has a hoop of that radius, tipped about X, and sits at an angle along it. */
const PLANETS = [
  { name: 'coral', color: 0xe8553a, size: 0.075, radius: 0.44, tip: 0.5, along: 2.2 },
  { name: 'lapis', color: 0x2468e0, size: 0.115, radius: 0.63, tip: -0.45, along: -0.9 },
  { name: 'jade', color: 0x2cb890, size: 0.095, radius: 0.82, tip: 0.95, along: 1.2 },
];

/** A brass sun and its planets, on a stone foot. */
export function orrery() {
  const model = new ModelFile();
  const brass = model.material('brass', 0xf5c878, { metallic: 1, roughness: 0.24 });
  const silver = model.material('silver', 0xf0f0f4, { metallic: 1, roughness: 0.16 });
  const stone = model.material('stone', 0x1c2c48, { roughness: 0.18 });
  const sun = model.material('sun', 0xffb030, { metallic: 1, roughness: 0.12, glow: 0xc86010 });

  const foot = creased(0, 0, 0.62, 0, 0.62, 0.09, 0.57, 0.14, 0.46, 0.14, 0.46, 0.2, 0, 0.2);
  const stem = curve(20, (t) => [
    0.04 + 0.3 * (1 - t) ** 5 + 0.07 * Math.exp(-(((t - 0.62) * 8) ** 2)),
    0.2 + 0.54 * t,
  ]);
  const stud = (hour) => {
    const angle = (hour / 12) * 2 * Math.PI;
    return { at: [1.02 * Math.sin(angle), CENTRE[1] + 0.02, 1.02 * Math.cos(angle)] };
  };
  const upright = (heading) => ({ at: CENTRE, turn: [Math.PI / 2, heading, 0] });
  model
    .add('foot', lathe(foot, 48), stone)
    .add('trim', lathe(hoop(0.47, 0.022)), brass, { at: [0, 0.15, 0] })
    .add('stem', lathe(stem, 24), brass)
    .add('axle', lathe(creased(0.012, 0.7, 0.012, 2.8), 8), silver)
    .add('meridian', lathe(band(0.97, 1.03, 0.05), 64), brass, upright(0), upright(Math.PI / 2))
    .add('horizon', lathe(band(0.95, 1.1, 0.035), 64), brass, { at: CENTRE })
    .add(
      'stud',
      lathe(ball(0.03), 10),
      silver,
      ...Array.from({ length: 12 }, (_, at) => stud(at + 0.5)),
    )
    .add('finial', lathe(ball(0.06), 16), brass, { at: [0, 2.83, 0] })
    .add('sun', lathe(ball(0.26), 32), sun, { at: CENTRE });

  for (const { name, color, size, radius, tip, along } of PLANETS) {
    const [x, ahead] = [radius * Math.sin(along), radius * Math.cos(along)];
    const at = [x, CENTRE[1] - ahead * Math.sin(tip), ahead * Math.cos(tip)];
    model
      .add(`${name} orbit`, lathe(hoop(radius, 0.012), 48), silver, {
        at: CENTRE,
        turn: [tip, 0, 0],
      })
      .add(name, lathe(ball(size), 20), model.material(name, color, { roughness: 0.15 }), { at });
  }
  return model.glb();
}
