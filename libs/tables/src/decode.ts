import { type Notice, quoted, refuse } from '@ballast/core';
import { isUtf8 } from 'node:buffer';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** UTF-16 without a byte-order mark shows in the zero byte beside each Latin letter. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

async function converted(file: string, bytes: Buffer, encoding: string): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  return iconv.encodingExists(encoding)
    ? iconv.decode(bytes, encoding)
    : refuse('UNKNOWN_VALUE', `${quoted(encoding)} is not a known encoding.`, { file });
}

export const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text);

/** A text file's bytes in UTF-8, without a byte-order mark. */
export async function inUtf8(file: string, bytes: Buffer, warnings: Notice[], stated?: string): Promise<Buffer> {
  const start = bytes.toString('hex', 0, 4);
  let encoding = stated ?? BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  if (encoding === undefined && !isUtf8(bytes)) {
    // Code pages agree on digits and separators, so a wrong choice can garble names but no amount.
    encoding = 'windows-1252';
    warnings.push({
      code: 'ENCODING_ASSUMED',
      message: 'The file is not UTF-8, so it was read as Windows-1252.',
      remedy: { purpose: 'If names look wrong', option: 'encoding' },
      file,
    });
  }
  let utf8 = encoding === undefined ? bytes : Buffer.from(await converted(file, bytes, encoding));
  while (utf8.toString('hex', 0, 3) === 'efbbbf') utf8 = utf8.subarray(3);
  return utf8;
}

/** The text of a file, with every line ending in a line feed. */
export const decode = async (file: string, bytes: Buffer, warnings: Notice[], stated?: string): Promise<string> =>
  withLineFeeds((await inUtf8(file, bytes, warnings, stated)).toString('utf8'));
