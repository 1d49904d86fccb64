import { expect, it } from 'vitest';
import { BONDS, codes, HEADER, holdings, lines, withColumn } from './holdings.test-kit';

const valuesOf = async (field, content) => (await holdings(content)).map((holding) => holding[field]);

it.each([
  ['effectiveDuration', 'Eff. Duration', ['4.5', 'N/A'], ['4.5', undefined]],
  ['effectiveDuration', 'Duration', ['4.5', '-'], ['4.5', undefined]],
  ['effectiveDuration', 'Mod. Duration', ['4.5', '2'], [undefined, undefined]],
  ['yieldPercent', 'Effective Rate of', ['5.25', '4.1'], ['5.25', '4.1']],
  ['couponType', 'Coupon Type', ['FLOATING', 'Step Cpn'], ['floating', 'fixed']],
  ['callDate', 'Nxt Call Dt', ['06/15/2027', ''], ['2027-06-15', undefined]],
  ['callable', 'Call Type', ['Make Whole', 'American'], [false, undefined]],
  ['currency', 'Ccy', ['EUR', 'USD'], ['EUR', undefined]],
  ['currency', 'Total Foreign Exchange Change in Book/Adjusted Carrying Value', ['(250)', '0'], ['foreign', undefined]],
])('reads %s from "%s"', async (field, heading, cells, expected) => {
  expect(await valuesOf(field, withColumn(heading, ...cells))).toEqual(expected);
});

it('leaves a duration that cannot be read blank, and says so', async () => {
  const content = withColumn('Duration', '4.5', 'long');
  expect(await valuesOf('effectiveDuration', content)).toEqual(['4.5', undefined]);
  expect(await codes(content)).toContain('CELLS_NOT_READ');
});

it.each([
  [['8,75', '5,-180'], true],
  [['8,0.75', '5,-1.8'], false],
])('reads convexities of %j per 100', async (cells, isScaled) => {
  const content = lines(`${HEADER},OAD,Convexity`, ...BONDS.map((row, at) => `${row},${cells[at]}`));
  expect(await valuesOf('effectiveConvexity', content)).toEqual(['0.75', '-1.8']);
  expect((await codes(content)).includes('CONVEXITY_SCALED')).toBe(isScaled);
});

it('keeps a market value that stands in for the carrying value', async () => {
  const content = lines('CUSIP,Description,NAIC,Market Value', ...BONDS);
  const [first] = await holdings(content, { columns: { carryingValue: 'Market Value' } });
  expect(first).toMatchObject({ carryingValue: '1234567', marketValue: '1234567' });
});
