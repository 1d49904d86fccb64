import type { TableLayout } from '@ballast/tables';

const AGENCIES = {
  spRating: String.raw`\bs ?(&|and) ?p\b|\bsn?p (rating|rtg)|poor`,
  moodysRating: String.raw`moody|\bmdys?\b`,
  fitchRating: 'fitch',
  dbrsRating: 'dbrs|morningstar',
  kbraRating: 'kbra|kroll',
  eganJonesRating: 'egan',
  amBestRating: String.raw`\ba\.? ?m\.? ?best`,
};

/** Words that make a column something other than today's long-term rating. */
export const NOT_THE_RATING = String.raw`outlook|watch|date|short|\bst\b|prior|prev|sector|industry|equiv|purch|acq|orig|initial|at (issu|cost|trade|inception)|issuance|\b(last|old|py|boy)\b|change|factor|score|numeric|recovery|strength|\bfsr\b|\bid\b|action`;
const NOT_THE_AMOUNT = String.raw`prior|prev|change|begin|opening|\b(last|py|boy|per|of|at)\b|gaap|ifrs|tax|local|unreal|foreign|gain|loss|%|percent|price|yield|market|fair|par\b|face|cost|interest|incr|decr|diff`;

const unless = (words: string, pattern: string): RegExp => new RegExp(`^(?!.*(${words}))${pattern}`, 'i');

/** A heading that is made of these words and dates alone, and has what `required` asks for. */
const madeOf = (words: string, required: string): RegExp =>
  new RegExp(String.raw`^(?=.*(${required}))(?:(?:${words}|current|curr|\d+)\b|[\W_])+$`, 'i');

const AMOUNT_WORDS =
  'stat|statutory|sap|naic|book|adjusted|adj|carrying|carry|value|val|amount|amt|bacv|ending|total|base|usd|net|admitted|statement|sum of|as of';
const anyAgency = Object.values(AGENCIES).join('|');

export const HEADING_PATTERNS: TableLayout['patterns'] = [
  { field: 'carryingValue', rank: 1, pattern: madeOf(AMOUNT_WORDS, String.raw`bacv|carry|\b(stat|sap).*(val|amount)`) },
  { field: 'carryingValue', rank: 2, pattern: madeOf(AMOUNT_WORDS, 'book val') },
  // As good a claim as "Book Value" has, so that the user is asked.
  {
    field: 'carryingValue',
    rank: 2,
    pattern: unless(NOT_THE_AMOUNT, String.raw`.*(bacv|(carrying|\bstat(utory|ement)?\b).*\b(value|val|bv)\b)`),
  },
  { field: 'par', pattern: madeOf('par|value|amount|sum of|total', 'par') },
  { field: 'marketValue', pattern: madeOf('market|fair|value|sum of|total|base|usd', '(market|fair) value') },
  { field: 'designation', rank: 0, pattern: /^(current|final) naic( designation( category)?| rating)?$/i },
  {
    field: 'designation',
    pattern: madeOf('naic|svo|designation|desig|category|rating|final|as of', 'desig|naic (rating|cat)'),
  },
  { field: 'rating', pattern: unless(NOT_THE_RATING, `.*(${anyAgency}).*[/,] ?(${anyAgency})`) },
  ...Object.entries(AGENCIES).map(([field, name]) => ({ field, pattern: unless(NOT_THE_RATING, `.*(${name})`) })),
  { field: 'rating', pattern: madeOf('credit|composite|ratings?|rtg|long|term|lt|security|issue|as of', 'rating|rtg') },
];

/** Over a group of columns, these say that they are not today's statutory figures. */
export const WEAKER_BAND =
  /\b(prior|previous|last year|py|beginning|opening|gaap|ifrs|tax|local|original|purchase|acquisition)\b/i;
