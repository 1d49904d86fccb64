import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { COVER_PAGES, type PdfPage, squashed, type Word, wordsOf } from './words';

export interface Extraction {
  readonly bytes: Uint8Array;
  /** A pattern for the squashed text of the pages whose words are needed. */
  readonly wanted: string;
  readonly maxPages: number;
  /** Of the pages, this reader takes every `step`th, from `first`. */
  readonly first: number;
  readonly step: number;
}

export type Report =
  | { readonly kind: 'page'; readonly page: PdfPage; readonly of: number }
  | { readonly kind: 'refused'; readonly cause: 'password' | 'damaged' | 'pages'; readonly of?: number };

/** The library's types leave these out. */
type Pdfium = WrappedPdfiumModule & {
  readonly pdfium: { readonly HEAPU8: Uint8Array; readonly HEAPF32: Float32Array; readonly HEAPF64: Float64Array };
};

const PASSWORD_ERRORS = [4, 5];
/** A page this short may only say which others are empty. */
const NOTICE_CHARACTERS = 1000;
const MAX_CHARACTERS = 500_000;
const COMMON_WORDS = /\b(the|and|of|total|line|none|schedule)\b/gi;

function textOf(api: Pdfium, textPage: number): string {
  const count = Math.min(api.FPDFText_CountChars(textPage), MAX_CHARACTERS);
  // By index, since the text as a whole leaves out characters that cannot be printed.
  const { FPDFText_GetUnicode: codeAt } = api.pdfium.wasmExports as unknown as Pdfium;
  let text = '';
  for (let at = 0; at < count; at += 1) text += String.fromCharCode(codeAt(textPage, at));
  return text;
}

/** Turns a point by quarter turns, so that text runs to the right and y grows downward. */
function upright(turns: number, x: number, y: number): [number, number] {
  if (turns % 2) return turns === 1 ? [y, x] : [-y, -x];
  return turns ? [-x, y] : [x, -y];
}

/** The characters that run in the page's main direction, with a gap for each space and dot leader. */
function charactersOf(api: Pdfium, textPage: number, text: string, scratch: number): (Word | undefined)[] {
  const byTurns: (Word | undefined)[][] = [[], [], [], []];
  let last: (Word | undefined)[] | undefined;
  for (let at = 0; at < text.length; at += 1) {
    const character = text.charAt(at);
    const isLeader = character === '.' && (text[at - 1] === '.' || text[at + 1] === '.');
    if (isLeader || /[\s…_]/.test(character)) {
      if (last?.at(-1)) last.push(undefined);
      continue;
    }
    api.FPDFText_GetCharOrigin(textPage, at, scratch, scratch + 8);
    api.FPDFText_GetLooseCharBox(textPage, at, scratch + 16);
    api.FPDFText_GetMatrix(textPage, at, scratch + 32);
    const [x = 0, y = 0] = api.pdfium.HEAPF64.subarray(scratch / 8, scratch / 8 + 2);
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, cos = 1, sin = 0] = api.pdfium.HEAPF32.subarray(
      scratch / 4 + 4,
      scratch / 4 + 10,
    );
    const turns = (Math.round(Math.atan2(sin, cos) / (Math.PI / 2)) + 4) % 4;
    const [[left, baseline], [a, top], [b, bottom]] = [
      upright(turns, x, y),
      upright(turns, x1, y1),
      upright(turns, x2, y2),
    ];
    last = byTurns[turns];
    last?.push({ text: character, left, right: Math.max(a, b), y: baseline, height: Math.abs(top - bottom) || 1 });
  }
  return byTurns.reduce((most, some) => (some.length > most.length ? some : most));
}

function pageAt(api: Pdfium, document: number, index: number, wanted: RegExp, scratch: number): PdfPage {
  const page = api.FPDF_LoadPage(document, index);
  if (!page) return { number: index + 1, hasText: false };
  const textPage = api.FPDFText_LoadPage(page);
  const text = textOf(api, textPage);
  const isWanted = index < COVER_PAGES || text.length < NOTICE_CHARACTERS || wanted.test(squashed(text));
  const words = isWanted ? wordsOf(charactersOf(api, textPage, text, scratch)) : undefined;
  api.FPDFText_ClosePage(textPage);
  api.FPDF_ClosePage(page);
  // A running header can be readable above a body that is not.
  const needed = text.replace(/[\s.]/g, '').length > 2000 ? 4 : 1;
  return { number: index + 1, hasText: (text.match(COMMON_WORDS)?.length ?? 0) >= needed, words };
}

/** Reports each page's text in turn. The engine's memory goes when this ends. */
export async function extract({ bytes, wanted, maxPages, first, step }: Extraction, report: (one: Report) => void) {
  const wasmBinary = await readFile(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
  const api = (await init({ wasmBinary })) as Pdfium;
  api.PDFiumExt_Init();
  const { malloc } = api.pdfium.wasmExports;
  const [start, scratch] = [malloc(bytes.length), malloc(64)];
  api.pdfium.HEAPU8.set(bytes, start);

  const document = api.FPDF_LoadMemDocument(start, bytes.length, '');
  const of = document ? api.FPDF_GetPageCount(document) : 0;
  if (!of)
    report({ kind: 'refused', cause: PASSWORD_ERRORS.includes(api.FPDF_GetLastError()) ? 'password' : 'damaged' });
  else if (of > maxPages) report({ kind: 'refused', cause: 'pages', of });
  else {
    const pattern = new RegExp(wanted);
    for (let index = first; index < of; index += step)
      report({ kind: 'page', page: pageAt(api, document, index, pattern, scratch), of });
  }
}
