import { type Figure, line, product, Rows, section, sum } from '@ballast/core';
import { type BookContext, cite } from './book-context';
import { warnAboutGaps } from './book-gaps';
import { counterpartyExposures } from './counterparties';
import { type ChargedExposure, creditCharge } from './credit-charge';
import { securityExposures, soldExposures } from './exposures';
import { deltaRisk } from './mr1-delta';
import { appliedShiftOf, gammaRisk } from './mr2-gamma';
import { liabilityOptionRisk } from './mr6-liability-options';
import { CHARGES, summary, TABLE_17 } from './summary';
import { type TraditionalCharges, traditionalOf } from './traditional';

const BOOK = { name: 'FpcBook', description: 'One book of business under the FPC model. Its id is the book’s own.' };
const OPERATION = {
  name: 'FpcOperation',
  description: 'One business that bears operations risk. Its id is its position, from 1.',
  members: { notional: 'Its notional or principal.', factor: 'The analyst’s factor.', charge: 'The charge.' },
};
const ADD_ON = {
  name: 'FpcAddOn',
  description: 'One risk outside the model. Its id is its position, from 1.',
  members: { charge: 'The charge, as entered.' },
};

const totalCharge = (rows: readonly { readonly section: { readonly charge: Figure } }[]): Figure =>
  sum(...rows.map((row) => row.section.charge));

function operationsOf({ book }: BookContext) {
  const source = cite('Table 16');
  return book.rows('operations').map((row, at) => {
    const { name } = row.values;
    const notional = line(`${name}: notional`, source, row.input('notional', name));
    const factor = line(`${name}: factor`, source, row.percent('factorPercent', name));
    const charge = line(`${name}: charge`, source, product(notional, factor));
    return { id: String(at + 1), section: section(OPERATION, name, { notional, factor, charge }) };
  });
}

function addOnsOf({ book, unpricedCharge }: BookContext) {
  const addOns = book.rows('addOns').map((row) => {
    const { name } = row.values;
    const charge = line(name, cite('introduction'), row.input('charge', name), { isEntered: true });
    return section(ADD_ON, name, { charge });
  });
  if (unpricedCharge) {
    const label = 'Market risk that pricing leaves out, by the traditional factors';
    addOns.push(section(ADD_ON, label, { charge: line(label, cite('Table 18'), unpricedCharge) }));
  }
  return addOns.map((addOn, at) => ({ id: String(at + 1), section: addOn }));
}

export function assessBook(context: BookContext, traditional: TraditionalCharges) {
  const { book } = context;
  const { id, name: fullName } = book.values;
  warnAboutGaps(context);

  const delta = deltaRisk(context);
  const appliedShift = appliedShiftOf(context, delta);
  const gamma = gammaRisk(context, delta, appliedShift);
  const options = liabilityOptionRisk(context, appliedShift);
  const securities = securityExposures(context).map((exposure) => creditCharge(exposure, 'Table 13', context));
  const sold = soldExposures(context).map((exposure) => creditCharge(exposure, 'Table 14', context));
  const counterparties = counterpartyExposures(context).map((exposure) => creditCharge(exposure, 'Table 15', context));
  const operations = operationsOf(context);
  const addOns = addOnsOf(context);

  const total = (name: keyof typeof CHARGES, table: string, rows: Parameters<typeof totalCharge>[0]): Figure =>
    line(CHARGES[name], cite(table), totalCharge(rows));
  const { mr1, ...deltaWorking } = delta.figures;
  const { gammaCredit, mr2, ...gammaWorking } = gamma;
  const { mr6, ...optionWorking } = options;
  const charges = {
    mr1,
    gammaCredit,
    mr2,
    mr6,
    cr1Securities: total('cr1Securities', 'Table 13', securities),
    cr1Derivatives: total('cr1Derivatives', 'Table 14', sold),
    cr2: total('cr2', 'Table 15', counterparties),
    operations: total('operations', 'Table 16', operations),
    addOns: total('addOns', 'introduction', addOns),
    liabilities: line(CHARGES.liabilities, TABLE_17, book.input('liabilities', CHARGES.liabilities)),
  };
  const exposures: ChargedExposure[] = [...securities, ...sold, ...counterparties];

  const totals = summary(charges);
  const label = fullName ?? `Book ${id}`;

  return {
    id,
    label,
    exposures,
    section: section(BOOK, label, {
      ...deltaWorking,
      appliedShift,
      ...gammaWorking,
      ...optionWorking,
      securities: new Rows('Credit risk of securities', securities),
      protectionSold: new Rows('Credit risk of protection sold', sold),
      counterparties: new Rows('Credit risk of counterparties', counterparties),
      operationsByBusiness: new Rows('Operations risk by business', operations),
      addOnsByRisk: new Rows('Risks outside the model', addOns),
      ...totals,
      traditional: traditionalOf([traditional], totals),
    }),
  };
}
