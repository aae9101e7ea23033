import type { ServerResponse } from 'node:http';

const half = (response: ServerResponse, then?: () => void) =>
  response.writeHead(200, { 'content-length': 9 }).write('half', then);

/** How a server can fail: its answer, the error's code, and what the message says of it. */
export const networkFaults: [string, (response: ServerResponse) => unknown, string, string][] = [
  ['404', (response) => response.writeHead(404).end(), 'file-missing', '404'],
  ['500', (response) => response.writeHead(500).end(), 'file-unreadable', '500'],
  ['an HTML page', (response) => response.end('<!doctype html>'), 'file-missing', 'HTML page'],
  ['a cut before the headers', (response) => response.destroy(), 'file-unreadable', ''],
  [
    'a cut in the body',
    (response) => half(response, () => response.destroy()),
    'file-unreadable',
    '',
  ],
  ['a stall before the headers', () => undefined, 'file-unreadable', 'sent nothing'],
  ['a stall in the body', (response) => half(response), 'file-unreadable', 'sent nothing'],
];
