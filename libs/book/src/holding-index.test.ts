import { holdingsNamed, holdingsOfIssuer } from './references';
import { expect, it } from 'vitest';
import { HoldingIndex } from './holding-index';

const holdings = [
  { id: 'a', cusip: '12345#AA1', issuer: 'Acme, Inc.' },
  { id: '12345#AB9', description: 'ACME INC' },
  { cusip: '12345#AB9', issuer: '12345#' },
  { id: 'a', cusip: '12345#AA1', issuer: 'Société Générale', description: 'Acme Inc' },
  { cusip: '999999AA1' },
  { issuer: '12345 #' },
];
const index = new HoldingIndex(holdings);

it.each([
  'a',
  'A',
  '12345#-aa-1',
  '12345#AB9',
  '12345#ab9',
  '12345#',
  '12345#A',
  '12345',
  'acme inc',
  'SOCIÉTÉ-GÉNÉRALE',
  '-',
  'nobody',
])('finds for %j what a pass over all the holdings does, in their order', (name) => {
  expect(index.named(name)).toEqual(holdingsNamed(holdings, name));
  expect(index.ofIssuer(name)).toEqual(holdingsOfIssuer(holdings, name));
});
