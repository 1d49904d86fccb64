import { firstFew } from '@ballast/core';
import { defaultComponent } from './form/avr-default';
import { equityComponent } from './form/avr-equity';
import { type AvrComponent, ROLL_FORWARD } from './form/avr-lines';
import { ASSETS, history, LIABILITIES } from './form/balance-sheet';
import { bondTypes, bondTypesForm } from './form/bond-types';
import { questionsIn, readAmountsAtRisk, readRestrictedAssets } from './form/interrogatories';
import {
  annuityReserves,
  ASSUMED,
  CEDED,
  HEALTH_ASSUMED,
  LIFE_INSURANCE,
  PREMIUMS,
  RESERVES,
} from './form/liabilities';
import { readSubsidiaries } from './form/subsidiaries';
import { readWithdrawals, withdrawalsTie } from './form/withdrawals';
import { identify, OTHER_KINDS_PATTERN } from './identity';
import { pageOf } from './layout/page';
import { readTable, type TableForm, Unread } from './layout/table';
import type { PdfPage } from './pdf/words';

/** Squashed words that only the needed pages, and a few others, have. */
export const WANTED_PAGES = [
  'subtotalscashandinvested',
  'liabilitiessurplusandotherfunds',
  'fiveyearhistoricaldata',
  'assetvaluationreserve.*(default|equityandotherinvestedasset)component|componentequitycomponent|basiccontribution',
  'aggregatereserveforlifecontracts',
  'exhibitoflifeinsurance',
  'increaseinreservesduringtheyear(individual|group)annuities',
  'premiumsandannuityconsiderations',
  'schedulespart(1section|3section1)',
  'scheduledpart1a',
  'withdrawalcharacteristics|discretionarywithdrawal',
  'conformingprograms|subjecttorepurchaseagreements|pledgedascollateral(excluding|tofhlb)|netamountatrisk|modifiedcoinsuranceassumedreserves',
  'insurersinholdingcompany',
  OTHER_KINDS_PATTERN,
].join('|');

/** The parts of a statement that could be read, and why the others could not. */
export function statementOf(file: string, pdf: readonly PdfPage[]) {
  const pages = pdf.filter(({ words }) => words).map(pageOf);
  const identity = identify(file, pdf, pages);
  const { year } = identity;
  const textless = pdf.filter(({ hasText }) => !hasText).map(({ number }) => number);
  const absence = textless.length
    ? `It is absent, or among the pages that have no usable text (PDF ${textless.length > 1 ? 'pages' : 'page'} ${firstFew(textless, 8)}).`
    : 'It is absent.';
  /** By the title of the part. */
  const faults = new Map<string, string>();

  function part<T>(title: string, read: () => T | undefined): T | undefined {
    try {
      const found = read();
      if (found === undefined) faults.set(title, absence);
      return found;
    } catch (error) {
      if (!(error instanceof Unread)) throw error;
      faults.set(title, error.message);
      return undefined;
    }
  }
  const table = (form: TableForm) => part(form.title, () => readTable(pages, form));
  const component = (lines: AvrComponent) => ({ ...lines, table: table(lines.form) });

  const [assets, liabilities, reserves] = [table(ASSETS), table(LIABILITIES), table(RESERVES)];
  const hasAnnuities = !reserves?.at('0299999', 2).isZero;
  const hasDeposits = !reserves?.at('0399999', 2).isZero || !liabilities?.at('3', 1).isZero;
  const types = table(bondTypesForm(year));
  const questions = questionsIn(pages);
  return {
    ...identity,
    assets,
    liabilities,
    history: table(history(year)),
    rollForward: table(ROLL_FORWARD),
    avrDefault: component(defaultComponent(year)),
    avrEquity: component(equityComponent(year)),
    reserves,
    lifeInsurance: table(LIFE_INSURANCE),
    amountsAtRisk:
      year < 2024 ? undefined : part('The interrogatory on amounts at risk', () => readAmountsAtRisk(questions)),
    annuityReserves: hasAnnuities ? [table(annuityReserves('Individual')), table(annuityReserves('Group'))] : [],
    withdrawals:
      hasAnnuities || hasDeposits
        ? part('Note 32 (withdrawal characteristics)', () =>
            withdrawalsTie(readWithdrawals(pages), reserves, liabilities),
          )
        : {},
    premiums: table(PREMIUMS),
    assumed: table(ASSUMED),
    healthAssumed: table(HEALTH_ASSUMED),
    ceded: table(CEDED),
    restrictedAssets: part('The interrogatory on restricted assets', () => readRestrictedAssets(questions)),
    bondTypes: types && bondTypes(types, year),
    subsidiaries: readSubsidiaries(pages, identity.name),
    faults,
  };
}

export type Statement = ReturnType<typeof statementOf>;
