import { browserHost, createEngine } from 'mortise';
import { game } from './composition-root.js';

const canvas = document.body.appendChild(document.createElement('canvas'));

createEngine({ host: browserHost(canvas), modules: [game] })
  .then((engine) => engine.start())
  .catch((error: unknown) => {
    const message = document.createElement('p');
    message.role = 'alert';
    message.textContent = error instanceof Error ? error.message : String(error);
    canvas.replaceWith(message);
    console.error(error);
  });
