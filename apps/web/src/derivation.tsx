import { useEffect, useRef, useState } from 'react';
import { change, derivationAddress, type Whose } from './address';
import { graphiqlAddress, useAnswer } from './api/client';
import { DerivationDocument, HoldingsDocument } from './api/generated';
import { display } from './format';
import { Answered } from './parts/answer';
import { Headings, Table } from './parts/layout';
import { Amount } from './parts/amount';

function Holdings({ whose, figure }: { whose: Whose; figure: string }) {
  const [cursors, setCursors] = useState<string[]>([]);
  return (
    <Answered to={useAnswer(HoldingsDocument, { ...whose, key: figure, after: cursors.at(-1) })}>
      {({ company }) => {
        const holdings = company?.filing?.capital.figure?.holdings;
        if (!holdings?.totalCount) return <p className="quiet">No holdings are behind this figure.</p>;
        const next = holdings.pageInfo.hasNextPage && holdings.pageInfo.endCursor;
        return (
          <>
            <h3>
              {holdings.totalCount === 1
                ? 'One holding'
                : `${holdings.totalCount.toLocaleString('en-US')} holdings, largest first`}
            </h3>
            <Table label="Holdings">
              <Headings names={['Holding', 'Name', 'NAIC', 'Carrying value, $', 'Row']} text={3} />
              <tbody>
                {holdings.nodes.map((holding, at) => (
                  <tr key={at}>
                    <th scope="row" className="date">
                      {holding.cusip ?? holding.id ?? holding.assetClass}
                    </th>
                    <td>{holding.issuer ?? holding.description}</td>
                    <td>{holding.designation}</td>
                    <td className="number" title={holding.carryingValue ?? undefined}>
                      {holding.carryingValue
                        ? display({ value: holding.carryingValue, unit: 'DOLLARS' })
                        : `par ${display({ value: holding.par, unit: 'DOLLARS' })}`}
                    </td>
                    <td
                      className="number"
                      title={[holding.file, holding.sheet].filter(Boolean).join(', ') || undefined}
                    >
                      {holding.row}
                    </td>
                  </tr>
                ))}
              </tbody>
            </Table>
            <div className="actions">
              {cursors.length > 0 && (
                <button type="button" onClick={() => setCursors(cursors.slice(0, -1))}>
                  Previous 50
                </button>
              )}
              {next && (
                <button type="button" onClick={() => setCursors([...cursors, next])}>
                  Next 50
                </button>
              )}
            </div>
          </>
        );
      }}
    </Answered>
  );
}

function Figure({ whose, figure: key }: { whose: Whose; figure: string }) {
  const [isListing, setListing] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const answer = useAnswer(DerivationDocument, { ...whose, key });
  useEffect(() => heading.current?.focus(), [answer.data]);
  return (
    <Answered to={answer}>
      {({ company }) => {
        const figure = company?.filing?.capital.figure;
        if (!figure) return <p>The filing has no inputs for this figure.</p>;
        const facts = {
          Exactly: figure.value,
          Formula: figure.formula,
          Source: figure.source,
          Note: figure.note,
          'Weakest factor': figure.mark?.toLowerCase(),
          Key: figure.key,
        };
        return (
          <>
            <p className="quiet">
              {company.name}, as of {company.filing?.asOf}
            </p>
            <h2 ref={heading} tabIndex={-1}>
              {figure.label}
            </h2>
            <p className="large">
              <Amount figure={figure} />
            </p>
            {figure.missing.map((reason) => (
              <p key={reason} className="caution">
                {reason}
              </p>
            ))}
            <dl>
              {Object.entries(facts).map(
                ([name, text]) =>
                  text && (
                    <div key={name}>
                      <dt>{name}</dt>
                      <dd>{text}</dd>
                    </div>
                  ),
              )}
            </dl>
            {figure.inputs.length > 0 && (
              <Table label="Operands">
                <Headings names={['Operand', 'Value']} />
                <tbody>
                  {figure.inputs.map((input) => (
                    <tr key={input.key}>
                      <th scope="row">
                        <a href={derivationAddress(input.key, whose)}>{input.label}</a>
                      </th>
                      <td className="number">
                        <Amount figure={input} />
                      </td>
                    </tr>
                  ))}
                </tbody>
              </Table>
            )}
            {isListing || figure.operation === 'holdings' ? (
              <Holdings whose={whose} figure={key} />
            ) : (
              figure.inputs.length > 0 && (
                <button type="button" onClick={() => setListing(true)}>
                  List the holdings behind it
                </button>
              )
            )}
          </>
        );
      }}
    </Answered>
  );
}

/** Where a number came from. Each operand is an address, so Back goes up again. */
export function Derivation({ whose, figure }: { whose: Whose; figure: string }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-label="Derivation"
      onClose={() => change({ figure: null, of: null, on: null })}
      onClick={(event) => event.target === dialog.current && dialog.current.close()}
    >
      <div className="panel">
        <div className="actions">
          <button type="button" onClick={() => history.back()}>
            Back
          </button>
          <a className="button" href={graphiqlAddress(DerivationDocument, { ...whose, key: figure })}>
            Show the query
          </a>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        <Figure key={figure} whose={whose} figure={figure} />
      </div>
    </dialog>
  );
}
