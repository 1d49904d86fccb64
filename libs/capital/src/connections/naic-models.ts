import { avrModel } from '@ballast/avr';
import type { RunContext } from '@ballast/book';
import { input, line } from '@ballast/core';
import { listedAffiliates, naicModel } from '@ballast/naic-rbc';
import { applies } from '../applies';
import type { Filing } from '../filing';

/** The asset valuation reserve, and then NAIC RBC, whose capital it can be part of. */
export function naicModels(filing: Filing, context: RunContext) {
  const { naic = {}, avr } = filing;
  const { holdings, rules } = context;
  const runsRbc = applies(naicModel, filing, context);
  const runsAvr = avr !== undefined || (runsRbc && rules.has('avr.bond6.maximum') && holdings.gives('carryingValue'));
  const reserve = runsAvr
    ? avrModel.run(context, avr ?? {}, {
        affiliates: listedAffiliates(naic, holdings),
        commonStockBeta: naic.commonStockBeta
          ? input('Average beta', 'naic.commonStockBeta', naic.commonStockBeta, 'factor')
          : undefined,
      })
    : undefined;
  const computedAvr = reserve?.reserve && {
    ...line('AVR as rolled forward', 'AVR line 16', reserve.reserve),
    isOutOfSurplus: true,
  };
  return {
    naic: runsRbc ? naicModel.run(context, naic, { computedAvr, unread: filing.unread }).section : undefined,
    avr: reserve?.section,
    computedAvr,
  };
}
