import { expect, it } from 'vitest';
import { messageOf } from './notices';

const notice = (option, values = [], field) => ({
  cause: 'Why.',
  remedy: { purpose: 'To fix it', option, values, field },
});

it.each([
  [notice('asOf'), 'fill in “As of”.'],
  [notice('company'), 'fill in “Company id”.'],
  [notice('sheet'), 'fill in “Sheet” (in a filing, set the table’s “sheet” key).'],
  [notice('decimalMark', ['POINT', 'COMMA']), 'set “Decimal mark” to “1,234.50” or “1.234,50”'],
  [notice('columns', ['Par'], 'carryingValue'), 'set “Read as” to carryingValue for column “Par”'],
  [notice('columns', ['#3'], 'par'), 'set “Read as” to “Not read” for all but one par column'],
  [notice('columns', [], 'designation'), 'set “Read as” to designation for the right column'],
  [notice('columns', [''], 'asOf'), 'set “Read as” to “Not read” for the asOf column'],
])('names the control for %j', (given, advice) => {
  expect(messageOf(given, { isOnImportPage: true })).toContain(`Why. To fix it, ${advice}`);
});

it('sends the reader of a stored warning to the import', () => {
  expect(messageOf(notice('issuers'))).toBe('Why. To fix it, import the file again and fill in “Number of issuers”.');
});

it('gives no advice where it has no control', () => {
  expect([messageOf(notice('unheardOf')), messageOf({ cause: 'Why.', remedy: null })]).toEqual(['Why.', 'Why.']);
});
