import { decodeBmp } from '../../../src/formats/bmp/decode-bmp.js';
import '../../../src/formats/compression/unzstd.js';
import { readDds } from '../../../src/formats/dds/read-dds.js';
import { decodeHdr } from '../../../src/formats/hdr/decode-hdr.js';
import { decodeJpeg } from '../../../src/formats/jpeg/decode-jpeg.js';
import { readKtx2 } from '../../../src/formats/ktx2/read-ktx2.js';
import { decodePng } from '../../../src/formats/png/decode-png.js';
import { decodeTga } from '../../../src/formats/tga/decode-tga.js';
import { dds } from '../../formats/dds/files.js';
import { buildHdr } from '../../formats/hdr/build-hdr.js';
import { buildJpeg } from '../../formats/jpeg/build-jpeg.js';
import { buildKtx2 } from '../../formats/ktx2/build-ktx2.js';
import { chunk, header, pngOf } from '../../formats/png/build-png.js';
import { deflatedZeros, zstdZeros, type Bomb } from '../bomb.js';
import { bmp, PICTURES, tga } from '../picture-samples.js';

const [ZLIB, ZSTD] = [deflatedZeros(1600), zstdZeros(1600)];
const raised = { bytes: 2 ** 33 };
const lying = { code: 'file-invalid' };

const bomb = (name: string, decode, file: Uint8Array, more: Partial<Bomb> = {}): Bomb => ({
  name,
  read: (limits) => decode(file, limits),
  ...more,
});

const png = (side: number, stream: Uint8Array) =>
  pngOf(
    header({ width: side, height: side, depth: 8, colourType: 6, samples: () => [] }),
    chunk('IDAT', stream),
  );

function jpeg(side: number) {
  const file = Buffer.from(buildJpeg({ width: 8, height: 8, samples: () => [1] }));
  const at = file.indexOf(Buffer.of(0xff, 0xc0)) + 5;
  file.writeUInt32BE(side * 0x10001, at);
  return file;
}

function ktx2(side: number, scheme: number, level: Uint8Array) {
  const head = Buffer.from(buildKtx2({ vkFormat: 37, size: [side, side], levels: [[]] }));
  head.writeUInt32LE(scheme, 44);
  head.writeUInt32LE(level.length, 88);
  head.writeUInt32LE(side * side * 4, 96);
  return Buffer.concat([head, level]);
}

const etc1s = Buffer.from(PICTURES.filter(([name]) => name.endsWith('ETC1S'))[0][1]);
etc1s.fill(Buffer.of(0, 0x7f, 0, 0), 20, 28);

// 20,480 × 20,480 × 4 bytes is what the streams hold.
export const bombs: Bomb[] = [
  bomb('a huge PNG', decodePng, png(20_480, ZLIB), { raised }),
  bomb('a small PNG with a huge stream', decodePng, png(16, ZLIB), lying),
  bomb('a PNG with no data for its size', decodePng, png(16_000, deflatedZeros(1)), lying),
  bomb('a huge JPEG', decodeJpeg, jpeg(30_000)),
  bomb('a JPEG with no data for its size', decodeJpeg, jpeg(11_000), lying),
  bomb('a huge BMP', decodeBmp, bmp([30_000, 30_000], 8, 1, [0, 0, 0, 0], [0, 1])),
  bomb('a BMP that skips all', decodeBmp, bmp([16_000, 16_000], 8, 1, [0, 0, 0, 0], [0, 1]), lying),
  bomb('a huge TGA', decodeTga, tga([65_535, 65_535], 10, 32, [255, 0, 0, 0, 0])),
  bomb(
    'a TGA with too few runs',
    decodeTga,
    tga([16_000, 16_000], 10, 32, [255, 0, 0, 0, 0]),
    lying,
  ),
  bomb('a huge HDR', decodeHdr, buildHdr('-Y 16000 +X 16000', Array(64_000).fill(9)), { raised }),
  bomb('an HDR with no scanlines', decodeHdr, buildHdr('-Y 8192 +X 8192', [9, 9, 9, 9]), lying),
  bomb('a DDS of many layers', readDds, dds({ dxgi: 28, arraySize: 2 ** 31 }, [0, 0, 0, 0])),
  bomb(
    'a DDS with no texels',
    readDds,
    dds({ dxgi: 28, width: 16_000, height: 16_000 }, []),
    lying,
  ),
  bomb('a huge KTX2 with zlib', readKtx2, ktx2(20_480, 3, ZLIB), { raised }),
  bomb('a huge KTX2 with Zstandard', readKtx2, ktx2(20_480, 2, ZSTD), { raised }),
  bomb('a small KTX2 with a huge zlib stream', readKtx2, ktx2(16, 3, ZLIB), lying),
  bomb('a small KTX2 with a huge Zstandard frame', readKtx2, ktx2(16, 2, ZSTD), lying),
  bomb('a huge ETC1S', readKtx2, etc1s),
];
