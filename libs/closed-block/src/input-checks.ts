import { refuseRepeats, type Report } from '@ballast/core';
import type { ClosedBlockInput } from './closed-block.schema';

export function checkClosedBlock({ blocks }: ClosedBlockInput, bookIds: readonly string[], report: Report): void {
  refuseRepeats(blocks, 'id', ['closedBlock', 'blocks'], report);
  blocks.forEach(({ id, sufficient, projection: projected }, at) => {
    const fault = (path: (string | number)[], message: string): void =>
      report(['closedBlock', 'blocks', at, ...path], 'INVALID_VALUE', message);
    if (/[.#*]/.test(id)) fault(['id'], 'The id is part of figure keys, so it cannot contain . # or *.');
    if (bookIds.includes(id)) fault(['id'], 'An FPC book has the same id. A segment is one or the other.');
    const hasConclusion = sufficient !== undefined;
    const hasProjection = projected !== undefined;
    if (hasConclusion === hasProjection)
      fault(['sufficient'], 'Give either your conclusion as sufficient, or a projection.');
    if (projected?.cashFlows.length === 0) fault(['projection', 'cashFlows'], 'At least one year is needed.');
    projected?.cashFlows.forEach(({ year }, row, all) => {
      const expected = Number(all[row - 1]?.year) + 1;
      if (row > 0 && Number(year) !== expected)
        fault(['projection', 'cashFlows', row, 'year'], `The years must be consecutive, so this must be ${expected}.`);
    });
  });
}
