import { useQueryClient } from '@tanstack/react-query';
import type { ComponentType } from 'react';
import { addressOf, useAddress } from './address';
import { ApiError, TOKEN_KEY, useAnswer } from './api/client';
import { SessionDocument } from './api/generated';
import { Companies } from './companies';
import { Company } from './company/company';
import { Derivation } from './derivation';
import { Import } from './import/import';
import { Answered } from './parts/answer';
import { givenCompanies } from './parts/company-choice';
import { Bridge } from './peers/bridge';
import { Compare } from './peers/compare';
import { Trend } from './peers/trend';
import { WhatIf } from './what-if/what-if';

const MENU = {
  '': 'Companies',
  compare: 'Compare',
  trend: 'Trend',
  bridge: 'Bridge',
  'what-if': 'What if',
  import: 'Import',
};
const VIEWS = new Map<string, ComponentType>(
  Object.entries({
    '': Companies,
    company: Company,
    compare: givenCompanies(Compare),
    trend: givenCompanies(Trend),
    bridge: givenCompanies(Bridge),
    'what-if': givenCompanies(WhatIf),
    import: Import,
  }),
);

const NotFound = () => <h1>There is no such page</h1>;

function TokenForm({ onToken }: { onToken: (token: string) => void }) {
  return (
    <form action={(form) => onToken((form.get('token') as string).trim())}>
      <h1>This server needs a token</h1>
      {sessionStorage.getItem(TOKEN_KEY) && (
        <p role="alert" className="failure">
          That token is not valid, or has been revoked.
        </p>
      )}
      <div className="controls">
        <label className="field">
          Token
          <input name="token" type="password" size={40} required autoFocus autoComplete="off" pattern="\s*[!-~]+\s*" />
        </label>
        <button className="primary">Sign in</button>
      </div>
      <p className="quiet">It is kept until you close this tab.</p>
    </form>
  );
}

export function App() {
  const client = useQueryClient();
  const { view, params } = useAddress();
  const session = useAnswer(SessionDocument, {});
  const View = VIEWS.get(view) ?? NotFound;
  const figure = params.get('figure');
  const of = params.get('of');

  function signIn(token?: string): void {
    if (token) sessionStorage.setItem(TOKEN_KEY, token);
    else sessionStorage.removeItem(TOKEN_KEY);
    void client.resetQueries();
  }
  return (
    <>
      <header className="bar">
        <strong>Ballast</strong>
        <nav aria-label="Main">
          {Object.entries(MENU).map(([name, label]) => (
            <a
              key={name}
              href={addressOf(name)}
              aria-current={name === (view === 'company' ? '' : view) ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
        {session.data && sessionStorage.getItem(TOKEN_KEY) && (
          <button type="button" onClick={() => signIn()}>
            Sign out {session.data.viewer.name}
          </button>
        )}
      </header>
      <main>
        {session.error instanceof ApiError && session.error.code === 'UNAUTHENTICATED' ? (
          <TokenForm onToken={signIn} />
        ) : (
          <Answered to={session}>
            {() => (
              <>
                <View />
                {figure && of && (
                  <Derivation figure={figure} whose={{ id: of, asOf: params.get('on'), rules: params.get('rules') }} />
                )}
              </>
            )}
          </Answered>
        )}
      </main>
      <footer className="quiet">
        Click a number for its derivation. <sup>r</sup> As the company reported it. <sup>†</sup> On a company’s page:
        relies on an unconfirmed or assumed factor. Nothing here is a rating or a regulatory filing.
      </footer>
    </>
  );
}
