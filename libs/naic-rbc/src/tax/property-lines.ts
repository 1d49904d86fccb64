import type { Figure } from '@ballast/core';
import type { Charged } from '../page';
import type { MortgageLines } from '../pages/lr004-mortgages';
import type { BaMortgageLines } from '../pages/lr009-ba-mortgages';
import type { Risks } from '../risk-pages';
import type { TaxLineNumber } from '../rules/tax-lines';
import { from, type TaxLine, taxLine, withModcoLines } from './tax-line';

type TroubledKind = 'farm' | 'residentialInsured' | 'residential' | 'commercialInsured' | 'commercial';

function mortgageCharges({ members: mortgages }: MortgageLines): TaxLine[] {
  const line = (number: TaxLineNumber, label: string, amount: Figure | Charged): TaxLine =>
    taxLine(number, label, from('mortgages', amount));
  const troubled = (
    numbers: Record<TroubledKind, TaxLineNumber>,
    state: string,
    loans: typeof mortgages.overdue,
  ): TaxLine[] => [
    line(numbers.farm, `Farm mortgages ${state}`, loans.farm),
    line(numbers.residentialInsured, `Insured residential mortgages ${state}`, loans.residentialInsured),
    line(numbers.residential, `Other residential mortgages ${state}`, loans.residential),
    line(numbers.commercialInsured, `Insured commercial mortgages ${state}`, loans.commercialInsured),
    line(numbers.commercial, `Other commercial mortgages ${state}`, loans.commercial),
  ];
  return [
    line('019', 'Insured residential mortgages', mortgages.residentialInsured),
    line('020', 'Other residential mortgages', mortgages.residential),
    line('021', 'Insured commercial mortgages', mortgages.commercialInsured),
    line('022', 'Other commercial mortgages', mortgages.commercial.total),
    line('023', 'Farm mortgages', mortgages.farm.total),
    ...troubled(
      { farm: '024', residentialInsured: '025', residential: '026', commercialInsured: '027', commercial: '028' },
      '90 days overdue',
      mortgages.overdue,
    ),
    ...troubled(
      { farm: '029', residentialInsured: '030', residential: '031', commercialInsured: '032', commercial: '033' },
      'in foreclosure',
      mortgages.foreclosure,
    ),
    line('034', 'Unpaid taxes on overdue mortgages', mortgages.unpaidTaxesOverdue),
    line('035', 'Unpaid taxes on mortgages in foreclosure', mortgages.unpaidTaxesForeclosure),
  ];
}

const baMortgageCharges = ({ members, overdue, foreclosure }: BaMortgageLines): TaxLine[] => [
  taxLine('086', 'Schedule BA mortgages in good standing', from('baMortgages', members.inGoodStanding)),
  taxLine('087', 'Schedule BA mortgages 90 days overdue', from('baMortgages', overdue)),
  taxLine('088', 'Schedule BA mortgages in foreclosure', from('baMortgages', foreclosure)),
];

export const mortgageLines = ({ withModco: { mortgages, baMortgages } }: Risks): TaxLine[] => [
  ...withModcoLines({ ceded: '036', assumed: '037' }, 'Mortgages', 'mortgages', mortgages, mortgageCharges),
  ...withModcoLines(
    { ceded: '089', assumed: '090' },
    'Schedule BA mortgages',
    'baMortgages',
    baMortgages,
    baMortgageCharges,
  ),
];

export function realEstateLines({ withModco: { realEstate } }: Risks): TaxLine[] {
  const page = 'realEstate';
  return [
    ...withModcoLines({ ceded: '056', assumed: '057' }, 'Real estate', page, realEstate.scheduleA, ({ members }) => [
      taxLine('053', 'Company-occupied real estate', from(page, members.homeOffice)),
      taxLine('054', 'Foreclosed real estate', from(page, members.foreclosed)),
      taxLine('055', 'Investment real estate', from(page, members.investment)),
    ]),
    ...withModcoLines(
      { ceded: '061', assumed: '062' },
      'Schedule BA real estate',
      page,
      realEstate.scheduleBa,
      ({ members }) => [
        taxLine('058', 'Schedule BA real estate', from(page, members.scheduleBa)),
        taxLine(
          '059',
          'Guaranteed tax credits',
          from(page, members.federalGuaranteedLihtc, members.stateGuaranteedLihtc, members.guaranteedStateTaxCredits),
        ),
        taxLine(
          '060',
          'Other tax credits',
          from(page, members.federalLihtc, members.stateLihtc, members.otherLihtc),
          from(page, members.federalTaxCredits, members.stateTaxCredits, members.otherTaxCredits),
        ),
      ],
    ),
  ];
}
