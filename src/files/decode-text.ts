import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { unreadable } from './file-error.js';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

const SAMPLE_BYTES = 1024;
const ACCENT_SAMPLE_BYTES = 65_536;
/** Ctrl-Z ends some DOS exports; the others are zero-width marks, which come along with pasted text. */
const INVISIBLE = ['\x1a', '\u200b', '\u200e', '\u200f', '\u2060', '\ufeff'];

/** Text from any encoding that Excel or Notepad saves. */
export function decodeText(bytes: Buffer): string {
  const decoded = INVISIBLE.reduce((text, mark) => text.replaceAll(mark, ''), iconv.decode(bytes, encodingOf(bytes)));
  if (decoded.startsWith('%PDF-') || decoded.includes('\0')) throw unreadable('unsupported-format');
  return withAccentsRestored(decoded);
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  // Without a byte-order mark, UTF-16 shows itself by the zero in every other byte of Latin text.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 3) return 'UTF-16LE';
  if (zeros(0) > sample.length / 3) return 'UTF-16BE';
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'UTF-8' : 'Windows-1252';
}

/** One stray byte, as from a line pasted in, must not garble every other accent. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const signs = bytes.toString('utf8', 0, ACCENT_SAMPLE_BYTES).match(/\P{ASCII}/gu) ?? [];
  return signs.filter((sign) => sign === '\ufffd').length < signs.length / 2;
}

/** Excel opens unmarked UTF-8 as Windows-1252, and then saves `Vazão` as `VazÃ£o`. That can be undone exactly. */
function withAccentsRestored(text: string): string {
  if (!/[ÂÃ][\u00a0-\u00bf]/.test(text)) return text;
  const original = iconv.encode(text, 'Windows-1252');
  return isUtf8(original) && iconv.decode(original, 'Windows-1252') === text ? original.toString('utf8') : text;
}
