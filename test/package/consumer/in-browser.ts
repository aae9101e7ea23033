import { browserHost } from 'mortise';
import { play } from './play.js';

const canvas = document.body.appendChild(document.createElement('canvas'));
void play(browserHost(canvas)).then((reds) => (document.title = reds.join()));
