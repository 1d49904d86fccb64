import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { RemarkFragment } from '../api/generated';

export const Failure = ({ error }: { error: Error }) => (
  <p role="alert" className="failure">
    {error.message}
  </p>
);

/** Shows an answer, or that it is on its way, or why there is none. */
export function Answered<T>({ to, children }: { to: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (to.error) return <Failure error={to.error} />;
  if (to.data !== undefined) return children(to.data);
  return (
    <p role="status" className="quiet">
      Loading…
    </p>
  );
}

/** These say how a file was read. Other warnings bear on the results, and are never folded away. */
const ROUTINE =
  /^(EXEMPT_RECOGNISED|AGENCY_RECOGNISED|DESIGNATION_DERIVED|ROWS_SKIPPED|SECONDARY_FACTORS|ISSUER_FROM_DESCRIPTION)$/;
export const isRoutine = ({ code }: RemarkFragment): boolean => ROUTINE.test(code);

export const Remarks = ({ remarks }: { remarks: readonly RemarkFragment[] }) => (
  <ul className="remarks">
    {remarks.map(({ message, row, column }, at) => (
      <li key={at}>
        {[row && `Row ${row}`, column].filter(Boolean).map((place) => `${place}: `)}
        {message}
      </li>
    ))}
  </ul>
);
