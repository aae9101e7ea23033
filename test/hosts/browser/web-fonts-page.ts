// Runs in the browser, and leaves an engine with text on `window` for tests to drive.
import * as mortise from 'mortise';

const { browserHost, contribute, createEngine, Drawers, GpuSource, wrap } = mortise;
const [width, height] = [400, 160];

async function start() {
  const canvas = Object.assign(document.querySelector('canvas'), { width, height });
  let draw = () => undefined;
  let lose: () => void;
  // A page cannot make a device be lost, so it is destroyed, and said to have been.
  const losable = wrap(GpuSource).withResult((source) => ({
    async open() {
      const opened = await source.open();
      const lost = new Promise((resolve) => {
        lose = () => (opened.device.destroy(), resolve({ reason: 'unknown', message: 'test' }));
      });
      Object.defineProperty(opened.device, 'lost', { value: lost });
      return opened;
    },
  }));
  const bindings = [contribute(Drawers).toValue({ draw: () => draw() })];
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false }),
    modules: [
      { name: 'game', needs: [mortise.text, mortise.webFonts, mortise.screenshots], bindings },
    ],
    overrides: [losable],
  });
  const [text, device] = [engine.get(mortise.Text), engine.get(mortise.Device)];
  const plain = ({ data }) => ({ width, height, data: [...data] });

  Object.assign(window, {
    ...{ engine, text, device },
    fonts: engine.get(mortise.Fonts),
    surface: engine.get(mortise.Surface),
    webFonts: engine.get(mortise.WebFonts),
    pages: () => device.resources().filter(({ label }) => / page \d+$/.test(label)).length,
    async picture(content, options) {
      draw = () => text.draw(content, options);
      engine.step();
      return plain(await engine.get(mortise.Surface).read());
    },
    /** The same words, as the browser itself sets them. */
    reference(content, font, x, y) {
      const context = new OffscreenCanvas(width, height).getContext('2d');
      Object.assign(context, { font, fillStyle: 'white', textRendering: 'geometricPrecision' });
      context.fillText(content, x, y);
      Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: 'black' });
      context.fillRect(0, 0, width, height);
      return {
        ...plain(context.getImageData(0, 0, width, height)),
        advance: context.measureText(content).width,
      };
    },
    async loseDevice() {
      lose();
      await new Promise((resolve) => setTimeout(resolve));
      await device.recover();
    },
  });
}

Object.assign(window, { start });
