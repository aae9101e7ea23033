import { expect, it } from 'vitest';
import { readXml } from '../../../src/formats/xml/read-xml.js';
import { childOf, childrenOf, descendantOf, walk } from '../../../src/formats/xml/xml-element.js';
import { failure } from '../../support/errors.js';

const read = (text, encoding = 'utf8') => readXml(Buffer.from(text, encoding));

it('reads elements, attributes and text', () => {
  const { root } = read(`<?xml version="1.0"?><!-- <no> -->
    <x:map a = "1 > 0" b='&quot;&#x41;&#66;'>one&lt;<?skip?><![CDATA[<&amp;]]><row/><row><cell>3</cell></row>two</x:map >\0`);
  expect(root.name).toBe('map');
  expect(Object.fromEntries(root.attributes)).toEqual({ a: '1 > 0', b: '"AB' });
  expect(root.text).toBe('one<<&amp;two');
  expect(childOf(childrenOf(root, 'row')[1], 'cell').text).toBe('3');
  expect([...walk(root)].map(({ name }) => name)).toEqual(['map', 'row', 'row', 'cell']);
});

it('skips a DTD, and expands none of its entities', () => {
  const { root } = read(
    `<!DOCTYPE a SYSTEM "a.dtd" [<!-- it's --><!ENTITY big "]>">]><a>&big; R&D &#99999999;</a>`,
  );
  expect(root.text).toBe('&big; R&D &#99999999;');
});

const declared = (encoding, body) => `<?xml version="1.0" encoding="${encoding}"?><a>${body}</a>`;

it.each([
  ['UTF-8 with a mark, whatever it declares', Buffer.from(`\ufeff${declared('latin1', 'é')}`), 'é'],
  ['UTF-16 LE', Buffer.from(`\ufeff${declared('utf-16', 'я')}`, 'utf16le'), 'я'],
  ['UTF-16 BE with no mark', Buffer.from(declared('utf-16', 'я'), 'utf16le').swap16(), 'я'],
  ['a declared code page', Buffer.from(declared('windows-1251', '\xff'), 'latin1'), 'я'],
  ['Shift JIS', Buffer.from(declared('Shift_JIS', '\x95\x5c'), 'latin1'), '表'],
  ['Latin-1 that claims to be UTF-8', Buffer.from(declared('utf-8', 'é'), 'latin1'), 'é'],
  ['UTF-8 that claims to be UTF-16', Buffer.from(declared('utf-16', 'é')), 'é'],
  ['an unknown encoding', Buffer.from(declared('martian', 'é')), 'é'],
])('decodes %s', (_, bytes, text) => {
  expect(readXml(bytes).root.text).toBe(text);
});

it.each([
  ['', 'line 1, column 1, the file has no elements'],
  ['<a>\r\n<b>\r  </a>', 'line 3, column 3, </b> was expected'],
  ['<a>\n<b>', 'line 2, column 4, the file ends inside <b>'],
  ['<a b=1/>', 'column 3, the tag <a> is damaged'],
  ['<a b="" b=""/>', 'has "b" twice'],
  ['<a><!-- </a>', 'column 4, <!-- has no -->'],
  ['<a/><b/>', 'column 5, there is text outside'],
  ['<a>1 < 2</a>', 'column 6, a tag is damaged'],
  ['<!DOCTYPE "a', 'a declaration does not end'],
])('says where %j is damaged', (text, message) => {
  expect(() => read(text)).toThrow(failure('file-invalid', message));
});

it('places a fault at its element', () => {
  const { root, fault } = read('<a>\n <b/></a>');
  expect(fault(root.children[0], 'is odd').message).toContain('line 2, column 2, <b> is odd.');
});

it('reads as deep as the limit', () => {
  const { root } = read(`${'<a>'.repeat(299)}<b>end</b>${'</a>'.repeat(299)}`);
  expect(descendantOf(root, 'b').text).toBe('end');
});
