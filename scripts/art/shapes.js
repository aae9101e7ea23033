// A shape is a function from a point to its distance from the edge, negative inside.

export const circle =
  (radius, centreX = 0, centreY = 0) =>
  (x, y) =>
    Math.hypot(x - centreX, y - centreY) - radius;

/** Exact at the edge only, which is all that anti-aliasing needs. */
export const ellipse =
  (radiusX, radiusY, centreX = 0, centreY = 0) =>
  (x, y) => {
    const [u, v] = [(x - centreX) / radiusX, (y - centreY) / radiusY];
    const size = Math.hypot(u, v);
    if (size === 0) return -Math.min(radiusX, radiusY);
    return (size * (size - 1)) / Math.hypot(u / radiusX, v / radiusY);
  };

/** A line through points, given as `x, y, x, y…`, with round ends and corners. */
export function line(coordinates, width) {
  const points = pairs(coordinates);
  return (x, y) => {
    let nearest = Infinity;
    for (let at = 1; at < points.length; at++) {
      nearest = Math.min(nearest, squareToSegment(x, y, points[at - 1], points[at]));
    }
    return Math.sqrt(nearest) - width / 2;
  };
}

export function polygon(coordinates) {
  const points = pairs(coordinates);
  const edge = line([...coordinates, points[0].x, points[0].y], 0);
  return (x, y) => {
    let inside = false;
    let b = points[points.length - 1];
    for (const a of points) {
      const spans = a.y > y !== b.y > y;
      if (spans && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
      b = a;
    }
    return inside ? -edge(x, y) : edge(x, y);
  };
}

/** A polygon from its right half. */
export function symmetric(coordinates) {
  const left = pairs(coordinates).map(({ x, y }) => [-x, y]);
  return polygon([...coordinates, ...left.reverse().flat()]);
}

/** Corners that alternate between two radii, the first pointing up. */
export function star(tips, outer, inner) {
  const corners = Array.from({ length: tips * 2 }, (_, at) => {
    const [radius, angle] = [at % 2 ? inner : outer, (at * Math.PI) / tips];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  return polygon(corners.flat());
}

export const regular = (sides, radius) => star(sides, radius, radius * Math.cos(Math.PI / sides));

export const onBothSides = (shape) => (x, y) => shape(Math.abs(x), y);
export const outline = (shape, width) => (x, y) => Math.abs(shape(x, y)) - width / 2;
export const grown = (shape, by) => (x, y) => shape(x, y) - by;
export const without = (shape, hole) => (x, y) => Math.max(shape(x, y), -hole(x, y));

export const union =
  (...shapes) =>
  (x, y) =>
    Math.min(...shapes.map((shape) => shape(x, y)));

export function turned(shape, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (x, y) => shape(x * cos + y * sin, y * cos - x * sin);
}

function pairs(numbers) {
  return Array.from({ length: numbers.length / 2 }, (_, at) => ({
    x: numbers[at * 2],
    y: numbers[at * 2 + 1],
  }));
}

/** The square of the distance. */
function squareToSegment(x, y, a, b) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const held = Math.min(Math.max(along, 0), 1);
  const offX = x - a.x - dx * held;
  const offY = y - a.y - dy * held;
  return offX * offX + offY * offY;
}
