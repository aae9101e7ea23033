// No engine: plain objects that live as long. It shows what the collector alone does with size.
export async function setUp(_canvas, count) {
  const texture = {};
  return {
    frame() {
      const sparks = [];
      for (let speed = 0; speed < count; speed++) {
        const sprite = {
          texture,
          source: undefined,
          originX: 0,
          originY: 0,
          tint: 0xffffff,
          alpha: 1,
          depth: 0,
        };
        const entity = { position: { x: 0.5, y: 0.5, z: 0.5 }, components: [sprite] };
        const spark = { entity, speed };
        entity.components.push(spark);
        sparks.push(spark);
      }
      for (const { entity, speed } of sparks) entity.position.x += speed / 60;
    },
    drain: async () => {},
  };
}
