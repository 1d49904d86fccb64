import { InputError } from '@ballast/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { SentFiles } from './files';

const RUNS = { seed: 8, numRuns: 250 };
const PIECES = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  '\0',
  '\ufeff',
  '-',
  '1e400',
  '9'.repeat(80),
  '&a ',
  '*a',
  '<<: ',
  '{',
  '[',
  ']',
  ': ',
  '!!binary ',
  '__proto__',
  'null',
  '<',
  '%',
  '𝟙',
];

/** A valid file with a few pieces cut out, put in or moved. */
export const damaged = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.oneof(
          fc.constantFrom(...PIECES),
          fc.string(),
          fc.nat(text.length).map((at) => text.slice(at, at + 30)),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce((sofar, [at, cut, piece]) => sofar.slice(0, at) + piece + sofar.slice(at + cut), text),
    );

export const bytes = fc
  .tuple(fc.constantFrom('', 'PK\x03\x04', '\xff\xfe', '\xd0\xcf\x11\xe0'), fc.uint8Array({ maxLength: 200 }))
  .map(([start, rest]) => Buffer.concat([Buffer.from(start, 'latin1'), rest]));

/** Whatever the file holds, reading it gives a result or a located error. */
export const survives = (name, contents, read) =>
  fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const faults = await read(name, new SentFiles([{ name, content: Buffer.from(content) }]), {
        asOf: '2024-12-31',
      }).then(
        () => [],
        (error) => (error instanceof InputError ? error.faults : Promise.reject(error)),
      );
      expect(faults.filter(({ code, file, message }) => code !== 'MORE_FAULTS' && !(file && message))).toEqual([]);
    }),
    RUNS,
  );
