import { expect, it } from 'vitest';
import { describeNotice, InputError, worded } from './faults';

const notice = {
  code: 'AMBIGUOUS_NUMBER',
  message: 'The number is ambiguous.',
  file: 'a.csv',
  remedy: { purpose: 'To settle it', option: 'decimalMark', values: ['point', 'comma'] },
};

it('words a remedy as a program sets it, unless an app has its own words', () => {
  expect(new InputError([notice]).message).toBe(
    'a.csv: The number is ambiguous. To settle it, set decimalMark to "point" or "comma".',
  );
  expect(describeNotice(notice, ({ option }) => `press ${option}`)).toBe(
    'a.csv: The number is ambiguous. To settle it, press decimalMark.',
  );
});

it('words a remedy only once', () => {
  expect(worded(worded(notice))).toEqual(worded(notice));
});
