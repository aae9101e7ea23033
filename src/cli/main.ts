#!/usr/bin/env node
import { runCli } from './run-cli.js';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await runCli(process.argv.slice(2), {
  print: (text) => process.stdout.write(`${text}\n`),
  printError: (text) => process.stderr.write(`${text}\n`),
  showProgress: process.stderr.isTTY
    ? (text) => process.stderr.write(`\r\x1b[K${text}`)
    : undefined,
});
