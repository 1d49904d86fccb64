import { atLeastZero, difference, type Figure, FilingPart, line, min, product, section, sum } from '@ballast/core';
import { byPart, type Part, PART_NAMES, PARTS } from './avr.schema';
import type { AvrContext } from './context';
import type { Column } from './factors';

const ROLL_FORWARD = {
  name: 'AvrRollForward',
  description: 'A part’s reserve from one year-end to the next, if the filing has the prior reserves.',
  isOptional: true,
  members: {
    priorReserve: 'The reserve at the prior year-end (line 1).',
    gains: 'Realized and unrealized gains after tax, less those credited to contracts (lines 2 to 6).',
    accumulated: 'The accumulated balance, with the basic contribution (line 8).',
    additionalContribution: 'A fifth of the objective less that balance (line 11).',
    beforeTransfers: 'The balance before transfers (line 12).',
    transfers: 'Transfers in from other parts (line 13).',
    voluntaryContribution: 'The voluntary contribution (line 14).',
    adjustment: 'The adjustment down to the maximum, or up to zero (line 15).',
    reserve: 'The reserve (line 16).',
  },
};

type Targets = Readonly<Record<Part, Readonly<Record<Column, Figure>>>>;

const lineOf = (part: Part, number: number | string, label: string, figure: Figure): Figure =>
  line(`${PARTS[part].title}: ${label}`, `AVR line${typeof number === 'string' ? 's' : ''} ${number}`, figure);

export const inputsOf = ({ avr }: AvrContext, part: Part) => new FilingPart('avr', avr).partOrEmpty(part);

function upToTransfers(context: AvrContext, part: Part, { basicContribution, objective }: Targets[Part]) {
  const given = inputsOf(context, part);
  const priorReserve = lineOf(part, 1, 'prior reserve', given.input('priorReserve', 'Prior reserve'));
  const gains = lineOf(
    part,
    '2 to 6',
    'net gains',
    difference(
      sum(given.input('realizedGains', 'Realized gains'), given.input('unrealizedGains', 'Unrealized gains')),
      given.input('creditedGains', 'Gains credited to contracts'),
    ),
  );
  const accumulated = lineOf(part, 8, 'accumulated balance', sum(priorReserve, gains, basicContribution));
  const additionalContribution = lineOf(
    part,
    11,
    'additional contribution',
    product(difference(objective, accumulated), context.rules.factor('avr.additionalContribution')),
  );
  const beforeTransfers = lineOf(part, 12, 'balance before transfers', sum(accumulated, additionalContribution));
  return { priorReserve, gains, accumulated, additionalContribution, beforeTransfers };
}

export function rollForward(context: AvrContext, targets: Targets) {
  const first = byPart((part) => upToTransfers(context, part, targets[part]));
  const excess = byPart((part) => difference(first[part].beforeTransfers, targets[part].maximum));
  const passedOn = byPart((part) => {
    const { sister } = PARTS[part];
    return atLeastZero(min(excess[part], difference(targets[sister].maximum, first[sister].beforeTransfers)));
  });
  const areStated = PART_NAMES.some((part) => context.avr[part]?.transfers !== undefined);

  return byPart((part) => {
    const given = inputsOf(context, part);
    const transfers = lineOf(
      part,
      13,
      'transfers',
      areStated ? given.input('transfers', 'Transfers') : difference(passedOn[PARTS[part].sister], passedOn[part]),
    );
    const voluntaryContribution = lineOf(
      part,
      14,
      'voluntary contribution',
      given.input('voluntaryContribution', 'Voluntary contribution'),
    );
    const unlimited = sum(first[part].beforeTransfers, transfers, voluntaryContribution);
    const reserve = lineOf(part, 16, 'reserve', atLeastZero(min(unlimited, targets[part].maximum)));
    return section(ROLL_FORWARD, `${PARTS[part].title}: roll-forward`, {
      ...first[part],
      transfers,
      voluntaryContribution,
      adjustment: lineOf(part, 15, 'adjustment to the maximum or to zero', difference(reserve, unlimited)),
      reserve,
    });
  });
}
