const allColumns = [
  { key: 'cpuMs', format: (ms) => ms.toFixed(2) },
  { key: 'frameMs', format: (ms) => ms.toFixed(1) },
  { key: 'bytesPerFrame', format: formatBytes },
  { key: 'firstFrameMs', format: String },
];

/** A scene's results, each figure followed by its ratio to Mortise's when Mortise ran. */
export function formatTable(scene, results) {
  const columns = allColumns.filter(({ key }) => key in results[0]);
  const mortise = results.find(({ engine }) => engine === 'mortise');
  const withRatio = (figure, ratio) => (mortise ? [figure, ratio] : [figure]);
  const rows = [
    ['engine', ...columns.flatMap(({ key }) => withRatio(key, 'ratio'))],
    ...results.map((result) => [
      result.engine,
      ...columns.flatMap(({ key, format }) =>
        withRatio(format(result[key]), formatRatio(result[key] / mortise?.[key])),
      ),
    ]),
  ];
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]));
  return [
    `${scene.name}: ${scene.description}`,
    '',
    ...rows.map((row) => row.map(pad).join('   ')),
    ...(mortise ? ['', 'A ratio is the figure over that of mortise. Lower is better.'] : []),
  ].join('\n');
}

export function formatAdapter(adapter) {
  if (!adapter) return 'No GPU was used.';
  const { vendor, architecture, description, isFallbackAdapter } = adapter;
  const name = [vendor, architecture, description].filter(Boolean).join(' ') || 'unnamed';
  const software = isFallbackAdapter || /swiftshader|llvmpipe|lavapipe|\bwarp\b/i.test(name);
  const caveat =
    '\nThis GPU is a software one that shares the cores with the page: quote ratios, not times.' +
    '\nIts frameMs says little about a real GPU.';
  return `Adapter: ${name}.${software ? caveat : ''}`;
}

function formatRatio(ratio) {
  return Number.isFinite(ratio) ? `${ratio.toFixed(ratio < 100 ? 2 : 0)}×` : '-';
}

function formatBytes(bytes) {
  if (bytes < 1024) return `${bytes} B`;
  if (bytes < 1024 ** 2) return `${(bytes / 1024).toFixed(1)} KiB`;
  return `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}
