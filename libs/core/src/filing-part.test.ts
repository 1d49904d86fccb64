import { expect, it } from 'vitest';
import { FilingPart } from './filing-part';

const section = new FilingPart('model', { amount: '5', terms: { ratePercent: '4' }, lots: [{}, { par: '7' }] });
const facts = (figure) => [figure.origin, figure.value.toFixed()];

it('gives each input its own value and path', () => {
  expect(facts(section.input('amount', 'Amount'))).toEqual(['filing.model.amount', '5']);
  expect(facts(section.part('terms').percent('ratePercent', 'Rate'))).toEqual([
    'filing.model.terms.ratePercent',
    '0.04',
  ]);
  expect(facts(section.rows('lots')[1].input('par', 'Par'))).toEqual(['filing.model.lots.1.par', '7']);
});

it('treats what is omitted as the caller asks', () => {
  expect([section.part('other'), section.optionalInput('other', ''), section.optionalPercent('other', '')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(section.rows('other')).toEqual([]);
  expect(facts(section.partOrEmpty('other').input('par', 'Par'))).toEqual(['filing.model.other.par', '0']);
  expect(facts(section.percentOr('other', 'Share', '100'))).toEqual(['filing.model.other', '1']);
});
