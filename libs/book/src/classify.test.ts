import { describe, expect, it } from 'vitest';
import { Book } from './book';

const classified = (...stated) => Book.of(stated).holdings;
const issuers = (...stated) => new Set(classified(...stated).map(({ issuerKey }) => issuerKey)).size;

describe('backing', () => {
  it.each([
    ['912810AA1', 'TSY INFL IX N/B', 'government'],
    [undefined, 'U.S. Treasury Note 4%', 'government'],
    ['38376RAA1', 'GNR 2010-H02 DI', 'government'],
    ['36194SAA1', 'GOVERNMENTNATIONALMORTGAGEA', 'government'],
    [undefined, 'GNMA II POOL', 'government'],
    ['3140QKAA1', 'FN CB0044', 'agency'],
    ['31381TAA1', 'FEDERAL NATIONAL MORTGAGE ASSO', 'agency'],
    [undefined, 'Freddie Mac Gold Pool', 'agency'],
    ['3130AAAA1', 'FHLB 3%', 'agency'],
    ['35564KAA1', 'Freddie Mac STACR REMIC Trust', 'none'],
    [undefined, 'Fannie Mae Connecticut Avenue Securities', 'none'],
    ['30298EAA1', 'FREMF Mortgage Trust', 'none'],
    ['313747AA1', 'FEDERAL REALTY', 'none'],
    ['36228FAA1', 'GSR Mortgage Loan Trust', 'none'],
    ['912909AA1', 'UNITED STATES STEEL', 'none'],
    ['87089HAA1', 'SWISS RE TREASURY US CORP', 'none'],
    ['066922477', 'BLK CSH FND TREASURY SL AGENCY', 'none'],
    [undefined, 'US Treasury Money Market Fund', 'none'],
    [undefined, 'UK TREASURY GILT', 'none'],
    [undefined, 'UST Inc 5.75% 2018', 'none'],
    ...['US Government', 'US TSY 4.25 2030', 'T 4 1/4 02/15/54', 'U.S. Department of the Treasury'].map((name) => [
      undefined,
      name,
      'government',
    ]),
  ])('%s %s is %s', (cusip, description, backing) => {
    expect(classified({ cusip, description, designation: '1.A' })[0].backing).toBe(backing);
  });

  it('is as stated, where it is', () => {
    const stated = classified({ cusip: '912810AA1', backing: 'none' }, { issuer: 'Acme', backing: 'government' });
    expect(stated.map(({ backing }) => backing)).toEqual(['none', 'government']);
  });

  it('is reported with its amount when recognized', () => {
    const { warnings } = Book.of([
      { cusip: '912810AA1', carryingValue: '1000' },
      { issuer: 'Ginnie Mae', carryingValue: '234' },
      { backing: 'government', carryingValue: '5' },
    ]);
    expect(warnings).toMatchObject([
      { code: 'EXEMPT_RECOGNISED', message: expect.stringContaining('2 holdings carried at $1,234') },
      { code: 'CLASS_FROM_NAME', message: expect.stringContaining('1 holding carried at $234') },
    ]);
  });
});

