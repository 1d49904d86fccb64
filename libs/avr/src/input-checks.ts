import { type Report, totalOf } from '@ballast/core';
import { type AvrInput, isRolledForward, PART_NAMES } from './avr.schema';

/** A statement rounds each part to a dollar. */
const ROUNDING = 4;

export function checkAvr(avr: AvrInput, report: Report): void {
  for (const part of PART_NAMES) {
    const { otherAssets, ...movements } = avr[part] ?? {};
    if (Object.keys(movements).length && !isRolledForward(avr))
      report(['avr', part], 'INVALID_VALUE', 'A roll-forward needs the priorReserve. Write 0 if there was none.');
  }
  const transferring = PART_NAMES.filter((part) => avr[part]?.transfers !== undefined);
  const net = totalOf(transferring.flatMap((part) => avr[part]?.transfers ?? []));
  if (transferring[0] && net.abs().gt(ROUNDING))
    report(
      ['avr', transferring[0], 'transfers'],
      'INVALID_VALUE',
      `Transfers between the parts must add up to zero, and these add up to ${net.toFixed()}.`,
    );
}
