import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { NoticeFragment } from '../api/generated';
import { messageOf } from '../notices';

export const Failure = ({ error }: { error: Error }) => (
  <p role="alert" className="failure">
    {error.message}
  </p>
);

/** Shows an answer, or that it is loading, or why there is none. */
export function Answered<T>({ to, children }: { to: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (to.error) return <Failure error={to.error} />;
  if (to.data !== undefined) return children(to.data);
  return (
    <p role="status" className="quiet">
      Loading…
    </p>
  );
}

export function Notices({ notices, isOnImportPage }: { notices: readonly NoticeFragment[]; isOnImportPage?: boolean }) {
  const namesFiles = isOnImportPage ?? new Set(notices.flatMap(({ file }) => file ?? [])).size > 1;
  return (
    <ul className="remarks">
      {notices.map((notice, index) => (
        <li key={index}>
          {namesFiles && notice.file && `${notice.file}: `}
          {notice.sheet && `Sheet ${notice.sheet}: `}
          {notice.row && `Row ${notice.row}: `}
          {notice.column && `${notice.column}: `}
          {messageOf(notice, { isOnImportPage })}
        </li>
      ))}
    </ul>
  );
}