describe('issuers', () => {
  it('count lots with one issuer number once', () => {
    expect(issuers({ cusip: '00100AAA1' }, { cusip: '00100AZZ9' }, { cusip: '00200BAA1' })).toBe(2);
  });

  it('join issuer numbers under one stated issuer', () => {
    expect(
      issuers(
        { cusip: '00100AAA1', issuer: 'Acme, Inc.' },
        { cusip: '00200BAA1', issuer: 'ACME INC' },
        { cusip: '00200BAB1' },
      ),
    ).toBe(1);
  });

  it('are distinguished by name where there is no CUSIP', () => {
    const names = [
      'Alpha CLO I DAC ALPH 1A B',
      'Alpha CLO I DAC ALPH 1A C',
      'Alpha CLO II DAC ALPH 2A B',
      'Beta Rail 4.5% 2030',
      'Beta Rail 5% 2040',
    ];
    expect(issuers(...names.map((description) => ({ description })))).toBe(3);
  });

  it('are read from a trading system’s names', () => {
    expect(
      issuers(
        ...['ACME 3 06/20/27', 'ACME 4 1/2 02/23/36', 'ACME 0 ⅞ 01/14/26', 'ACME 2.4 08/20/50'].map((description) => ({
          description,
        })),
      ),
    ).toBe(1);
  });

  it('are not merged by stand-ins for a CUSIP', () => {
    const cusips = ['TBD000001', 'TBD000002', '111111111', '111111111', 'NOCUSIP01', 'NOCUSIP02'];
    expect(issuers(...cusips.map((cusip, at) => ({ cusip, issuer: `Issuer ${at}` })))).toBe(6);
  });

  it('are not merged by a vendor’s loan numbers', () => {
    expect(
      issuers({ cusip: 'BL3561844', description: 'Alpha TL' }, { cusip: 'BL3561999', description: 'Beta TL' }),
    ).toBe(2);
  });
});

it('takes a stated designation over ratings, and a modifier from ratings that agree', () => {
  const stated = [
    { designation: '2.A', spRating: 'AAA' },
    { designation: '2', spRating: 'BBB-' },
    { designation: '2', spRating: 'AAA' },
    { spRating: 'A', moodysRating: 'BBB', fitchRating: 'AA' },
  ];
  expect(classified(...stated).map(({ designation }) => designation)).toEqual(['2.A', '2.C', '2', '1.F']);
});

it.each([
  ['Sample Park CLO 12 Ltd SMPL 2021-1A B', 'clo'],
  ['Sample 32 Funding Ltd SMP32 2025-4A D1', 'clo'],
  ['Sample Commercial Mortgage Trust 2019-C4', 'cmbs'],
  ['Sample Mortgage Loan Trust 2006-OA1', 'mbs'],
  ['Fannie Mae Pool FN BV9884', 'mbs'],
  ['Sample Auto Receivables Trust 2024-2', 'abs'],
  ['Sample Foods Term Loan B', 'bankLoan'],
  ['City of Springfield TXB', 'municipal'],
  ['US Treasury Note', 'treasury'],
  ['Fannie Mae 2% 2030', 'bond'],
  ['Clorox Co', 'bond'],
  ['Sample Power First Mortgage Bonds', 'bond'],
  ['Sample Airlines 2019-1 Class A Pass Through', 'bond'],
  ['Sample Rail 4% 2031-03-15', 'bond'],
  ['State of Israel', 'bond'],
])('classes %s as %s', (description, assetClass) => {
  expect(classified({ description, designation: '1.A' })[0].assetClass).toBe(assetClass);
});

it.each([
  ['Boeing Co/The Senior Unsecured', 'Boeing Co'],
  ['JPMorgan Chase & Co Subordinated', 'JPMorgan Chase & Co'],
  ['Sample Co Inc 4.5% 2030', 'Sample Co Inc'],
  ['Sample Company of America Senior Notes', 'Sample Company of America'],
  ['Pikes Peak Clo 2 PIPK 2018-2A CRR ...', 'Pikes Peak Clo 2'],
  ['BALDUR LENDCO BALDUR LENDCO', 'BALDUR LENDCO'],
])('names the issuer of %s %s', (issuer, issuerName) =>
  expect(classified({ issuer })).toMatchObject([{ issuer, issuerName }]),
);

it('names an issuer after its largest holding', () => {
  const lots = classified(
    { cusip: '00100AAA1', description: 'Acme Funding 2005-D', carryingValue: '1' },
    { cusip: '00100AZZ9', description: 'Zeta Corp Senior', carryingValue: '10' },
  );
  expect(lots.map(({ issuerName }) => issuerName)).toEqual(['Zeta Corp', 'Zeta Corp']);
});

it('counts every agency’s rating', () => {
  expect(
    classified({ dbrsRating: 'AA', kbraRating: 'A', eganJonesRating: 'BBB', amBestRating: 'BB' })[0].designation,
  ).toBe('2.B');
});
