import { hdrFile } from './hdr-file.js';
import { clouds, mix, saturate } from './paints.js';

const scaled = (light, by) => light.map((value) => value * by);

/** A panorama of a low sun over hills and still water. Colours are in linear light. */
function lakeside({ zenith, horizon, glow, cloud, sun, sunlight, falloff }) {
  const sunLength = Math.hypot(...sun);

  function above(x, y, z) {
    const toSun = Math.acos((x * sun[0] + y * sun[1] + z * sun[2]) / sunLength);
    const sunward = Math.exp(-toSun * falloff);
    const low = mix(horizon, glow, sunward * 1.5);
    const ridge = y > 0.16 ? 0 : (clouds(x * 3 + 9, z * 3 + 9, 4) - 0.3) * 0.22;
    const cover =
      (clouds(x / (y + 0.22) + 20, z / (y + 0.22) + 20, 11) - 0.5) * 5 * saturate(y * 7);
    const clear = mix(zenith, low, Math.exp(-y * 4.5));
    const sky = mix(clear, mix(cloud, scaled(glow, 1.4), sunward * 1.3), saturate(cover) * 0.85);
    const disc = sunlight * Math.exp(-((toSun / 0.035) ** 2)) + Math.exp(-toSun * 9);
    const lit = sky.map((value, channel) => value + glow[channel] * disc);
    return mix(lit, mix(scaled(zenith, 0.3), low, 0.13), (ridge - y) * 90);
  }

  return (u, v) => {
    const [longitude, latitude] = [(u - 0.5) * 2 * Math.PI, (0.5 - v) * Math.PI];
    const [y, level] = [Math.sin(latitude), Math.cos(latitude)];
    const [x, z] = [Math.cos(longitude) * level, Math.sin(longitude) * level];
    if (y >= 0) return above(x, y, z);
    const deep = mix(scaled(zenith, 0.3), horizon, 0.03);
    return y < -0.6 ? deep : mix(deep, above(x, -y, z), 0.7 * (1 + y / 0.6) ** 3);
  };
}

const EVENING = lakeside({
  zenith: [0.12, 0.27, 0.7],
  horizon: [0.95, 0.72, 0.66],
  glow: [1.9, 1.05, 0.45],
  cloud: [1.15, 1, 1.05],
  sun: [-0.75, 0.3, 0.6],
  sunlight: 160,
  falloff: 1.1,
});

const MORNING = lakeside({
  zenith: [0.07, 0.19, 0.5],
  horizon: [0.5, 0.58, 0.68],
  glow: [0.95, 0.82, 0.62],
  cloud: [0.62, 0.64, 0.7],
  sun: [-0.7, 0.9, 0.25],
  sunlight: 700,
  falloff: 2,
});

const DUSK = lakeside({
  zenith: [0.012, 0.02, 0.085],
  horizon: [0.1, 0.07, 0.2],
  glow: [0.95, 0.3, 0.12],
  cloud: [0.07, 0.05, 0.13],
  sun: [-1, 0.28, -0.3],
  sunlight: 8,
  falloff: 1.9,
});

export const evening = (width) => hdrFile(width, width / 2, EVENING);
export const morning = (width) => hdrFile(width, width / 2, MORNING);
export const dusk = (width) => hdrFile(width, width / 2, DUSK);
